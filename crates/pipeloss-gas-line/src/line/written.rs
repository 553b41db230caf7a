//! From a finished run to a line's solution: its losses, its points and what only a gas has.

use pipeloss_line::GasMessage;
use pipeloss_line::Solution;
use pipeloss_line::internal::Marched;
use pipeloss_units::{Density, Mass, MassFlow, Quantity, Velocity};

use super::course::Laid;
use super::outcome::Outcome;
use super::plan::{Part, Stretch, elevation};
use crate::Error;
use crate::equation::{Reach, Solved};
use crate::fluid::Thermo;
use crate::solve::balance::{DENSITY, TEMPERATURE};
use crate::solve::run::{Passage, Run};

/// No two points are further apart than the line's length over this.
const MIN_POINTS: f64 = 200.0;

struct Writer<'a> {
    laid: &'a Laid<'a>,
    mass_flow: f64,
    marched: Marched<'a>,
    /// At each point.
    motion: Vec<(Density, Velocity)>,
}

pub(super) fn solution(laid: &Laid<'_>, run: &Run, efficiency: f64) -> Result<Solution, Error> {
    let (course, mass_flow) = (laid.course, run.mass_flow);
    let marched = Marched::new(course, run.inlet.pressure);
    let mut writer = Writer {
        laid,
        mass_flow,
        marched,
        motion: Vec::new(),
    };
    if !matches!(laid.parts[0], Part::Pipe(_)) {
        writer.outside(0.0, &run.inlet, 0)?;
    }
    let (mut passages, mut pack, mut reaches) = (run.passages.iter(), 0.0, Vec::new());
    for part in &laid.parts {
        match (
            *part,
            (!matches!(part, Part::Compressor(_)))
                .then(|| passages.next())
                .flatten(),
        ) {
            (Part::Pipe(stretch), Some(passage)) => {
                writer.pipe(stretch, passage)?;
                pack += passage.pack() * laid.area(stretch.segment)?;
                let bore = course.bore(stretch.segment)?;
                let reach = |[from, to]: [(f64, f64); 2]| Reach::Pipe {
                    length: to.0 - from.0,
                    bore,
                    rise: to.1 - from.1,
                };
                reaches.extend(stretch.slopes(course.terrain()).map(reach));
            }
            (Part::Joint(segment, _), Some(passage)) => {
                let [_, lost, _, acceleration] = passage.losses();
                writer
                    .marched
                    .lose(segment, [0.0, 0.0, 0.0, acceleration, lost], [])?;
            }
            (Part::Compressor(compressor), _) => reaches.push(Reach::Compressor(compressor)),
            _ => {
                return Err(Error::Inconsistent {
                    problem: "the gas chokes just short of the outlet; ask for less flow",
                });
            }
        }
    }
    let (length, last) = (
        course.line().length().si(),
        course.line().segments().len() - 1,
    );
    if matches!(laid.parts.last(), Some(Part::Compressor(_))) {
        writer.outside(length, &run.gas, last)?;
    }
    let Writer {
        mut marched,
        motion,
        ..
    } = writer;
    let mut flow_work = 0.0;
    if !course.line().deviation().is_drawn() {
        let warnings = run.warnings(laid.fluid, course.bore(last)?);
        warnings
            .into_iter()
            .for_each(|warning| marched.warn(GasMessage::new(warning)));
        let pipes = laid
            .parts
            .iter()
            .filter(|part| !matches!(part, Part::Compressor(_)))
            .zip(&run.passages);
        flow_work = pipes
            .filter(|pair| matches!(pair.0, Part::Pipe(_)))
            .map(|pair| pair.1.flow_work())
            .sum::<f64>()
            / length;
    }
    let molar_mass = laid.fluid.molar_mass().si();
    let outcome = Outcome {
        mass_flow: MassFlow::from_si(mass_flow),
        line_pack: Mass::from_si(pack),
        compressibility: [run.inlet, run.gas].map(|gas| laid.fluid.compressibility(&gas)),
        inlet: run.inlet,
        is_choked: run.is_choked(),
        compressors: run.duties.clone(),
        motion,
        efficiency,
        solved: Solved {
            reaches,
            molar_mass,
            flow_work,
            pressures: [run.inlet.pressure, run.gas.pressure],
            mass_flow,
        },
    };
    let power = run
        .duties
        .iter()
        .fold(0.0, |sum, duty| sum + duty.power().si());
    Ok(marched.finish([mass_flow, run.boost(), power], run.is_choked(), outcome)?)
}

impl Writer<'_> {
    fn moves(&mut self, density: f64, area: f64) {
        self.motion.push((
            Density::from_si(density),
            Velocity::from_si(self.mass_flow / (density * area)),
        ));
    }

    /// A point at an end of the line that is outside the pipe of `segment`.
    fn outside(&mut self, distance: f64, gas: &Thermo, segment: usize) -> Result<(), Error> {
        let height = elevation(self.laid.course.terrain(), distance);
        self.marched
            .mark([distance, height, gas.pressure, gas.temperature], None);
        self.moves(gas.density, self.laid.area(segment)?);
        Ok(())
    }

    fn pipe(&mut self, stretch: Stretch, passage: &Passage) -> Result<(), Error> {
        let (course, area) = (self.laid.course, self.laid.area(stretch.segment)?);
        let spacing = course.line().length().si() / MIN_POINTS;
        for [from, to] in stretch.slopes(course.terrain()) {
            let count = ((to.0 - from.0) / spacing - 1e-6).ceil().max(1.0) as u32;
            for share in
                (u32::from(from.0 > 0.0)..=count).map(|step| f64::from(step) / f64::from(count))
            {
                let [offset, height] = [(from.0, to.0), (from.1, to.1)]
                    .map(|(from, to)| from * (1.0 - share) + to * share);
                let [pressure, kelvins, density] = passage.at(offset);
                self.marched.mark(
                    [stretch.start + offset, height, pressure, kelvins],
                    Some(stretch.segment),
                );
                self.moves(density, area);
            }
        }
        // The gas is fastest, and nearest its erosional velocity, where it is thinnest.
        let ends = passage.ends.map(|end| end.gas);
        let thinnest = passage
            .strides
            .iter()
            .map(|stride| stride.end)
            .min_by(|a, b| a[DENSITY].total_cmp(&b[DENSITY]));
        let thinnest = thinnest
            .filter(|end| end[DENSITY] < (1.0 - 1e-4) * ends[0].density.min(ends[1].density));
        let inside =
            thinnest.and_then(|end| self.laid.fluid.at_density(end[DENSITY], end[TEMPERATURE]));
        let tube = course.tube(stretch.segment, self.mass_flow)?;
        let states = [Some(ends[0]), inside, Some(ends[1])].into_iter().flatten();
        let flows = states
            .map(|gas| tube.flow(gas.temperature, gas.density, gas.viscosity))
            .collect::<Result<Vec<_>, _>>()?;
        let [friction, fittings, gravity, acceleration] = passage.losses();
        Ok(self.marched.lose(
            stretch.segment,
            [friction, fittings, gravity, acceleration, 0.0],
            flows,
        )?)
    }
}

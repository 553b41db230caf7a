//! From the fluid's journey to pressures: gravity, acceleration, and the points along the line.

use pipeloss_heavy_oil::Terms;
use pipeloss_units::internal::finite;
use pipeloss_units::{
    Length, Pressure, PressureDifference, Quantity, STANDARD_GRAVITY, Temperature, VolumeFlow,
};

use crate::model::line::KnownPressure;
use crate::solve::local::Motion;
use crate::solve::march::{EXTRA_MASS, LOSSES, Passage, TEMPERATURE};
use crate::solve::route::{Leg, Stretch, travel};
use crate::solve::stepper::State;
use crate::{Error, Line, Point, SegmentLoss, Solution, warnings};

/// No two points are further apart than the line's length over this, so that a lowest or highest
/// pressure between the profile's own points is found too.
const MIN_POINTS: f64 = 200.0;

impl Line {
    /// The pressures and temperatures at a flow, which is measured at the inlet temperature.
    ///
    /// A negative flow runs from outlet to inlet. At zero flow a heated line is at ambient
    /// temperature, and only gravity acts.
    pub fn solve(&self, flow_rate: VolumeFlow) -> Result<Solution, Error> {
        self.solve_motion(self.motion(flow_rate)?)
    }

    /// The stopped line on the point of moving. Its pressure drop is the restart pressure:
    /// 4 τ_y L/D, K₁ τ_y/16 for each fitting, and the weight of the fluid. A heated line is at
    /// ambient temperature, and an isothermal one at its own.
    ///
    /// A gel that has rested can be far stronger than its flow curve's yield stress.
    pub fn restart(&self) -> Result<Solution, Error> {
        self.solve_motion(Motion::Resting(1.0))
    }

    /// As [`restart`](Self::restart), from outlet to inlet.
    pub fn restart_in_reverse(&self) -> Result<Solution, Error> {
        self.solve_motion(Motion::Resting(-1.0))
    }

    pub(crate) fn motion(&self, flow_rate: VolumeFlow) -> Result<Motion, Error> {
        let mass_flow = finite("flow_rate", flow_rate.si(), " m3/s")?
            * self.fluid.density_at(self.entry_temperature()?)?.si();
        Ok(if mass_flow == 0.0 {
            Motion::Resting(0.0)
        } else {
            Motion::Flowing(mass_flow)
        })
    }

    pub(crate) fn solve_motion(&self, motion: Motion) -> Result<Solution, Error> {
        let mut solution = self.solve_unchecked(motion)?;
        solution.warnings = warnings::find::warnings(self, motion, &solution)?;
        Ok(solution)
    }

    /// The same without warnings, for the many trials of a search.
    pub(crate) fn solve_unchecked(&self, motion: Motion) -> Result<Solution, Error> {
        self.check_consistent()?;
        let (legs, outlet_temperature) = travel(self, motion)?;
        let entry_density = self.fluid.density_at(self.entry_temperature()?)?.si();
        let mass_flow = if motion.mass_flow() > 0.0 {
            motion.direction() * motion.mass_flow()
        } else {
            0.0
        };
        let solution = Solution {
            flow_rate: VolumeFlow::from_si(mass_flow / entry_density),
            outlet_temperature: self.knows_temperature().then_some(outlet_temperature),
            pump_efficiency: self.pump_efficiency,
            points: Vec::with_capacity(self.elevation.points.len() + MIN_POINTS as usize),
            ..Solution::empty()
        };
        let spacing = self.length().si() / MIN_POINTS;
        let mut walk = Walk {
            line: self,
            reverse: motion.direction() < 0.0,
            spacing,
            interval: 0,
            allowed_pressure: None,
            drop: 0.0,
            solution,
        };
        for leg in legs {
            walk.take(leg)?;
        }
        walk.finish()
    }
}

/// A walk from inlet to outlet that adds up the pressure lost.
struct Walk<'a> {
    line: &'a Line,
    reverse: bool,
    spacing: f64,
    /// The interval of the elevation profile that the walk is in.
    interval: usize,
    /// The rating of the pipe that the walk is in.
    allowed_pressure: Option<Pressure>,
    /// The inlet's pressure less that at the end of the last leg.
    drop: f64,
    solution: Solution,
}

impl Walk<'_> {
    fn take(&mut self, leg: Leg) -> Result<(), Error> {
        match leg {
            Leg::Stretch(stretch, passage) => self.stretch(stretch, passage)?,
            Leg::Pump(duty) => {
                self.station(duty.distance, duty.temperatures, duty.boost.si());
                self.solution.pumps.push(duty);
            }
            Leg::Heater(duty) => {
                let [entry, exit] = duty.temperatures;
                self.station(
                    duty.distance,
                    if self.reverse {
                        [exit, entry]
                    } else {
                        [entry, exit]
                    },
                    0.0,
                );
                self.solution.heaters.push(duty);
            }
        }
        Ok(())
    }

    fn station(&mut self, distance: Length, [before, after]: [Temperature; 2], boost: f64) {
        let elevation = self.elevation(distance.si());
        self.mark(distance.si(), elevation, before.si(), self.drop);
        self.drop -= boost;
        // What leaves a station is judged by the pipe it enters.
        self.allowed_pressure = None;
        self.mark(distance.si(), elevation, after.si(), self.drop);
    }

    fn stretch(&mut self, stretch: Stretch, mut passage: Passage) -> Result<(), Error> {
        let (reverse, line) = (self.reverse, self.line);
        let base_density = passage.flows[0].density;
        let volume_at = |kelvins| {
            line.fluid
                .density_at(Temperature::from_kelvins(kelvins))
                .map(|density| 1.0 / density.si())
        };
        let first = from_start(&passage, stretch.length, 0.0, reverse);
        let first_volume = volume_at(first[TEMPERATURE])?;
        let (mut offset, mut elevation, mut state) = (0.0, self.elevation(stretch.start), first);
        let (mut gravity, mut acceleration, mut lost) = (0.0, 0.0, 0.0);
        self.allowed_pressure = line.allowed_in(&line.segments[stretch.segment]);
        self.mark(stretch.start, elevation, first[TEMPERATURE], self.drop);
        while offset < stretch.length {
            let next = self.next_offset(stretch, offset);
            let (next_elevation, next_state) = (
                self.elevation(stretch.start + next),
                from_start(&passage, stretch.length, next, reverse),
            );
            let extra_density = (next_state[EXTRA_MASS] - state[EXTRA_MASS]) / (next - offset);
            gravity +=
                (base_density + extra_density) * STANDARD_GRAVITY * (next_elevation - elevation);
            (offset, elevation, state) = (next, next_elevation, next_state);
            acceleration = passage.mass_flux
                * passage.mass_flux
                * (volume_at(state[TEMPERATURE])? - first_volume);
            lost = LOSSES
                .iter()
                .map(|&loss| state[loss] - first[loss])
                .sum::<f64>()
                + gravity
                + acceleration;
            self.mark(
                stretch.start + offset,
                elevation,
                state[TEMPERATURE],
                self.drop + lost,
            );
        }
        self.drop += lost;

        let pascals = PressureDifference::from_pascals;
        let [viscous, mixing, fittings] = LOSSES.map(|loss| pascals(state[loss] - first[loss]));
        let terms = Terms::new(viscous, mixing, pascals(acceleration), pascals(gravity));
        if reverse {
            passage.flows.reverse();
        }
        if let Some(loss) = self.solution.segments.get_mut(stretch.segment) {
            (loss.terms, loss.fittings) = (loss.terms + terms, loss.fittings + fittings);
            loss.flows.append(&mut passage.flows);
        } else {
            let diameter = Length::from_si(line.segments[stretch.segment].bore()?);
            let knows_temperature = line.knows_temperature();
            self.solution.segments.push(SegmentLoss {
                diameter,
                terms,
                fittings,
                flows: passage.flows,
                knows_temperature,
            });
        }
        Ok(())
    }

    /// The next place to stop: a corner of the profile, the stretch's end, or an even step to either.
    fn next_offset(&self, stretch: Stretch, offset: f64) -> f64 {
        let corners = self.line.elevation.points[self.interval + 1..]
            .iter()
            .map(|corner| corner.0 - stretch.start);
        // Corners within rounding of a stop are not stopped at again.
        let slack = 1e-9 * stretch.length;
        let corner = corners
            .take_while(|&corner| corner < stretch.length - slack)
            .find(|&corner| corner > offset + slack);
        let goal = corner.unwrap_or(stretch.length);
        let strides = ((goal - offset) / self.spacing - 1e-6).ceil();
        if strides > 1.0 {
            offset + (goal - offset) / strides
        } else {
            goal
        }
    }

    /// The elevation at a distance no nearer the inlet than the last one asked for.
    fn elevation(&mut self, distance: f64) -> f64 {
        let points = &self.line.elevation.points;
        while self.interval + 2 < points.len() && points[self.interval + 1].0 <= distance {
            self.interval += 1;
        }
        let ((start, low), (end, high)) = (points[self.interval], points[self.interval + 1]);
        if distance >= end {
            high
        } else {
            low + (high - low) * ((distance - start) / (end - start))
        }
    }

    fn mark(&mut self, distance: f64, elevation: f64, kelvins: f64, drop: f64) {
        self.solution.points.push(Point {
            distance: Length::from_si(distance),
            elevation: Length::from_si(elevation),
            temperature: self
                .line
                .knows_temperature()
                .then_some(Temperature::from_kelvins(kelvins)),
            below_inlet: PressureDifference::from_si(drop),
            pressure: None,
            allowed_pressure: self.allowed_pressure,
        });
    }

    fn finish(mut self) -> Result<Solution, Error> {
        let inlet = self.line.known_pressure.map(|known| match known {
            KnownPressure::Inlet(pressure) => pressure.si(),
            KnownPressure::Outlet(pressure) => pressure.si() + self.drop,
        });
        for point in &mut self.solution.points {
            point.pressure = inlet.map(|inlet| Pressure::from_si(inlet) - point.below_inlet);
        }
        let solution = self.solution;
        let duties: f64 = solution.heaters.iter().map(|heater| heater.duty.si()).sum();
        let power = solution
            .shaft_power()
            .unwrap_or(solution.hydraulic_power())
            .si();
        let everything =
            inlet.unwrap_or(0.0) + self.drop + solution.pressure_drop().si() + power + duties;
        if everything.is_finite() {
            Ok(solution)
        } else {
            Err(Error::Overflow)
        }
    }
}

/// The state at `offset` from the stretch's inlet end. Losses grow along the flow, so in reverse
/// they fall with the offset, as the pressure drop does; the extra mass is turned to grow with it.
fn from_start(passage: &Passage, length: f64, offset: f64, reverse: bool) -> State {
    let travelled = if reverse { length - offset } else { offset };
    let mut state = if travelled == length {
        passage.exit
    } else {
        passage.at(travelled)
    };
    if reverse {
        state[EXTRA_MASS] = -state[EXTRA_MASS];
    }
    state
}

//! Marches a line's parts, and puts its questions.

use std::f64::consts::FRAC_PI_4;

use pipeloss_line::internal::{Course, Goal, parts_of};
use pipeloss_line::{Balance, Line};
use pipeloss_units::{Length, Quantity};

use super::plan::{self, Part, Stretch};
use crate::fluid::Thermo;
use crate::solve::balance::{Heat, Leg};
use crate::solve::questions::{System, Target, bore_for};
use crate::solve::run::Run;
use crate::{Compressor, Error, Fluid};

/// A gas and a line, ready to march.
pub(super) struct Laid<'a> {
    pub(super) fluid: &'a Fluid,
    pub(super) course: Course<'a>,
    pub(super) parts: Vec<Part>,
}

impl<'a> Laid<'a> {
    pub(super) fn new(
        fluid: &'a Fluid,
        compressors: &[Compressor],
        course: Course<'a>,
    ) -> Result<Self, Error> {
        Ok(Self {
            fluid,
            course,
            parts: plan::parts(course, compressors)?,
        })
    }

    pub(super) fn area(&self, segment: usize) -> Result<f64, Error> {
        let bore = self.course.bore(segment)?;
        Ok(FRAC_PI_4 * bore * bore)
    }

    fn pipe(&self, run: &mut Run, stretch: Stretch) -> Result<(), Error> {
        let tube = self.course.tube(stretch.segment, run.mass_flow)?;
        let wall = |gas: &Thermo, _| {
            Ok(tube.wall(&tube.flow(gas.temperature, gas.density, gas.viscosity)?))
        };
        let heat = match tube.ambient() {
            Some(ambient) if run.mass_flow > 0.0 => Heat::Exchanged(ambient),
            Some(ambient) => {
                run.gas = self.fluid.at(run.gas.pressure, ambient)?;
                Heat::Held
            }
            None => Heat::Held,
        };
        let flux = [run.mass_flow / self.area(stretch.segment)?; 2];
        // A draw's error in density scales the weight here, and friction in the tube.
        let weight = self.course.line().deviation().density(run.gas.density) / run.gas.density;
        let inclines = stretch
            .slopes(self.course.terrain())
            .map(|[from, to]| (to.0, weight * (to.1 - from.1) / (to.0 - from.0)));
        run.pipe(
            self.fluid,
            &Leg {
                wall: &wall,
                heat,
                length: stretch.length,
                flux,
            },
            inclines,
        )
    }

    fn joint(&self, run: &mut Run, segment: usize, heads: f64) -> Result<(), Error> {
        let before = if segment == 0 {
            f64::INFINITY
        } else {
            self.area(segment - 1)?
        };
        let flux = [before, self.area(segment)?].map(|area| run.mass_flow / area);
        let most = flux[0].max(flux[1]);
        let wall = |gas: &Thermo, _| Ok([0.0, heads * 0.5 * most * most / gas.density, 0.0]);
        let heat = if self.is_held() {
            Heat::Held
        } else {
            Heat::Adiabatic
        };
        run.joint(
            self.fluid,
            &Leg {
                wall: &wall,
                heat,
                length: 1.0,
                flux,
            },
        )
    }

    fn is_held(&self) -> bool {
        self.course.line().thermal().is_none()
    }
}

impl System for Laid<'_> {
    fn inlet(&self, pressure: f64) -> Result<Thermo, Error> {
        self.fluid.at(pressure, self.course.temperature()?)
    }

    fn run(&self, inlet: Thermo, mass_flow: f64) -> Result<Run, Error> {
        // A flow that chokes before a compressor at the outlet has not reached the outlet.
        let beyond = if matches!(self.parts.last(), Some(Part::Compressor(_))) {
            1e-6
        } else {
            0.0
        };
        let mut run = Run::new(
            inlet,
            mass_flow,
            self.course.line().length().si() * (1.0 + beyond),
            self.slack(),
        );
        for part in &self.parts {
            match *part {
                _ if run.halt.is_some() => break,
                Part::Pipe(stretch) => self.pipe(&mut run, stretch)?,
                Part::Joint(segment, heads) => self.joint(&mut run, segment, heads)?,
                Part::Compressor(compressor) => {
                    let duty;
                    (duty, run.gas) =
                        compressor.compress(self.fluid, &run.gas, mass_flow, self.is_held())?;
                    run.duties.push(duty);
                }
            }
        }
        Ok(run)
    }

    fn slenderness(&self) -> f64 {
        let segments = self.course.line().segments().iter();
        let each = segments.filter_map(|segment| {
            Some(segment.length().si() / libm::pow(segment.diameter()?.si(), 5.0))
        });
        let stations = self
            .parts
            .iter()
            .filter(|part| matches!(part, Part::Compressor(_)))
            .count();
        each.sum::<f64>() / (1 + stations) as f64
    }

    fn slack(&self) -> f64 {
        self.course.line().deviation().slack()
    }
}

/// The run that reaches a goal and, if that was a bore, the line with it.
pub(super) fn reach(
    fluid: &Fluid,
    compressors: &[Compressor],
    course: Course<'_>,
    goal: Goal,
) -> Result<(Run, Option<Line>), Error> {
    let refuse = |problem| Err(Error::Inconsistent { problem });
    let (known, is_inlet) = course.known_pressure();
    if course.line().thermal().is_none()
        && compressors
            .iter()
            .any(|station| station.cooled_to.is_some())
    {
        return refuse(
            "a compressor's cooler needs the line's thermal data, without which the gas keeps one temperature; add them",
        );
    }
    let ends = |balance: Balance| match (parts_of(balance), is_inlet) {
        ((drop, false), true) if !compressors.is_empty() => Ok((known, Target::Drop(drop.si()))),
        ((_, false), false) if !compressors.is_empty() => Err(Error::Inconsistent {
            problem: "with compressors, a pressure drop and the outlet's pressure leave the inlet's open; give the inlet pressure",
        }),
        ((drop, _), true) if drop.si() > known => Err(Error::Inconsistent {
            problem: "the pressure drop is more than the absolute inlet pressure; lower it",
        }),
        ((drop, _), true) => Ok((known, Target::Outlet(known - drop.si()))),
        ((drop, _), false) => Ok((known + drop.si(), Target::Outlet(known))),
    };
    let laid = || Laid::new(fluid, compressors, course);
    let run = match goal {
        Goal::Pressures(mass_flow) if is_inlet => laid()?.outlet_for(known, mass_flow)?,
        Goal::Pressures(_) if compressors.iter().any(Compressor::fixes_pressure) => {
            return refuse(
                "a compressor's discharge pressure cuts the inlet's pressure off from the outlet's; give the inlet pressure in place of the outlet's",
            );
        }
        Goal::Pressures(mass_flow) => laid()?.inlet_for(known, mass_flow)?,
        Goal::Flow(balance) => {
            let (inlet, target) = ends(balance)?;
            laid()?.flow_for(inlet, target)?
        }
        Goal::Bore(mass_flow, balance) => {
            let (inlet, target) = ends(balance)?;
            let inlet = fluid.at(inlet, course.temperature()?)?;
            let with = |bore| course.line().clone().with_diameter(Length::from_si(bore));
            let run = |bore, mass_flow| {
                Laid::new(fluid, compressors, Course::new(&with(bore)?)?)?.run(inlet, mass_flow)
            };
            let length = course.sized().map(|segment| segment.length().si()).sum();
            let roughest = course
                .sized()
                .map(|segment| segment.roughness().si())
                .fold(0.0, f64::max);
            let (bore, run) = bore_for(inlet, mass_flow, target, [length, 2.001 * roughest], run)?;
            return Ok((run, Some(with(bore)?)));
        }
    };
    Ok((run, None))
}

//! A gas's march, written down as a line's solution. Every value is in SI.

use std::any::Any;

use pipeloss_heavy_oil::Terms;
use pipeloss_units::{Length, Power, Pressure, PressureDifference, Quantity, Temperature};

use super::course::Course;
use super::opaque::{GasMessage, Kept, Opaque};
use crate::solve::solution::GasTotals;
use crate::{Error, LocalFlow, Point, SegmentLoss, Solution, Warning};

/// A solution that is being written, from the inlet on.
pub struct Marched<'a> {
    course: Course<'a>,
    inlet: f64,
    solution: Solution,
}

impl<'a> Marched<'a> {
    /// Starts from the inlet's pressure.
    pub fn new(course: Course<'a>, inlet: f64) -> Self {
        Self {
            course,
            inlet,
            solution: Solution::empty(),
        }
    }

    /// Adds a point, within a segment or else at a station.
    pub fn mark(
        &mut self,
        [distance, elevation, pressure, kelvins]: [f64; 4],
        segment: Option<usize>,
    ) {
        let line = self.course.0;
        self.solution.points.push(Point {
            distance: Length::from_si(distance),
            elevation: Length::from_si(elevation),
            temperature: Some(Temperature::from_si(kelvins)),
            below_inlet: PressureDifference::from_si(self.inlet - pressure),
            pressure: Some(Pressure::from_si(pressure)),
            allowed_pressure: segment.and_then(|index| line.allowed_in(&line.segments[index])),
        });
    }

    /// Adds to a segment its losses by friction, fittings, gravity, acceleration and a change of
    /// bore, and flows along it.
    pub fn lose(
        &mut self,
        index: usize,
        losses: [f64; 5],
        flows: impl IntoIterator<Item = LocalFlow>,
    ) -> Result<(), Error> {
        let [viscous, fittings, gravity, acceleration, bore_change] =
            losses.map(PressureDifference::from_si);
        let none = PressureDifference::ZERO;
        if index == self.solution.segments.len() {
            self.solution.segments.push(SegmentLoss {
                diameter: Length::from_si(self.course.bore(index)?),
                terms: Terms::default(),
                fittings: none,
                bore_change: none,
                slack_loss: none,
                flows: Vec::new(),
                knows_temperature: true,
            });
        }
        let loss = &mut self.solution.segments[index];
        loss.terms = loss.terms + Terms::new(viscous, none, acceleration, gravity);
        (loss.fittings, loss.bore_change) =
            (loss.fittings + fittings, loss.bore_change + bore_change);
        loss.flows.extend(flows);
        Ok(())
    }

    /// Adds a warning.
    pub fn warn(&mut self, message: GasMessage) {
        self.solution.warnings.push(Warning::Gas(message));
    }

    /// Ends with the mass flow, the compressors' boost and power, and whatever else the gas has to say.
    pub fn finish(
        self,
        [mass_flow, boost, power]: [f64; 3],
        is_choked: bool,
        detail: impl Kept,
    ) -> Result<Solution, Error> {
        let totals = GasTotals {
            boost: PressureDifference::from_si(boost),
            power: Power::from_si(power),
            is_choked,
            detail: Opaque::new(detail),
        };
        Ok(Solution {
            flow_rate: self.course.0.flow_rate_of(Quantity::from_si(mass_flow))?,
            outlet_temperature: self.solution.points.last().and_then(Point::temperature),
            gas: Some(totals),
            ..self.solution
        })
    }
}

/// What a gas had to say of a solution, if that is a `T`.
pub fn detail_of<T: Any>(solution: &Solution) -> Option<&T> {
    solution.gas.as_ref()?.detail.get()
}

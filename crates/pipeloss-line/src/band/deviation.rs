//! What one draw changes while a line is solved.

use std::sync::Arc;

use libm::exp;
use pipeloss_friction::internal::Errors;
use pipeloss_friction::{Error, Flow, LaminarCurve, PipeFlow, TurbulentLaw, WallFriction};
use pipeloss_uncertainty::END_DEVIATE;
use pipeloss_units::{Quantity, Stress};

use super::calibration::{DERATED_HEAD, of_derating};
use super::driver::Driver;
use super::fluid_doubt::FluidDoubt;
use crate::model::shift::Shift;

/// A draw's march may have this many times the error of an answer's, which is still 1e-5 a step.
const SLACK: f64 = 1e3;
/// In the order of the friction crate's sources.
const FRICTION: [Driver; 5] = [
    Driver::LaminarFriction,
    Driver::Transition,
    Driver::TurbulentFriction,
    Driver::RoughWall,
    Driver::TurbulentLaw,
];

/// The errors of one draw of a band, for a solver to apply. Outside a draw it changes nothing.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Deviation(Option<Arc<Draw>>);

#[derive(Debug, PartialEq)]
pub(super) struct Draw {
    /// A standard normal deviate for each driver.
    pub(super) deviates: Vec<f64>,
    /// What each half-width makes of its deviate.
    pub(super) shifts: Vec<Option<Shift>>,
    pub(super) doubt: Arc<FluidDoubt>,
}

impl Draw {
    fn deviate(&self, driver: Driver) -> f64 {
        self.deviates[driver as usize]
    }

    fn friction(&self) -> [f64; 5] {
        FRICTION.map(|driver| self.deviate(driver) / END_DEVIATE)
    }

    /// The factor on every stress of the flow curve, but for the shear rate's part.
    fn thickening(&self, kelvins: f64) -> f64 {
        let given = |driver: Driver| Some(self.shifts[driver as usize]?.apply(1.0));
        let law = || {
            exp(self
                .doubt
                .of_law(kelvins)
                .at(self.deviate(Driver::FluidLaw)))
        };
        let temperature = self.doubt.of_temperature(kelvins);
        given(Driver::Viscosity).unwrap_or(1.0)
            * given(Driver::FluidLaw).unwrap_or_else(law)
            * exp(temperature.at(self.deviate(Driver::TemperatureExtrapolation)))
    }

    fn extrapolation(&self, kelvins: f64, per_second: Option<f64>) -> f64 {
        let spread = self.doubt.of_shear_rate(kelvins, per_second);
        exp(spread.at(self.deviate(Driver::ShearExtrapolation)))
    }
}

impl Deviation {
    pub(super) fn of(draw: Draw) -> Self {
        Self(Some(Arc::new(draw)))
    }

    /// Whether this is a draw.
    pub const fn is_drawn(&self) -> bool {
        self.0.is_some()
    }

    pub(super) fn shift(&self, driver: Driver) -> Shift {
        let shift = self
            .0
            .as_ref()
            .and_then(|draw| draw.shifts[driver as usize]);
        shift.unwrap_or_default()
    }

    /// The density in this draw, in kg/m³.
    pub fn density(&self, value: f64) -> f64 {
        self.shift(Driver::Density).apply(value)
    }

    /// The viscosity in this draw.
    pub fn viscosity(&self, value: f64) -> f64 {
        self.shift(Driver::Viscosity).apply(value)
    }

    /// The heat transfer coefficient in this draw, in W/(m²·K).
    pub fn heat_transfer(&self, value: f64) -> f64 {
        self.shift(Driver::HeatTransfer).apply(value)
    }

    /// The fittings' loss in this draw.
    pub fn fittings(&self, value: f64) -> f64 {
        self.shift(Driver::Fittings).apply(value)
    }

    /// The factor on the default law's friction in this draw.
    pub fn friction(&self, flow: &Flow) -> f64 {
        let factor = |draw: &Arc<Draw>| Errors::CALIBRATED.factor(&draw.friction(), flow);
        self.0.as_ref().map_or(1.0, factor)
    }

    /// How many times an answer's error a march may have.
    pub const fn slack(&self) -> f64 {
        if self.is_drawn() { SLACK } else { 1.0 }
    }

    /// The factor on the head of a pump's curve, with its viscous parameter B if it is derated.
    pub(crate) fn pump_head(&self, parameter: Option<f64>) -> f64 {
        self.0.as_ref().map_or(1.0, |draw| {
            let measured = DERATED_HEAD.scaled(parameter.map_or(0.0, of_derating));
            let given = draw.shifts[Driver::Pump as usize].map(|shift| shift.apply(1.0));
            given.unwrap_or_else(|| exp(measured.at(draw.deviate(Driver::Pump))))
        })
    }

    /// The fluid's apparent viscosity in this draw, at a shear rate of no one place in the pipe.
    pub(crate) fn thickened(&self, kelvins: f64, viscosity: f64) -> f64 {
        viscosity * self.0.as_ref().map_or(1.0, |draw| draw.thickening(kelvins))
    }

    /// The factor on the yield stress of the fluid at rest.
    pub(crate) fn at_rest(&self, kelvins: f64) -> f64 {
        let factor =
            |draw: &Arc<Draw>| draw.thickening(kelvins) * draw.extrapolation(kelvins, None);
        self.0.as_ref().map_or(1.0, factor)
    }

    /// The friction and the wall stress in Pa, if this is a draw.
    ///
    /// A fluid whose stresses are all m times greater flows as this one would with its density over
    /// m, so no flow curve needs changing. `pipe_with` gives the pipe at a share of the density.
    pub(crate) fn wall_friction(
        &self,
        kelvins: f64,
        pipe_with: impl Fn(f64) -> Result<PipeFlow, Error>,
        (curve, law): (&impl LaminarCurve, TurbulentLaw),
        shear_rate: impl Fn(Stress) -> Option<f64>,
    ) -> Option<Result<(WallFriction, f64), Error>> {
        let draw = self.0.as_ref()?;
        let solve = |thickening: f64| {
            let pipe = pipe_with(1.0 / thickening)?;
            let friction = Errors::CALIBRATED.wall_friction(&draw.friction(), &pipe, curve, law)?;
            Ok((friction, thickening * friction.wall_stress().si()))
        };
        let thickening = draw.thickening(kelvins);
        if !draw.doubt.knows_shear_rates() {
            return Some(solve(thickening));
        }
        // The law's own scatter must not move the shear rate, which is steep in it near a plug.
        let plain = pipe_with(1.0 / thickening).and_then(|pipe| pipe.wall_friction(curve, law));
        Some(plain.and_then(|plain| {
            solve(thickening * draw.extrapolation(kelvins, shear_rate(plain.wall_stress())))
        }))
    }
}

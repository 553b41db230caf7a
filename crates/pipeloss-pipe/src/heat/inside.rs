//! The film between the fluid and the wall.

use libm::{cbrt, log, pow, sqrt};
use pipeloss_units::internal::{not_negative, positive};
use pipeloss_units::{
    Density, HeatTransferCoefficient, Length, Quantity, STANDARD_GRAVITY, SpecificHeat,
    TemperatureDifference, ThermalConductivity, Viscosity,
};

use crate::error::Error;

/// The film passes from its laminar to its turbulent value between these Reynolds numbers.
const TRANSITION: (f64, f64) = (2300.0, 4000.0);

/// The fluid in a pipe, as far as its film depends on it.
///
/// In turbulent flow the Nusselt number is Gnielinski's, with a smooth pipe's friction. In laminar
/// flow it is that of a long pipe, 3.66, joined to the free convection term of Oliver's
/// correlation as it is commonly quoted: Nu³ = 3.66³ + 1.75³ × 0.0083 Ra^¾. In a wide pipe that
/// term is much the larger. Between Re = 2300 and 4000 the two are joined by a straight line.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Stream {
    reynolds: f64,
    prandtl: f64,
    conductivity: f64,
    /// The Rayleigh number over ΔT D³, in 1/(K·m³).
    buoyancy: f64,
}

impl Stream {
    /// A fluid at this Reynolds number, with no free convection. For a non-Newtonian one give the
    /// apparent viscosity at the wall.
    pub fn new(
        reynolds: f64,
        viscosity: Viscosity,
        specific_heat: SpecificHeat,
        conductivity: ThermalConductivity,
    ) -> Result<Self, Error> {
        let conductivity = positive("the fluid's conductivity", conductivity.si(), " W/m/K")?;
        let prandtl = viscosity.si() * specific_heat.si() / conductivity;
        Ok(Self {
            reynolds: not_negative("the Reynolds number", reynolds, "")?,
            prandtl: positive("the Prandtl number", prandtl, "")?,
            conductivity,
            buoyancy: 0.0,
        })
    }

    /// Adds free convection, from the fluid's expansion in 1/K.
    pub fn with_buoyancy(
        mut self,
        expansion: f64,
        density: Density,
        viscosity: Viscosity,
    ) -> Result<Self, Error> {
        let kinematic = viscosity.si() / density.si();
        let buoyancy = STANDARD_GRAVITY * expansion * self.prandtl / (kinematic * kinematic);
        self.buoyancy = not_negative("the fluid's buoyancy", buoyancy, "")?;
        Ok(self)
    }

    /// The film's coefficient, with `difference` across it.
    pub fn film(&self, bore: Length, difference: TemperatureDifference) -> HeatTransferCoefficient {
        let (bore, (low, high)) = (bore.si(), TRANSITION);
        let laminar = || {
            let rayleigh = self.buoyancy * difference.si().abs() * bore * bore * bore;
            cbrt(3.66 * 3.66 * 3.66 + 1.75 * 1.75 * 1.75 * 0.0083 * pow(rayleigh, 0.75))
        };
        let nusselt = match (self.reynolds - low) / (high - low) {
            ..=0.0 => laminar(),
            1.0.. => gnielinski(self.reynolds, self.prandtl),
            share => (1.0 - share) * laminar() + share * gnielinski(high, self.prandtl),
        };
        HeatTransferCoefficient::from_si(nusselt * self.conductivity / bore)
    }

    pub(super) fn feels_the_difference(&self) -> bool {
        self.buoyancy > 0.0 && self.reynolds < TRANSITION.1
    }
}

fn gnielinski(reynolds: f64, prandtl: f64) -> f64 {
    let eighth = 0.125 * pow(0.790 * log(reynolds) - 1.64, -2.0);
    eighth * (reynolds - 1000.0) * prandtl
        / (1.0 + 12.7 * sqrt(eighth) * (pow(prandtl, 2.0 / 3.0) - 1.0))
}

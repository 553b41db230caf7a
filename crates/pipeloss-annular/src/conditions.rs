//! What is known of a pipe and its two fluids.

use pipeloss_units::{Density, Length, Pressure, Stress, Velocity, Viscosity};

use crate::error::{bounded, positive, require};
use crate::{Error, Pattern};

/// The gas or the liquid, at flowing conditions.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Phase {
    pub(crate) velocity: f64,
    pub(crate) density: f64,
    pub(crate) viscosity: f64,
}

impl Phase {
    /// `velocity` is superficial: the phase's volume flow over the whole section of the pipe.
    pub fn new(velocity: Velocity, density: Density, viscosity: Viscosity) -> Result<Self, Error> {
        Ok(Self {
            velocity: positive("superficial velocity in m/s", velocity.metres_per_second())?,
            density: positive("density in kg/m3", density.kilograms_per_cubic_metre())?,
            viscosity: positive("viscosity in Pa.s", viscosity.pascal_seconds())?,
        })
    }

    pub(crate) fn reynolds(&self, diameter: f64) -> f64 {
        self.density * self.velocity * diameter / self.viscosity
    }

    pub(crate) fn momentum_flux(&self) -> f64 {
        self.density * self.velocity * self.velocity
    }
}

/// Which velocity U_G stands for in f_i = 2 τ_i / (ρ_G U_G²).
///
/// Liu et al. do not say. The core's gives 1/(1 - 2t/D)⁴ times the shear: 8% more at t/D = 0.01.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum VelocityBasis {
    /// The superficial velocity j_G, as in the groups.
    #[default]
    Superficial,
    /// The mean velocity inside the film.
    Core,
}

/// Steady, developed, upward flow of a gas and a liquid in a vertical pipe.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Conditions {
    pub(crate) diameter: f64,
    pub(crate) gas: Phase,
    pub(crate) liquid: Phase,
    pub(crate) film_thickness: Option<f64>,
    pub(crate) entrained_fraction: f64,
    pub(crate) droplet_exchange: f64,
    pub(crate) pressure: Option<f64>,
    pub(crate) velocity_basis: VelocityBasis,
}

impl Conditions {
    /// Conditions with an estimated film, no droplets and no acceleration.
    pub fn new(diameter: Length, gas: Phase, liquid: Phase) -> Result<Self, Error> {
        if gas.density >= liquid.density {
            return Err(Error::GasNotLighter {
                gas_density: gas.density,
                liquid_density: liquid.density,
            });
        }
        Ok(Self {
            diameter: positive("diameter in m", diameter.metres())?,
            gas,
            liquid,
            film_thickness: None,
            entrained_fraction: 0.0,
            droplet_exchange: 0.0,
            pressure: None,
            velocity_basis: VelocityBasis::default(),
        })
    }

    /// Sets the measured mean film thickness t, in place of Henstock and Hanratty's estimate.
    pub fn with_film_thickness(self, thickness: Length) -> Result<Self, Error> {
        let thickness = positive("film thickness in m", thickness.metres())?;
        Ok(Self {
            film_thickness: Some(thickness),
            ..self
        })
    }

    /// Sets the share of the liquid that travels as droplets, from 0 to below 1.
    ///
    /// They move with the gas and add to the core's density. The estimated film carries the rest.
    pub fn with_entrained_fraction(self, fraction: f64) -> Result<Self, Error> {
        let holds = (0.0..1.0).contains(&fraction);
        let entrained_fraction =
            require(holds, "entrained fraction", fraction, "from 0 to below 1")?;
        Ok(Self {
            entrained_fraction,
            ..self
        })
    }

    /// Sets R_E U_E - R_D U_D, the momentum that droplets bring into the core per area of
    /// interface and time. It is negative where they land faster than they left.
    pub fn with_droplet_exchange(self, exchange: Stress) -> Result<Self, Error> {
        let droplet_exchange = bounded("droplet exchange in Pa", exchange.pascals())?;
        Ok(Self {
            droplet_exchange,
            ..self
        })
    }

    /// Sets the local pressure, so that the core accelerates as an isothermal ideal gas.
    pub fn with_pressure(self, pressure: Pressure) -> Result<Self, Error> {
        let pressure = positive("absolute pressure in Pa", pressure.pascals())?;
        Ok(Self {
            pressure: Some(pressure),
            ..self
        })
    }

    /// Sets the velocity on which f_i is defined. The groups do not change.
    #[must_use]
    pub fn with_velocity_basis(self, velocity_basis: VelocityBasis) -> Self {
        Self {
            velocity_basis,
            ..self
        }
    }

    /// Where the flow lies on the Hewitt-Roberts map.
    pub fn pattern(&self) -> Pattern {
        Pattern::from_momentum_fluxes(self.gas.momentum_flux(), self.liquid.momentum_flux())
    }
}

//! A flow in dimensional terms.

use pipeloss_units::internal::positive;
use pipeloss_units::{Density, Length, Velocity};

use crate::{Error, Flow};

/// A liquid moving through a round pipe.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct PipeFlow {
    pub(crate) density: f64,
    pub(crate) velocity: f64,
    pub(crate) diameter: Length,
    pub(crate) relative_roughness: f64,
}

impl PipeFlow {
    /// A flow in a smooth pipe. All three values are finite and above zero.
    pub fn new(density: Density, velocity: Velocity, diameter: Length) -> Result<Self, Error> {
        let density = positive("density", density.kilograms_per_cubic_metre(), " kg/m3")?;
        let velocity = positive("velocity", velocity.metres_per_second(), " m/s")?;
        positive("diameter", diameter.metres(), " m")?;
        Ok(Self {
            density,
            velocity,
            diameter,
            relative_roughness: 0.0,
        })
    }

    /// Sets ε/D, as [`Flow::with_relative_roughness`] does.
    pub fn with_relative_roughness(self, relative_roughness: f64) -> Result<Self, Error> {
        Flow::new(1.0)?.with_relative_roughness(relative_roughness)?;
        Ok(Self {
            relative_roughness,
            ..self
        })
    }
}

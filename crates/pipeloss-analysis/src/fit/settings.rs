//! What the user asks of a fit.

use pipeloss_line::FluidDensity;
use pipeloss_selection::Criterion;
use pipeloss_units::{Density, ShearRate, Temperature};

use super::error::Error;
use super::model::Model;

/// The choices for [`fit`](super::fit). Each optional one takes a value or `None`.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Settings {
    pub(super) model: Option<Model>,
    pub(super) criterion: Option<Criterion>,
    pub(super) samples: Vec<String>,
    pub(super) temperatures: Vec<Temperature>,
    pub(super) min_shear_rate: Option<ShearRate>,
    pub(super) max_shear_rate: Option<ShearRate>,
    pub(super) density: Option<FluidDensity>,
    pub(super) save: Option<String>,
}

impl Settings {
    /// Fits only the law with this id, or for an assay `walther`. `auto`, the default, fits and
    /// ranks the laws.
    pub fn with_model(self, id: &str) -> Result<Self, Error> {
        let model = (id != "auto").then(|| id.parse()).transpose()?;
        Ok(Self { model, ..self })
    }

    /// The density, for the saved fluid and to set aside pipe readings that are not laminar.
    #[must_use]
    pub fn with_density(self, density: impl Into<Option<Density>>) -> Self {
        let density = density.into().map(FluidDensity::Constant);
        Self { density, ..self }
    }

    /// The density as the user wrote it. An API gravity follows temperature, as in a case file.
    pub fn with_density_text(self, text: &str) -> Result<Self, Error> {
        let density = Some(text.parse().map_err(Error::DensityText)?);
        Ok(Self { density, ..self })
    }

    /// The density at 60 °F.
    pub(super) fn standard_density(&self) -> Option<Density> {
        match self.density {
            Some(FluidDensity::Constant(density) | FluidDensity::Crude(density)) => Some(density),
            _ => None,
        }
    }

    crate::common::setters! {
        /// The information criterion; AICc by default.
        with_criterion(Option<Criterion>) => criterion;
        /// Fits only the samples of these names, in this order.
        with_samples(Vec<String>) => samples;
        /// Takes the samples as one fluid at these temperatures.
        with_temperatures(Vec<Temperature>) => temperatures;
        /// Leaves out readings below this shear rate.
        with_min_shear_rate(Option<ShearRate>) => min_shear_rate;
        /// Leaves out readings above this shear rate.
        with_max_shear_rate(Option<ShearRate>) => max_shear_rate;
        /// The name that the fluid is to be saved under. A file of several fluids is then refused
        /// before any is fitted, and a missing density gets a warning.
        with_save(Option<String>) => save;
    }
}

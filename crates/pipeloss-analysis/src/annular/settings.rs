//! What the user says beside the table.

use pipeloss_annular::VelocityBasis;
use pipeloss_svr::Model;
use pipeloss_units::{AnyViscosity, Density, Length, Pressure};

use crate::common::setters;

/// Conditions that all rows share, each in place of a column, and what to compare.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Settings {
    pub(super) diameter: Option<Length>,
    pub(super) gas_density: Option<Density>,
    pub(super) gas_viscosity: Option<AnyViscosity>,
    pub(super) liquid_density: Option<Density>,
    pub(super) liquid_viscosity: Option<AnyViscosity>,
    pub(super) pressure: Option<Pressure>,
    pub(super) velocity_basis: VelocityBasis,
    pub(super) svr: Option<(String, Model)>,
    pub(super) scores_only: bool,
}

impl Settings {
    setters! {
        /// Sets the pipe's inner diameter.
        with_diameter(Option<Length>) => diameter;
        /// Sets the gas's density at flowing conditions.
        with_gas_density(Option<Density>) => gas_density;
        /// Sets the gas's viscosity, dynamic or kinematic.
        with_gas_viscosity(Option<AnyViscosity>) => gas_viscosity;
        /// Sets the liquid's density.
        with_liquid_density(Option<Density>) => liquid_density;
        /// Sets the liquid's viscosity, dynamic or kinematic.
        with_liquid_viscosity(Option<AnyViscosity>) => liquid_viscosity;
        /// Sets the local pressure, which brings in the gas's acceleration.
        with_pressure(Option<Pressure>) => pressure;
    }

    /// Defines f_i on the gas's velocity inside the film, and not its superficial velocity.
    #[must_use]
    pub fn with_core_velocity(mut self, core: bool) -> Self {
        self.velocity_basis = if core {
            VelocityBasis::Core
        } else {
            VelocityBasis::Superficial
        };
        self
    }

    /// Sets a model of f_i beside the correlations. Messages call it `name`.
    #[must_use]
    pub fn with_svr(mut self, name: &str, model: Model) -> Self {
        self.svr = Some((name.into(), model));
        self
    }

    /// Asks for the scores alone, so that a table without measurements is an error.
    #[must_use]
    pub fn with_scores_only(mut self, scores_only: bool) -> Self {
        self.scores_only = scores_only;
        self
    }

    pub(super) fn has_conditions(&self) -> bool {
        let conditions = Self {
            svr: None,
            scores_only: false,
            ..*self
        };
        conditions != Self::default()
    }
}

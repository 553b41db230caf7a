//! What the user asks of a ranking.

use pipeloss_friction::Correlation;
use pipeloss_line::Fluid;
use pipeloss_rheology::Rheology;
use pipeloss_selection::{Bootstrap, Criterion, Residual};
use pipeloss_units::{AnyViscosity, Consistency, Density, Length, Stress, Temperature};

use super::conditions::Conditions;
use super::error::Error;
use super::score::Method;

/// The choices for [`rank`](super::rank). Each optional one takes a value or `None`.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Settings {
    pub(super) models: Vec<Correlation>,
    pub(super) resamples: Option<usize>,
    pub(super) synthetic_fluid: bool,
    pub(super) fluid_warnings: Vec<pipeloss_case::Warning>,
    method: Method,
    seed: Option<u64>,
    conditions: Conditions,
    density: Option<Density>,
    viscosity: Option<AnyViscosity>,
    consistency: Option<Consistency>,
    yield_stress: Option<Stress>,
}

impl Settings {
    /// The correlations to rank, by id, where `survey` stands for Kamel's eleven. With none, every
    /// turbulent law that suits the rows is ranked.
    pub fn with_models(mut self, ids: &[impl AsRef<str>]) -> Result<Self, Error> {
        self.models.clear();
        for id in ids.iter().map(AsRef::as_ref) {
            let more = match id {
                "survey" => Correlation::SURVEY,
                _ => &[id.parse()?],
            };
            for correlation in more {
                if !self.models.contains(correlation) {
                    self.models.push(*correlation);
                }
            }
        }
        Ok(self)
    }

    /// The fluid of raw readings, and whether its file says that it is made up.
    #[must_use]
    pub fn with_fluid(mut self, fluid: Fluid, synthetic: bool) -> Self {
        self.conditions.fluid = Some(fluid);
        self.synthetic_fluid = synthetic;
        self
    }

    crate::common::setters! {
        /// The warnings of the fluid's file, to be repeated with the ranking's.
        with_fluid_warnings(Vec<pipeloss_case::Warning>) => fluid_warnings;
        /// The information criterion; AIC by default.
        with_criterion(Criterion) => method.criterion;
        /// The kind of residual of the Fanning factor; absolute by default.
        with_residuals(Residual) => method.residual;
        /// Counts how often each model wins on this many resamples of the rows.
        with_bootstrap(Option<usize>) => resamples;
        /// The bootstrap's seed; 0 by default.
        with_seed(Option<u64>) => seed;
        /// Sets transitional rows aside, as well as laminar ones.
        with_turbulent_only(bool) => conditions.turbulent_only;
        /// The wall's roughness, for a table with diameters and no roughness column.
        with_roughness(Option<Length>) => conditions.roughness;
        /// The loop's temperature, for a fluid given at several and rows that give none.
        with_temperature(Option<Temperature>) => conditions.temperature;
        /// The density, in place of a whole fluid.
        with_density(Option<Density>) => density;
        /// The viscosity, or with a yield stress the plastic viscosity.
        with_viscosity(Option<AnyViscosity>) => viscosity;
        /// K, which needs a flow index.
        with_consistency(Option<Consistency>) => consistency;
        /// n. Alone, it is the n of a table of Re and f that has no such column.
        with_flow_index(Option<f64>) => conditions.flow_index;
        /// The yield stress.
        with_yield_stress(Option<Stress>) => yield_stress;
    }

    pub(super) fn method(&self) -> Result<Method, Error> {
        let bootstrap = self.resamples.map(Bootstrap::new).transpose()?;
        Ok(Method {
            bootstrap: bootstrap.map(|bootstrap| bootstrap.with_seed(self.seed.unwrap_or(0))),
            ..self.method
        })
    }

    pub(super) fn conditions(&self) -> Result<Conditions, Error> {
        self.check_together()?;
        let conditions = self.conditions.clone();
        let power_law = self.consistency.zip(conditions.flow_index);
        // Without a density, any stands in until its absence is refused below.
        let density = self
            .density
            .unwrap_or(Density::from_kilograms_per_cubic_metre(1.0));
        let viscosity = self.viscosity.map(|viscosity| viscosity.dynamic(density));
        let rheology = match (self.yield_stress, viscosity, power_law) {
            (None, Some(viscosity), _) => Rheology::newtonian(viscosity)?,
            (Some(yield_stress), Some(viscosity), _) => Rheology::bingham(yield_stress, viscosity)?,
            (None, _, Some((consistency, n))) => Rheology::power_law(consistency, n)?,
            (Some(yield_stress), _, Some((consistency, n))) => {
                Rheology::herschel_bulkley(yield_stress, consistency, n)?
            }
            (None, ..) if self.density.is_none() => return Ok(conditions),
            _ => return Err(Error::NeedsViscosity),
        };
        match self.density {
            None => Err(Error::NeedsDensity),
            Some(density) if !crate::common::is_positive(density) => {
                Err(Error::Density { density })
            }
            Some(density) => Ok(conditions.with_fluid(Fluid::new(rheology, density)?)),
        }
    }

    fn check_together(&self) -> Result<(), Error> {
        let fluid = ("fluid", self.conditions.fluid.is_some());
        let viscosity = ("viscosity", self.viscosity.is_some());
        let consistency = ("consistency", self.consistency.is_some());
        let flow_index = ("flow_index", self.conditions.flow_index.is_some());
        let temperature = ("temperature", self.conditions.temperature.is_some());
        for ((first, given), (second, also)) in [
            (fluid, ("density", self.density.is_some())),
            (fluid, ("yield_stress", self.yield_stress.is_some())),
            (fluid, viscosity),
            (fluid, consistency),
            (fluid, flow_index),
            (viscosity, consistency),
            (viscosity, flow_index),
        ] {
            if given && also {
                let settings = [first, second];
                return Err(Error::Conflict { settings });
            }
        }
        for ((setting, given), (other, also)) in [(temperature, fluid), (consistency, flow_index)] {
            if given && !also {
                return Err(Error::Requires { setting, other });
            }
        }
        Ok(())
    }
}

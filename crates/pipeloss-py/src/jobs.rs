//! Each job's settings, from its keywords.

use std::path::{Path, PathBuf};

use pipeloss_analysis as analysis;
use pipeloss_case::{Case, read_fluid};
use pipeloss_units::{Darcy, MassFlow, Worded};
use pipeloss_views::models::Models;
use pyo3::prelude::*;

use crate::errors::{Said, SolveError, at_its_key, refused};
use crate::given::Call;
use crate::outcome::Outcome;

#[pyfunction]
pub(crate) fn line(call: Call, progress: &Bound<'_, PyAny>) -> PyResult<Outcome> {
    use analysis::line::{Settings, study_with};
    Outcome::of(call, progress, |given, watch| {
        let mut settings = Settings::default()
            .with_seed(given.require::<u64>("seed")?)
            .with_no_band(!given.require::<bool>("band")?)
            .with_along(given.get("along")? == Some(true))
            .with_report(given.get("report")? == Some(true));
        for (name, sweep) in [
            ("flow", Settings::with_sweep_flow as fn(_, &str) -> _),
            ("diameter", Settings::with_sweep_diameter),
            ("temperature", Settings::with_sweep_temperature),
        ] {
            let values = given.all::<String>(name)?;
            if !values.is_empty() {
                let swept = sweep(settings, &values.join(","));
                settings = swept
                    .map_err(|error| refused(error.worded(given.style).replace("sweep_", "")))?;
            }
        }
        let name: PathBuf = given.require("case")?;
        let case = Case::read(&name, given.source("case")?, &|path: &Path| {
            given.open(path)
        });
        let case = case.map_err(|error| at_its_key(&error, given.style))?;
        let study = study_with(case, &settings, |task, done, total| {
            watch.step(task, done, total)
        });
        study.map_err(|error| SolveError::new_err(error.worded(given.style)))
    })
}

#[pyfunction]
pub(crate) fn fit(call: Call, progress: &Bound<'_, PyAny>) -> PyResult<Outcome> {
    use analysis::fit::{Settings, fit_with_progress};
    Outcome::of(call, progress, |given, watch| {
        let mut settings = Settings::default()
            .with_model(&given.require::<String>("model")?)
            .said(given.style)?
            .with_criterion(given.get("criterion")?)
            .with_samples(given.all("sample")?)
            .with_temperatures(given.all("temperatures")?)
            .with_min_shear_rate(given.get("min_shear_rate")?)
            .with_max_shear_rate(given.get("max_shear_rate")?);
        if let Some(text) = given.get::<String>("density")? {
            settings = settings.with_density_text(&text).said(given.style)?;
        }
        let step = |done, total| watch.step("samples", done, total);
        fit_with_progress(given.source("table")?, &given.options()?, &settings, step)
            .said(given.style)
    })
}

#[pyfunction]
pub(crate) fn rank(call: Call, progress: &Bound<'_, PyAny>) -> PyResult<Outcome> {
    use analysis::rank::{Settings, rank_with_progress};
    Outcome::of(call, progress, |given, watch| {
        let mut settings = Settings::default()
            .with_models(&given.all::<String>("models")?)
            .said(given.style)?
            .with_seed(given.require::<u64>("seed")?)
            .with_turbulent_only(given.require::<bool>("turbulent_only")?)
            .with_bootstrap(given.get("bootstrap")?)
            .with_roughness(given.get("roughness")?)
            .with_temperature(given.get("temperature")?)
            .with_density(given.get("density")?)
            .with_viscosity(given.get("viscosity")?)
            .with_consistency(given.get("consistency")?)
            .with_flow_index(given.get("flow_index")?)
            .with_yield_stress(given.get("yield_stress")?);
        settings =
            settings.with_criterion(given.require::<pipeloss_selection::Criterion>("criterion")?);
        settings =
            settings.with_residuals(given.require::<pipeloss_selection::Residual>("residuals")?);
        if let Some(name) = given.get::<PathBuf>("fluid")? {
            let saved = read_fluid(&name, given.source("fluid")?, &|path: &Path| {
                given.open(path)
            });
            let saved = saved.map_err(|error| at_its_key(&error, given.style))?;
            settings = settings
                .with_fluid(saved.fluid().clone(), saved.is_synthetic())
                .with_fluid_warnings(saved.warnings());
        }
        let step = |done, total| watch.step("resamples", done, total);
        rank_with_progress(given.source("table")?, &given.options()?, &settings, step)
            .said(given.style)
    })
}

#[pyfunction]
pub(crate) fn calibrate(call: Call, progress: &Bound<'_, PyAny>) -> PyResult<Outcome> {
    use analysis::calibrate::{Settings, calibrate};
    Outcome::of(call, progress, |given, _| {
        let oil = Settings::new(
            given.require("density")?,
            given.require("consistency")?,
            given.require("flow_index")?,
        );
        calibrate(
            given.source("table")?,
            &given.options()?,
            &oil.said(given.style)?,
        )
        .said(given.style)
    })
}

#[pyfunction]
pub(crate) fn gas(call: Call, progress: &Bound<'_, PyAny>) -> PyResult<Outcome> {
    use analysis::gas::{Settings, names_composition_file, solve};
    Outcome::of(call, progress, |given, _| {
        let mut all = Settings::new(given.require("length")?, given.require("temperature")?);
        macro_rules! set {
            ($($name:literal => $with:expr),* $(,)?) => {$(all = given.set(all, $name, $with)?;)*};
        }
        set! {
            "diameter" => Settings::with_diameter,
            "inlet_pressure" => Settings::with_inlet_pressure,
            "outlet_pressure" => Settings::with_outlet_pressure,
            "flow" => Settings::with_flow,
            "mass_flow" => |all, flow: MassFlow| all.with_flow(flow.into()),
            "volume_at" => Settings::with_volume_at,
            "model" => Settings::with_model,
            "roughness" => Settings::with_roughness,
            "darcy" => |all, darcy| all.with_darcy(Darcy::new(darcy)),
            "points" => Settings::with_points,
            "rise" => Settings::with_rise,
            "efficiency" => Settings::with_efficiency,
            "gas" => Settings::with_gas,
            "specific_gravity" => Settings::with_specific_gravity,
            "molar_mass" => Settings::with_molar_mass,
            "gamma" => Settings::with_gamma,
            "viscosity" => Settings::with_viscosity,
            "compressibility" => Settings::with_compressibility,
        }
        if given
            .get::<String>("flow")?
            .and(given.get::<String>("mass_flow")?)
            .is_some()
        {
            return Err(refused("give `flow=` or `mass_flow=`, not both"));
        }
        let is_table = |text: String| {
            names_composition_file(&text) || !text.contains('=') && Path::new(&text).is_file()
        };
        all = if given.get("composition")?.is_some_and(is_table) {
            all.with_composition_table(given.source("composition")?, given.options()?)
        } else {
            given.set(all, "composition", Settings::with_composition)?
        };
        solve(&all).said(given.style)
    })
}

#[pyfunction]
pub(crate) fn profile(call: Call, progress: &Bound<'_, PyAny>) -> PyResult<Outcome> {
    use analysis::profile::{Profiles, Settings};
    Outcome::of(call, progress, |given, _| {
        let settings = Settings::default()
            .with_model(given.require::<pipeloss_profile::Model>("model")?)
            .with_points(given.require::<usize>("points")?)
            .with_reynolds(given.get("re")?)
            .with_flow_index(given.get("n")?)
            .with_plug(given.get("plug")?)
            .with_relative_roughness(given.get("relative_roughness")?)
            .with_viscosity(given.get("viscosity")?)
            .with_consistency(given.get("consistency")?)
            .with_yield_stress(given.get("yield_stress")?)
            .with_density(given.get("density")?)
            .with_diameter(given.get("diameter")?)
            .with_roughness(given.get("roughness")?)
            .with_velocity(given.get("velocity")?)
            .with_flow_rate(given.get("flow_rate")?);
        let profiles = Profiles::new(&settings).said(given.style)?;
        match given.get::<String>("data")? {
            Some(_) => profiles
                .with_traverse(given.source("data")?, &given.options()?)
                .said(given.style),
            None => Ok(profiles),
        }
    })
}

#[pyfunction]
pub(crate) fn annular(call: Call, progress: &Bound<'_, PyAny>) -> PyResult<Outcome> {
    use analysis::annular::{Assessment, Settings};
    Outcome::of(call, progress, |given, _| {
        let mut settings = Settings::default()
            .with_diameter(given.get("diameter")?)
            .with_gas_density(given.get("gas_density")?)
            .with_gas_viscosity(given.get("gas_viscosity")?)
            .with_liquid_density(given.get("liquid_density")?)
            .with_liquid_viscosity(given.get("liquid_viscosity")?)
            .with_pressure(given.get("pressure")?)
            .with_core_velocity(given.require::<bool>("core_velocity")?)
            .with_scores_only(given.require::<bool>("scores")?);
        if let Some(name) = given.get::<String>("svr")? {
            settings = settings.with_svr(
                &name,
                analysis::svr::load(given.source("svr")?).said(given.style)?,
            );
        }
        Assessment::new(given.source("table")?, &given.options()?, &settings).said(given.style)
    })
}

#[pyfunction]
pub(crate) fn models(call: Call, progress: &Bound<'_, PyAny>) -> PyResult<Outcome> {
    Outcome::of(call, progress, |_, _| Ok(Models::new(&[])))
}

//! The SVR: on a table as the command trains it, or on arrays for the estimator.

use std::path::PathBuf;

use linfa::Dataset;
use linfa::traits::Predict;
use numpy::{IntoPyArray, PyArray1, PyReadonlyArray1, PyReadonlyArray2};
use pipeloss_analysis::svr::{Predicted, Settings, Trained, load};
use pipeloss_svr::{Svr, Swarm};
use pyo3::prelude::*;

use crate::errors::{PipelossError, Said, refused};
use crate::given::{Call, Given};
use crate::outcome::Outcome;
use crate::work;

fn search(given: &Given) -> PyResult<Svr> {
    let swarm = Swarm::default()
        .with_particles(given.require("particles")?)
        .map_err(refused)?;
    let swarm = swarm
        .with_generations(given.require("generations")?)
        .map_err(refused)?;
    let range = |name| match given.all::<f64>(name)?[..] {
        [fixed] => Ok(fixed..=fixed),
        [low, high] => Ok(low..=high),
        _ => Err(refused(format!(
            "`{name}=` takes a number, or a low and a high one"
        ))),
    };
    let svr = Svr::default()
        .with_swarm(swarm)
        .with_seed(given.require("seed")?)
        .with_portable(given.require("portable")?)
        .with_memory_limit(
            given
                .require::<u64>("memory_limit")?
                .saturating_mul(1_000_000),
        );
    let svr = svr.with_c_range(range("c")?).map_err(refused)?;
    let svr = svr.with_gamma_range(range("gamma")?).map_err(refused)?;
    let svr = svr
        .with_epsilon(given.require("epsilon")?)
        .map_err(refused)?;
    svr.with_folds(given.require("folds")?).map_err(refused)
}

#[pyfunction]
pub(crate) fn svr_train(call: Call, progress: &Bound<'_, PyAny>) -> PyResult<Outcome> {
    Outcome::of(call, progress, |given, watch| {
        let settings = Settings::new(&given.require::<String>("target")?)
            .with_features(given.all("features")?)
            .with_log(given.all("log")?)
            .with_source(given.get("source")?)
            .with_seed(given.require::<u64>("seed")?)
            .with_test_fraction(given.require::<f64>("test_fraction")?)
            .with_leave_source_out(given.require::<bool>("leave_source_out")?)
            .with_search(search(given)?);
        let step = |task: &str, done, total| watch.step(task, done, total);
        Trained::new(given.source("table")?, &given.options()?, &settings, step).said(given.style)
    })
}

#[pyfunction]
pub(crate) fn svr_predict(call: Call, progress: &Bound<'_, PyAny>) -> PyResult<Outcome> {
    Outcome::of(call, progress, |given, _| {
        let model = load(given.source("model")?).said(given.style)?;
        Predicted::new(given.source("table")?, &given.options()?, model).said(given.style)
    })
}

/// A trained model.
#[pyclass(frozen, module = "pipeloss._core")]
pub(crate) struct Model(pipeloss_svr::Model);

fn worded(warnings: &[pipeloss_svr::Warning]) -> Vec<String> {
    warnings.iter().map(ToString::to_string).collect()
}

#[pymethods]
impl Model {
    #[new]
    fn new(json: &str) -> PyResult<Self> {
        pipeloss_svr::Model::from_json(json)
            .map(Self)
            .map_err(refused)
    }

    #[staticmethod]
    fn load(call: Call) -> PyResult<Self> {
        let given = Given::new(call)?;
        load(given.source("model")?).map(Self).said(given.style)
    }

    /// The model and its warnings.
    #[staticmethod]
    fn train(
        call: Call,
        progress: &Bound<'_, PyAny>,
        x: PyReadonlyArray2<'_, f64>,
        y: PyReadonlyArray1<'_, f64>,
    ) -> PyResult<(Self, Vec<String>)> {
        let given = Given::new(call)?;
        let svr = given
            .all::<String>("log")
            .and_then(|log| Ok(search(&given)?.with_log_columns(log)))?;
        let names: Vec<String> = given.all("features")?;
        if (x.as_array().dim()) != (y.as_array().len(), names.len()) {
            return Err(refused("`X` must have a row for each value of `y`"));
        }
        let data = Dataset::new(x.as_array().to_owned(), y.as_array().to_owned())
            .with_feature_names(names)
            .with_target_names(vec![given.require::<String>("target")?]);
        work::run(progress, move |watch| {
            let step = |at: pipeloss_svr::Progress| {
                watch.step("training", at.generation(), at.generations())
            };
            let training = svr.train_until(&data, step).map_err(refused)?;
            let warnings = worded(training.warnings());
            Ok((Self(training.into_model()), warnings))
        })
    }

    /// The values and their warnings.
    fn predict<'py>(
        &self,
        x: PyReadonlyArray2<'py, f64>,
    ) -> PyResult<(Bound<'py, PyArray1<f64>>, Vec<String>)> {
        let (py, rows) = (x.py(), x.as_array());
        let pool = work::pool(py)?;
        let predicted = py
            .detach(|| pool.install(|| self.0.predict(&rows)))
            .map_err(refused)?;
        Ok((
            predicted.values().to_vec().into_pyarray(py),
            worded(predicted.warnings()),
        ))
    }

    /// Each feature's name and unit.
    fn features(&self) -> Vec<(&str, Option<&str>)> {
        self.0
            .features()
            .iter()
            .map(|column| (column.name(), column.unit()))
            .collect()
    }

    /// The penalty C and the kernel's gamma.
    fn chosen(&self) -> (f64, f64) {
        (self.0.c(), self.0.gamma())
    }

    fn to_json(&self) -> PyResult<String> {
        self.0.to_json().map_err(refused)
    }

    fn save(&self, path: PathBuf) -> PyResult<()> {
        pipeloss::save(&path, &self.to_json()?, &[]).map_err(PipelossError::new_err)
    }

    fn __getnewargs__(&self) -> PyResult<(String,)> {
        Ok((self.to_json()?,))
    }
}

//! scikit-learn at evenly spaced points of our swarm's path, scaled up to the whole path.

use std::fs;

use anyhow::Result;
use pipeloss_report::significant;
use pipeloss_selection::Metrics;
use pipeloss_svr::{Svr, Training, Trial};
use serde_json::{Value, json};

use super::data::Rows;
use crate::bench::{Context, Figure};
use crate::product::number;

pub(super) struct Peer {
    /// The CPU time that the whole path would take.
    pub(super) seconds: f64,
    sampled: usize,
    points: usize,
    result: Value,
}

/// Samples every `step`th point. A step prime to the number of particles favours none of them.
pub(super) fn run(
    context: &Context,
    ours: &Training,
    (train, test): (&Rows, &Rows),
    step: usize,
) -> Result<Option<Peer>> {
    let Some(peers) = &context.peers else {
        return Ok(None);
    };
    let point = |trial: &Trial| [trial.c(), trial.gamma()];
    let sample: Vec<_> = ours
        .trials()
        .iter()
        .skip(step / 2)
        .step_by(step)
        .map(point)
        .collect();
    let records = |rows: &Rows| Vec::from_iter(rows.records().outer_iter().map(|row| row.to_vec()));
    let job = json!({
        "records": records(train),
        "targets": train.targets().to_vec(),
        "test_records": records(test),
        "folds": Svr::default().fold_rows(train.targets().len()),
        "epsilon": ours.model().epsilon(),
        "sample": sample,
    });
    let path = context.scratch.path().join("svr-search.json");
    fs::write(&path, job.to_string())?;
    let result = peers.json("svr_search.py", [path])?;
    let points = ours.trials().len();
    Ok(Some(Peer {
        seconds: number(&result, "/seconds_a_point")? * points as f64,
        sampled: sample.len(),
        points,
        result,
    }))
}

impl Peer {
    pub(super) fn figures(&self, test: &Rows) -> Result<Vec<Figure>> {
        let at = |pointer| number(&self.result, pointer);
        let spread = 100.0 * at("/standard_error")? / at("/seconds_a_point")?;
        let predicted: Vec<f64> = serde_json::from_value(self.result["test_predictions"].clone())?;
        Ok(vec![
            Figure::new(
                format!(
                    "scikit-learn, CPU, estimated from {} of the {} points",
                    self.sampled, self.points
                ),
                format!("{} s ± {spread:.0}%", significant(self.seconds, 3)),
            ),
            Figure::new(
                "its least cross-validation error, at tolerance 1e-3",
                significant(at("/best_error")?, 6),
            ),
            test_error("its RMSE on the test rows", &predicted, test)?,
        ])
    }

    /// The C and γ that it ranks best.
    pub(super) fn choice(&self) -> Result<(f64, f64)> {
        Ok((
            number(&self.result, "/best/0")?,
            number(&self.result, "/best/1")?,
        ))
    }
}

pub(super) fn test_error(what: &str, predicted: &[f64], test: &Rows) -> Result<Figure> {
    let rmse = Metrics::new(&test.targets().to_vec(), predicted)?.rmse();
    Ok(Figure::new(what, significant(rmse, 4)))
}

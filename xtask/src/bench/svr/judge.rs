//! Which search chose better, as judged by linfa-svm at tolerance 1e-7.
//!
//! Neither side can judge. The least of scikit-learn's errors flatters itself, since they carry
//! noise from its tolerance and its single-precision kernel, and ours is least by construction.

use anyhow::Result;
use linfa::prelude::*;
use linfa_svm::Svm;
use ndarray::{Array1, Axis};
use pipeloss_report::significant;
use pipeloss_svr::{Model, Svr};
use rayon::prelude::*;

use super::data::Rows;
use crate::bench::Figure;

/// How closely linfa-svm's error is known at that tolerance.
const PRECISION: f64 = 1e-5;

pub(super) fn compare(
    model: &Model,
    peers_choice: (f64, f64),
    train: &Rows,
) -> Result<[Figure; 2]> {
    let mut records = train.records().clone();
    for (mut values, column) in records.columns_mut().into_iter().zip(model.features()) {
        values.mapv_inplace(|value| (value - column.min()) / (column.max() - column.min()));
    }
    let (min, max) = (model.target().min(), model.target().max());
    let scaled = Dataset::new(records, (train.targets() - min) / (max - min));
    let theirs = cross_validate(&scaled, peers_choice, model.epsilon())?;
    let ours = cross_validate(&scaled, (model.c(), model.gamma()), model.epsilon())?;
    Ok([
        Figure::new(
            "linfa-svm's error at scikit-learn's C and γ",
            significant(theirs, 6),
        ),
        Figure::new("linfa-svm's error at our C and γ", significant(ours, 6))
            .with_target("no worse", ours <= theirs * (1.0 + PRECISION)),
    ])
}

fn cross_validate(rows: &Rows, (c, gamma): (f64, f64), epsilon: f64) -> Result<f64> {
    let (x, y) = (rows.records(), rows.targets());
    let squared_error = |held_out: &Vec<usize>| {
        let kept: Vec<_> = (0..y.len()).filter(|row| !held_out.contains(row)).collect();
        let svm = Svm::<f64, f64>::params()
            .c_svr(c, Some(epsilon))
            .gaussian_kernel(1.0 / gamma)
            .eps(1e-7)
            .shrinking(false)
            .fit(&Dataset::new(
                x.select(Axis(0), &kept),
                y.select(Axis(0), &kept),
            ))?;
        let errors: Array1<f64> =
            svm.predict(&x.select(Axis(0), held_out)) - y.select(Axis(0), held_out);
        Ok(errors.dot(&errors))
    };
    let folds = Svr::default().fold_rows(y.len());
    let errors = folds
        .par_iter()
        .map(squared_error)
        .collect::<Result<Vec<_>>>()?;
    Ok(errors.iter().sum::<f64>() / y.len() as f64)
}

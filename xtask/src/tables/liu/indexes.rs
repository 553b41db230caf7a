//! Table 3: the error indexes, as printed and as we compute them.

use anyhow::{Context, Result, bail};
use libm::sqrt;
use pipeloss_report::{Cell, Table, row};
use pipeloss_selection::Metrics;

use crate::audit::{Snapshot, Status, read_dataset};

const MEASURED: [f64; 4] = [1.0, 2.0, 4.0, 5.0];
const PREDICTED: [f64; 4] = [1.5, 2.0, 3.0, 7.0];

fn mean(term: impl Fn(f64, f64) -> f64) -> f64 {
    MEASURED
        .iter()
        .zip(PREDICTED)
        .map(|(&y, p)| term(y, p))
        .sum::<f64>()
        / MEASURED.len() as f64
}

fn as_printed(index: &str) -> Result<f64> {
    let (mean_y, mean_p) = (mean(|y, _| y), mean(|_, p| p));
    let variance_y = mean(|y, _| (y - mean_y) * (y - mean_y));
    let variance_p = mean(|_, p| (p - mean_p) * (p - mean_p));
    Ok(match index {
        "MAE" | "AAE" => mean(|y, p| (y - p).abs()),
        "MRE" => MEASURED
            .iter()
            .zip(PREDICTED)
            .map(|(y, p)| (y - p).abs() / y)
            .fold(0.0, f64::max),
        "r" => mean(|y, p| (y - mean_y) * (p - mean_p)) / sqrt(variance_y * variance_p),
        "R2" => 1.0 - mean(|y, p| (y - p) * (y - p)) / variance_y,
        "RMSE" => sqrt(mean(|_, p| (p - mean_y) * (p - mean_y))),
        _ => bail!("Table 3 has no index {index:?}"),
    })
}

/// Our name for the index that the table names, and its value.
fn ours(index: &str, metrics: &Metrics) -> Option<(&'static str, f64)> {
    Some(match index {
        "MAE" => ("max_absolute_error", metrics.max_absolute_error()),
        "MRE" => ("max_relative_error", metrics.max_relative_error()?),
        "AAE" => ("mean_absolute_error", metrics.mean_absolute_error()),
        "r" => ("√squared_correlation", sqrt(metrics.squared_correlation()?)),
        "R2" => ("r2", metrics.r2()?),
        "RMSE" => ("rmse", metrics.rmse()),
        _ => return None,
    })
}

fn cause(index: &str) -> &'static str {
    match index {
        "MAE" => {
            "The printed formula repeats AAE's. The name, and Tables 5 and 6, mean the maximum."
        }
        "RMSE" => {
            "The printed formula subtracts the mean of y, so it is not zero for a perfect model. \
             We subtract each y."
        }
        _ => "Unexplained: we no longer compute the printed formula.",
    }
}

pub(super) fn table_3() -> Result<Snapshot> {
    let mut snapshot = Snapshot::new("liu-table-3", "Liu Table 3: the error indexes");
    let metrics = Metrics::new(&MEASURED, &PREDICTED)?;
    let mut formulas = Table::new(["index", "printed name", "printed formula"]);
    let mut values = Table::new(["index", "as printed", "ours", "our name", "status"]);
    for record in read_dataset("liu/table-3.csv")? {
        let index = record.text("index")?;
        let printed = as_printed(index)?;
        let (name, value) = ours(index, &metrics).with_context(|| format!("no {index}"))?;
        let status = snapshot.status(Status::transcribed_if(
            (value - printed).abs() < 1e-12,
            cause(index),
        ));
        formulas.push(row![index, record.text("name")?, record.text("formula")?]);
        values.push(row![
            index,
            Cell::fixed(printed, 5),
            Cell::fixed(value, 5),
            name,
            status
        ]);
    }
    snapshot.table("The formulas, for measured y and predicted p:", &formulas);
    snapshot.table(
        &format!("On the made-up y = {MEASURED:?} and p = {PREDICTED:?}:"),
        &values,
    );
    snapshot.paragraph(
        "Tables 5 and 6 do not keep to these definitions: their MRE is a mean and their R² is r². \
         Their snapshots give the evidence.",
    );
    Ok(snapshot)
}

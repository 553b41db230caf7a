//! The compressibility of five natural gases, against values that NIST's reference code calculated.

use std::path::Path;

use anyhow::{Context, Result};

use super::check::Check;
use crate::product::{Product, number};

const STATES: usize = 60;

pub(super) fn checks(data: &Path, product: &Product) -> Result<Vec<Check>> {
    let mut reader = csv::Reader::from_path(data.join("gas/aga8-compressibility.csv"))?;
    let headers = reader.headers()?.clone();
    let (mut count, mut worst) = (0, [0.0_f64; 2]);
    for record in reader.records() {
        let record = record?;
        let cells = || headers.iter().zip(&record);
        let cell = |name: &str| {
            cells()
                .find(|cell| cell.0 == name)
                .map(|cell| cell.1)
                .with_context(|| format!("no column {name}"))
        };
        let shares = cells()
            .filter_map(|(header, share)| Some(format!("{}={share}", header.strip_prefix("x_")?)));
        let arguments = format!(
            "gas --composition {} --temperature {}K --inlet-pressure {}Pa --diameter 1m --length 1km --mass-flow 1kg/s",
            shares.collect::<Vec<_>>().join(","),
            cell("temperature [K]")?,
            cell("pressure [Pa]")?
        );
        let ours = number(&product.json(arguments.split(' '))?, "/gas/compressibility")?;
        for (worst, name) in worst.iter_mut().zip(["z_gerg", "z_detail"]) {
            *worst = worst.max((ours / cell(name)?.parse::<f64>()? - 1.0).abs());
        }
        count += 1;
    }
    Ok(vec![
        Check::holds(
            "states read; their Z is calculated, not measured",
            count,
            STATES.to_string(),
            count == STATES,
        ),
        // The file has six decimals.
        Check::at_most(
            "Z against NIST's calculated GERG-2008, worst state",
            worst[0],
            1e-5,
        ),
        Check::reported(
            "Z against NIST's calculated AGA8 Detail, another equation, worst state",
            worst[1],
        ),
    ])
}

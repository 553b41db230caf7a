//! `fit` on rheometer exports and capillaries, and the fitter and ranking on NIST's reference sets.

mod nist;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use pipeloss_selection::Metrics;
use serde_json::Value;

use super::check::Check;
use crate::audit::read_csv;
use crate::product::{Product, number};

/// Each file with its curves and usable readings, as counted in Python.
const FLOW_CURVES: [(&str, usize, u64); 6] = [
    ("carbopol-20-30-40C.csv", 3, 153),
    ("drilling-fluids.csv", 385, 8339),
    ("ethyl-cellulose-latin1.csv", 1, 43),
    ("linear-polymer.csv", 1, 51),
    ("rheocompass-11-tests.csv", 12, 274),
    ("trios-two-sweeps.xls", 2, 82),
];

pub(super) fn checks(data: &Path, product: &Product) -> Result<Vec<Check>> {
    let mut checks = Vec::new();
    for (name, curves, readings) in FLOW_CURVES {
        let fitted = product.json([PathBuf::from("fit"), data.join("flow-curves").join(name)])?;
        let samples = fitted["samples"].as_array().context("no samples")?;
        let complete = samples
            .iter()
            .filter(|sample| {
                sample["models"]
                    .as_array()
                    .is_some_and(|models| models.len() >= 4)
            })
            .count();
        let used: u64 = samples
            .iter()
            .filter_map(|sample| sample["readings"].as_u64())
            .sum();
        checks.push(Check::holds(
            format!("{name}: curves fitted, readings used"),
            format!("{complete}, {used}"),
            format!("{curves}, {readings}"),
            (samples.len(), complete, used) == (curves, curves, readings),
        ));
        checks.push(if name == "drilling-fluids.csv" {
            let error = mean_error(samples, |model| model["id"] == "herschel-bulkley")?;
            Check::at_most("  mean rms error of Herschel-Bulkley", error, 0.00965)
        } else {
            Check::reported(
                "  mean rms error of the best law",
                mean_error(samples, |_| true)?,
            )
        });
    }
    checks.push(narrow_from_wide(&data.join("capillary"), product)?);
    checks.extend(nist::checks(&data.join("nist"))?);
    Ok(checks)
}

/// The mean over samples of the error of the first model that `picks` takes.
fn mean_error(samples: &[Value], picks: impl Fn(&Value) -> bool) -> Result<f64> {
    let error = |sample: &Value| {
        let model = sample["models"]
            .as_array()
            .into_iter()
            .flatten()
            .find(|model| picks(model));
        number(
            model.with_context(|| format!("{} was not fitted", sample["name"]))?,
            "/rms_relative_error",
        )
    };
    Ok(samples.iter().map(error).sum::<Result<f64>>()? / samples.len() as f64)
}

/// Saves the wide tube's fluid with `fit`, and runs `line` on it at each flow of the narrow tube.
fn narrow_from_wide(folder: &Path, product: &Product) -> Result<Check> {
    let scratch = tempfile::tempdir()?;
    let (wide, fluid, case) = (
        folder.join("rubber-solution-wide.csv"),
        scratch.path().join("fluid.toml"),
        scratch.path().join("case.toml"),
    );
    // The file gives no density, and in level laminar flow none changes the loss.
    product.json([
        Path::new("fit"),
        &wide,
        Path::new("--density=880 kg/m3"),
        Path::new("--save"),
        &fluid,
    ])?;
    let block = fs::read_to_string(fluid)?;

    let (mut measured, mut predicted) = (Vec::new(), Vec::new());
    for record in read_csv(&folder.join("rubber-solution-narrow.csv"))? {
        let (flow, bore) = (
            record.text("flow_rate [cm3/s]")?,
            record.text("diameter [mm]")?,
        );
        fs::write(
            &case,
            format!(
                "{block}\n[flow]\nrate = \"{flow} cm3/s\"\n\n[[segment]]\nlength = \"1 m\"\ndiameter = \"{bore} mm\"\n"
            ),
        )?;
        predicted.push(number(
            &product.json([Path::new("line"), &case])?,
            "/pressure_drop_pa",
        )?);
        measured.push(1e3 * record.number("pressure_gradient [kPa/m]")?);
    }
    let error = Metrics::new(&measured, &predicted)?
        .mean_relative_error()
        .context("a gradient is zero")?;
    Ok(Check::at_most(
        "narrow capillary by `line`, fitted on the wide: mean error",
        error,
        0.05,
    ))
}

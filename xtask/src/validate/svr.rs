//! The SVR on Nikuradse's sand-roughened pipes.

use std::path::Path;

use anyhow::{Context, Result};
use serde_json::Value;
use tempfile::TempDir;

use super::check::Check;
use crate::product::{Product, json_of, number};

/// The first is the default seed; the others show that it is no lucky split.
const SEEDS: std::ops::Range<u64> = 0..5;
const BOUND: f64 = 0.015;

pub(super) fn checks(data: &Path, product: &Product) -> Result<Vec<Check>> {
    let scratch = TempDir::new()?;
    let train = |options: &[&str]| {
        let mut command = product.command();
        command
            .args(["svr", "train"])
            .arg(data.join("friction/nikuradse-1933.csv"));
        command.args([
            "--target",
            "darcy",
            "--features",
            "reynolds,relative_roughness",
        ]);
        command.args(["--log", "reynolds,relative_roughness", "--format", "json"]);
        json_of(
            command
                .args(options)
                .arg("--save")
                .arg(scratch.path().join("model.json")),
        )
    };

    let mut checks = Vec::new();
    let mut errors = Vec::new();
    for seed in SEEDS {
        let seed_text = seed.to_string();
        // Only the first waits for linfa-svm, whose model is the same to within its tolerance.
        let portable = (seed != SEEDS.start).then_some("--portable");
        let result = train(&Vec::from_iter(
            ["--seed", &seed_text].into_iter().chain(portable),
        ))?;
        let (rows, error) = (
            number(&result, "/test/rows")?,
            number(&result, "/test/mean_relative_error")?,
        );
        let what = format!("Nikuradse, seed {seed}: mean error on {rows} held-out rows");
        checks.push(if seed == SEEDS.start {
            Check::at_most(what, error, BOUND)
        } else {
            Check::reported(what, error)
        });
        errors.push(error);
    }
    let mean = errors.iter().sum::<f64>() / errors.len() as f64;
    checks.push(Check::at_most(
        "Nikuradse: mean over those splits",
        mean,
        BOUND,
    ));

    let by_pipe = train(&[
        "--portable",
        "--source",
        "relative_roughness",
        "--leave-source-out",
    ])?;
    for pipe in by_pipe["left_out"].as_array().context("no `left_out`")? {
        checks.push(left_out(pipe)?);
    }
    Ok(checks)
}

fn left_out(pipe: &Value) -> Result<Check> {
    let roughness: f64 = pipe["source"].as_str().context("no `source`")?.parse()?;
    let reach = if number(pipe, "/rows_outside_range")? == number(pipe, "/rows")? {
        ", outside the range"
    } else {
        ""
    };
    Ok(Check::reported(
        format!("Nikuradse, the pipe of ε/D = {roughness:.4} left out{reach}"),
        number(pipe, "/mean_relative_error")?,
    ))
}

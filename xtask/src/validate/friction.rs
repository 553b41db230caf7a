//! `auto` against measured Newtonian friction, through `pipeloss friction`.

use std::ops::Range;
use std::path::Path;

use anyhow::{Context, Result, ensure};

use super::check::Check;
use crate::product::{Product, number};

pub(super) const FILES: [&str; 3] = [
    "stanton-pannell-1914.csv",
    "oregon-2004.csv",
    "nikuradse-1933.csv",
];
/// Each source's name and label, and whether its turbulent error is bounded. The last is rough.
pub(super) const SOURCES: [(&str, &str, bool); 5] = [
    ("Stanton & Pannell, water", "stanton_pannell_water", true),
    ("Oregon", "oregon", true),
    ("Stanton & Pannell, air", "stanton_pannell_air", false),
    (
        "Stanton & Pannell, thick oil",
        "stanton_pannell_thick_oil",
        false,
    ),
    ("Nikuradse, sand-roughened", "nikuradse1933", false),
];
const BOUND: f64 = 0.025;
const LAMINAR: Range<f64> = 0.0..2100.0;
const TRANSITIONAL: Range<f64> = 2100.0..TURBULENT.start;
const TURBULENT: Range<f64> = 4000f64.next_up()..f64::INFINITY;

struct Point {
    source: String,
    reynolds: f64,
    /// Predicted over measured, less one.
    error: f64,
}

pub(super) fn checks(data: &Path, product: &Product) -> Result<Vec<Check>> {
    let mut points = Vec::new();
    for file in FILES {
        points.extend(predict(&data.join("friction").join(file), product)?);
    }
    let mut checks = Vec::new();
    for (name, source, is_bounded) in SOURCES {
        for (regime, range) in [
            ("Re above 4000", TURBULENT),
            ("Re 2100 to 4000", TRANSITIONAL),
            ("laminar", LAMINAR),
        ] {
            let is_bounded = is_bounded && range == TURBULENT;
            let chosen = |point: &&Point| point.source == source && range.contains(&point.reynolds);
            let errors: Vec<_> = points
                .iter()
                .filter(chosen)
                .map(|point| point.error)
                .collect();
            if errors.is_empty() {
                ensure!(!is_bounded, "{name} has no points with {regime}");
                continue;
            }
            let count = errors.len();
            let bias = 100.0 * errors.iter().sum::<f64>() / count as f64;
            let rms = (errors.iter().map(|error| error * error).sum::<f64>() / count as f64).sqrt();
            let what = format!("{name}, {regime}: rms of {count} points (mean {bias:+.1}%)");
            checks.push(if is_bounded {
                Check::at_most(what, rms, BOUND)
            } else {
                Check::reported(what, rms)
            });
        }
    }
    Ok(checks)
}

fn predict(file: &Path, product: &Product) -> Result<Vec<Point>> {
    let result = product.json(["friction".as_ref(), file.as_os_str()])?;
    let rows = result["rows"].as_array().context("no rows")?;
    rows.iter()
        .map(|row| {
            Ok(Point {
                source: row["source"].as_str().context("no source column")?.into(),
                reynolds: number(row, "/reynolds")?,
                error: number(row, "/darcy")? / number(row, "/darcy_input")? - 1.0,
            })
        })
        .collect()
}

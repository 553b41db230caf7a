//! Every velocity profile against the Superpipe measurements and Wu and Moin's simulations.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use pipeloss_profile::{Fractional, Model};
use pipeloss_report::Cell;
use tempfile::NamedTempFile;

use super::check::Check;
use crate::audit::read_csv;
use crate::product::{Product, number};

const PROFILES: usize = 19;
const DEFAULT_BOUND: f64 = 0.012;

/// The rms is taken at r/R = 0, 0.01, ... 0.95, since the sources crowd their own points at the wall.
const LAST_HUNDREDTH: u32 = 95;

/// One model on one profile.
struct Score {
    rms_error: f64,
    centre_error: f64,
    fitted_alpha: f64,
    fitted_error: f64,
}

pub(super) fn checks(data: &Path, product: &Product) -> Result<Vec<Check>> {
    let profiles = read(&data.join("profiles/superpipe-wu-moin.csv"))?;
    let mut checks = vec![Check::holds(
        "profiles read",
        profiles.len(),
        PROFILES.to_string(),
        profiles.len() == PROFILES,
    )];
    for &model in Model::ALL {
        let scores = profiles
            .iter()
            .map(|(&reynolds, points)| score(product, model, reynolds, points));
        let scores = scores.collect::<Result<Vec<_>>>()?;
        let mean = |of: fn(&Score) -> f64| scores.iter().map(of).sum::<f64>() / scores.len() as f64;
        let span = |of: fn(&Score) -> f64| {
            [f64::min, f64::max].map(|pick| scores.iter().map(of).fold(f64::NAN, pick))
        };
        let (what, error) = (
            format!("{model}: rms error, mean of the profiles"),
            mean(|score| score.rms_error),
        );
        checks.push(match model {
            Model::Auto => Check::at_most(what, error, DEFAULT_BOUND),
            Model::Fractional | Model::FractionalExact => {
                let stated = Fractional::MEASURED_ERROR;
                let bound = format!("rounds to the warning's {}", Cell::percent(stated, 0));
                Check::holds(
                    what,
                    Cell::percent(error, 3),
                    bound,
                    (error - stated).abs() <= 0.005,
                )
            }
            _ => Check::reported(what, error),
        });
        if model == Model::Auto {
            checks.push(Check::reported(
                "alpha fitted to each profile: rms error, mean",
                mean(|score| score.fitted_error),
            ));
            let [least, most] = span(|score| score.fitted_alpha);
            checks.push(Check {
                what: "  fitted alpha".into(),
                measured: Cell::numeral(format!("{least:.1} to {most:.1}")),
                bound: None,
            });
        } else {
            checks.push(Check::reported(
                "  worst profile",
                span(|score| score.rms_error)[1],
            ));
            let [least, most] =
                span(|score| score.centre_error).map(|error| Cell::percent(error, 1));
            checks.push(Check {
                what: "  error on the axis".into(),
                measured: Cell::numeral(format!("{least} to {most}")),
                bound: None,
            });
        }
    }
    Ok(checks)
}

/// Each profile's u/V at even steps of r/R, by its Reynolds number.
fn read(path: &Path) -> Result<BTreeMap<u64, Vec<(f64, f64)>>> {
    let mut profiles: BTreeMap<u64, Vec<_>> = BTreeMap::new();
    for record in read_csv(path)? {
        let point = (record.number("r_over_R")?, record.number("u_over_ubulk")?);
        profiles
            .entry(record.text("reynolds_bulk")?.parse()?)
            .or_default()
            .push(point);
    }
    for points in profiles.values_mut() {
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
        let radii = (0..=LAST_HUNDREDTH).map(|step| f64::from(step) / 100.0);
        *points = radii
            .map(|radius| Ok((radius, interpolate(points, radius)?)))
            .collect::<Result<_>>()?;
    }
    Ok(profiles)
}

/// Linear between points, and level from the first point to the axis.
fn interpolate(points: &[(f64, f64)], radius: f64) -> Result<f64> {
    let next = points.partition_point(|point| point.0 < radius);
    let outer = points
        .get(next)
        .with_context(|| format!("a profile ends before r/R = {radius}"))?;
    let Some(inner) = points[..next].last() else {
        ensure!(
            outer.0 < 0.01,
            "a profile starts at r/R = {}, far from the axis",
            outer.0
        );
        return Ok(outer.1);
    };
    Ok(inner.1 + (outer.1 - inner.1) * (radius - inner.0) / (outer.0 - inner.0))
}

fn score(product: &Product, model: Model, reynolds: u64, points: &[(f64, f64)]) -> Result<Score> {
    let file = NamedTempFile::with_suffix(".csv")?;
    let rows = points
        .iter()
        .map(|(radius, velocity)| format!("{radius},{velocity}\n"));
    fs::write(
        &file,
        rows.fold("r_over_radius,u_over_mean\n".to_owned(), |text, row| {
            text + &row
        }),
    )?;
    let json = product.json([
        "profile",
        "--re",
        &reynolds.to_string(),
        "--model",
        model.id(),
        "--data",
        &file.path().to_string_lossy(),
    ])?;
    Ok(Score {
        rms_error: number(&json, "/rms_error")?,
        centre_error: number(&json, "/points/0/u_over_mean")? / points[0].1 - 1.0,
        fitted_alpha: number(&json, "/fit/alpha")?,
        fitted_error: number(&json, "/fit/rms_error")?,
    })
}

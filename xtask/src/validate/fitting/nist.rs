//! NIST's Statistical Reference Datasets for nonlinear least squares.

use std::fs;
use std::path::Path;

use anyhow::{Context, Result};
use pipeloss_report::Cell;
use pipeloss_rheology::{Fitter, Law, Reading};
use pipeloss_selection::{Candidate, Criterion, Ranking};
use pipeloss_units::{ShearRate, Stress};

use crate::validate::check::Check;

/// One `.dat` file's data and certified results.
struct Reference {
    /// Pairs of x and y.
    points: Vec<(f64, f64)>,
    parameters: Vec<f64>,
    standard_deviations: Vec<f64>,
    sse: f64,
}

impl Reference {
    fn read(folder: &Path, name: &str) -> Result<Self> {
        let path = folder.join(name).with_extension("dat");
        let text =
            fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display()))?;
        let mut reference = Self {
            points: Vec::new(),
            parameters: Vec::new(),
            standard_deviations: Vec::new(),
            sse: f64::NAN,
        };
        for line in text.lines() {
            match line.split_whitespace().collect::<Vec<_>>()[..] {
                ["b1" | "b2", "=", _, _, value, deviation] => {
                    reference.parameters.push(value.parse()?);
                    reference.standard_deviations.push(deviation.parse()?);
                }
                ["Residual", "Sum", "of", "Squares:", sse] => reference.sse = sse.parse()?,
                [y, x] => reference.points.extend(x.parse().ok().zip(y.parse().ok())),
                _ => {}
            }
        }
        anyhow::ensure!(
            reference.parameters.len() == 2 && reference.sse > 0.0,
            "{} lacks its certified values",
            path.display()
        );
        Ok(reference)
    }
}

pub(super) fn checks(folder: &Path) -> Result<Vec<Check>> {
    let mut checks = dan_wood(&Reference::read(folder, "DanWood")?)?;

    let letters = ["a", "b", "c", "d"];
    let models = letters
        .iter()
        .map(|letter| Reference::read(folder, &format!("Misra1{letter}")))
        .collect::<Result<Vec<_>>>()?;
    let candidates = models
        .iter()
        .map(|model| Candidate::new(model.sse, model.parameters.len()))
        .collect::<Result<Vec<_>, _>>()?;
    let ranking = Ranking::new(Criterion::Aic, models[0].points.len(), &candidates)?;
    let order: Vec<_> = ranking
        .entries()
        .iter()
        .map(|entry| letters[entry.index()])
        .collect();
    let (order, expected) = (order.join(", "), "c, d, b, a");
    checks.push(Check::holds(
        "NIST Misra1a-d: order by AIC",
        &*order,
        expected,
        order == expected,
    ));
    Ok(checks)
}

/// Its model y = b1 x^b2 is a power law, fitted on absolute residuals.
fn dan_wood(reference: &Reference) -> Result<Vec<Check>> {
    let reading =
        |&(x, y): &(f64, f64)| Reading::new(ShearRate::from_per_second(x), Stress::from_pascals(y));
    let readings = reference
        .points
        .iter()
        .map(reading)
        .collect::<Result<Vec<_>, _>>()?;
    let fit = Fitter::new(Law::PowerLaw)
        .with_absolute_residuals()
        .fit(&readings)?;
    let check = |what: &str, ours: &[f64], certified: &[f64]| {
        // NIST certifies 11 digits.
        let miss = ours
            .iter()
            .zip(certified)
            .map(|(ours, certified)| (ours / certified - 1.0).abs())
            .fold(1e-11, f64::max);
        let digits = -libm::log10(miss);
        Check::holds(
            format!("NIST DanWood: digits of the {what}"),
            Cell::fixed(digits, 1),
            "at least 6",
            digits >= 6.0,
        )
    };
    Ok(vec![
        check(
            "parameters",
            &fit.rheology().parameters(),
            &reference.parameters,
        ),
        check(
            "standard errors",
            &fit.standard_errors().context("no standard errors")?,
            &reference.standard_deviations,
        ),
        check("sum of squares", &[fit.sse()], &[reference.sse]),
    ])
}

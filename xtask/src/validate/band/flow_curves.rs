//! A fitted law, a decade beyond the shear rates that it was fitted on.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::Result;
use libm::log10;
use pipeloss_line::internal::{FASTER, SLOWER, beyond_shear_rates, of_bend, of_misfit};
use pipeloss_rheology::{Fitter, Law, Reading};
use pipeloss_uncertainty::Spread;
use pipeloss_units::{Quantity, ShearRate, Stress};

use super::score::{LEAST_COVERAGE, Trial, calibration, coverage, error, of_each_source};
use crate::audit::read_csv;
use crate::validate::check::Check;

/// Each file's name and columns. The last is one that no law with a yield stress fits, and is only scored.
const FILES: [(&str, [&str; 3]); 3] = [
    (
        "drilling-fluids",
        ["sample", "shear_rate [1/s]", "shear_stress [Pa]"],
    ),
    (
        "carbopol-20-30-40C",
        ["sample_id", "shear_rate_1/s", "stress_Pa"],
    ),
    (
        "linear-polymer",
        ["sample_id", "shear_rate_1/s", "stress_Pa"],
    ),
];
/// Nearer the fitted range than this many decades, a miss is mostly the readings' own scatter.
const NEAREST: f64 = 0.5;

struct Miss {
    file: &'static str,
    law: Law,
    /// Negative below the fitted range.
    decades: f64,
    error: f64,
    misfit: f64,
    /// The decades that it was fitted over.
    span: f64,
}

/// Fits a curve without its lowest decade, and again without its highest, and predicts those.
fn misses(file: &'static str, law: Law, curve: &[(f64, f64)]) -> Result<Vec<Miss>> {
    let mut misses = Vec::new();
    for side in [-1.0, 1.0] {
        let place = |point: &(f64, f64)| side * log10(point.0);
        let end = curve.iter().map(place).fold(f64::MIN, f64::max);
        let (kept, hidden): (Vec<_>, Vec<_>) =
            curve.iter().partition(|point| place(point) <= end - 0.99);
        let edge = kept.iter().map(place).fold(f64::MIN, f64::max);
        let reading = |&(rate, stress): &(f64, f64)| {
            Reading::new(ShearRate::from_si(rate), Stress::from_si(stress))
        };
        let fit =
            Fitter::new(law).fit(&kept.iter().map(reading).collect::<Result<Vec<_>, _>>()?)?;
        for point in hidden.iter().filter(|point| place(point) - edge >= NEAREST) {
            let predicted = fit.rheology().shear_stress(ShearRate::from_si(point.0))?;
            misses.push(Miss {
                file,
                law,
                decades: side * (place(point) - edge),
                error: error(point.1, predicted.si()),
                span: edge - kept.iter().map(place).fold(f64::MAX, f64::min),
                misfit: fit.rms_relative_error(),
            });
        }
    }
    Ok(misses)
}

/// Below and above the range, from Herschel and Bulkley's law on the fluids that it suits.
fn calibrate(misses: &[Miss], without: &str) -> Result<[Spread; 2]> {
    let side = |sign: f64| {
        let used = misses.iter().filter(|miss| {
            miss.law == Law::HerschelBulkley
                && ![without, FILES[2].0].contains(&miss.file)
                && miss.decades * sign > 0.0
        });
        let errors: Vec<_> = used
            .map(|miss| (miss.file, miss.error / miss.decades.abs()))
            .collect();
        of_each_source(&errors)
    };
    Ok([side(-1.0)?, side(1.0)?])
}

pub(super) fn checks(folder: &Path) -> Result<Vec<Check>> {
    let mut all = Vec::new();
    for (file, [sample, rate, stress]) in FILES {
        let mut curves = BTreeMap::<String, Vec<(f64, f64)>>::new();
        for record in read_csv(&folder.join(format!("{file}.csv")))? {
            let point = (record.number(rate)?, record.number(stress)?);
            curves
                .entry(record.text(sample)?.into())
                .or_default()
                .push(point);
        }
        for curve in curves.values() {
            for law in [Law::HerschelBulkley, Law::PowerLaw, Law::Bingham] {
                all.extend(misses(file, law, curve)?);
            }
        }
    }
    let [slower, faster] = calibrate(&all, "")?;
    let mut checks = vec![
        calibration(
            "stress, for each decade below the rates",
            slower,
            SLOWER.ends(),
        ),
        calibration("stress, for each decade above them", faster, FASTER.ends()),
    ];
    for (file, _) in FILES {
        let spreads = calibrate(&all, file)?;
        for (name, is_forced) in [("Herschel-Bulkley", false), ("power law or Bingham", true)] {
            let scored = all.iter().filter(|miss| {
                miss.file == file && (miss.law != Law::HerschelBulkley) == is_forced
            });
            let trial = |miss: &Miss| {
                let beyond = beyond_shear_rates(spreads, miss.decades)
                    .plus(of_bend(miss.misfit, miss.decades / miss.span));
                Trial::of_error(miss.error, beyond.plus(of_misfit(miss.misfit)))
            };
            let least = (file == FILES[0].0).then_some(LEAST_COVERAGE);
            let trials: Vec<_> = scored.map(trial).collect();
            checks.push(coverage(&format!("{file}, {name}"), &trials, least)?);
        }
    }
    Ok(checks)
}

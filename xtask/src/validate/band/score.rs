//! From errors to a calibration, and from bands to their coverage.

use anyhow::{Context, Result};
use libm::{exp, log};
use pipeloss_uncertainty::{Spread, quantile};

use crate::validate::check::Check;

/// What a 90% band must hold of measurements that it has not seen.
pub(crate) const LEAST_COVERAGE: f64 = 0.8;
/// The library's constants have three decimals.
const ROUNDING: f64 = 1e-3;

/// A measurement against its band.
#[derive(Clone, Copy)]
pub(crate) struct Trial {
    pub(crate) is_inside: bool,
    /// High over low.
    pub(crate) width: f64,
}

impl Trial {
    pub(crate) fn new(measured: f64, [low, high]: [f64; 2]) -> Self {
        Self {
            is_inside: (low..=high).contains(&measured),
            width: high / low,
        }
    }

    /// From ln(measured / predicted) and its spread.
    pub(crate) fn of_error(error: f64, spread: Spread) -> Self {
        Self::new(exp(error), spread.ends().map(exp))
    }
}

pub(crate) fn error(measured: f64, predicted: f64) -> f64 {
    log(measured / predicted)
}

/// The narrowest spread that holds the central 90% of every source's errors.
///
/// A line is one rig, with one bias all along it, so pooling the rigs would understate the error.
pub(crate) fn of_each_source(errors: &[(&str, f64)]) -> Result<Spread> {
    let mut sources: Vec<_> = errors.iter().map(|(source, _)| *source).collect();
    sources.sort_unstable();
    sources.dedup();
    sources.into_iter().try_fold(Spread::ZERO, |all, source| {
        let own = errors.iter().filter(|error| error.0 == source);
        let own: Vec<_> = own.map(|error| error.1).collect();
        Ok(all.covering(Spread::of_samples(&own)?))
    })
}

/// Whether the library holds the spread that the measurements give.
pub(crate) fn calibration(what: &str, found: Spread, shipped: [f64; 2]) -> Check {
    let text = |[low, high]: [f64; 2]| format!("{low:+.3} to {high:+.3}");
    let agrees = (0..2).all(|side| (found.ends()[side] - shipped[side]).abs() <= ROUNDING);
    let what = format!("Calibration, {what}");
    Check::holds(what, text(found.ends()), text(shipped), agrees)
}

/// The share of trials inside their bands and the median width, with the least share it must have.
pub(crate) fn coverage(what: &str, trials: &[Trial], least: Option<f64>) -> Result<Check> {
    let inside = trials.iter().filter(|trial| trial.is_inside).count();
    let widths: Vec<_> = trials.iter().map(|trial| trial.width).collect();
    let width = quantile(&widths, 0.5).with_context(|| format!("{what} has no points"))?;
    let share = inside as f64 / trials.len() as f64;
    let measured = format!(
        "{:.0}% of {}, high/low {width:.2}",
        100.0 * share,
        trials.len()
    );
    Ok(Check {
        what: format!("  {what}"),
        measured: measured.into(),
        bound: least.map(|least| (format!("at least {:.0}%", 100.0 * least), share >= least)),
    })
}

//! From results to a band, and from swings to shares.

use alloc::vec::Vec;

use crate::normal::PROBABILITY;

/// The value that `share` of the values lie below, or `None` if there are none or one is NaN.
///
/// Each of n values stands at the middle of its nth of the probability, with straight lines between
/// (Hazen's rule). An infinite value keeps its rank, so a failed draw can count as the worst.
pub fn quantile(values: &[f64], share: f64) -> Option<f64> {
    if share.is_nan() || values.iter().any(|value| value.is_nan()) {
        return None;
    }
    let last = values.len().checked_sub(1)?;
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    let place = (share * values.len() as f64 - 0.5).clamp(0.0, last as f64);
    let index = place as usize;
    let (below, above) = (sorted[index], sorted[last.min(index + 1)]);
    let past = place - index as f64;
    Some(match () {
        () if past == 0.0 || below.is_infinite() => below,
        () => below + past * (above - below),
    })
}

/// The 5% and 95% [`quantile`]s.
pub fn central(values: &[f64]) -> Option<[f64; 2]> {
    let tail = 0.5 * (1.0 - PROBABILITY);
    Some([quantile(values, tail)?, quantile(values, 1.0 - tail)?])
}

/// Each error's share of the variance, from how far it alone swings the result.
///
/// The shares sum to one, unless nothing swings. They are exact for a linear model. A swing that is
/// not finite counts as none.
pub fn shares(swings: &[f64]) -> Vec<f64> {
    let size = |swing: &f64| if swing.is_finite() { swing.abs() } else { 0.0 };
    let largest = swings.iter().map(size).fold(f64::MIN_POSITIVE, f64::max);
    let squares = || {
        swings
            .iter()
            .map(size)
            .map(|s| (s / largest) * (s / largest))
    };
    let total = squares().sum::<f64>().max(f64::MIN_POSITIVE);
    squares().map(|square| square / total).collect()
}

//! Levenberg and Marquardt's method within bounds, for a few variables of like scale.

use alloc::vec::Vec;

use super::covariance::{damped_inverse, dot};

const MAX_STEPS: usize = 300;
/// The step of the forward differences.
const NUDGE: f64 = 1e-6;

/// The least sum of squares found from `x`, and where. `residuals` is `None` where it has no value.
///
/// The search ends with a step that takes less than `least_gain` of the sum off it.
pub(super) fn descend(
    residuals: impl Fn(&[f64]) -> Option<Vec<f64>>,
    mut x: Vec<f64>,
    bounds: &[(f64, f64)],
    least_gain: f64,
) -> Option<(f64, Vec<f64>)> {
    for (value, bound) in x.iter_mut().zip(bounds) {
        *value = value.clamp(bound.0, bound.1);
    }
    let mut misses = residuals(&x)?;
    let (mut sse, mut damping) = (dot(&misses, &misses), 1e-2);
    for _ in 0..MAX_STEPS {
        let (mut free, mut columns, mut gradient) = (Vec::new(), Vec::new(), Vec::new());
        for (index, &(low, high)) in bounds.iter().enumerate() {
            let nudge = if x[index] + NUDGE > high {
                -NUDGE
            } else {
                NUDGE
            };
            let Some(column) = slopes(&residuals, &x, &misses, index, nudge) else {
                continue;
            };
            let slope = dot(&column, &misses);
            if x[index] != if slope > 0.0 { low } else { high } {
                free.push(index);
                columns.push(column);
                gradient.push(slope);
            }
        }
        let scale = largest_norm(&columns);
        let trial = |damping: f64| {
            let mut next = x.clone();
            for (&index, row) in free.iter().zip(damped_inverse(&columns, damping * scale)?) {
                let (low, high) = bounds[index];
                next[index] = (x[index] - dot(&row, &gradient)).clamp(low, high);
            }
            let misses = residuals(&next)?;
            Some((dot(&misses, &misses), next, misses)).filter(|trial| trial.0 < sse)
        };
        let mut better = trial(damping);
        while better.is_none() && damping < 1e3 {
            damping *= 3.0;
            better = trial(damping);
        }
        let before = sse;
        let Some(better) = better else { break };
        (sse, x, misses) = better;
        if before - sse < least_gain * before {
            break;
        }
        damping = (0.4 * damping).max(1e-6);
    }
    Some((sse, x))
}

/// The residuals' derivatives by one variable, given their values at `x`.
pub(super) fn slopes(
    residuals: impl Fn(&[f64]) -> Option<Vec<f64>>,
    x: &[f64],
    misses: &[f64],
    index: usize,
    nudge: f64,
) -> Option<Vec<f64>> {
    let mut nudged = x.to_vec();
    nudged[index] += nudge;
    let pairs = residuals(&nudged)?.into_iter().zip(misses);
    Some(
        pairs
            .map(|(after, before)| (after - before) / nudge)
            .collect(),
    )
}

pub(super) fn largest_norm(columns: &[Vec<f64>]) -> f64 {
    let squares = columns.iter().map(|column| dot(column, column));
    libm::sqrt(squares.fold(0.0, f64::max))
}

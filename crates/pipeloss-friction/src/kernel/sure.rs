//! The implicit laws in n at any flow, one at a time, for the lanes that a single step leaves.

use core::f64::consts::LOG10_E;

use pipeloss_math::{exp, ln, shifted_omega};

/// The 4 log₁₀ of the rough-pipe laws, as a factor on ln.
pub(super) const FOUR_LOG: f64 = 4.0 * LOG10_E;
/// Halley's method triples the digits, so the error left by a step this small is below 1e-15.
const LAST_STEP: f64 = 1e-5;
const MAX_STEPS: usize = 60;

/// The x with x + c ln x = k.
#[inline(never)]
pub(super) fn smooth(c: f64, k: f64) -> f64 {
    c * shifted_omega(&[0.0], &[c], &[k / c])[0]
}

/// The x with x = −4 log₁₀(a + b x^m).
///
/// This is no omega function unless m = 1. But the residual is convex in ln x, and the smooth and
/// fully rough roots both lie above the true one, so Halley's method in ln x descends safely.
#[inline(never)]
pub(super) fn rough(a: f64, ln_b: f64, m: f64) -> f64 {
    let smooth = smooth(FOUR_LOG * m, -FOUR_LOG * ln_b);
    if !(a > 0.0 && smooth > 0.0) {
        return smooth;
    }
    let mut x = smooth.min(-FOUR_LOG * ln(a));
    let mut ln_x = ln(x);
    for _ in 0..MAX_STEPS {
        let viscous = exp(ln_b + m * ln_x);
        let (linear, share) = (x / FOUR_LOG, m * viscous / (a + viscous));
        let (residual, slope) = (linear + ln(a + viscous), linear + share);
        let bend = 0.5 * residual * (linear + share * (m - share));
        let step = residual * slope / (slope * slope - bend).max(0.5 * slope * slope);
        (x, ln_x) = (x * exp(-step), ln_x - step);
        if step.abs() * (1.0 + m) <= LAST_STEP {
            return x;
        }
    }
    f64::NAN
}

//! The implicit laws in n at ordinary flows: a guess in single precision, then one step of fourth order.
//!
//! The unknown is t = ln x, where x = 1/√f. A lane whose step is too long to be exact gives NaN.
//! Several short loops keep more lanes in flight than one long chain of dependent steps.

use core::f32::consts::{LN_2, LOG2_E};

use pipeloss_math::internal::{exp_of_moderate, ln_of_normal};

use super::coarse::{exp2, log2};
use super::lanes::each_lane;
use super::sure::FOUR_LOG;

/// A step no longer than this leaves an error below 1e-14.
const LONGEST_STEP: f64 = 2e-4;

/// n^-0.75 and n^-1.2, as the fifth and eighth powers of n^-0.15, for n from 1e-37 to 1e38.
#[inline(always)]
pub(crate) fn dodge_metzner_powers(n: f64) -> (f64, f64) {
    let guess = f64::from(exp2(-0.15 * log2(n as f32)));
    let fourth = (guess * guess) * (guess * guess);
    let (fifth, eighth) = (fourth * guess, fourth * fourth);
    // The true root is the guess over (1 − miss)^(1/20), so each power takes a binomial series.
    let miss = 1.0 - (n * n * n * fourth) * (eighth * eighth);
    let miss = if miss.abs() < 2e-4 { miss } else { f64::NAN };
    (
        fifth + fifth * miss * (0.25 + miss * (0.156_25 + miss * 0.117_187_5)),
        eighth + eighth * miss * (0.4 + miss * (0.28 + miss * 0.224)),
    )
}

/// f from x + c ln x = k.
#[inline(always)]
pub(super) fn smooth<const N: usize>(c: &[f64; N], k: &[f64; N]) -> [f64; N] {
    // With w = x/c it reads w + ln w = z.
    let ln_c = each_lane!(|i| LN_2 * log2(c[i] as f32));
    let z = each_lane!(|i| k[i] as f32 / c[i] as f32 - ln_c[i]);
    let w = each_lane!(|i| {
        let ln_z = LN_2 * log2(z[i]);
        z[i] - ln_z + ln_z / (z[i] - 0.486_08 * ln_z + 1.111_31)
    });
    let t = each_lane!(|i| {
        let ln_w = LN_2 * log2(w[i]);
        f64::from(ln_c[i] + ln_w + (z[i] - w[i] - ln_w) / (1.0 + w[i]))
    });
    let x = each_lane!(|i| exp_of_moderate(t[i]));
    each_lane!(|i| {
        let (x, c) = (x[i], c[i]);
        let (fanning, step) = stepped(x, x + c * t[i] - k[i], [x + c, x, x]);
        only_if((step.abs() < LONGEST_STEP) & (c > 0.0), fanning)
    })
}

/// f from x = −4 log₁₀(a + b x^m).
#[inline(always)]
pub(super) fn rough<const N: usize>(a: &[f64; N], ln_b: &[f64; N], m: &[f64; N]) -> [f64; N] {
    // With x = 4 log₁₀(2) w it reads w + log₂(a + 2^shift w^m) = 0, which is nearly straight in w.
    const LOG2_X_PER_W: f32 = 0.267_979;
    const START: f32 = 12.0;
    let shift = each_lane!(|i| LOG2_E * ln_b[i] as f32 + LOG2_X_PER_W * m[i] as f32);
    let (mut w, mut log_w) = ([START; N], [log2(START); N]);
    for _ in 0..2 {
        let viscous = each_lane!(|i| exp2(shift[i] + m[i] as f32 * log_w[i]));
        w = each_lane!(|i| {
            let sum = a[i] as f32 + viscous[i];
            let slope = w[i] * sum + LOG2_E * m[i] as f32 * viscous[i];
            w[i] - (w[i] + log2(sum)) * (w[i] * sum / slope)
        });
        log_w = each_lane!(|i| log2(w[i]));
    }
    let t = each_lane!(|i| f64::from(LN_2 * (log_w[i] + LOG2_X_PER_W)));
    let x = each_lane!(|i| exp_of_moderate(t[i]));
    let viscous = each_lane!(|i| exp_of_moderate(ln_b[i] + m[i] * t[i]));
    let ln_sum = each_lane!(|i| ln_of_normal(a[i] + viscous[i]));
    each_lane!(|i| {
        let (w, m) = (x[i] * (1.0 / FOUR_LOG), m[i]);
        let first = m * viscous[i] / (a[i] + viscous[i]);
        let second = first * (m - first);
        let slopes = [w + first, w + second, w + second * (m - 2.0 * first)];
        let (fanning, step) = stepped(x[i], w + ln_sum[i], slopes);
        let is_exact = step.abs() * (1.0 + 0.25 * m) < LONGEST_STEP;
        only_if(is_exact & (m > 0.0) & (w < 600.0), fanning)
    })
}

/// f at the root near x, and Newton's step to it in t, from the residual and three derivatives by t.
#[inline(always)]
fn stepped(x: f64, residual: f64, [first, second, third]: [f64; 3]) -> (f64, f64) {
    let inverse = 1.0 / (x * first);
    let (per_x, per_slope) = (inverse * first, inverse * x);
    let (step, bend) = (residual * per_slope, second * per_slope);
    // e^(-2Δt), with Δt as the reverted series in Newton's step.
    let cubic = bend * (bend + 2.0) + (4.0 / 3.0 - third * per_slope * (1.0 / 3.0));
    let factor = 1.0 + step * (2.0 + step * ((2.0 + bend) + step * cubic));
    (per_x * per_x * factor, step)
}

#[inline(always)]
fn only_if(is_sound: bool, value: f64) -> f64 {
    if is_sound { value } else { f64::NAN }
}

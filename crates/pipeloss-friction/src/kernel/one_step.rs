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
pub(super) fn dodge_metzner_powers<const N: usize>(n: &[f64; N]) -> [[f64; N]; 2] {
    let single_n = single(n);
    let log_n = each_lane!(|i| log2(single_n[i]));
    let guess = each_lane!(|i| exp2(-0.15 * log_n[i]));
    let guess = each_lane!(|i| f64::from(guess[i]));
    let fourth = each_lane!(|i| (guess[i] * guess[i]) * (guess[i] * guess[i]));
    let eighth = each_lane!(|i| fourth[i] * fourth[i]);
    // The true root is the guess over (1 − miss)^(1/20), so each power takes a binomial series.
    let miss = each_lane!(|i| {
        let miss = 1.0 - (n[i] * n[i] * n[i] * fourth[i]) * (eighth[i] * eighth[i]);
        only_if(miss.abs() < 2e-4, miss)
    });
    let series = |power: f64, miss: f64, [a, b, c]: [f64; 3]| {
        power + (power * miss) * (a + miss * (b + miss * c))
    };
    [
        each_lane!(|i| series(fourth[i] * guess[i], miss[i], [0.25, 0.156_25, 0.117_187_5])),
        each_lane!(|i| series(eighth[i], miss[i], [0.4, 0.28, 0.224])),
    ]
}

/// f from x + c ln x = k.
#[inline(always)]
pub(super) fn smooth<const N: usize>(c: &[f64; N], k: &[f64; N]) -> [f64; N] {
    // With w = x/c it reads w + ln w = z, whose ln w this fit gives within 5e-5 from z = 2 up.
    let (single_c, single_k) = (single(c), single(k));
    let ln_c = each_lane!(|i| LN_2 * log2(single_c[i]));
    let z = each_lane!(|i| single_k[i] / single_c[i] - ln_c[i]);
    let t = each_lane!(|i| {
        let (z, ln_z) = (z[i], LN_2 * log2(z[i]));
        let divisor = z * ((z + 1.025_591) - 0.516_206 * ln_z) + (0.427_689 * ln_z - 0.094_233);
        (ln_c[i] + ln_z) - ln_z * z / divisor
    });
    let t = each_lane!(|i| f64::from(t[i]));
    let x = each_lane!(|i| exp_of_moderate(t[i]));
    let residual = each_lane!(|i| x[i] + c[i] * t[i] - k[i]);
    let (fanning, step) = stepped(&x, &residual, [&each_lane!(|i| x[i] + c[i]), &x, &x]);
    each_lane!(|i| only_if((step[i].abs() < LONGEST_STEP) & (c[i] > 0.0), fanning[i]))
}

/// f from x = −4 log₁₀(a + b x^m).
#[inline(always)]
pub(super) fn rough<const N: usize>(a: &[f64; N], ln_b: &[f64; N], m: &[f64; N]) -> [f64; N] {
    // With x = 4 log₁₀(2) w it reads w + log₂(a + 2^shift w^m) = 0, which is nearly straight in w.
    const LOG2_X_PER_W: f32 = 0.267_979;
    const START: f32 = 12.0;
    let t = {
        let (a, ln_b, m) = (single(a), single(ln_b), single(m));
        let shift = each_lane!(|i| LOG2_E * ln_b[i] + LOG2_X_PER_W * m[i]);
        let (mut w, mut log_w) = ([START; N], [log2(START); N]);
        for _ in 0..2 {
            let viscous = each_lane!(|i| exp2(shift[i] + m[i] * log_w[i]));
            w = each_lane!(|i| {
                let sum = a[i] + viscous[i];
                let slope = w[i] * sum + LOG2_E * m[i] * viscous[i];
                w[i] - (w[i] + log2(sum)) * (w[i] * sum / slope)
            });
            log_w = each_lane!(|i| log2(w[i]));
        }
        each_lane!(|i| LN_2 * (log_w[i] + LOG2_X_PER_W))
    };
    let t = each_lane!(|i| f64::from(t[i]));
    let x = each_lane!(|i| exp_of_moderate(t[i]));
    let viscous = each_lane!(|i| exp_of_moderate(ln_b[i] + m[i] * t[i]));
    let w = each_lane!(|i| x[i] * (1.0 / FOUR_LOG));
    let residual = each_lane!(|i| w[i] + ln_of_normal(a[i] + viscous[i]));
    let share = each_lane!(|i| m[i] * viscous[i] / (a[i] + viscous[i]));
    let bend = each_lane!(|i| share[i] * (m[i] - share[i]));
    let slopes = [
        &each_lane!(|i| w[i] + share[i]),
        &each_lane!(|i| w[i] + bend[i]),
        &each_lane!(|i| w[i] + bend[i] * (m[i] - 2.0 * share[i])),
    ];
    let (fanning, step) = stepped(&x, &residual, slopes);
    each_lane!(|i| {
        let is_exact = step[i].abs() * (1.0 + 0.25 * m[i]) < LONGEST_STEP;
        only_if(is_exact & (m[i] > 0.0) & (w[i] < 600.0), fanning[i])
    })
}

/// A loop that mixes the two precisions takes only as many lanes at a time as double does.
#[inline(always)]
fn single<const N: usize>(values: &[f64; N]) -> [f32; N] {
    each_lane!(|i| values[i] as f32)
}

/// f at the root near x, and Newton's step to it in t, from the residual and three derivatives by t.
#[inline(always)]
fn stepped<const N: usize>(
    x: &[f64; N],
    residual: &[f64; N],
    [first, second, third]: [&[f64; N]; 3],
) -> ([f64; N], [f64; N]) {
    let inverse = each_lane!(|i| 1.0 / (x[i] * first[i]));
    let per_slope = each_lane!(|i| inverse[i] * x[i]);
    let step = each_lane!(|i| residual[i] * per_slope[i]);
    let fanning = each_lane!(|i| {
        let (per_x, step, bend) = (inverse[i] * first[i], step[i], second[i] * per_slope[i]);
        // e^(-2Δt) − 1, with Δt as the reverted series in Newton's step.
        let cubic = bend * (bend + 2.0) + (4.0 - third[i] * per_slope[i]) * (1.0 / 3.0);
        let gain = 2.0 * step + (step * step) * ((2.0 + bend) + step * cubic);
        per_x * per_x * (1.0 + gain)
    });
    (fanning, step)
}

#[inline(always)]
fn only_if(is_sound: bool, value: f64) -> f64 {
    if is_sound { value } else { f64::NAN }
}

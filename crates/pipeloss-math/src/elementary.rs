//! ln and exp without branches or tables, so that a loop over them vectorises.
//!
//! Only IEEE addition, multiplication and division are used. A fused multiply-add rounds
//! differently and not every CPU has one, so there is none here.

use core::f64::consts::{FRAC_1_SQRT_2, LN_2, LOG2_E};

/// ln 2 in two parts. The first ends in zero bits, so its product with an exponent is exact.
const LN_2_HIGH: f64 = 0.693_147_180_369_123_8;
const LN_2_LOW: f64 = 1.908_214_929_270_587_7e-10;

const MANTISSA_BITS: u32 = 52;
const MANTISSA_MASK: u64 = (1 << MANTISSA_BITS) - 1;
const TWO_TO_52: f64 = (1u64 << MANTISSA_BITS) as f64;
/// Adding this rounds to an integer and leaves that integer in the low bits.
const ROUNDER: f64 = 1.5 * TWO_TO_52;

/// The natural logarithm, within one unit in the last place.
///
/// Zero gives −∞ and a negative argument NaN, as in IEEE 754.
#[inline(always)]
pub fn ln(x: f64) -> f64 {
    let subnormal = x < f64::MIN_POSITIVE;
    let (exponent, fraction) = split(if subnormal { x * TWO_TO_52 } else { x });
    let value = ln_of_parts(exponent - if subnormal { 52.0 } else { 0.0 }, fraction);
    let value = if x < f64::INFINITY { value } else { x };
    let value = if x == 0.0 { f64::NEG_INFINITY } else { value };
    if x < 0.0 { f64::NAN } else { value }
}

/// [`ln`] for an argument known to be positive, normal and finite.
#[inline(always)]
pub fn ln_of_normal(x: f64) -> f64 {
    let (exponent, fraction) = split(x);
    ln_of_parts(exponent, fraction)
}

/// [`ln_of_normal`] to within 2e-4, for first guesses.
#[inline(always)]
pub(crate) fn rough_ln(x: f64) -> f64 {
    let (exponent, f) = split(x);
    (exponent * LN_2 + 0.999_731 * f) + f * f * (-0.502_324 + f * (0.353_632 - 0.223_626 * f))
}

/// Writes a positive normal x as 2^exponent (1 + fraction), with 1 + fraction from √½ to √2.
#[inline(always)]
fn split(x: f64) -> (f64, f64) {
    let floor = FRAC_1_SQRT_2.to_bits();
    let bits = x.to_bits().wrapping_add(1f64.to_bits() - floor);
    // AVX2 cannot convert a 64-bit integer, so the exponent is planted in a float's mantissa.
    let biased = f64::from_bits(bits >> MANTISSA_BITS | TWO_TO_52.to_bits());
    let mantissa = f64::from_bits((bits & MANTISSA_MASK).wrapping_add(floor));
    (biased - (TWO_TO_52 + 1023.0), mantissa - 1.0)
}

/// Uses ln(1 + f) = 2 atanh s with s = f/(2 + f), and a Chebyshev fit of that series in s².
#[inline(always)]
fn ln_of_parts(exponent: f64, f: f64) -> f64 {
    let s = f / (2.0 + f);
    let z = s * s;
    let z2 = z * z;
    let low = (0.666_666_666_666_667 + 0.399_999_999_998_995_05 * z)
        + z2 * (0.285_714_286_259_754_87 + 0.222_222_111_347_950_8 * z);
    let high =
        (0.181_828_891_252_617_23 + 0.153_317_216_005_560_42 * z) + z2 * 0.146_164_496_850_434_06;
    let series = z * (low + z2 * z2 * high);
    let half_square = 0.5 * f * f;
    (s * (half_square + series) + exponent * LN_2_LOW - half_square + f) + exponent * LN_2_HIGH
}

/// The exponential, within one unit in the last place.
///
/// It overflows to ∞ and underflows gradually to zero, as in IEEE 754.
#[inline(always)]
pub fn exp(x: f64) -> f64 {
    let x = x.clamp(-750.0, 710.0);
    let k = (x * LOG2_E + ROUNDER) - ROUNDER;
    // Two half steps, because 2^k alone may be out of range when the product is not.
    let half = 0.5 * k + ROUNDER;
    let rest = (k - (half - ROUNDER)) + ROUNDER;
    exp_of_remainder(x, k) * power_of_two(half) * power_of_two(rest)
}

/// [`exp`] for x within ±700, beyond which it is held.
#[inline(always)]
pub fn exp_of_moderate(x: f64) -> f64 {
    let x = x.clamp(-700.0, 700.0);
    let rounded = x * LOG2_E + ROUNDER;
    exp_of_remainder(x, rounded - ROUNDER) * power_of_two(rounded)
}

/// 2^k, given k + [`ROUNDER`].
#[inline(always)]
fn power_of_two(rounded: f64) -> f64 {
    f64::from_bits((rounded.to_bits() << MANTISSA_BITS).wrapping_add(1f64.to_bits()))
}

/// exp r for r = x − k ln 2 within ±½ ln 2, by a Chebyshev fit.
#[inline(always)]
fn exp_of_remainder(x: f64, k: f64) -> f64 {
    let r = (x - k * LN_2_HIGH) - k * LN_2_LOW;
    let r2 = r * r;
    let r4 = r2 * r2;
    let low = (0.500_000_000_000_000_1 + 0.166_666_666_666_666_69 * r)
        + r2 * (0.041_666_666_666_624_164 + 0.008_333_333_333_330_065 * r);
    let middle = (0.001_388_888_891_719_671_9 + 1.984_126_986_304_054_5e-4 * r)
        + r2 * (2.480_152_132_236_869_2e-5 + 2.755_726_848_031_002_4e-6 * r);
    let high = 2.762_007_587_998_336_7e-7 + 2.510_037_583_256_123_4e-8 * r;
    1.0 + (r + r2 * (low + r4 * (middle + r4 * high)))
}

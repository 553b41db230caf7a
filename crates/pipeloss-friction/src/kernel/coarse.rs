//! log₂ and 2^x in single precision, for first guesses. A vector unit takes twice as many of those.
//!
//! Outside their ranges they give nonsense, which the step that follows shows up.

use core::f32::consts::FRAC_1_SQRT_2;

const MANTISSA_BITS: u32 = 23;
/// Adding this rounds to an integer and leaves that integer in the low bits.
const ROUNDER: f32 = 1.5 * (1 << MANTISSA_BITS) as f32;

/// Within 2e-5, for a positive normal number.
#[inline(always)]
pub(super) fn log2(x: f32) -> f32 {
    let offset = x.to_bits().wrapping_sub(FRAC_1_SQRT_2.to_bits());
    let exponent = offset.cast_signed() >> MANTISSA_BITS;
    let scale = exponent.cast_unsigned() << MANTISSA_BITS;
    let f = f32::from_bits(x.to_bits().wrapping_sub(scale)) - 1.0;
    let square = f * f;
    let upper = (0.486_686_2 - 0.394_575_3 * f) + 0.252_660_1 * square;
    exponent as f32 + f * ((1.442_578 - 0.720_241_8 * f) + square * upper)
}

/// Within 3e-6 of its value, for x from −100 to 100, beyond which it is held.
#[inline(always)]
pub(super) fn exp2(x: f32) -> f32 {
    let x = x.clamp(-100.0, 100.0);
    let rounded = x + ROUNDER;
    let f = x - (rounded - ROUNDER);
    let square = f * f;
    let upper = (0.240_241 + 0.055_906_42 * f) + 0.009_582_853 * square;
    let fraction = (1.0 + 0.693_124_2 * f) + square * upper;
    f32::from_bits(
        fraction
            .to_bits()
            .wrapping_add(rounded.to_bits() << MANTISSA_BITS),
    )
}

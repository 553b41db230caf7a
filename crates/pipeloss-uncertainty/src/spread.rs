//! An error's size and skew.

use libm::{hypot, log, log1p};

use crate::error::Error;
use crate::normal::END_DEVIATE;
use crate::summary::central;

/// A relative error's low end leaves at least this share of the value.
const LEAST_LEFT: f64 = 0.05;

/// An error with a median of zero, given by its 5% and 95% points.
///
/// Each side is half of a normal distribution. Take it as the error of a logarithm to keep a value
/// above zero.
#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub struct Spread {
    low: f64,
    high: f64,
}

impl Spread {
    /// No error.
    pub const ZERO: Self = Self::between(0.0, 0.0);

    /// An error with these ends. An end on the wrong side of zero, or NaN, counts as zero.
    pub const fn between(low: f64, high: f64) -> Self {
        Self {
            low: low.min(0.0),
            high: high.max(0.0),
        }
    }

    /// The same distance either way.
    pub fn symmetric(half_width: f64) -> Result<Self, Error> {
        if half_width >= 0.0 && half_width.is_finite() {
            Ok(Self::between(-half_width, half_width))
        } else {
            Err(Error::HalfWidth { value: half_width })
        }
    }

    /// The error in the logarithm of a value that is known within this share of itself: 0.3 runs
    /// from 0.7 to 1.3 times the value. The low end stops at a twentieth of it.
    pub fn relative(half_width: f64) -> Result<Self, Error> {
        Self::symmetric(half_width)?;
        let low = log((1.0 - half_width).max(LEAST_LEFT));
        Ok(Self::between(low, log1p(half_width)))
    }

    /// The central 90% of measured errors, stretched to reach zero if all lie to one side.
    pub fn of_samples(errors: &[f64]) -> Result<Self, Error> {
        central(errors)
            .filter(|_| errors.iter().all(|error| error.is_finite()))
            .map(|[low, high]| Self::between(low, high))
            .ok_or(Error::Samples)
    }

    /// The 5% and 95% points.
    pub const fn ends(self) -> [f64; 2] {
        [self.low, self.high]
    }

    /// The distance between the ends.
    pub fn width(self) -> f64 {
        self.high - self.low
    }

    /// The error at a standard normal deviate.
    pub fn at(self, deviate: f64) -> f64 {
        let reach = if deviate < 0.0 { -self.low } else { self.high };
        reach * deviate / END_DEVIATE
    }

    /// The error times a factor. A negative one swaps its sides.
    #[must_use]
    pub fn scaled(self, factor: f64) -> Self {
        let (a, b) = (self.low * factor, self.high * factor);
        Self::between(a.min(b), a.max(b))
    }

    /// The sum of two independent errors, each side by the root of the sum of squares. It is exact
    /// where both are symmetric.
    #[must_use]
    pub fn plus(self, other: Self) -> Self {
        Self::between(-hypot(self.low, other.low), hypot(self.high, other.high))
    }

    /// The narrowest spread that holds both.
    #[must_use]
    pub fn covering(self, other: Self) -> Self {
        Self::between(self.low.min(other.low), self.high.max(other.high))
    }
}

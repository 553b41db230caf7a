//! Reasons to doubt a fit.

use core::fmt;

use pipeloss_units::{ShearRate, Style, Worded, display_as_worded};

/// Something to know about a [`Fit`](super::Fit).
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Warning {
    /// The law misses the readings by more than 5% rms.
    #[non_exhaustive]
    PoorFit {
        /// The root mean square of (τ̂ − τ)/τ.
        rms_relative_error: f64,
        /// The largest (τ̂ − τ)/τ, with its sign.
        worst_relative_error: f64,
        /// The shear rate of that reading.
        shear_rate: ShearRate,
    },
    /// The best value of a parameter is the edge of its physical range.
    #[non_exhaustive]
    OnBound {
        /// One of [`Law::parameter_names`](crate::Law::parameter_names).
        parameter: &'static str,
        /// The bound.
        value: f64,
    },
    /// A parameter's standard error is larger than its value, or has no limit. For the laws of
    /// [`Law::FURTHER`](crate::Law::FURTHER) half its value is enough.
    #[non_exhaustive]
    NotDetermined {
        /// One of [`Law::parameter_names`](crate::Law::parameter_names).
        parameter: &'static str,
    },
    /// There are only as many readings as parameters.
    NoSpareReadings,
}

impl Worded for Warning {
    fn word(&self, f: &mut fmt::Formatter<'_>, _: Style) -> fmt::Result {
        match self {
            Self::PoorFit { rms_relative_error, worst_relative_error, shear_rate } => write!(
                f,
                "it misses the readings by {:.1}% rms, and by {:+.0}% at {} 1/s; fit only the shear rates you need",
                100.0 * rms_relative_error,
                100.0 * worst_relative_error,
                three_digits(shear_rate.per_second())
            ),
            Self::OnBound { parameter, value } => write!(
                f,
                "{parameter} sits on its bound of {value}, so the standard errors are only a guide; another law may suit these readings"
            ),
            Self::NotDetermined { parameter } => write!(
                f,
                "the readings do not determine {parameter}; measure over a wider range of shear rates"
            ),
            Self::NoSpareReadings => f.write_str(
                "it has as many parameters as there are readings, so nothing tests it and it has no standard errors; add readings",
            ),
        }
    }
}

display_as_worded!(Warning);

impl core::error::Error for Warning {}

fn three_digits(value: f64) -> f64 {
    alloc::format!("{value:.2e}").parse().unwrap_or(value)
}

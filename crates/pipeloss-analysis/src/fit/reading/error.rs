//! Why a file gives no flow curve.

use std::fmt;

use pipeloss_input::Place;
use pipeloss_units::{Style, Temperature, Worded, display_as_worded};

/// A file whose tables cannot be taken as flow curves.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// A header or cell cannot be read, or a column is missing.
    Input(pipeloss_input::Error),
    /// Curves side by side whose columns do not pair up.
    #[non_exhaustive]
    Unpaired {
        /// The header's row.
        place: Place,
        /// How many columns there are of each kind.
        counts: [usize; 2],
    },
    /// A temperature that cannot be.
    #[non_exhaustive]
    BelowAbsoluteZero {
        /// The row.
        place: Place,
        /// The temperature.
        temperature: Temperature,
    },
}

impl Worded for Error {
    fn word(&self, f: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        match self {
            Self::Input(error) => write!(f, "{error}"),
            Self::Unpaired {
                place,
                counts: [xs, ys],
            } => write!(
                f,
                "{place}: {xs} columns cannot be paired with {ys} others; pick one of each with {}",
                style.setting_to("column", "NAME=HEADER")
            ),
            Self::BelowAbsoluteZero { place, temperature } => write!(
                f,
                "{place}: a temperature of {:.2} K is not above absolute zero; check its unit",
                temperature.kelvins()
            ),
        }
    }
}

display_as_worded!(Error);

impl std::error::Error for Error {}

crate::common::wraps!(Error { Input(pipeloss_input::Error) });

//! Why there is no friction factor.

use std::fmt;

use pipeloss_input::Place;
use pipeloss_units::{Length, Style, Worded, display_as_worded};

use crate::common::wraps;

/// Why a point or a table has no friction factor.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// The table cannot be read.
    Input(pipeloss_input::Error),
    /// A setting is out of range, or the point has no solution.
    Flow(pipeloss_friction::Error),
    /// The same, in this row.
    Row(Place, pipeloss_friction::Error),
    /// This row's diameter is not above zero.
    Diameter(Place, Length),
    /// A value comes both from a column and from a setting.
    #[non_exhaustive]
    GivenTwice {
        /// The header's row.
        place: Place,
        /// The column's name.
        column: String,
        /// The setting's name.
        setting: &'static str,
    },
    /// Every row of this table has a blank.
    NoCompleteRow(Place),
}

display_as_worded!(Error);

impl std::error::Error for Error {}

wraps!(Error {
    Input(pipeloss_input::Error),
    Flow(pipeloss_friction::Error),
});

impl Worded for Error {
    fn word(&self, f: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        match self {
            Self::Input(error) => error.word(f, style),
            Self::Flow(error) => write!(f, "{error}"),
            Self::Row(place, error) => write!(f, "{place}: {error}"),
            Self::Diameter(place, diameter) => write!(
                f,
                "{place}: the diameter is {}; give one above zero",
                style.quantity(*diameter)
            ),
            Self::GivenTwice {
                place,
                column,
                setting,
            } => write!(
                f,
                "{place}: both a column and {setting} give {column}; drop {setting}, or ignore the column with {}",
                style.setting_to("column", &format!("{column}=")),
                setting = style.setting(setting),
            ),
            Self::NoCompleteRow(place) => write!(
                f,
                "{}: no row has all its values; fill in the blank cells",
                place.file()
            ),
        }
    }
}

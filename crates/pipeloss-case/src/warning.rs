//! What deserves a second look in a case that could be read.

use std::fmt;

use pipeloss_units::{Style, Worded, display_as_worded};

use crate::error::table_style;
use crate::place::Place;

/// A doubt about a case or a table that it names.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Warning {
    /// What the table reader left out or guessed.
    Table(pipeloss_input::Warning),
    /// A segment with layers, and nothing around them.
    #[non_exhaustive]
    NoSurroundings {
        /// The segment.
        place: Place,
    },
    /// A segment whose wall has a conductivity but no thickness.
    #[non_exhaustive]
    WallAssumed {
        /// The segment.
        place: Place,
    },
}

impl Worded for Warning {
    fn word(&self, formatter: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        match self {
            Self::Table(warning) => formatter.write_str(&warning.worded(table_style(style))),
            Self::NoSurroundings { place } => write!(
                formatter,
                "{place}: its outermost surface is taken to be at the ambient temperature, which overstates the heat lost; add `burial`, `air` or `water`"
            ),
            Self::WallAssumed { place } => write!(
                formatter,
                "{place}: `wall_conductivity` is applied to a wall of standard weight; add `wall` if it is another"
            ),
        }
    }
}

display_as_worded!(Warning);

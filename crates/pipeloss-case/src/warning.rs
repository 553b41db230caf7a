//! What deserves a second look in a case that could be read.

use std::fmt;

use pipeloss_units::{Style, Worded, display_as_worded};

use crate::error::table_style;

/// A doubt about a case or a table that it names.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Warning {
    /// What the table reader left out or guessed.
    Table(pipeloss_input::Warning),
}

impl Worded for Warning {
    fn word(&self, formatter: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        match self {
            Self::Table(warning) => formatter.write_str(&warning.worded(table_style(style))),
        }
    }
}

display_as_worded!(Warning);

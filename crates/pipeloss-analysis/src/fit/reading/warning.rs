//! What was left out or assumed in finding a file's flow curves.

use std::fmt;

use pipeloss_input::Place;
use pipeloss_units::{Style, Worded, display_as_worded};

use super::error::Error;

/// Something to know about how a file's curves were found.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Warning {
    /// A table with no flow curve, beside one that has.
    TableNotFitted(Error),
    /// Rows with no sample name, below one that has.
    #[non_exhaustive]
    NameCarried {
        /// The first such row.
        place: Place,
    },
}

impl Worded for Warning {
    fn word(&self, f: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        match self {
            Self::TableNotFitted(why) => write!(f, "a table was not fitted: {}", why.worded(style)),
            Self::NameCarried { place } => write!(
                f,
                "{place}: this and any other row without a sample name is taken as part of the sample above it"
            ),
        }
    }
}

display_as_worded!(Warning);

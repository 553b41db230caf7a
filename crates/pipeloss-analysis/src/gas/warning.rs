//! What to know before relying on a gas pipe's answer.

use std::fmt;

use pipeloss_units::{Style, Temperature, Worded};

/// Where air lends its properties to a gas that was given none.
pub(super) const LENT_AT: Temperature = Temperature::from_celsius(20.0);

/// A reason to trust an answer less.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Warning {
    /// An unnamed gas lacks a property, and has that of air.
    #[non_exhaustive]
    TakenFromAir {
        /// The setting that would give it.
        setting: &'static str,
    },
    /// The flow leaves the assumptions behind it.
    Line(pipeloss_gas::Warning),
}

impl Worded for Warning {
    fn word(&self, formatter: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        match self {
            Self::TakenFromAir { setting } => write!(
                formatter,
                "the gas has no {}, so that of air at {} was used",
                style.setting(setting),
                style.quantity(LENT_AT)
            ),
            Self::Line(warning) => warning.word(formatter, style),
        }
    }
}

pipeloss_units::display_as_worded!(Warning);

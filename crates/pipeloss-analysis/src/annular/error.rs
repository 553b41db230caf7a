//! Why a table cannot be assessed.

use std::fmt;

use pipeloss_input::Place;
use pipeloss_units::{Density, Length, Style, Worded, display_as_worded};

use super::columns::INPUTS;
use super::flag::Flag;
use crate::common::wraps;

/// The result, with its dozens of values and messages a row, is built in memory.
pub(super) const MAX_ROWS: usize = 20_000;

/// Why a table cannot be assessed.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// The table cannot be read.
    Input(pipeloss_input::Error),
    /// A value has no physical meaning.
    Flow(pipeloss_annular::Error),
    /// The SVR cannot predict.
    Svr(pipeloss_svr::Error),
    /// The errors cannot be computed.
    Metrics(pipeloss_selection::Error),
    /// An error in this row.
    InRow(Place, Box<Error>),
    /// A value of this phase, `gas` or `liquid`, is out of range.
    Phase(&'static str, pipeloss_annular::Error),
    /// This phase's density is not above zero.
    Density(&'static str, Density),
    /// The diameter is not above zero.
    Diameter(Length),
    /// A measured f_i is out of range.
    Measured(f64),
    /// The table has neither groups nor flows.
    NoInputs(Box<pipeloss_input::Error>),
    /// Neither a column nor the setting of this name gives a condition.
    Missing(String, Box<pipeloss_input::Error>),
    /// Both the setting of the first name and the column of the second give a condition.
    GivenTwice(Place, String, String),
    /// Conditions were set for a table of groups.
    HoldsGroups(Place),
    /// The table has this many rows, which is over 20,000.
    TooManyRows(Place, usize),
    /// No row has an answer; this is the first, and why.
    NoAnswer(Place, Flag),
    /// Scores were asked of a table without measurements.
    NoMeasurements(Place),
    /// The model of this name predicts this column, which is not f_i.
    WrongTarget(String, String),
    /// The model of this name needs this column, which is none of the groups.
    UnknownFeature(String, String),
}

display_as_worded!(Error);

impl std::error::Error for Error {}

wraps!(Error {
    Input(pipeloss_input::Error),
    Flow(pipeloss_annular::Error),
    Svr(pipeloss_svr::Error),
    Metrics(pipeloss_selection::Error),
});

impl Worded for Error {
    fn word(&self, f: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        match self {
            Self::Input(error) => error.word(f, style),
            Self::Flow(error) => error.word(f, style),
            Self::Svr(error) => write!(f, "{error}"),
            Self::Metrics(error) => write!(f, "{error}"),
            Self::InRow(place, error) => write!(f, "{place}: {}", error.worded(style)),
            Self::Phase(phase, error) => write!(f, "{phase}: {}", error.worded(style)),
            Self::Density(phase, density) => write!(
                f,
                "the {phase} density is {}; it must be positive",
                style.quantity(*density)
            ),
            Self::Diameter(diameter) => write!(
                f,
                "the diameter is {}; it must be positive",
                style.quantity(*diameter)
            ),
            Self::Measured(fanning) => write!(
                f,
                "the measured f_i is {fanning:?}; it must be positive, from 1e-12 to 1e12, or left blank"
            ),
            Self::NoInputs(missing) => write!(
                f,
                "{}; a table needs the five groups, or the flows of gas and liquid",
                missing.worded(style)
            ),
            Self::Missing(name, missing) => write!(
                f,
                "{}; or give one value for all rows with {}",
                missing.worded(style),
                style.setting(name)
            ),
            Self::GivenTwice(place, name, column) => write!(
                f,
                "{place}: both a column and {} give {name}; drop the option, or ignore the column with {}",
                style.setting(name),
                style.setting_to("column", &format!("{column}="))
            ),
            Self::HoldsGroups(place) => write!(
                f,
                "{} holds groups, which options such as {} do not change; drop the option, or give velocities",
                place.file(),
                style.setting("diameter")
            ),
            Self::TooManyRows(place, count) => write!(
                f,
                "{} has {count} rows, and `annular` takes {MAX_ROWS}; split the file",
                place.file()
            ),
            Self::NoAnswer(place, flag) => {
                write!(f, "no row has an answer; {place}: {}", flag.worded(style))
            }
            Self::NoMeasurements(place) => write!(
                f,
                "{}: {} and {} need measurements; add a column interfacial_fanning, or \
                 pressure_gradient beside dimensional conditions",
                place.file(),
                style.setting("scores"),
                style.setting("plot")
            ),
            Self::WrongTarget(model, target) => write!(
                f,
                "{model}: the model predicts `{target}`, not f_i; train it with {}",
                style.setting_to("target", "interfacial_fanning")
            ),
            Self::UnknownFeature(model, feature) => write!(
                f,
                "{model}: the model needs `{feature}`; train it on some of {}, or use `svr predict`",
                INPUTS.map(|named| named.name).join(", ")
            ),
        }
    }
}

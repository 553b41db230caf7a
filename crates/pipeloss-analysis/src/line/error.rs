//! Why a case has no answer.

use std::fmt;

use pipeloss_line::Sweep;
use pipeloss_units::{Style, Worded, display_as_worded};

use crate::rank;

/// Settings, or a case, that give no result.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// A liquid's flow is swept in standard volumes.
    StandardVolume,
    /// The line has no answer to its question.
    Line(pipeloss_line::Error),
    /// A file that the case names cannot be read.
    Case(pipeloss_case::Error),
    /// The case's loop data cannot weigh the correlations.
    LoopData(rank::Error),
    /// A swept value that is no quantity of its kind.
    #[non_exhaustive]
    Value {
        /// The setting's name.
        setting: &'static str,
        /// What is wrong with the value.
        cause: pipeloss_units::Error,
    },
    /// A range whose count is no whole number from 2 up.
    #[non_exhaustive]
    Count {
        /// The setting's name.
        setting: &'static str,
        /// The range, as given.
        text: String,
    },
    /// A range of more values than any sweep may have.
    #[non_exhaustive]
    AxisTooLong {
        /// The setting's name.
        setting: &'static str,
        /// The values asked for.
        count: f64,
    },
    /// A sweep too large for a line of this many segments and points.
    #[non_exhaustive]
    SweepTooLarge {
        /// The points asked for.
        count: usize,
        /// The most allowed.
        most: usize,
    },
    /// A sweep that fails at every point, with the first point's error.
    NoSweptResult(pipeloss_line::Error),
    /// A list along the line, asked of a sweep.
    AlongSweep,
}

impl Worded for Error {
    fn word(&self, f: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        match self {
            Self::StandardVolume => write!(
                f,
                "{} is in standard volumes, which are for a gas; use actual volume or mass",
                style.setting("sweep_flow")
            ),
            Self::Line(cause) => cause.word(f, style),
            Self::Case(cause) => cause.word(f, style),
            Self::LoopData(cause) => {
                let style = pipeloss_case::TableFile::style(style);
                write!(f, "loop_data: {}", cause.worded(style))
            }
            Self::Value { setting, cause } => write!(f, "{}: {cause}", style.setting(setting)),
            Self::Count { setting, text } => write!(
                f,
                "{}: in \"{text}\" the count after the colon must be a whole number from 2 up",
                style.setting(setting)
            ),
            Self::AxisTooLong { setting, count } => write!(
                f,
                "{}: {count} points are past the limit of {}; ask for fewer",
                style.setting(setting),
                Sweep::MAX_POINTS
            ),
            Self::SweepTooLarge { count, most } => write!(
                f,
                "a sweep of {count} points is past the limit of {most} for this line; ask for fewer"
            ),
            Self::NoSweptResult(cause) => {
                write!(
                    f,
                    "no point of the sweep has a result: {}",
                    cause.worded(style)
                )
            }
            Self::AlongSweep => write!(
                f,
                "{} lists one answer, so it does not go with a sweep; leave one of them out",
                style.setting("along")
            ),
        }
    }
}

display_as_worded!(Error);

impl std::error::Error for Error {}

crate::common::wraps!(Error {
    Line(pipeloss_line::Error),
    Case(pipeloss_case::Error),
    LoopData(rank::Error),
});

//! Why there is no friction factor.

use alloc::boxed::Box;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;

use pipeloss_units::{Style, UnitSystem, Velocity, Worded};

use crate::range::validity::short;
use crate::{Correlation, Flow};

/// Why there is no friction factor.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The Reynolds number is not finite and above zero.
    #[error("the Reynolds number is {}; give a finite number above zero", short(*value))]
    #[non_exhaustive]
    Reynolds {
        /// What was given.
        value: f64,
    },
    /// The flow index is not finite and above zero.
    #[error(
        "the flow index is {}; give a finite number above zero (1 for a Newtonian fluid)",
        short(*value)
    )]
    #[non_exhaustive]
    FlowIndex {
        /// What was given.
        value: f64,
    },
    /// The relative roughness is negative, or would fill the pipe.
    #[error(
        "the relative roughness is {}; give roughness over diameter, from 0 to below 0.5",
        short(*value)
    )]
    #[non_exhaustive]
    RelativeRoughness {
        /// What was given.
        value: f64,
    },
    /// The formula has no positive, finite solution.
    #[error(
        "{correlation} has no solution at Reynolds number {} and flow index {}; \
         use auto, or keep well inside its range ({})",
        short(flow.reynolds),
        short(flow.flow_index),
        correlation.turbulent_law(flow).validity()
    )]
    #[non_exhaustive]
    NoSolution {
        /// The law.
        correlation: Correlation,
        /// The flow it was given.
        flow: Flow,
    },
    /// A dimensional input outside its physical range.
    #[error(transparent)]
    InvalidValue(#[from] pipeloss_units::InvalidValue),
    /// The wall stress is beyond what an `f64` holds.
    #[error("{}", no_wall_stress(format_args!("{} m/s", short(*velocity))))]
    #[non_exhaustive]
    NoWallStress {
        /// The mean velocity, in m/s.
        velocity: f64,
    },
    /// No correlation has this id.
    #[error("there is no correlation {text:?}; choose from {}", ids())]
    #[non_exhaustive]
    UnknownCorrelation {
        /// What was given.
        text: String,
    },
    /// The slices of a batch differ in length.
    #[error("{slice} has {found} values for {expected} Reynolds numbers; give one for each")]
    #[non_exhaustive]
    Length {
        /// Which slice differs.
        slice: &'static str,
        /// How many Reynolds numbers there are.
        expected: usize,
        /// How long the slice is.
        found: usize,
    },
    /// A point of a batch failed. It is the first that did.
    #[error("at index {index}: {cause}")]
    #[non_exhaustive]
    Point {
        /// Its position, from zero.
        index: usize,
        /// The error that the point gives alone.
        cause: Box<Error>,
    },
}

impl Worded for Error {
    fn word(&self, f: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        match *self {
            Self::NoWallStress { velocity } if style.units() != UnitSystem::Si => {
                let velocity = style.quantity(Velocity::from_metres_per_second(velocity));
                f.write_str(&no_wall_stress(velocity))
            }
            _ => write!(f, "{self}"),
        }
    }
}

fn no_wall_stress(velocity: impl fmt::Display) -> String {
    alloc::format!(
        "no wall stress can be computed at {velocity}; check the flow, the diameter and the fluid"
    )
}

fn ids() -> String {
    Correlation::ALL
        .iter()
        .map(|correlation| correlation.id())
        .collect::<Vec<_>>()
        .join(", ")
}

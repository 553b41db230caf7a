//! Why a pump could not be described.

use pipeloss_units::InvalidValue;

/// A curve or setting that no pump has.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// An input outside its physical range.
    #[error(transparent)]
    InvalidValue(#[from] InvalidValue),
    /// A curve that lacks points or values.
    #[error("{problem}")]
    #[non_exhaustive]
    Incomplete {
        /// What is missing.
        problem: &'static str,
    },
    /// A bad point of a curve.
    #[error("point {}: {problem}", index + 1)]
    #[non_exhaustive]
    InvalidPoint {
        /// The point's place in the list, from zero.
        index: usize,
        /// What is wrong, and the remedy.
        problem: &'static str,
    },
}

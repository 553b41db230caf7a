//! What can go wrong, and what deserves a second look.

use alloc::string::String;

/// Why a metric or a ranking could not be computed. Positions count from zero.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A list that needs at least one entry has none.
    #[error("there are no {what}; give at least one")]
    #[non_exhaustive]
    Empty {
        /// What the list holds.
        what: &'static str,
    },
    /// Two lists that pair up differ in length.
    #[error("there are {found} {what} where {expected} are needed; give one for each")]
    #[non_exhaustive]
    LengthMismatch {
        /// What the list holds.
        what: &'static str,
        /// The length needed.
        expected: usize,
        /// The length given.
        found: usize,
    },
    /// An entry of a list is outside what the method accepts.
    #[error("the {what} at position {index} is {value:?}; it must be {requirement}")]
    #[non_exhaustive]
    InvalidEntry {
        /// What the entry is.
        what: &'static str,
        /// Its position in the list.
        index: usize,
        /// Its value.
        value: f64,
        /// What is accepted.
        requirement: &'static str,
    },
    /// A single value is outside what the method accepts.
    #[error("the {what} is {value:?}; it must be {requirement}")]
    #[non_exhaustive]
    InvalidValue {
        /// What the value is.
        what: &'static str,
        /// The value.
        value: f64,
        /// What is accepted.
        requirement: &'static str,
    },
    /// The criterion is not defined for so few points.
    #[error("{criterion} needs at least {needed} points here and there are {count}; add data")]
    #[non_exhaustive]
    TooFewPoints {
        /// The criterion's name.
        criterion: &'static str,
        /// The points given.
        count: usize,
        /// The fewest that would do.
        needed: usize,
    },
    /// The values are finite, but their squares or ratios are not.
    #[error("the values are too large or too far apart to compare; rescale them")]
    Overflow,
    /// A name is not one of the ids of [`Criterion`](crate::Criterion) or
    /// [`Residual`](crate::Residual).
    #[error("unknown {what} {name:?}; use one of {known}")]
    #[non_exhaustive]
    UnknownName {
        /// What was being named.
        what: &'static str,
        /// The name given.
        name: String,
        /// The ids that exist.
        known: String,
    },
    /// The caller's progress callback stopped a bootstrap.
    #[error("the bootstrap was stopped")]
    Stopped,
}

/// Something to know about a [`Ranking`](crate::Ranking).
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Warning {
    /// A model has too many parameters for the points, so it has no score and no weight.
    #[error("the model at position {index} is not scored: it needs at least {needed} points")]
    #[non_exhaustive]
    NotScored {
        /// The model's position among the candidates.
        index: usize,
        /// The fewest points that would do.
        needed: usize,
    },
    /// A model matches every point, so the size of its lead means nothing.
    #[error("the model at position {index} fits exactly; check that the data are measurements")]
    #[non_exhaustive]
    PerfectFit {
        /// The model's position among the candidates.
        index: usize,
    },
}

pub(crate) fn check_finite(what: &'static str, values: &[f64]) -> Result<(), Error> {
    check_each(what, values, "finite", f64::is_finite)
}

pub(crate) fn check_each(
    what: &'static str,
    values: &[f64],
    requirement: &'static str,
    accepts: impl Fn(f64) -> bool,
) -> Result<(), Error> {
    match values.iter().position(|&value| !accepts(value)) {
        Some(index) => Err(Error::InvalidEntry {
            what,
            index,
            value: values[index],
            requirement,
        }),
        None => Ok(()),
    }
}

pub(crate) fn check_length(what: &'static str, expected: usize, found: usize) -> Result<(), Error> {
    if expected == found {
        Ok(())
    } else {
        Err(Error::LengthMismatch {
            what,
            expected,
            found,
        })
    }
}

/// Checks that observations and predictions pair up and are finite.
pub(crate) fn check_pairs(observed: &[f64], predicted: &[f64]) -> Result<(), Error> {
    if observed.is_empty() {
        return Err(Error::Empty {
            what: "observations",
        });
    }
    check_length("predictions", observed.len(), predicted.len())?;
    check_finite("observation", observed)?;
    check_finite("prediction", predicted)
}

/// The member of `all` whose id is `name`, in any case.
pub(crate) fn find_by_id<T: Copy>(
    what: &'static str,
    all: &[T],
    id: fn(T) -> &'static str,
    name: &str,
) -> Result<T, Error> {
    let found = all
        .iter()
        .find(|&&item| id(item).eq_ignore_ascii_case(name.trim()));
    found.copied().ok_or_else(|| {
        let known: alloc::vec::Vec<_> = all.iter().map(|&item| id(item)).collect();
        Error::UnknownName {
            what,
            name: name.into(),
            known: known.join(", "),
        }
    })
}

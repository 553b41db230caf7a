//! Why a quantity or unit could not be read.

use alloc::string::String;

use crate::Kind;

/// Text that is not a quantity or unit of the kind asked for.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The text does not start with a number.
    #[error("\"{text}\" does not start with a number; write a number and then its unit")]
    #[non_exhaustive]
    NotANumber {
        /// The text given.
        text: String,
    },
    /// A comma that could be a decimal mark or a thousands separator.
    #[error(
        "the comma in \"{text}\" could mark decimals or thousands; write a decimal point, or leave the comma out"
    )]
    #[non_exhaustive]
    AmbiguousComma {
        /// The text given.
        text: String,
    },
    /// A value that overflows in SI, an API gravity of -131.5 or less, or less than 32 SSU.
    #[error("\"{text}\" is out of range for {expected}; check the number and its unit")]
    #[non_exhaustive]
    OutOfRange {
        /// The text given.
        text: String,
        /// The kind asked for.
        expected: Kind,
    },
    /// A bare number where a unit is needed.
    #[error("\"{text}\" has no unit; {expected} needs one, such as {}", expected.example_units())]
    #[non_exhaustive]
    MissingUnit {
        /// The text given.
        text: String,
        /// The kind asked for.
        expected: Kind,
    },
    /// A unit that is not known.
    #[error("unknown unit \"{unit}\"; for {expected} use {}", expected.example_units())]
    #[non_exhaustive]
    UnknownUnit {
        /// The unit given.
        unit: String,
        /// The kind asked for.
        expected: Kind,
    },
    /// A unit whose size depends on capitals that it does not have.
    #[error(
        "the capitals of \"{unit}\" leave its size in doubt; write it with {first} or {second}"
    )]
    #[non_exhaustive]
    AmbiguousUnit {
        /// The unit given.
        unit: String,
        /// One spelling that has a single meaning.
        first: &'static str,
        /// Another.
        second: &'static str,
    },
    /// A unit of another kind.
    #[error("\"{unit}\" measures {found}, but {expected} is needed; use {}", expected.example_units())]
    #[non_exhaustive]
    WrongKind {
        /// The unit given.
        unit: String,
        /// The kind it measures.
        found: Kind,
        /// The kind asked for.
        expected: Kind,
    },
    /// Text longer than any quantity.
    #[error(
        "a quantity of {length} bytes is past the limit of {limit}; write one number and its unit"
    )]
    #[non_exhaustive]
    TooLong {
        /// The length given, in bytes.
        length: usize,
        /// The most that is read.
        limit: usize,
    },
    /// A chainage whose posts may be 20, 100 or 1,000 units apart.
    #[error(
        "the chainage \"{text}\" could be read in two ways; write metres as 4+250 and feet as 42+50 ft, or a plain number"
    )]
    #[non_exhaustive]
    AmbiguousChainage {
        /// The text given.
        text: String,
    },
}

//! The endings that are no plain failure.

use std::{fmt, io};

/// A design that fails a check under `--strict`, with its verdict.
#[derive(Debug)]
pub(crate) struct FailedCheck(pub(crate) String);

impl fmt::Display for FailedCheck {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "the design does not hold. {}", self.0)
    }
}

impl std::error::Error for FailedCheck {}

/// A reader such as `head` that has seen enough is no failure.
pub(crate) fn is_closed_pipe(error: &anyhow::Error) -> bool {
    error
        .chain()
        .filter_map(|cause| cause.downcast_ref::<io::Error>())
        .any(|cause| cause.kind() == io::ErrorKind::BrokenPipe)
}

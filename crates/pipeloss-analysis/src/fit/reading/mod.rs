//! From a file's tables to its flow curves.

mod curve;
mod error;
mod layout;
mod samples;
mod temperatures;
mod warning;

pub use error::Error;
pub use warning::Warning;

pub(super) use curve::{Point, Sample, Series};
pub(super) use layout::columns;
pub(super) use samples::read;
pub(super) use temperatures::{DRIFT, celsius};

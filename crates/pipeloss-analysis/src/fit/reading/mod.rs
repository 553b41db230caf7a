//! From a file's tables to its flow curves.

mod beside;
mod curve;
mod error;
mod groups;
mod judge;
mod layout;
mod logged;
mod other_test;
mod pairing;
mod refusal;
mod samples;
mod slips;
mod steps;
mod temperatures;
mod warning;

pub use error::Error;
pub use other_test::{OtherTest, TestKind};
pub use slips::Slip;
pub use warning::Warning;

pub(super) use curve::{Point, Sample, Series};
pub(super) use layout::columns;
pub(super) use samples::read;
pub(super) use temperatures::{DRIFT, celsius};

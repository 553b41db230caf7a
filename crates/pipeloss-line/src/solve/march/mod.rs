//! Temperature and friction along one stretch.

mod course;
mod memo;
mod passage;
mod patch;

pub(super) use course::Course;
pub(super) use memo::Memo;
pub(super) use passage::{Detail, LOSSES, Passage, TEMPERATURE, march};

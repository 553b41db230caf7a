//! A gas in a `pipeloss_line::Line`: segments, terrain, heat to the ground and compressors.

mod course;
pub(crate) mod outcome;
mod plan;
pub(crate) mod transmission;
mod written;

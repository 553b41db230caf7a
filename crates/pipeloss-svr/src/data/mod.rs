//! Rows and columns: their checks, scaling and splits.

pub(crate) mod column;
pub(crate) mod samples;
pub(crate) mod split;

//! How far to trust an answer.

pub(crate) mod bounds;
pub(crate) mod interval;
pub(crate) mod spread;

//! Whether a design holds.

pub(crate) mod check;
mod design;
pub(crate) mod gradient;
mod judged;
pub(crate) mod limits;
mod pressure;
mod running;
mod stopped;
pub(crate) mod verdict;

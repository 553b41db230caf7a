//! The solvers, written once for a single flow and for a vector unit.

mod coarse;
pub(crate) mod lanes;
mod one_step;
pub(crate) mod regimes;
pub(crate) mod shapes;
mod sure;

//! The search for C and γ.

mod cross_validation;
mod memory;
pub(crate) mod swarm;
pub(crate) mod training;

//! A line at a given flow.

pub(crate) mod assemble;
pub(crate) mod duty;
mod film;
pub(crate) mod local;
pub(crate) mod march;
pub(crate) mod places;
pub(crate) mod route;
pub(crate) mod solution;
pub(crate) mod stepper;

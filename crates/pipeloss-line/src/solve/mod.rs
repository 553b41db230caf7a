//! A line at a given flow.

pub(crate) mod assemble;
pub(crate) mod drag;
pub(crate) mod duty;
mod ends;
mod film;
pub(crate) mod local;
mod march;
pub(crate) mod places;
pub(crate) mod point;
mod pumping;
pub(crate) mod route;
mod slack;
pub(crate) mod solution;
pub(crate) mod stepper;
mod walk;

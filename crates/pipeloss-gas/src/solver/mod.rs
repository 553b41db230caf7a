//! The closed forms, and the searches that invert them.

pub(crate) mod duct;
pub(crate) mod path;
mod search;
mod solve;
mod volume;

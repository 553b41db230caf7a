//! Momentum and energy marched together, and the searches that invert the march.

pub(crate) mod balance;
pub(crate) mod march;
pub(crate) mod questions;
pub(crate) mod run;
pub(crate) mod search;
pub(crate) mod warming;

//! What is known of a gas, apart from any pipe.

pub(crate) mod doubts;
pub(crate) mod gas;
pub(crate) mod species;

//! What a line is made of.

pub(crate) mod balance;
pub(crate) mod catalogue;
pub(crate) mod curve;
pub(crate) mod elevation;
pub(crate) mod fitting;
pub(crate) mod fluid;
pub(crate) mod heat_transfer;
pub(crate) mod line;
pub(crate) mod measurement;
pub(crate) mod pipe_size;
pub(crate) mod pump_curve;
pub(crate) mod segment;
pub(crate) mod shift;
pub(crate) mod station;
pub(crate) mod thermal;

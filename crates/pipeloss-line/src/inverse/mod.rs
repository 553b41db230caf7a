//! The flow or diameter that meets a pressure.

pub(crate) mod balance;
pub(crate) mod scan;
pub(crate) mod sizing;
pub(crate) mod standard;

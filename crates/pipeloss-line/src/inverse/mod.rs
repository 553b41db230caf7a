//! The flow or diameter that meets a pressure.

pub(crate) mod flows;
pub(crate) mod placing;
pub(crate) mod scan;
pub(crate) mod sizing;
pub(crate) mod standard;

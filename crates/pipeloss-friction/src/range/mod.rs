//! Each correlation's range, and the warnings outside it.

mod check;
pub(crate) mod validity;
pub(crate) mod warning;

//! An answer's plots.

pub(super) mod along;
pub(super) mod curves;
mod figure;

pub(super) use figure::all;

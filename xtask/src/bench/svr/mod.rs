//! The paper's full search, beside scikit-learn and the released command.

mod data;
mod judge;
mod peer;
mod released;
mod search;

pub(super) use search::BENCHMARKS;

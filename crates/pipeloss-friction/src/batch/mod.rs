//! Many flows at once: slices in, a slice out.

mod blocks;
mod flows;
mod solve;

pub use flows::Batch;

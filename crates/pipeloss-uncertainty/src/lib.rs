#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;

mod error;
mod normal;
mod sampler;
mod spread;
mod summary;

pub use error::Error;
pub use normal::{END_DEVIATE, PROBABILITY};
pub use sampler::{Sampler, in_batches};
pub use spread::Spread;
pub use summary::{central, quantile, shares};

#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;

mod curve;
mod derating;
mod error;
mod set;
mod spline;
mod suction;

pub use curve::Curve;
pub use derating::Derating;
pub use error::Error;
pub use set::{Performance, PumpSet};
pub use suction::available_suction_head;

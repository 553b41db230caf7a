#![doc = include_str!("../README.md")]
#![no_std]

mod elementary;
mod error;
mod omega;
mod root;
mod straight_line;

/// For pipeloss's own crates, and no part of the stable API.
#[doc(hidden)]
pub mod internal {
    pub use crate::elementary::{exp_of_moderate, ln_of_normal};
}

pub use elementary::{exp, ln};
pub use error::Error;
pub use omega::{shifted_omega, wright_omega};
pub use root::find_root;
pub use straight_line::StraightLine;

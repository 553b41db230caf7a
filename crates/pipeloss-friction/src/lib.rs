#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod band;
mod batch;
mod catalogue;
mod correlation;
mod entry;
mod error;
mod flow;
mod friction;
mod kernel;
mod new_flow;
mod range;
mod regime;
mod wall;

/// For pipeloss's own crates, and no part of the stable API.
#[doc(hidden)]
pub mod internal {
    pub use crate::band::{Errors, Source};
    pub use crate::correlation::WITHOUT_AVX_512;
}

pub use batch::Batch;
pub use catalogue::Correlation;
pub use error::Error;
pub use flow::Flow;
pub use friction::Friction;
pub use pipeloss_units::{Darcy, Fanning};
pub use range::validity::Validity;
pub use range::warning::Warning;
pub use regime::{Regime, critical_reynolds, turbulent_reynolds};
pub use wall::{LaminarCurve, PipeFlow, TurbulentLaw, WallFriction};

#[cfg(feature = "serde")]
pipeloss_units::serde_as_text!(Correlation, TurbulentLaw);

#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;
#[cfg(feature = "std")]
extern crate std;

mod band;
mod batch;
mod catalogue;
mod correlation;
mod error;
mod flow;
mod friction;
mod lanes;
mod pipe_flow;
mod regime;
mod solvers;
mod turbulent_law;
mod validity;
mod wall_stress;
mod warning;

/// For pipeloss's own crates, and no part of the stable API.
#[doc(hidden)]
pub mod internal {
    pub use crate::band::{Errors, Source};
}

pub use batch::Batch;
pub use catalogue::Correlation;
pub use error::Error;
pub use flow::Flow;
pub use friction::Friction;
pub use pipe_flow::{LaminarCurve, PipeFlow, WallFriction};
pub use pipeloss_units::{Darcy, Fanning};
pub use regime::{Regime, critical_reynolds, turbulent_reynolds};
pub use turbulent_law::TurbulentLaw;
pub use validity::Validity;
pub use warning::Warning;

#[cfg(feature = "serde")]
pipeloss_units::serde_as_text!(Correlation, TurbulentLaw);

#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;

mod comparison;
mod conditions;
mod correlation;
mod error;
mod film;
mod flow;
mod friction;
mod groups;
mod pattern;
mod range;
mod warning;

pub use comparison::Comparison;
pub use conditions::{Conditions, Phase, VelocityBasis};
pub use correlation::Correlation;
pub use error::Error;
pub use flow::Flow;
pub use friction::Friction;
pub use groups::Groups;
pub use pattern::Pattern;
pub use warning::Warning;

#[cfg(feature = "serde")]
pipeloss_units::serde_as_text!(Correlation);

#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;

mod assumptions;
mod dmytriv;
mod error;
#[doc(hidden)]
pub mod internal;
mod line;
mod model;
mod properties;
mod rate;
mod solution;
mod solver;
mod state;
mod warning;

pub use dmytriv::Dmytriv;
pub use error::Error;
pub use line::GasLine;
pub use model::Model;
pub use properties::gas::Gas;
pub use properties::species::Species;
pub use rate::Rate;
pub use solution::Solution;
pub use state::State;
pub use warning::Warning;

#[cfg(feature = "serde")]
pipeloss_units::serde_as_text!(Model, Species);

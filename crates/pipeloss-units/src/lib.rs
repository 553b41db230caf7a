#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;

mod any_viscosity;
mod constants;
mod dimension;
mod error;
mod friction_factor;
#[doc(hidden)]
pub mod internal;
mod invalid_value;
mod kind;
mod parsing;
mod quantity;
mod system;
mod unit;
mod wording;

pub use any_viscosity::AnyViscosity;
pub use constants::{GAS_CONSTANT, STANDARD_GRAVITY};
pub use error::Error;
pub use friction_factor::{Darcy, Fanning};
pub use invalid_value::InvalidValue;
pub use kind::Kind;
pub use quantity::*;
pub use system::{DisplayUnit, UnitSystem};
pub use unit::{ReferenceState, Unit};
pub use wording::{Spelling, Style, Worded};

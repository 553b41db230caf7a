#![doc = include_str!("../README.md")]
#![no_std]

extern crate alloc;

mod atoms;
mod dimension;
mod error;
mod expression;
mod friction_factor;
#[doc(hidden)]
pub mod internal;
mod invalid_value;
mod kind;
mod number;
mod quantity;
mod system;
mod unit;
mod wording;

pub use error::Error;
pub use friction_factor::{Darcy, Fanning};
pub use invalid_value::InvalidValue;
pub use kind::Kind;
pub use quantity::*;
pub use system::{DisplayUnit, UnitSystem};
pub use unit::{ReferenceState, Unit};
pub use wording::{Spelling, Style, Worded};

/// Standard gravity, in m/s².
pub const STANDARD_GRAVITY: f64 = 9.806_65;

/// The molar gas constant, in J/(mol·K).
pub const GAS_CONSTANT: f64 = 8.314_462_618_153_24;

/// One standard atmosphere, which gauge and vacuum pressures are measured from.
pub const STANDARD_ATMOSPHERE: Pressure = Pressure::from_pascals(101_325.0);

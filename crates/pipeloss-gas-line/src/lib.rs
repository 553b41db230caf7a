#![doc = include_str!("../README.md")]

mod compressor;
mod description;
mod equation;
mod error;
mod fluid;
mod line;
mod pipe;
mod solve;
mod warning;

pub use compressor::{Compressor, CompressorDuty};
pub use description::{Description, Identity};
pub use equation::{Equation, Estimate};
pub use error::Error;
pub use fluid::Fluid;
pub use line::outcome::Outcome;
pub use line::transmission::Transmission;
pub use pipe::model::Pipe;
pub use pipe::solution::{Section, Solution};
pub use warning::Warning;

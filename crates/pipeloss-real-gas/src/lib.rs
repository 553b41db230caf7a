#![doc = include_str!("../README.md")]

mod amounts;
mod component;
mod composition;
mod eos;
mod error;
mod gas;
mod phase;
mod state;
mod table;
mod viscosity;
mod warning;

pub use component::Component;
pub use composition::Composition;
pub use error::Error;
pub use gas::RealGas;
pub use state::State;
pub use warning::Warning;

//! Heat from the fluid to the surroundings.

mod inside;
mod outside;
mod path;

pub use inside::Stream;
pub use outside::Surroundings;
pub use path::HeatPath;

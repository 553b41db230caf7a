//! How far measured friction lies from the laws.

mod errors;
mod sound;
mod standing;

pub use errors::{Errors, Source};

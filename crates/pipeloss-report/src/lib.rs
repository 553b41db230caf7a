#![doc = include_str!("../README.md")]

mod axis;
mod cell;
mod document;
mod draw;
mod error;
mod plot;
mod table;
mod text;

pub use axis::Axis;
pub use cell::Cell;
pub use document::{Document, Tone};
pub use error::Error;
pub use plot::{Figure, Plot, Series};
pub use table::Table;
pub use text::{csv_text, printable, significant, wrap};

#![doc = include_str!("../README.md")]

mod axis;
mod cell;
mod document;
mod draw;
mod drawing;
mod error;
mod figure;
mod outline;
mod plot;
mod table;
mod text;

pub use axis::Axis;
pub use cell::Cell;
pub use document::{Document, Tone};
pub use drawing::Drawing;
pub use error::Error;
pub use figure::Figure;
pub use plot::{Plot, Series};
pub use table::Table;
pub use text::{csv_text, printable, significant, wrap};

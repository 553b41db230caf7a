//! A TOML file as a tree of values that know their place and their key.

mod check;
mod document;
mod item;

#[cfg(feature = "edit")]
pub(crate) use document::key_of;
pub(crate) use document::{Document, Value};
pub(crate) use item::Item;

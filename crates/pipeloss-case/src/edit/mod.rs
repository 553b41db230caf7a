//! A case's text, changed a key at a time as a form would, with every other key and comment kept.
//!
//! ```
//! use pipeloss_case::edit::Draft;
//!
//! let draft = Draft::parse("[[segment]]\nlength = \"1 km\"  # surveyed\n").unwrap();
//! let text = draft.set("segment.0.length", "2 km").unwrap();
//! assert_eq!(text, "[[segment]]\nlength = \"2 km\"  # surveyed\n");
//! ```

mod comments;
mod draft;
mod walk;

pub use draft::{Draft, Given};

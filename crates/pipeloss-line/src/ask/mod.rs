//! The questions put to a line, and their answers.

pub(crate) mod question;
pub(crate) mod sweep;

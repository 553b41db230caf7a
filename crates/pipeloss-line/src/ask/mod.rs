//! The questions put to a line, and their answers.

pub(crate) mod answer;
pub(crate) mod question;
pub(crate) mod restart;
pub(crate) mod sweep;

//! The model that is kept: its fit, its predictions and its file.

#[cfg(feature = "serde")]
mod file;
pub(crate) mod final_fit;
pub(crate) mod fitted_by;
pub(crate) mod trained;

//! The ε-SVR dual, solved from a warm start.
//!
//! ```text
//! minimise ½ βᵀKβ - yᵀβ + ε Σ|βᵢ|   subject to   Σβᵢ = 0,   |βᵢ| ≤ C
//! ```
//!
//! The loops are compiled for several instruction sets, but none fuses a multiply with an add or
//! reorders a sum, so every CPU gives the same bits.

mod active_set;
mod cholesky;
mod dual;
mod kernel;
pub(crate) mod smo;

pub(crate) use active_set::Scratch;
pub(crate) use dual::{Dual, TOLERANCE};
pub(crate) use kernel::{Distances, Kernel};

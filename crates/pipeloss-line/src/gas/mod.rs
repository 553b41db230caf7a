//! What lets a line carry a gas, which `pipeloss-gas-line` marches.
//!
//! The line keeps its segments, terrain, heat and questions, and hands over only the march. So
//! sweeps, the band and the checks treat a gas as they do a liquid.

pub(crate) mod course;
mod handover;
pub(crate) mod marched;
pub(crate) mod medium;
pub(crate) mod opaque;

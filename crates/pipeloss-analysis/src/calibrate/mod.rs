//! The heavy-oil mixing term from a flow loop's readings.

mod calibrated;
mod error;
mod warning;

pub use calibrated::{Calibrated, Settings, calibrate};
pub use error::Error;
pub use warning::Warning;

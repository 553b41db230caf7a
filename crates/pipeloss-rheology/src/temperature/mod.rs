//! Properties by temperature.

mod curves;
mod table;
mod walther;

pub use curves::FlowCurveTable;
pub use table::{DensityTable, RheologyTable};
pub use walther::Walther;

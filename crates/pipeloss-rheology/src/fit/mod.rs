//! Fitting the fluid laws to measurements.

mod covariance;
mod descent;
mod fitter;
mod further;
mod outcome;
mod pooled;
mod reading;
mod search;
mod spread;
mod warning;

pub use fitter::Fitter;
pub use outcome::{CurveFit, Fit};
pub use reading::Reading;
pub use warning::Warning;

//! Friction correlations ranked on a flow loop's readings.

mod plot;
mod report;

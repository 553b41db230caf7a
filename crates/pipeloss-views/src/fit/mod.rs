//! Fluid laws from rheometer, viscometer or capillary readings.

mod assay;
mod plot;
mod report;

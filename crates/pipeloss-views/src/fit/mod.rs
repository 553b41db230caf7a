//! Fluid laws from rheometer, viscometer or capillary readings.

mod assay;
mod parameters;
mod plot;
mod report;
mod text;

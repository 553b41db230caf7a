//! Fluid laws from rheometer, viscometer or capillary readings.

mod plot;
mod report;

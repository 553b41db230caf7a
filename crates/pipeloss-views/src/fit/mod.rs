//! Fluid laws from rheometer, viscometer or capillary readings.

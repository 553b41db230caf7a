//! The constants that units are defined by.

/// Standard gravity, in m/s².
pub const STANDARD_GRAVITY: f64 = 9.806_65;

/// The molar gas constant, in J/(mol·K).
pub const GAS_CONSTANT: f64 = 8.314_462_618_153_24;

/// One standard atmosphere, in Pa.
pub(crate) const ATMOSPHERE: f64 = 101_325.0;
pub(crate) const ICE_POINT: f64 = 273.15;
/// Water at 60 °F, the reference of API gravity and specific gravity, in kg/m³.
pub(crate) const WATER_AT_60F: f64 = 999.016;

//! Where the model and its searches end.

use pipeloss_units::Length;

/// The roughness that a wall with none given is set beside.
pub(crate) const NEW_STEEL: Length = Length::from_metres(0.045e-3);
/// No search goes beyond this mean velocity, in m/s.
pub(crate) const FASTEST: f64 = 100.0;
/// The widest bore tried, in m.
pub(crate) const WIDEST: f64 = 5.0;
/// Above this the Metzner-Reed number falls as the flow rises, and no transition criterion holds.
pub(crate) const MAX_FLOW_INDEX: f64 = 2.0;
/// The most pump stations and heaters that are placed along one line.
pub(crate) const MOST_STATIONS: usize = 200;

//! Where the model and its searches end.

/// No search goes beyond this mean velocity, in m/s.
pub(crate) const FASTEST: f64 = 100.0;
/// The widest bore tried, in m.
pub(crate) const WIDEST: f64 = 5.0;
/// Above this the Metzner-Reed number falls as the flow rises, and no transition criterion holds.
pub(crate) const MAX_FLOW_INDEX: f64 = 2.0;

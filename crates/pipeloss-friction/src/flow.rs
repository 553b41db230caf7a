//! The three numbers that a friction factor depends on.

/// A flow in a round pipe, in dimensionless terms.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Flow {
    pub(crate) reynolds: f64,
    pub(crate) flow_index: f64,
    pub(crate) relative_roughness: f64,
}

impl Flow {
    /// The Reynolds number.
    pub const fn reynolds(&self) -> f64 {
        self.reynolds
    }

    /// The power-law index n.
    pub const fn flow_index(&self) -> f64 {
        self.flow_index
    }

    /// The roughness divided by the diameter.
    pub const fn relative_roughness(&self) -> f64 {
        self.relative_roughness
    }
}

#[inline(always)]
pub(crate) fn is_positive(value: f64) -> bool {
    (value > 0.0) & (value < f64::INFINITY)
}

#[inline(always)]
pub(crate) fn leaves_a_bore(relative_roughness: f64) -> bool {
    (0.0..0.5).contains(&relative_roughness)
}

//! How one draw of a band moves an input.

/// An offset leaves at least this share of a value, which so stays above zero.
const LEAST_LEFT: f64 = 0.05;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Shift {
    Factor(f64),
    Offset(f64),
}

impl Default for Shift {
    fn default() -> Self {
        Self::Factor(1.0)
    }
}

impl Shift {
    pub(crate) fn apply(self, value: f64) -> f64 {
        match self {
            Self::Factor(factor) => value * factor,
            Self::Offset(offset) => (value + offset).max(LEAST_LEFT * value),
        }
    }
}

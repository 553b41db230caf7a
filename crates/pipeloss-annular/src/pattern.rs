//! Whether a flow is annular, by the Hewitt-Roberts map.

// The edges of the annular region, as ρ j² in Pa.
pub(crate) const ANNULAR_GAS_FLUX: f64 = 100.0;
pub(crate) const WISPY_LIQUID_FLUX: f64 = 1100.0;

/// A region of the Hewitt-Roberts map of upward flow, with its edges taken as straight.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Pattern {
    /// A film on the wall around a core of gas.
    Annular,
    /// Annular, with wisps of liquid in the core.
    Wispy,
    /// Bubbly, slug or churn flow.
    NotAnnular,
}

impl Pattern {
    pub(crate) fn from_momentum_fluxes(gas: f64, liquid: f64) -> Self {
        if gas < ANNULAR_GAS_FLUX {
            Self::NotAnnular
        } else if liquid > WISPY_LIQUID_FLUX {
            Self::Wispy
        } else {
            Self::Annular
        }
    }

    /// The name used in JSON and CSV.
    pub fn id(self) -> &'static str {
        match self {
            Self::Annular => "annular",
            Self::Wispy => "wispy-annular",
            Self::NotAnnular => "not-annular",
        }
    }
}

//! A friction factor together with how far to trust it.

use alloc::vec::Vec;

use crate::{Correlation, Darcy, Error, Fanning, Flow, Regime, Warning};

/// The result of [`Correlation::evaluate`].
#[derive(Debug, Clone, PartialEq)]
pub struct Friction {
    pub(crate) fanning: Fanning,
    pub(crate) regime: Regime,
    pub(crate) correlation: Correlation,
    pub(crate) warnings: Vec<Warning>,
}

impl Friction {
    /// The Fanning friction factor.
    pub const fn fanning(&self) -> Fanning {
        self.fanning
    }

    /// The Darcy friction factor, four times Fanning's.
    pub const fn darcy(&self) -> Darcy {
        self.fanning.to_darcy()
    }

    /// The state of the flow, whichever correlation was asked for.
    pub const fn regime(&self) -> Regime {
        self.regime
    }

    /// The correlation that gave the value.
    ///
    /// For `auto` this is `laminar`, `reed-pilehvari`, or `colebrook`, which that equals at n = 1.
    /// It stays `auto` on the bridge across transition.
    pub const fn correlation(&self) -> Correlation {
        self.correlation
    }

    /// Reasons to doubt the value.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }
}

impl Correlation {
    /// The friction factor, with the regime and a warning for each limit that the flow passes.
    ///
    /// # Errors
    ///
    /// As for [`fanning`](Self::fanning).
    pub fn evaluate(self, flow: &Flow) -> Result<Friction, Error> {
        let (fanning, regime) = (self.fanning(flow)?, flow.regime());
        let correlation = match self {
            Self::Auto if fanning.value() == 16.0 / flow.reynolds => Self::Laminar,
            _ if regime == Regime::Turbulent => self.turbulent_law(flow),
            _ => self,
        };
        let mut warnings = Vec::new();
        self.check_solved(flow, || fanning.value(), |warning| warnings.push(warning));
        Ok(Friction {
            fanning,
            regime,
            correlation,
            warnings,
        })
    }
}

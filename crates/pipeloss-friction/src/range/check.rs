//! Holding a flow against a correlation's range.

use super::validity::{Limits, Scope};
use crate::regime::{ALWAYS_TURBULENT, TRANSITION_RATIO, is_surely_laminar};
use crate::{Correlation, Flow, Regime, Warning, critical_reynolds};

/// Roughness matters to a smooth-pipe law once it would raise friction by more than this share,
/// which is about the scatter of the measurements behind such laws.
const NEGLIGIBLE_ROUGHNESS_EFFECT: f64 = 0.02;

impl Correlation {
    /// Whether the flow is inside this correlation's range.
    ///
    /// A turbulent law does not cover laminar flow, a Newtonian law does not cover n ≠ 1, and a
    /// smooth-pipe law does not cover a wall whose roughness would add more than 2%. Nor does
    /// a law cover a flow in which it gives less friction than 16/Re. Transitional
    /// flow can be covered, though it always carries a warning.
    pub fn covers(self, flow: &Flow) -> bool {
        let mut covered = true;
        self.check(flow, |warning| {
            covered &= matches!(warning, Warning::Transitional { .. })
        });
        covered
    }

    /// Calls `warn` with each warning that [`evaluate`](Self::evaluate) would give.
    ///
    /// It allocates nothing. For many flows [`check_batch`](Self::check_batch) is quicker.
    pub fn check(self, flow: &Flow, warn: impl FnMut(Warning)) {
        self.check_solved(
            flow,
            || self.fanning(flow).map_or(f64::NAN, |f| f.value()),
            warn,
        );
    }

    /// As [`check`](Self::check), given a way to the Fanning factor.
    pub(crate) fn check_solved(
        self,
        flow: &Flow,
        fanning: impl FnOnce() -> f64,
        mut warn: impl FnMut(Warning),
    ) {
        let (reynolds, regime) = (flow.reynolds, flow.regime());
        let critical = || critical_reynolds(flow.flow_index);
        if regime == Regime::Transitional {
            let critical = critical();
            warn(Warning::Transitional {
                reynolds,
                critical,
                turbulent: critical * TRANSITION_RATIO,
            });
        }
        match (&self.validity().0, regime) {
            (Scope::Laminar | Scope::ByRegime, Regime::Laminar) => {}
            (Scope::Laminar, _) => warn(Warning::NotLaminar {
                reynolds,
                critical: critical(),
            }),
            (Scope::Turbulent(_), Regime::Laminar) => {
                warn(Warning::NotTurbulent {
                    correlation: self,
                    reynolds,
                    critical: critical(),
                });
            }
            (Scope::Turbulent(limits), _) => {
                limits.check(self, flow, &mut warn);
                let share = fanning() * reynolds / 16.0;
                if share < 1.0 {
                    warn(Warning::BelowLaminar {
                        correlation: self,
                        share,
                    });
                }
            }
            // Below the turbulent law's range the bridge applies, and has its own warning.
            (Scope::ByRegime, _) => {
                let law = self.turbulent_law(flow);
                if let Some(limits) = law.validity().limits() {
                    let reynolds = reynolds.max(limits.reynolds.0);
                    limits.check(law, &Flow { reynolds, ..*flow }, warn);
                }
            }
        }
    }

    /// The law that gives the value in turbulent flow: for `auto`, the one it hands over to.
    pub(crate) fn turbulent_law(self, flow: &Flow) -> Self {
        match self.validity().0 {
            // Reed and Pilehvari's law is Colebrook's at n = 1, and better known by that name.
            Scope::ByRegime if flow.flow_index == 1.0 => Self::Colebrook,
            Scope::ByRegime => Self::ReedPilehvari,
            _ => self,
        }
    }

    /// A quick test without branches, which passes most flows that have no warning and no others.
    #[inline(always)]
    pub(crate) fn is_plainly_in_range(self) -> impl Fn(&Flow, f64) -> bool {
        let (takes_laminar, limits) = match &self.validity().0 {
            Scope::Laminar => (true, None),
            Scope::Turbulent(limits) => (false, Some(limits)),
            Scope::ByRegime => (true, Self::ReedPilehvari.validity().limits()),
        };
        let (takes_turbulent, limits) = (limits.is_some(), limits.copied().unwrap_or_default());
        #[inline(always)]
        move |flow, fanning| {
            let (reynolds, n) = (flow.reynolds, flow.flow_index);
            let in_range = (reynolds > limits.reynolds.0.max(ALWAYS_TURBULENT))
                & (reynolds <= limits.highest_reynolds(n))
                & (n >= limits.flow_index.0)
                & (n <= limits.flow_index.1)
                & (flow.relative_roughness <= limits.relative_roughness)
                & (fanning * reynolds > 16.0);
            (takes_turbulent & in_range) | (takes_laminar & is_surely_laminar(reynolds, n))
        }
    }
}

impl Limits {
    #[inline(always)]
    fn highest_reynolds(&self, flow_index: f64) -> f64 {
        if flow_index == 1.0 {
            self.newtonian_reynolds
        } else {
            self.reynolds.1
        }
    }

    fn check(&self, correlation: Correlation, flow: &Flow, mut warn: impl FnMut(Warning)) {
        let Flow {
            reynolds,
            flow_index,
            relative_roughness,
        } = *flow;
        let (low, high) = (self.reynolds.0, self.highest_reynolds(flow_index));
        if !(low..=high).contains(&reynolds) {
            warn(Warning::Reynolds {
                correlation,
                reynolds,
                low,
                high,
            });
        }
        let (low, high) = self.flow_index;
        if !(low..=high).contains(&flow_index) {
            warn(Warning::FlowIndex {
                correlation,
                flow_index,
                low,
                high,
            });
        }
        let high = self.relative_roughness;
        if relative_roughness <= high {
            return;
        }
        if high > 0.0 {
            warn(Warning::RelativeRoughness {
                correlation,
                relative_roughness,
                high,
            });
        } else if let Some(increase) = roughness_effect(flow) {
            warn(Warning::RoughnessIgnored {
                correlation,
                relative_roughness,
                increase,
            });
        }
    }
}

/// The share by which roughness raises friction, unless that is negligible.
fn roughness_effect(flow: &Flow) -> Option<f64> {
    let ratio = |flow: Flow| {
        let rough = Correlation::ReedPilehvari.fanning(&flow).ok()?;
        let smooth = Flow {
            relative_roughness: 0.0,
            ..flow
        };
        Some(rough.value() / Correlation::ReedPilehvari.fanning(&smooth).ok()?.value())
    };
    let ratio = ratio(*flow).or_else(|| {
        ratio(Flow {
            flow_index: 1.0,
            ..*flow
        })
    })?;
    (ratio - 1.0 > NEGLIGIBLE_ROUGHNESS_EFFECT).then_some(ratio - 1.0)
}

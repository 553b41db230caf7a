//! One-dimensional flow with wall friction, without dimensions.
//!
//! Isothermal flow is Fanno flow with γ replaced by 1, so one set of equations serves both. They are
//! written in the expansion t = ln(v/v₁), which keeps its digits at any Mach number.

use libm::{exp, expm1, log, sqrt};

/// A duct, given the state at its inlet.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Duct {
    /// ρ₁v₁²/p₁, which is γM₁².
    inertia: f64,
    /// (k-1)/(2k), with k = 1 or γ.
    cooling: f64,
}

impl Duct {
    pub(crate) fn new(inertia: f64, exponent: f64) -> Self {
        Self {
            inertia,
            cooling: (exponent - 1.0) / (2.0 * exponent),
        }
    }

    /// The λx/D over which the gas expands by `expansion`.
    pub(crate) fn resistance(&self, expansion: f64) -> f64 {
        -expm1(-2.0 * expansion) * (1.0 / self.inertia + self.cooling)
            - 2.0 * (1.0 - self.cooling) * expansion
    }

    /// The expansion at which the resistance peaks and the flow chokes: none if the inlet is sonic.
    pub(crate) fn choking_expansion(&self) -> f64 {
        (0.5 * log((1.0 / self.inertia + self.cooling) / (1.0 - self.cooling))).max(0.0)
    }

    /// T/T₁, from the conservation of energy.
    pub(crate) fn temperature_ratio(&self, expansion: f64) -> f64 {
        1.0 - self.cooling * self.inertia * expm1(2.0 * expansion)
    }

    /// p/p₁.
    pub(crate) fn pressure_ratio(&self, expansion: f64) -> f64 {
        self.temperature_ratio(expansion) * exp(-expansion)
    }

    /// The expansion down to a pressure ratio, or to choking if that comes first.
    pub(crate) fn expansion_to(&self, pressure_ratio: f64) -> f64 {
        let heat = self.cooling * self.inertia;
        let root = sqrt(pressure_ratio * pressure_ratio + 4.0 * heat * (1.0 + heat));
        let density_ratio = (pressure_ratio + root) / (2.0 * (1.0 + heat));
        (-log(density_ratio)).max(0.0).min(self.choking_expansion())
    }

    /// The expansion after a resistance λx/D, which is at most that of `limit`.
    pub(crate) fn expansion_after(&self, resistance: f64, limit: f64) -> f64 {
        // Only rounding can put the resistance past the limit's, and then the limit is the answer.
        pipeloss_math::find_root(
            |expansion| self.resistance(expansion) - resistance,
            0.0,
            limit,
        )
        .unwrap_or(limit)
    }
}

//! Casson's law, √τ = √τ_y + √(μ γ̇), whose pipe flow has a closed form.

use pipeloss_math::{exp, ln};
use pipeloss_units::internal::{not_negative, positive};

use super::shape::{Node, Shape};
use crate::Error;

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Casson {
    pub(super) yield_stress: f64,
    pub(super) viscosity: f64,
}

impl Casson {
    pub(super) fn new(yield_stress: f64, viscosity: f64) -> Result<Self, Error> {
        Ok(Self {
            yield_stress: not_negative("yield_stress", yield_stress, " Pa")?,
            viscosity: positive("plastic_viscosity", viscosity, " Pa.s")?,
        })
    }
}

impl Shape for Casson {
    fn log_stress(&self, u: f64) -> (f64, f64) {
        let viscous = libm::sqrt(self.viscosity) * exp(0.5 * u);
        let root = libm::sqrt(self.yield_stress) + viscous;
        (2.0 * ln(root), viscous / root)
    }

    fn log_rate(&self, y: f64) -> f64 {
        // Rounding must not put a stress just past the yield stress below it.
        let sheared = -libm::expm1(0.5 * (ln(self.yield_stress) - y));
        y + 2.0 * ln(sheared.max(f64::EPSILON)) - ln(self.viscosity)
    }

    /// Sums of positive terms. The textbook's form loses every digit as the plug fills the pipe.
    fn node(&self, u: f64) -> Node {
        let (y, slope) = self.log_stress(u);
        let (q, r) = (slope, 1.0 - slope);
        let (q2, r2) = (q * q, r * r);
        let sum = r2 * r2 * (r / 3.0 + 1.25 * q)
            + q2 * r2 * (2.0 * r + q * (5.0 / 3.0))
            + q2 * q2 * (r * (5.0 / 7.0) + q / 8.0);
        Node {
            u,
            y,
            slope,
            area: 2.0 * q * (r / 3.0 + q / 4.0),
            flow: 2.0 * q * sum,
        }
    }
}

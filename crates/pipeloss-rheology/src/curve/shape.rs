//! What pipe flow needs to know of a flow curve, on log axes.

use pipeloss_math::exp;

const MAX_NEWTON_STEPS: usize = 200;

/// A stress that rises with the shear rate. `u` is ln γ̇ and `y` is ln τ, both in SI.
pub(super) trait Shape {
    /// y and the slope dy/du.
    fn log_stress(&self, u: f64) -> (f64, f64);
    /// u, at a stress above the yield stress. It is NaN if there is none.
    fn log_rate(&self, y: f64) -> f64;
    /// The curve's integrals from rest up to u.
    fn node(&self, u: f64) -> Node;
}

/// A point of a curve, with the integrals up to it, each over its value at that point.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct Node {
    pub(super) u: f64,
    pub(super) y: f64,
    pub(super) slope: f64,
    /// ∫γ̇ dτ / (τ γ̇)
    pub(super) area: f64,
    /// ∫τ² γ̇ dτ / (τ³ γ̇), which is a quarter of (8V/D)/γ̇ in a pipe with this point at its wall.
    pub(super) flow: f64,
}

impl Node {
    /// A point of a power law.
    pub(super) fn of_power_law(u: f64, (y, slope): (f64, f64)) -> Self {
        Self {
            u,
            y,
            slope,
            area: slope / (1.0 + slope),
            flow: slope / (1.0 + 3.0 * slope),
        }
    }

    /// What this node's `area` and `flow` add to those of a later point.
    pub(super) fn carried_to(&self, later: &Self) -> (f64, f64) {
        let stress = exp(self.y - later.y);
        let product = stress * exp(self.u - later.u);
        (self.area * product, self.flow * product * stress * stress)
    }

    /// n′, by Rabinowitsch and Mooney's relation.
    pub(super) fn flow_index(&self) -> f64 {
        self.flow / (1.0 - 3.0 * self.flow)
    }
}

/// The root of a rising function that gives its value and slope, or NaN.
///
/// Newton's method, with steps that grow until the root is bracketed and bisection where they stall.
pub(super) fn solve_rising(function: impl Fn(f64) -> (f64, f64), guess: f64) -> f64 {
    let (mut low, mut high) = (f64::NEG_INFINITY, f64::INFINITY);
    let (mut x, mut reach, mut last_step) = (guess, 4.0, f64::INFINITY);
    for _ in 0..MAX_NEWTON_STEPS {
        let (value, slope) = function(x);
        if value.is_nan() {
            break;
        }
        let mut step = (-value / slope).clamp(-reach, reach);
        if step.abs() < 1e-8 || high - low < 1e-13 {
            return (x + step).clamp(low, high);
        }
        *(if value < 0.0 { &mut low } else { &mut high }) = x;
        let is_sound = low < x + step && x + step < high && step.abs() < 0.7 * last_step;
        if (high - low).is_finite() && !is_sound {
            step = low.midpoint(high) - x;
        }
        (x, reach, last_step) = (x + step, 2.0 * reach, step.abs());
    }
    f64::NAN
}

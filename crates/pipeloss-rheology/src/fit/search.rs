//! Variable projection: a search over n, with τ_y and K solved for at each step.

use alloc::vec;
use alloc::vec::Vec;

use pipeloss_math::find_root;

use super::Reading;
use crate::{Law, Rheology};

/// Where the search looks first. The ends are the bounds on n.
pub(super) const FLOW_INDICES: [f64; 14] = [
    0.01, 0.05, 0.12, 0.2, 0.3, 0.45, 0.6, 0.8, 1.0, 1.4, 2.0, 3.2, 5.5, 10.0,
];
const MAX_GAUSS_NEWTON_STEPS: usize = 40;

pub(super) struct Problem<'a> {
    law: Law,
    readings: &'a [Reading],
    weights: &'a [f64],
    /// Per reading, the weighted derivatives by τ_y and K.
    columns: Vec<(f64, f64)>,
    /// Without pipe readings the stress is exactly linear in τ_y and K.
    linear: bool,
}

/// The best τ_y and K at one n.
#[derive(Debug, Clone, Copy)]
pub(super) struct Trial {
    pub(super) yield_stress: f64,
    pub(super) consistency: f64,
    pub(super) flow_index: f64,
    pub(super) sse: f64,
    /// Half of d(SSE)/dn. At the inner optimum τ_y and K may be held fixed in taking it.
    slope: f64,
}

impl<'a> Problem<'a> {
    pub(super) fn new(law: Law, readings: &'a [Reading], weights: &'a [f64]) -> Self {
        Self {
            law,
            readings,
            weights,
            columns: vec![(0.0, 0.0); readings.len()],
            linear: !readings.iter().any(|reading| reading.in_pipe),
        }
    }

    /// The lowest of the grid's points and of every minimum between two of them.
    pub(super) fn solve(&mut self) -> Trial {
        if matches!(self.law, Law::Newtonian | Law::Bingham) {
            return self.trial(1.0);
        }
        let grid = FLOW_INDICES.map(|flow_index| self.trial(flow_index));
        let mut trials = Vec::from(grid);
        for &[low, high] in grid.array_windows() {
            if low.slope < 0.0 && high.slope > 0.0 {
                let root = find_root(|n| self.trial(n).slope, low.flow_index, high.flow_index);
                trials.extend(root.ok().map(|flow_index| self.trial(flow_index)));
            }
        }
        trials.into_iter().fold(
            grid[0],
            |best, next| if next.sse < best.sse { next } else { best },
        )
    }

    fn trial(&mut self, flow_index: f64) -> Trial {
        let fluid = self.best_at(flow_index);
        let (mut sse, mut slope) = (0.0, 0.0);
        for ((reading, &weight), &(a, b)) in
            self.readings.iter().zip(self.weights).zip(&self.columns)
        {
            let predicted = if reading.in_pipe {
                weight * reading.predicted(&fluid)
            } else {
                a * fluid.yield_stress + b * fluid.consistency
            };
            let residual = predicted - weight * reading.stress;
            sse += residual * residual;
            slope += residual * reading.flow_index_slope(&fluid, b / weight) * weight;
        }
        Trial {
            yield_stress: fluid.yield_stress,
            consistency: fluid.consistency,
            flow_index,
            sse: if sse.is_nan() { f64::INFINITY } else { sse },
            slope,
        }
    }

    /// One linear solve, which for pipe readings is a Gauss-Newton step and is repeated.
    fn best_at(&mut self, flow_index: f64) -> Rheology {
        let mut fluid = Rheology {
            law: self.law,
            yield_stress: 0.0,
            consistency: 1.0,
            flow_index,
        };
        for _ in 0..MAX_GAUSS_NEWTON_STEPS {
            for ((column, reading), weight) in
                self.columns.iter_mut().zip(self.readings).zip(self.weights)
            {
                let (a, b) = reading.linear_slopes(&fluid);
                *column = (weight * a, weight * b);
            }
            let previous = fluid;
            (fluid.yield_stress, fluid.consistency) = self.non_negative_solve();
            let stayed = |now: f64, before: f64| (now - before).abs() <= 1e-10 * before;
            // Without a yield stress a pipe's stress is linear in K too.
            let exact = self.linear || fluid.yield_stress + previous.yield_stress == 0.0;
            if exact
                || (stayed(fluid.consistency, previous.consistency)
                    && stayed(fluid.yield_stress, previous.yield_stress))
            {
                break;
            }
        }
        fluid
    }

    /// The τ_y ≥ 0 and K ≥ 0 that bring τ_y a + K b closest to the weighted stresses y.
    fn non_negative_solve(&self) -> (f64, f64) {
        let rows = || {
            let targets = self.readings.iter().zip(self.weights);
            self.columns
                .iter()
                .zip(targets)
                .map(|(&(a, b), (reading, weight))| (a, b, weight * reading.stress))
        };
        let (mut aa, mut ab, mut bb, mut ay, mut by) = (0.0, 0.0, 0.0, 0.0, 0.0);
        for (a, b, y) in rows() {
            aa += a * a;
            ab += a * b;
            bb += b * b;
            ay += a * y;
            by += b * y;
        }
        if matches!(self.law, Law::Newtonian | Law::PowerLaw) {
            return (0.0, by / bb);
        }
        // Taking a's part out of b and y first keeps the digits that the normal equations lose.
        let (b_along_a, y_along_a) = (ab / aa, ay / aa);
        let (mut cc, mut cy) = (0.0, 0.0);
        for (a, b, y) in rows() {
            let c = b - b_along_a * a;
            cc += c * c;
            cy += c * (y - y_along_a * a);
        }
        let consistency = cy / cc;
        let viscous_part = consistency * b_along_a;
        // Parts lost in rounding are zero, so that exact data land exactly on a bound.
        if viscous_part.is_nan() || viscous_part <= 1e-12 * y_along_a {
            (y_along_a, 0.0)
        } else if viscous_part >= (1.0 - 1e-12) * y_along_a {
            (0.0, by / bb)
        } else {
            (y_along_a - viscous_part, consistency)
        }
    }
}

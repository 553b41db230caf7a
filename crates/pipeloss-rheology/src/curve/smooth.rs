//! Pipe flow by quadrature, for the laws that have no closed form.
//!
//! The integrals are summed once, on a grid over the shear rates that pipes see. Each later one is
//! then a single short step from the node below it.

use alloc::vec::Vec;

use pipeloss_math::internal::exp_of_moderate;

use super::carreau::{Carreau, lanes};
use super::shape::{Node, Shape, solve_rising};

/// The grid's ends in ln γ̇: about 0.002 and 1e6 1/s.
const GRID: (f64, f64) = (-6.0, 14.0);
/// What lies this far below in ln γ̇ adds under 1e-10 to an integral.
const RUN_UP: f64 = 24.0;
/// Lobatto's five-point rule, whose points lie these shares of a step back from its end. The fifth
/// is the step's start, which is known already and has the first one's weight.
const SHARES: [f64; N] = [0.0, 0.172_673_164_646_011_43, 0.5, 0.827_326_835_353_988_6];
const WEIGHTS: [f64; N] = [0.05, 49.0 / 180.0, 16.0 / 45.0, 49.0 / 180.0];
const N: usize = 4;

/// A law, or a weighted geometric mean of two laws' stresses.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Smooth {
    pub(super) law: Carreau,
    other: Option<(f64, Carreau)>,
    /// The longest step in ln γ̇ that keeps the rule's error near 1e-7.
    step: f64,
    pub(super) nodes: Vec<Node>,
}

impl Smooth {
    pub(super) fn new(law: Carreau, other: Option<(f64, Carreau)>) -> Self {
        let step_for =
            |law: Carreau| (1.5 / law.exponent).min(2.0 / (1.0 + 3.0 * law.slope_bound()));
        let step = step_for(law).min(step_for(other.map_or(law, |other| other.1)));
        let mut curve = Self {
            law,
            other,
            step,
            nodes: Vec::new(),
        };
        let mut node = curve.summed_afresh(GRID.0);
        let count = ((GRID.1 - GRID.0) / step) as u32 + 1;
        curve.nodes.reserve_exact(count as usize);
        for index in 1..=count {
            curve.nodes.push(node);
            node = curve.stepped(&node, GRID.0 + f64::from(index) * step);
        }
        curve
    }

    /// The same curve with every stress multiplied.
    pub(super) fn scaled(&self, factor: f64) -> Self {
        let mut curve = self.clone();
        let other = curve.other.as_mut().map(|other| &mut other.1);
        for law in other.into_iter().chain([&mut curve.law]) {
            law.zero_shear *= factor;
            law.infinite_shear *= factor;
        }
        let shift = pipeloss_math::ln(factor);
        curve.nodes.iter_mut().for_each(|node| node.y += shift);
        curve
    }

    #[inline(always)]
    fn log_stresses<const N: usize>(&self, u: [f64; N]) -> ([f64; N], [f64; N]) {
        let (y, slope) = self.law.log_stresses(u);
        let Some((share, other)) = self.other else {
            return (y, slope);
        };
        let other = other.log_stresses(u);
        (
            lanes!(|i| y[i] + share * (other.0[i] - y[i])),
            lanes!(|i| slope[i] + share * (other.1[i] - slope[i])),
        )
    }

    fn stepped(&self, from: &Node, u: f64) -> Node {
        let width = u - from.u;
        let (y, slope) = self.log_stresses(lanes!(|i| u - SHARES[i] * width));
        let mut node = Node::of_power_law(u, (y[0], slope[0]));
        let own = WEIGHTS[0] * width * from.slope;
        let (area, flow) = (from.area + own, from.flow + own);
        (node.area, node.flow) = Node {
            area,
            flow,
            ..*from
        }
        .carried_to(&node);
        let stress = lanes!(|i| exp_of_moderate(y[i] - y[0]));
        let rate = lanes!(|i| exp_of_moderate(-SHARES[i] * width));
        for i in 0..N {
            let term = WEIGHTS[i] * width * slope[i] * stress[i] * rate[i];
            node.area += term;
            node.flow += term * stress[i] * stress[i];
        }
        node
    }

    /// Steps are long at first, where they count for little.
    fn summed_afresh(&self, u: f64) -> Node {
        let mut node = Node::of_power_law(u - RUN_UP, self.log_stress(u - RUN_UP));
        let mut left = RUN_UP;
        while left > 0.0 {
            left = (left - self.step * (1.0 + 0.02 * left * left)).max(0.0);
            node = self.stepped(&node, u - left);
        }
        node
    }
}

impl Shape for Smooth {
    fn log_stress(&self, u: f64) -> (f64, f64) {
        let ([y], [slope]) = self.log_stresses([u]);
        (y, slope)
    }

    fn log_rate(&self, y: f64) -> f64 {
        let above = self.nodes.partition_point(|node| node.y <= y);
        let below = &self.nodes[above.saturating_sub(1)];
        let guess = match self.nodes.get(above) {
            Some(next) if above > 0 => below.u + self.step * (y - below.y) / (next.y - below.y),
            _ => below.u + ((y - below.y) / below.slope).clamp(-RUN_UP, RUN_UP),
        };
        let miss = |u| {
            let (found, slope) = self.log_stress(u);
            (found - y, slope)
        };
        solve_rising(miss, guess)
    }

    fn node(&self, u: f64) -> Node {
        match self.nodes.get(((u - GRID.0) / self.step) as usize) {
            Some(below) if u >= GRID.0 => self.stepped(below, u),
            _ => self.summed_afresh(u),
        }
    }
}

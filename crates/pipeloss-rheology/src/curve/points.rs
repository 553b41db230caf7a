//! A flow curve that is straight between its points on log axes, so each piece is a power law.

use alloc::vec::Vec;

use pipeloss_math::ln;
use pipeloss_units::internal::check;
use pipeloss_units::{ShearRate, Stress};

use super::shape::{Node, Shape};
use crate::Error;

const MAX_POINTS: usize = 10_000;

#[derive(Debug, Clone, PartialEq)]
pub(super) struct Points {
    /// The shear rates and stresses as given, slowest first.
    pub(super) given: Vec<(f64, f64)>,
    /// Each with the slope of the piece above it. The end pieces go on beyond the ends.
    pub(super) nodes: Vec<Node>,
}

impl Points {
    pub(super) fn new(mut given: Vec<(f64, f64)>) -> Result<Self, Error> {
        if !(2..=MAX_POINTS).contains(&given.len()) {
            return Err(Error::PointCount { count: given.len() });
        }
        for &(rate, stress) in &given {
            let allowed = "above zero, as a table is drawn on log axes";
            check("a point's shear rate", rate, " 1/s", rate > 0.0, allowed)?;
            check("a point's stress", stress, " Pa", stress > 0.0, allowed)?;
        }
        given.sort_by(|a, b| a.0.total_cmp(&b.0));
        let logs: Vec<_> = given
            .iter()
            .map(|point| (ln(point.0), ln(point.1)))
            .collect();
        let mut nodes: Vec<Node> = Vec::with_capacity(given.len());
        for (&[(u, y), next], &(rate, stress)) in logs.array_windows().zip(&given[1..]) {
            let shear_rate = ShearRate::from_per_second(rate);
            if next.0 <= u {
                return Err(Error::RepeatedShearRate { shear_rate });
            }
            if next.1 <= y {
                let stress = Stress::from_pascals(stress);
                return Err(Error::TableDoesNotRise { shear_rate, stress });
            }
            let slope = (next.1 - y) / (next.0 - u);
            let start = nodes.pop().unwrap_or(Node::of_power_law(u, (y, slope)));
            let start = Node { y, slope, ..start };
            nodes.extend([start, along(&start, next.0)]);
        }
        Ok(Self { given, nodes })
    }

    fn piece(&self, is_passed: impl Fn(&Node) -> bool) -> &Node {
        &self.nodes[self.nodes.partition_point(is_passed).saturating_sub(1)]
    }
}

/// The node at `u` on the piece that begins at `start`.
fn along(start: &Node, u: f64) -> Node {
    let mut node = Node::of_power_law(u, (start.y + start.slope * (u - start.u), start.slope));
    if u > start.u {
        // The piece's own power law accounts for all but this much of the integrals at its start.
        let surplus = Node {
            area: start.area - node.area,
            flow: start.flow - node.flow,
            ..*start
        };
        let (area, flow) = surplus.carried_to(&node);
        (node.area, node.flow) = (node.area + area, node.flow + flow);
    }
    node
}

impl Shape for Points {
    fn log_stress(&self, u: f64) -> (f64, f64) {
        let start = self.piece(|node| node.u < u);
        (start.y + start.slope * (u - start.u), start.slope)
    }

    fn log_rate(&self, y: f64) -> f64 {
        let start = self.piece(|node| node.y < y);
        start.u + (y - start.y) / start.slope
    }

    fn node(&self, u: f64) -> Node {
        along(self.piece(|node| node.u < u), u)
    }
}

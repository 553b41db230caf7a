//! A curve between two others, or beyond them.

use alloc::vec::Vec;

use pipeloss_math::exp;

use super::flow_curve::{FlowCurve, Form};
use super::shape::{Node, Shape};
use super::smooth::Smooth;

/// Beyond the two curves, no slope on log axes changes by more than this share.
const MOST_SLOPE_CHANGE: f64 = 0.5;
/// ln of 100 1/s, a usual shear rate at a pipe's wall.
const USUAL_LOG_RATE: f64 = 4.605;

impl FlowCurve {
    /// The curve whose ln τ at each shear rate is `share` of the way from this one's to `other`'s.
    ///
    /// Both are tables, or both have the parameters of a Cross or Carreau-Yasuda fluid.
    pub(crate) fn blended(&self, other: &Self, share: f64) -> Option<Self> {
        let (curve, factor) = match (&self.0, &other.0) {
            (Form::Smooth(law, _, from), Form::Smooth(.., to)) => {
                let (share, factor) = held([&**from, &**to], from.nodes.iter(), share);
                let curve = Smooth::new(from.law, Some((share, to.law)));
                (Self(Form::Smooth(*law, [].into(), curve.into())), factor)
            }
            (Form::Table(from), Form::Table(to)) => {
                let nodes = from.nodes.iter().chain(&to.nodes);
                let (share, factor) = held([&**from, &**to], nodes.clone(), share);
                let mut corners: Vec<f64> = nodes.map(|node| node.u).collect();
                corners.sort_by(f64::total_cmp);
                corners.dedup_by(|next, kept| *next - *kept < 1e-6);
                let point = |&u: &f64| {
                    let (from, to) = (from.log_stress(u).0, to.log_stress(u).0);
                    (exp(u), exp(from + share * (to - from)))
                };
                let points = corners.iter().map(point).collect();
                (Self::table_in_si(points).ok()?, factor)
            }
            _ => return None,
        };
        match factor {
            1.0 => Some(curve),
            _ => curve.scaled(factor).ok(),
        }
    }
}

/// Extrapolating far would make the stress fall with the shear rate. So the shape is held from some
/// share on, which is returned with the factor that does the rest.
fn held<'a>(
    [from, to]: [&dyn Shape; 2],
    corners: impl Iterator<Item = &'a Node>,
    share: f64,
) -> (f64, f64) {
    if (0.0..=1.0).contains(&share) {
        return (share, 1.0);
    }
    let (near, far) = if share < 0.0 { (from, to) } else { (to, from) };
    let change = |node: &Node| (far.log_stress(node.u).1 / near.log_stress(node.u).1 - 1.0).abs();
    let reach = MOST_SLOPE_CHANGE / corners.map(change).fold(0.0, f64::max);
    let held = share.clamp(-reach, 1.0 + reach);
    let rise = to.log_stress(USUAL_LOG_RATE).0 - from.log_stress(USUAL_LOG_RATE).0;
    (held, exp((share - held) * rise))
}

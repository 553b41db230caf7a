//! What the other laws of turbulent friction make of a line.

use pipeloss_friction::{Correlation, Flow, Regime, TurbulentLaw, WallFriction};
use pipeloss_units::{Stress, VolumeFlow};

use crate::model::segment::OtherLaw;
use crate::{Error, Line, LocalFlow, SegmentLoss, Solution, parallel};

/// The line solved with another law of turbulent friction, in the segments where it is in range.
#[derive(Debug, Clone, PartialEq)]
pub struct Opinion {
    law: TurbulentLaw,
    line: Line,
    solution: Solution,
    whole_line: bool,
}

impl Opinion {
    /// The law.
    pub const fn law(&self) -> TurbulentLaw {
        self.law
    }

    /// Whether the law is in range throughout a segment's turbulent flow, and so was used there.
    pub fn covers_segment(&self, index: usize) -> bool {
        self.line
            .segments
            .get(index)
            .is_some_and(|segment| segment.law.is_some())
    }

    /// Whether it is a smooth-pipe law in a segment whose roughness adds over 2%. It is then
    /// scaled by what that roughness does to the default law.
    pub fn is_scaled_in(&self, index: usize) -> bool {
        self.line
            .segments
            .get(index)
            .and_then(|segment| segment.law)
            .is_some_and(|other| other.scaled)
    }

    /// Whether it was used in every segment with turbulent flow.
    pub const fn covers_line(&self) -> bool {
        self.whole_line
    }

    /// Why it sets no range, if the fluid thins with shear and the law is not sound for that.
    pub fn unsound(&self) -> Option<&'static str> {
        let mut flows = self.solution.segments.iter().flat_map(turbulent);
        let thins = |friction: WallFriction| friction.flow().flow_index() < 1.0;
        let reason = self.law.unsound_when_thinning();
        reason.filter(|_| flows.any(|flow| flow.friction.is_some_and(thins)))
    }

    /// The line under this law, to ask it other questions.
    pub const fn line(&self) -> &Line {
        &self.line
    }

    /// Its solution at the same flow.
    pub const fn solution(&self) -> &Solution {
        &self.solution
    }
}

impl Line {
    /// One opinion for each correlation that is in range in some turbulent segment, and Wilson and
    /// Thomas's where the fluid has a yield stress. Without turbulent flow there are none.
    pub fn opinions(&self, flow_rate: VolumeFlow) -> Result<Vec<Opinion>, Error> {
        let base = self.solve_unchecked(self.motion(flow_rate)?)?;
        let correlations = Correlation::ALL
            .iter()
            .filter(|correlation| ![Correlation::Auto, Correlation::Laminar].contains(correlation));
        let laws: Vec<_> = correlations
            .map(|&correlation| correlation.into())
            .chain([TurbulentLaw::WilsonThomas])
            .collect();
        parallel::map(&laws, |&law| self.opinion(law, &base).transpose())
            .into_iter()
            .flatten()
            .collect()
    }

    fn opinion(&self, law: TurbulentLaw, base: &Solution) -> Result<Option<Opinion>, Error> {
        let has_yield_stress = |flow: &LocalFlow| flow.at_wall.yield_stress() > Stress::ZERO;
        let applies = law != TurbulentLaw::WilsonThomas
            || base
                .segments
                .iter()
                .flat_map(turbulent)
                .any(has_yield_stress);
        let mut line = self.clone();
        line.segments
            .iter_mut()
            .for_each(|segment| segment.law = applies.then_some(OtherLaw { law, scaled: false }));
        let mut solution = base.clone();
        // A law moves the wall stress, and with it n′ and Re, so it must cover its own result too.
        for pass in 0..=2 * line.segments.len() {
            let before = line.segments.clone();
            for (segment, loss) in line.segments.iter_mut().zip(&solution.segments) {
                segment.law = segment.law.and_then(|other| in_range(other, loss));
            }
            match used(&line) {
                0 => return Ok(None),
                _ if pass > 0 && line.segments == before => break,
                _ => solution = line.solve(base.flow_rate)?,
            }
        }
        let whole_line = used(&line)
            == base
                .segments
                .iter()
                .filter(|loss| turbulent(loss).next().is_some())
                .count();
        Ok(Some(Opinion {
            law,
            line,
            solution,
            whole_line,
        }))
    }
}

/// How a law can serve a segment's turbulent flow, if at all.
fn in_range(other: OtherLaw, loss: &SegmentLoss) -> Option<OtherLaw> {
    let flows = || turbulent(loss).filter_map(|flow| Some(flow.friction?.flow()));
    let is_smooth_law = matches!(other.law, TurbulentLaw::Correlation(law) if law.validity().relative_roughness() == Some(0.0..=0.0));
    let covers_smooth = |flow: Flow| {
        flow.with_relative_roughness(0.0)
            .is_ok_and(|smooth| other.law.covers(&smooth))
    };
    flows().next()?;
    if flows().all(|flow| other.law.covers(&flow)) {
        return Some(other);
    }
    (is_smooth_law && flows().all(covers_smooth)).then_some(OtherLaw {
        scaled: true,
        ..other
    })
}

/// The number of segments under a law of their own.
fn used(line: &Line) -> usize {
    line.segments
        .iter()
        .filter(|segment| segment.law.is_some())
        .count()
}

fn turbulent(loss: &SegmentLoss) -> impl Iterator<Item = &LocalFlow> {
    loss.flows
        .iter()
        .filter(|flow| flow.regime() == Some(Regime::Turbulent))
}

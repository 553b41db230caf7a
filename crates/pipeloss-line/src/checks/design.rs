//! What every check starts from.

use pipeloss_units::Quantity;

use super::check::{Bound, LimitSource, Need, Reading};
use crate::model::line::Line;
use crate::solve::point::Point;
use crate::solve::solution::Solution;

/// A line as it runs.
pub(super) struct Design<'a> {
    pub(super) line: &'a Line,
    pub(super) running: &'a Solution,
    /// What each segment may hold.
    pub(super) allowed: Vec<Option<Bound>>,
}

impl<'a> Design<'a> {
    pub(super) fn new(line: &'a Line, running: &'a Solution) -> Self {
        let allowed = line.segments().iter().map(|segment| {
            let allowed = line.allowed_in(segment)?;
            let is_rated = segment.rating() == Some(allowed);
            let source = if is_rated {
                LimitSource::Wall
            } else {
                LimitSource::Given
            };
            Some(Bound::AtMost(allowed.si(), source))
        });
        Self {
            line,
            running,
            allowed: allowed.collect(),
        }
    }

    pub(super) fn places(&self) -> impl Iterator<Item = (usize, &'a Point)> + use<'a> {
        self.line.points_by_segment(self.running)
    }

    /// An absolute pressure, against what the pipe there may hold.
    pub(super) fn held(&self, segment: usize, point: &Point, pascals: f64) -> Reading {
        Reading {
            value: pascals,
            bound: self.allowed[segment],
            distance: point.distance(),
            segment: Some(segment),
            detail: None,
        }
    }

    pub(super) fn is_reversed(&self) -> bool {
        self.running.flow_rate().si() < 0.0
    }

    pub(super) fn needs_end_pressure(&self) -> Option<Need> {
        (self.running.inlet_pressure().is_none()).then_some(Need::EndPressure)
    }

    pub(super) fn needs_allowed(&self) -> Option<Need> {
        (self.allowed.iter().position(Option::is_none)).map(Need::AllowedPressure)
    }

    pub(super) fn needs_vapour_pressure(&self) -> Option<Need> {
        (self.line.fluid().vapour_pressure().is_none()).then_some(Need::VapourPressure)
    }
}

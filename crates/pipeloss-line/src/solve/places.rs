//! A solution's points, by the pipe that they lie in.

use pipeloss_units::{Pressure, PressureDifference, Quantity, STANDARD_ATMOSPHERE};

use super::point::Point;
use super::solution::Solution;
use crate::model::line::Line;

impl Line {
    /// Each point with its segment's index. Those outside the pipe, such as the suction of a pump
    /// at the inlet, are left out.
    pub(crate) fn points_by_segment<'a>(
        &self,
        solution: &'a Solution,
    ) -> impl Iterator<Item = (usize, &'a Point)> {
        let (points, mut end) = (solution.points(), 0.0);
        (self.segments.iter().enumerate()).flat_map(move |(index, segment)| {
            let (start, rounding) = (end, 1e-7 * segment.length.si());
            end += segment.length.si();
            let before =
                |distance: f64| points.partition_point(|point| point.distance().si() < distance);
            let first = before(start + rounding).saturating_sub(1);
            let inside = points.iter().take(before(end - rounding) + 1).skip(first);
            inside.map(move |point| (index, point))
        })
    }
}

impl Solution {
    /// The pressure at a point. With no end pressure given it is the least that can be expected:
    /// that with the line's lowest pressure at one atmosphere.
    pub(crate) fn least_pressures(&self) -> impl Fn(&Point) -> Pressure + use<> {
        let drops = self.points().iter().map(|point| point.below_inlet().si());
        let inlet = STANDARD_ATMOSPHERE + PressureDifference::from_si(drops.fold(0.0, f64::max));
        move |point| point.pressure().unwrap_or(inlet - point.below_inlet())
    }
}

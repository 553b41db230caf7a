//! The band of pressure and temperature along the line.

use pipeloss_uncertainty::central;
use pipeloss_units::Quantity;

use crate::solve::point::Point;
use crate::solve::solution::Solution;

/// About how many of the answer's points every draw is read at.
const PLACES: usize = 60;
/// As many more either side of stations and joints.
const JUMPS: usize = 200;

/// The pressure in Pa and the temperature in K.
pub(super) type State = [f64; 2];

fn state(point: &Point) -> State {
    let pressure = point
        .pressure()
        .map_or(-point.below_inlet().si(), Quantity::si);
    [pressure, point.temperature().map_or(0.0, Quantity::si)]
}

/// Chosen points of an answer.
pub(super) struct Places<'a> {
    points: &'a [Point],
    chosen: Vec<usize>,
}

impl<'a> Places<'a> {
    pub(super) fn of(solution: &'a Solution) -> Self {
        let points = solution.points();
        let jumps = (1..points.len()).filter(|&index| {
            let (before, after) = (&points[index - 1], &points[index]);
            before.distance() == after.distance() && state(before) != state(after)
        });
        let mut chosen: Vec<_> = (0..points.len())
            .step_by(points.len().div_ceil(PLACES).max(1))
            .chain(points.len().checked_sub(1))
            .chain(jumps.take(JUMPS).flat_map(|index| [index - 1, index]))
            .collect();
        chosen.sort_unstable();
        chosen.dedup();
        Self { points, chosen }
    }

    /// How far a draw lies from the answer at each place.
    pub(super) fn read(&self, draw: &Solution) -> Vec<State> {
        let theirs = draw.points();
        let at = |&index: &usize| {
            let distance = self.points[index].distance();
            let repeats = self.points[..index].iter().rev();
            let repeats = repeats
                .take_while(|point| point.distance() == distance)
                .count();
            let first = theirs.partition_point(|point| point.distance() < distance);
            let after = &theirs[(first + repeats).min(theirs.len() - 1)];
            let before = &theirs[first.saturating_sub(1)];
            let gap = (after.distance() - before.distance()).si();
            let back = if gap > 0.0 {
                (after.distance() - distance).si() / gap
            } else {
                0.0
            };
            let (own, before, after) = (state(&self.points[index]), state(before), state(after));
            [0, 1].map(|part| after[part] + back * (before[part] - after[part]) - own[part])
        };
        self.chosen.iter().map(at).collect()
    }

    /// The low and high ends of one part of the state at every point, less the answer's own.
    pub(super) fn offsets(&self, draws: &[&[State]], part: usize) -> Vec<[f64; 2]> {
        let ends = |place: usize| {
            let values: Vec<_> = draws.iter().map(|draw| draw[place][part]).collect();
            let [low, high] = central(&values).unwrap_or_default();
            [low.min(0.0), high.max(0.0)]
        };
        let ends: Vec<_> = (0..self.chosen.len()).map(ends).collect();
        let between = |index: usize| {
            let next = self.chosen.partition_point(|&chosen| chosen < index);
            if self.chosen[next] == index {
                return ends[next];
            }
            let [from, here, to] = [self.chosen[next - 1], index, self.chosen[next]]
                .map(|index| self.points[index].distance().si());
            let share = if to > from {
                (here - from) / (to - from)
            } else {
                0.0
            };
            let (before, after) = (ends[next - 1], ends[next]);
            [0, 1].map(|side| before[side] + share * (after[side] - before[side]))
        };
        (0..self.points.len()).map(between).collect()
    }
}

//! The standard pipe to buy.

use pipeloss_units::{Length, Quantity, VolumeFlow};

use crate::error::Error;
use crate::model::balance::Balance;
use crate::model::line::Line;
use crate::model::pipe_size::{PipeSize, Schedule};
use crate::solve::solution::Solution;

#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Standard {
    pub(crate) size: PipeSize,
    pub(crate) line: Line,
    pub(crate) solution: Solution,
    pub(crate) holds: bool,
}

impl Standard {
    /// The smallest size that keeps to the pressure with a wall that holds it. Failing that, the
    /// widest that keeps to it, with its thickest wall.
    pub(super) fn choose(
        line: &Line,
        flow_rate: VolumeFlow,
        balance: Balance,
        schedule: Schedule,
        least: Length,
    ) -> Result<Option<Self>, Error> {
        let is_wide = |size: &PipeSize| size.inner_diameter() >= least * (1.0 - 1e-7);
        let sized = || line.segments.iter().filter(|segment| segment.to_be_sized);
        let is_thick = |size: &PipeSize| {
            let mut asked = sized().filter_map(|segment| segment.wall.thickness());
            asked.all(|wall| size.pipe().wall() >= wall * (1.0 - 1e-3))
        };
        let mut nearest = None;
        // A wider pipe cools more, so each size is tried and not assumed to suffice.
        for size in schedule.sizes().filter(is_wide) {
            for size in size.and_thicker().take_while(is_wide).filter(is_thick) {
                let line = made_of(line, size)?;
                let solution = line.solve(flow_rate)?;
                if balance.shortfall(&solution) > 1e-6 * solution.pressure_drop().si().abs() {
                    break;
                }
                let holds = holds(&line, &solution);
                nearest = Some(Self {
                    size,
                    line,
                    solution,
                    holds,
                });
                if holds {
                    return Ok(nearest);
                }
            }
        }
        Ok(nearest)
    }
}

fn made_of(line: &Line, size: PipeSize) -> Result<Line, Error> {
    let mut line = line.clone().with_diameter(size.inner_diameter())?;
    for segment in line
        .segments
        .iter_mut()
        .filter(|segment| segment.to_be_sized)
    {
        segment.wall = segment.wall.with_thickness(size.pipe().wall())?;
    }
    Ok(line)
}

fn holds(line: &Line, solution: &Solution) -> bool {
    let least = solution.least_pressures();
    line.points_by_segment(solution).all(|(index, point)| {
        let segment = &line.segments[index];
        let rating = segment.rating().filter(|_| segment.to_be_sized);
        rating.is_none_or(|rating| least(point) <= rating)
    })
}

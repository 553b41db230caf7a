//! What it costs to leave a wall's roughness out.

use pipeloss_units::Quantity;

use crate::limits::NEW_STEEL;
use crate::{Line, Solution, Warning};

/// Warns where new steel, in the segments that were given no roughness, would add over 2% to the friction.
pub(crate) fn warning(line: &Line, smooth: &Solution) -> Option<Warning> {
    let is_open = |&index: &usize| {
        !line.segments[index].roughness_given && !smooth.segments[index].is_laminar()
    };
    let segments: Vec<_> = (0..smooth.segments.len()).filter(is_open).collect();
    segments.first()?;
    let mut steel = line.clone();
    for &index in &segments {
        steel.segments[index].roughness = NEW_STEEL;
    }
    let rough = steel
        .solve_unchecked(steel.motion(smooth.flow_rate).ok()?)
        .ok()?;
    let increase = rough.terms().viscous().si() / smooth.terms().viscous().si() - 1.0;
    (increase > 0.02).then_some(Warning::RoughnessNotGiven {
        segments,
        increase,
        pressure_drop: rough.pressure_drop(),
    })
}

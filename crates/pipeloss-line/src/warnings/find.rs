//! Finds what a solution should warn of.

use super::{flow, fluid, pressure, stations};
use crate::solve::local::Motion;
use crate::{Error, Line, Solution, Warning};

pub(crate) fn warnings(
    line: &Line,
    motion: Motion,
    solution: &Solution,
) -> Result<Vec<Warning>, Error> {
    if line.carries_gas() {
        let own = solution
            .warnings
            .iter()
            .cloned()
            .chain(pressure::too_high(solution));
        // A gas's speed is judged by its erosional velocity, in the checks.
        let of_flow = flow::warnings(line, motion, solution).into_iter();
        return Ok(own
            .chain(of_flow.filter(|warning| !matches!(warning, Warning::HighVelocity { .. })))
            .collect());
    }
    let mut warnings = pressure::warnings(line, motion, solution);
    warnings.extend(fluid::warnings(line, solution));
    warnings.extend(flow::warnings(line, motion, solution));
    warnings.extend(stations::warnings(line, solution)?);
    Ok(warnings)
}

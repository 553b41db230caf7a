//! Finds what a solution should warn of.

use super::{flow, fluid, pressure, stations};
use crate::solve::local::Motion;
use crate::{Error, Line, Solution, Warning};

pub(crate) fn warnings(
    line: &Line,
    motion: Motion,
    solution: &Solution,
) -> Result<Vec<Warning>, Error> {
    let mut warnings = pressure::warnings(line, motion, solution);
    warnings.extend(fluid::warnings(line, solution));
    warnings.extend(flow::warnings(line, motion, solution));
    warnings.extend(stations::warnings(line, solution)?);
    Ok(warnings)
}

//! The band's errors, worked out afresh from the measurements, and how many of them it holds.
//!
//! A set is scored with its own source left out of the calibration, unless its row says otherwise.

mod flow_curves;
mod friction;
mod lines;
mod oils;
pub(super) mod score;

use std::path::Path;

use anyhow::Result;

use super::check::Check;
use crate::product::Product;

pub(super) fn checks(data: &Path, _: &Product) -> Result<Vec<Check>> {
    let mut checks = friction::checks(&data.join("friction"))?;
    checks.extend(oils::checks(
        &data.join("oils/viscosity-by-temperature.csv"),
    )?);
    checks.extend(flow_curves::checks(&data.join("flow-curves"))?);
    checks.extend(lines::checks(&data.join("capillary"))?);
    Ok(checks)
}

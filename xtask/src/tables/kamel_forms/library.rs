//! The library's values, as the snapshots show them.

use anyhow::Result;
use pipeloss_friction::{Correlation, Flow};

/// Enough digits for a change in any constant's last place to show.
pub(super) const DIGITS: usize = 8;

pub(super) fn flow(reynolds: f64, flow_index: f64, relative_roughness: f64) -> Result<Flow> {
    let flow = Flow::new(reynolds)?.with_flow_index(flow_index)?;
    Ok(flow.with_relative_roughness(relative_roughness)?)
}

/// The library's Fanning factor in a smooth pipe.
pub(super) fn restored(law: Correlation, reynolds: f64, flow_index: f64) -> Result<f64> {
    Ok(law.fanning(&flow(reynolds, flow_index, 0.0)?)?.value())
}

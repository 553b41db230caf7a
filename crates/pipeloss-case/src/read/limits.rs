//! `[limits]`.

use pipeloss_line::Limits;

use crate::error::Result;
use crate::tree::Item;

pub(super) fn limits(root: &Item<'_>) -> Result<Limits> {
    let mut limits = Limits::default();
    if let Some(stations) = root.get("stations") {
        limits = stations.apply(limits, "lowest_temperature", Limits::with_min_temperature)?;
    }
    let Some(section) = root.get("limits") else {
        return Ok(limits);
    };
    limits = section.apply(limits, "max_velocity", Limits::with_max_velocity)?;
    limits = section.apply(limits, "min_velocity", Limits::with_min_velocity)?;
    limits = section.apply(limits, "min_temperature", Limits::with_min_temperature)?;
    limits = section.apply(limits, "max_temperature", Limits::with_max_temperature)?;
    limits = section.apply_number(limits, "surge_allowance", Limits::with_surge_allowance)?;
    limits = section.apply(limits, "npsh_required", Limits::with_npsh_required)?;
    limits = section.apply(limits, "npsh_margin", Limits::with_npsh_margin)?;
    section.apply(limits, "restart_pressure", Limits::with_restart_pressure)
}

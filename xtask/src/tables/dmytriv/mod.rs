//! Dmytriv et al. (2019): Eq. 20 beside the printed values and the conventional friction factor.

mod air;
mod cases;
mod established;
mod figures;

use anyhow::Result;

use crate::audit::Snapshot;

pub(super) fn snapshots() -> Result<Vec<Snapshot>> {
    let mut snapshots = vec![cases::snapshot()?];
    snapshots.extend(figures::snapshots()?);
    snapshots.push(established::snapshot()?);
    Ok(snapshots)
}

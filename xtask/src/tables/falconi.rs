//! Falconi et al.: Tables 1 and 2, and Figures 2 to 5.

mod experiment;
mod figures;
mod table_1;
mod table_2;

use anyhow::Result;

use crate::audit::Snapshot;
use experiment::Experiment;

pub(super) fn snapshots() -> Result<Vec<Snapshot>> {
    let experiment = Experiment::load()?;
    let mut snapshots = vec![table_1::snapshot(&experiment)?, table_2::snapshot()?];
    snapshots.extend(figures::snapshots(&experiment)?);
    Ok(snapshots)
}

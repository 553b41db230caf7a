//! The tables as the paper prints them.

use anyhow::Result;
use pipeloss_friction::Correlation;

use crate::audit::{Printed, Snapshot, read_dataset};

/// The paper calls a model poor below this R², and above this Δ.
pub(super) const POOR_R2: f64 = 0.5;
pub(super) const POOR_DELTA: f64 = 10.0;
pub(super) const POOR: &str = "Poor";

/// A table's number, the `source` of its rows in a file of measurements, and whose they are.
pub(super) const PARTS: [(u8, &str, &str); 4] = [
    (2, "dodge-metzner", "Dodge and Metzner's data"),
    (3, "shaver-merrill", "Shaver and Merrill's data"),
    (4, "yoo", "Yoo's data"),
    (5, "szilas", "the data of Szilas et al."),
];
pub(super) const POOLED: (u8, &str) = (6, "all four sets of data");

/// One model's line of a printed table.
pub(super) struct PrintedRow {
    pub(super) correlation: Correlation,
    pub(super) r2: Printed,
    pub(super) r2_rank: String,
    pub(super) delta: Printed,
    pub(super) weight: Printed,
    pub(super) aic_rank: String,
}

pub(super) fn printed_rows(number: u8) -> Result<Vec<PrintedRow>> {
    let records = read_dataset(&format!("kamel/table-{number}.csv"))?;
    let row = |record: &crate::audit::Record| {
        Ok(PrintedRow {
            correlation: record.text("id")?.parse()?,
            r2: record.printed("r2")?,
            r2_rank: record.text("r2_rank")?.into(),
            delta: record.printed("delta")?,
            weight: record.printed("weight")?,
            aic_rank: record.text("aic_rank")?.into(),
        })
    };
    records.iter().map(row).collect()
}

pub(super) fn page(number: u8, data: &str) -> Snapshot {
    Snapshot::new(
        format!("kamel-table-{number}"),
        format!("Kamel Table {number}: ranking on {data}"),
    )
}

/// A rank as the paper writes it.
pub(super) fn rank_text(rank: usize, poor: bool) -> String {
    if poor { POOR.into() } else { rank.to_string() }
}

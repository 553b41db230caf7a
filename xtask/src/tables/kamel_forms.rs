//! Kamel's Table 1: each formula as printed, beside the restored form that the library ships.

mod beyond;
mod evidence;
mod library;
mod printed;

use anyhow::{Context, Result};
use pipeloss_friction::Correlation;
use pipeloss_report::{Cell, Table, row};

use crate::audit::{Record, Snapshot, Status, read_dataset};
use library::{DIGITS, restored};

pub(super) fn snapshots() -> Result<Vec<Snapshot>> {
    let records = read_dataset("kamel/table-1.csv")?;
    let point = |record: &Record| Ok((record.number("reynolds")?, record.number("flow_index")?));
    let points = read_dataset("kamel/table-1-points.csv")?;
    let points = points.iter().map(point).collect::<Result<Vec<_>>>()?;

    let mut snapshot = Snapshot::new("kamel-table-1", "Kamel Table 1: the eleven correlations");
    snapshot.paragraph(
        "The table is headed Fanning, but its formulas do not give Fanning factors. Each is \
         evaluated here as printed and as restored, whether or not the point is in its range. \
         f is Fanning's factor, λ = 4f is Darcy's, and log is to base 10.",
    );
    forms(&mut snapshot, &records, &points)?;
    ranges(&mut snapshot, &records)?;
    snapshot.table("Evidence for the restored forms", &evidence::table()?);
    Ok(vec![snapshot, beyond::snapshot(&points)?])
}

fn forms(snapshot: &mut Snapshot, records: &[Record], points: &[(f64, f64)]) -> Result<()> {
    let mut formulas = Table::new(["model", "", "formula"]);
    let mut values = Table::new([
        "model",
        "Re",
        "n",
        "printed f",
        "restored f",
        "ratio",
        "status",
    ]);
    for record in records {
        let law: Correlation = record.text("id")?.parse()?;
        let label = record.text("label")?;
        let ours = if law.is_confirmed() {
            "restored"
        } else {
            "unconfirmed"
        };
        formulas.push(row![label, "printed", record.text("formula")?]);
        formulas.push(row!["", ours, law.formula()]);

        let (mut rows, mut agrees) = (Vec::new(), true);
        for &(re, n) in points {
            let (theirs, ours) = (printed::fanning(law, re, n)?, restored(law, re, n)?);
            // The printed constants have about three digits.
            agrees &= (theirs / ours - 1.0).abs() < 5e-3;
            let [theirs_cell, ours_cell] = [Cell::number(theirs, 4), Cell::number(ours, DIGITS)];
            rows.push(row![
                label,
                Cell::fixed(re, 0),
                Cell::fixed(n, 2),
                theirs_cell,
                ours_cell,
                theirs / ours
            ]);
        }
        let status = snapshot.status(Status::transcribed_if(agrees, printed::fault(law)));
        rows.first_mut()
            .context("there are no points")?
            .push(status);
        rows.into_iter().for_each(|row| values.push(row));
    }
    snapshot.table(
        "Formulas. An unconfirmed one is restored, but was not seen in its original",
        &formulas,
    );
    snapshot.table("Values. Each formula counts as one printed cell", &values);
    Ok(())
}

fn ranges(snapshot: &mut Snapshot, records: &[Record]) -> Result<()> {
    let mut table = Table::new(["model", "printed", "ours", "status"]);
    for record in records {
        let law: Correlation = record.text("id")?.parse()?;
        let ranges = law.validity().reynolds().zip(law.validity().flow_index());
        let (re, n) = ranges.context("a correlation of the survey has no range")?;
        let year = record.text("year")?;
        let mut agrees = law.source().contains(year);
        let mut ends = Vec::new();
        for (column, ours) in [
            ("reynolds_low", re.start()),
            ("reynolds_high", re.end()),
            ("n_low", n.start()),
            ("n_high", n.end()),
        ] {
            agrees &= record.number(column)? == *ours;
            ends.push(record.text(column)?);
        }
        let status = Status::transcribed_if(agrees, "The library states another range or year.");
        table.push(row![
            record.text("label")?,
            format!(
                "{year}, Re {} to {}, n {} to {}",
                ends[0], ends[1], ends[2], ends[3]
            ),
            law.validity().to_string(),
            snapshot.status_of_cells(status, ends.len() + 1),
        ]);
    }
    snapshot.table(
        "Years and ranges, which the library takes over as printed: five cells a row",
        &table,
    );
    Ok(())
}

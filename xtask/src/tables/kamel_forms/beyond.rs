//! The friction laws that are not in Table 1, so that a change to any of them shows too.

use anyhow::Result;
use pipeloss_friction::{Correlation, critical_reynolds, turbulent_reynolds};
use pipeloss_report::{Cell, Table, row};

use super::evidence;
use super::library::{DIGITS, flow, restored};
use crate::audit::Snapshot;

pub(super) fn snapshot(points: &[(f64, f64)]) -> Result<Snapshot> {
    let mut snapshot = Snapshot::new(
        "friction-further-laws",
        "Friction laws beyond Kamel's eleven",
    );
    let headers = points.iter().map(|(re, n)| format!("Re {re}\nn {n}"));
    let mut values = Table::new(["model".into()].into_iter().chain(headers));
    let mut ranges = Table::new(["model", "range"]);
    for &law in Correlation::ALL
        .iter()
        .filter(|law| !Correlation::SURVEY.contains(law))
    {
        let mut cells = row![law.id()];
        for &(re, n) in points {
            cells.push(Cell::number(restored(law, re, n)?, DIGITS));
        }
        values.push(cells);
        ranges.push(row![law.id(), law.validity().to_string()]);
    }
    snapshot.table("Fanning factors in a smooth pipe, in range or not", &values);
    snapshot.table("Ranges", &ranges);
    snapshot.table("Limits of transition", &transition());
    snapshot.table("Regimes and rough walls", &regimes()?);
    snapshot.paragraph(&format!(
        "Below n = {:.3} the turbulent law starts under 16/Re, and auto gives 16/Re until it rises above.",
        evidence::floor_index()?
    ));
    Ok(snapshot)
}

fn transition() -> Table {
    let mut table = Table::new(["n", "laminar up to Re", "turbulent from Re"]);
    for n in [0.1, 0.2, 0.42, 0.7, 1.0, 1.5] {
        let limits = [n, critical_reynolds(n), turbulent_reynolds(n)];
        table.push(limits.map(|value| Cell::fixed(value, 2)));
    }
    table
}

fn regimes() -> Result<Table> {
    use Correlation::{Auto, Blasius};
    let mut table = Table::new(["model", "Re", "n", "ε/D", "f", "regime", "used", "in range"]);
    for (law, re, n, e) in [
        (Auto, 1000.0, 0.5, 0.0),
        (Auto, 3000.0, 1.0, 0.0),
        (Auto, 3000.0, 0.5, 0.01),
        (Auto, 4560.0, 0.42, 0.0),
        (Auto, 3500.0, 0.1, 0.0),
        (Auto, 2e4, 0.6, 0.001),
        (Auto, 1e6, 0.6, 0.001),
        (Auto, 1e6, 1.0, 0.001),
        (Blasius, 1e5, 1.0, 6.4e-5),
        (Blasius, 1e5, 1.0, 7.1e-5),
    ] {
        let flow = flow(re, n, e)?;
        let friction = law.evaluate(&flow)?;
        table.push(row![
            law.id(),
            Cell::fixed(re, 0),
            Cell::fixed(n, 2),
            Cell::fixed(e, 6),
            Cell::number(friction.fanning().value(), DIGITS),
            friction.regime().id(),
            friction.correlation().id(),
            if law.covers(&flow) { "yes" } else { "no" },
        ]);
    }
    Ok(table)
}

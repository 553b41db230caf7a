//! The flow-pattern map against patterns observed in vertical upflow.

use std::path::Path;

use anyhow::{Context, Result, ensure};

use super::check::Check;
use crate::audit::read_csv;
use crate::product::Product;

const ROWS: usize = 444;
// Nothing is fitted to these data. The bounds lie a little above today's errors, to catch a change.
const MISSED_BOUND: f64 = 0.05;
const WRONG_BOUND: f64 = 0.2;

struct Observation {
    millimetres: u32,
    is_annular: bool,
    /// By the map, wispy or not.
    called_annular: bool,
    /// Whether the row is marked as wispy, out of range or having a thick film.
    has_other_mark: bool,
}

pub(super) fn checks(data: &Path, product: &Product) -> Result<Vec<Check>> {
    let all = observe(&data.join("two-phase/vertical-flow-patterns.csv"), product)?;
    let share =
        |what: &str, among: &dyn Fn(&&Observation) -> bool, is: fn(&&Observation) -> bool| {
            let (count, of) = (
                all.iter().filter(among).filter(is).count(),
                all.iter().filter(among).count(),
            );
            (format!("{what}: {count} of {of}"), count as f64 / of as f64)
        };
    let is_wrong = |row: &&Observation| row.is_annular != row.called_annular;
    let bounded = |(what, share), bound| Check::at_most(what, share, bound);
    let reported = |(what, share)| Check::reported(what, share);
    let mut checks = vec![
        Check::holds(
            "rows given a pattern",
            all.len(),
            ROWS.to_string(),
            all.len() == ROWS,
        ),
        bounded(share("wrong calls", &|_| true, is_wrong), WRONG_BOUND),
        bounded(
            share(
                "annular flows called not annular",
                &|row| row.is_annular,
                is_wrong,
            ),
            MISSED_BOUND,
        ),
        reported(share(
            "other flows called annular",
            &|row| !row.is_annular,
            is_wrong,
        )),
        reported(share(
            "calls of annular that are wrong",
            &|row| row.called_annular,
            is_wrong,
        )),
        reported(share(
            "those wrong calls with no other mark",
            &|row| row.called_annular && !row.is_annular,
            |row| !row.has_other_mark,
        )),
    ];
    let mut pipes: Vec<_> = all.iter().map(|row| row.millimetres).collect();
    pipes.sort_unstable();
    pipes.dedup();
    for pipe in pipes {
        let what = format!("wrong calls in the {pipe} mm pipe");
        checks.push(reported(share(
            &what,
            &|row| row.millimetres == pipe,
            is_wrong,
        )));
    }
    Ok(checks)
}

/// Runs the command on the file as it is, and sets each of its rows beside what was seen.
fn observe(file: &Path, product: &Product) -> Result<Vec<Observation>> {
    let (records, result) = (read_csv(file)?, product.json(["annular".as_ref(), file])?);
    let rows = result["rows"].as_array().context("no `rows`")?;
    ensure!(rows.len() == records.len(), "some rows were left out");
    let mut observations = Vec::new();
    for (row, record) in rows.iter().zip(records) {
        let pattern = row["pattern"].as_str().context("no `pattern`")?;
        let warnings = row["warnings"].to_string();
        let marks = ["wispy", "outside the", "a quarter of the section"];
        observations.push(Observation {
            millimetres: (1e3 * record.number("diameter [m]")?).round() as u32,
            is_annular: record.text("observed")? == "annular",
            called_annular: pattern != "not-annular",
            has_other_mark: marks.iter().any(|mark| warnings.contains(mark)),
        });
    }
    Ok(observations)
}

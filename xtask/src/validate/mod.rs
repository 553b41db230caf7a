//! `cargo xtask validate`: the product against public measurements.

mod annular;
mod fitting;
mod friction;
mod profiles;
mod svr;

use std::path::Path;

use anyhow::{Context, Result, ensure};
use pipeloss_report::{Cell, Table, row};

use crate::pick;
use crate::product::Product;

type Area = (&'static str, fn(&Path, &Product) -> Result<Vec<Check>>);

const AREAS: [Area; 5] = [
    ("friction", friction::checks),
    ("fitting", fitting::checks),
    ("svr", svr::checks),
    ("profiles", profiles::checks),
    ("annular", annular::checks),
];

/// One measured figure, and the bound it must keep if it has one.
struct Check {
    what: String,
    measured: Cell,
    bound: Option<(String, bool)>,
}

impl Check {
    /// An error, as a share, that must not pass `bound`.
    fn at_most(what: impl Into<String>, error: f64, bound: f64) -> Self {
        Self::holds(
            what,
            Cell::percent(error, 3),
            format!("at most {}", Cell::percent(bound, 3)),
            error <= bound,
        )
    }

    /// An error, as a share, that is shown with no bound.
    fn reported(what: impl Into<String>, error: f64) -> Self {
        Self {
            what: what.into(),
            measured: Cell::percent(error, 3),
            bound: None,
        }
    }

    /// Any other finding, with its bound in words.
    fn holds(
        what: impl Into<String>,
        measured: impl Into<Cell>,
        bound: impl Into<String>,
        passes: bool,
    ) -> Self {
        Self {
            what: what.into(),
            measured: measured.into(),
            bound: Some((bound.into(), passes)),
        }
    }
}

pub(crate) fn run(data: &Path, only: Option<&str>) -> Result<()> {
    ensure!(
        data.is_dir(),
        "{} is not a folder; docs/validation.md says where the measurements are",
        data.display()
    );
    let product = Product::build()?;
    let (mut passed, mut failed) = (0, 0);
    for (name, checks) in pick(&AREAS, only, |area| area.0)? {
        let mut table = Table::new([*name, "measured", "bound", ""]);
        for check in checks(data, &product).with_context(|| format!("validating {name}"))? {
            let (bound, passes) = check.bound.unzip();
            passed += usize::from(passes == Some(true));
            failed += usize::from(passes == Some(false));
            table.push(row![
                check.what,
                check.measured,
                bound,
                passes.map(|ok| if ok { "ok" } else { "FAILED" })
            ]);
        }
        println!("{}", table.to_text());
    }
    println!("validate: {passed} passed, {failed} failed");
    ensure!(failed == 0, "{failed} checks are past their bounds");
    Ok(())
}

//! `cargo xtask validate`: the product against public measurements.

mod annular;
mod band;
mod check;
mod fitting;
mod friction;
mod gas;
mod profiles;
mod pumps;
mod svr;

use std::path::Path;

use anyhow::{Context, Result, ensure};
use pipeloss_report::{Table, row};

use crate::pick;
use crate::product::Product;
use check::Check;

type Area = (&'static str, fn(&Path, &Product) -> Result<Vec<Check>>);

const AREAS: &[Area] = &[
    ("friction", friction::checks),
    ("band", band::checks),
    ("pumps", pumps::checks),
    ("fitting", fitting::checks),
    ("svr", svr::checks),
    ("profiles", profiles::checks),
    ("gas", gas::checks),
    ("annular", annular::checks),
];

pub(crate) fn run(data: &Path, only: Option<&str>) -> Result<()> {
    ensure!(
        data.is_dir(),
        "{} is not a folder; docs/validation.md says where the measurements are",
        data.display()
    );
    let product = Product::build()?;
    let (mut passed, mut failed) = (0, 0);
    for (name, checks) in pick(AREAS, only, |area| area.0)? {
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

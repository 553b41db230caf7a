//! The Python package beside `fluids`, both called from Python.

use anyhow::Result;

use super::{Benchmark, Context, Figure};
use crate::product::number;
use crate::repository_path;

pub(super) const BENCHMARKS: &[Benchmark] = &[("python", friction)];

fn friction(context: &Context) -> Result<Vec<Figure>> {
    let Some(peers) = &context.peers else {
        return Ok(Vec::new());
    };
    peers.add_package(&repository_path("crates/pipeloss-py"))?;
    let mut figures = Vec::new();
    for (work, argument, target) in [
        ("one point", "scalar", 1.0),
        ("1M Colebrook points", "1000000", 3.0),
        ("10M Colebrook points", "10000000", 3.0),
    ] {
        let timed = peers.json("package.py", [argument])?;
        let (ours, theirs) = (number(&timed, "/ours")?, number(&timed, "/theirs")?);
        let difference = number(&timed, "/difference")?;
        let time = |who: &str, seconds: f64| match argument {
            "scalar" => Figure::new(format!("{work}, {who}"), format!("{:.0} ns", 1e9 * seconds)),
            _ => Figure::seconds(format!("{work}, {who}"), seconds),
        };
        figures.extend([
            time("pipeloss", ours),
            time("fluids", theirs),
            Figure::speed_up("  speed-up", theirs / ours, target),
            Figure::new("  largest difference", format!("{difference:.0e}")),
        ]);
    }
    Ok(figures)
}

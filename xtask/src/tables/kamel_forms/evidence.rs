//! The figures that the restoration rests on, recomputed.

use anyhow::Result;
use libm::{log10, pow};
use pipeloss_friction::Correlation::{self, *};
use pipeloss_friction::turbulent_reynolds;
use pipeloss_math::find_root;
use pipeloss_report::{Cell, Table, row};

use super::library::restored;
use super::printed;

pub(super) fn table() -> Result<Table> {
    let mut table = Table::new(["ratio of Fanning factors", "over", "least", "most"]);
    let mut push = |what: &str, over: &str, ratios: Vec<Result<f64>>| {
        let ratios = ratios.into_iter().collect::<Result<Vec<_>>>()?;
        let ends = [f64::min, f64::max].map(|pick| ratios.iter().copied().reduce(pick));
        let [least, most] = ends.map(|ratio| ratio.map(|ratio| Cell::fixed(ratio, 4)));
        table.push(row![what, over, least, most]);
        anyhow::Ok(())
    };
    let newtonian = "n 1, Re 1e4 and 1e5";
    push(
        "the eleven as printed / Prandtl",
        newtonian,
        over_prandtl(Correlation::SURVEY, printed::fanning),
    )?;
    push(
        "the eleven restored / Prandtl",
        newtonian,
        over_prandtl(Correlation::SURVEY, restored),
    )?;
    push(
        "szilas / Prandtl",
        newtonian,
        over_prandtl(&[Szilas], restored),
    )?;
    for (law, n) in [
        (Kawase, (0.3, 1.0)),
        (ReedPilehvari, (0.36, 1.0)),
        (ElEmam, (0.5, 0.5)),
    ] {
        let ratio = |(re, n)| Ok(restored(law, re, n)? / restored(DodgeMetzner, re, n)?);
        let grid = steps((4e3, 1e5)).flat_map(|re| steps(n).map(move |n| (re, n)));
        let indices = if n.0 == n.1 {
            n.0.to_string()
        } else {
            format!("{} to {}", n.0, n.1)
        };
        push(
            &format!("{law} / dodge-metzner"),
            &format!("n {indices}, Re 4e3 to 1e5"),
            grid.map(ratio).collect(),
        )?;
    }
    for (low, high) in [(0.2, 0.83), (0.14, 0.2)] {
        let jumps = steps((low, high)).map(branch_jump).collect();
        push(
            "K & K below / above its change of branch",
            &format!("n {low} to {high}"),
            jumps,
        )?;
    }
    Ok(table)
}

/// The n below which the turbulent law starts under 16/Re, so that `auto` holds it up.
pub(super) fn floor_index() -> Result<f64> {
    let excess = |n: f64| {
        let re = turbulent_reynolds(n);
        restored(ReedPilehvari, re, n).map_or(f64::NAN, |fanning| fanning - 16.0 / re)
    };
    Ok(find_root(excess, 0.1, 1.0)?)
}

fn over_prandtl(
    laws: &[Correlation],
    form: fn(Correlation, f64, f64) -> Result<f64>,
) -> Vec<Result<f64>> {
    let ratio = |law, re: f64| {
        let prandtl = printed::solve(|darcy| 2.0 * log10(re * darcy.sqrt()) - 0.8)? / 4.0;
        Ok(form(law, re, 1.0)? / prandtl)
    };
    laws.iter()
        .flat_map(|&law| [ratio(law, 1e4), ratio(law, 1e5)])
        .collect()
}

fn branch_jump(n: f64) -> Result<f64> {
    let side = |by: f64| restored(KemblowskiKolodziejski, by * 31_600.0 / pow(n, 0.435), n);
    Ok(side(1.0 - 1e-9)? / side(1.0 + 1e-9)?)
}

/// Forty-one values in equal ratio, ends included.
fn steps((low, high): (f64, f64)) -> impl Iterator<Item = f64> {
    (0..=40).map(move |step| low * pow(high / low, f64::from(step) / 40.0))
}

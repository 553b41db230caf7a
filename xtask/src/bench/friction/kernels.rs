//! The friction kernels beside numba, `fluids` and the released crate.

use std::fs;
use std::path::Path;

use anyhow::{Result, ensure};
use serde_json::{Value, json};

use crate::bench::library::{Library, beside_released, in_turns};
use crate::bench::{Context, Figure};
use crate::product::number;

const POINTS: usize = 2_000_000;
/// In each of three turns. The peer gets as many in all.
const RUNS: usize = 8;
const NUMBA: &str = "a numba Newton loop";

/// A law, and the lowest and highest Re, n and ε/D of its points.
type Points = (&'static str, [(f64, f64); 3]);

const ROUGHNESS: (f64, f64) = (1e-6, 0.05);
const COLEBROOK: Points = ("colebrook", [(4e3, 1e8), (1.0, 1.0), ROUGHNESS]);

pub(super) fn dodge_metzner(context: &Context) -> Result<Vec<Figure>> {
    let points = ("dodge-metzner", [(4e3, 1e6), (0.36, 1.0), (0.0, 0.0)]);
    race(context, points, NUMBA, Some(12.0))
}

/// One n and many Re. The peer too works out the law's constants once.
pub(super) fn one_fluid(context: &Context) -> Result<Vec<Figure>> {
    let points = ("dodge-metzner", [(4e3, 1e6), (0.6, 0.6), (0.0, 0.0)]);
    race(context, points, NUMBA, None)
}

pub(super) fn colebrook(context: &Context) -> Result<Vec<Figure>> {
    let peer = "fluids.numba_vectorized.Clamond";
    race(context, COLEBROOK, peer, Some(3.0))
}

/// The slowest case: every regime, with n and roughness both varying.
pub(super) fn auto(context: &Context) -> Result<Vec<Figure>> {
    let points = ("auto", [(100.0, 1e6), (0.36, 1.0), ROUGHNESS]);
    let mut figures = race(context, points, NUMBA, None)?;
    let jobs = [points, COLEBROOK].map(|points| job(points, POINTS, RUNS));
    let [auto, colebrook] = in_turns(context, jobs.each_ref().map(|job| (Library::Today, job)))?;
    let ratio = auto.seconds / colebrook.seconds;
    figures.push(
        Figure::ratio("its time over Colebrook's", ratio).with_target("at most 3", ratio <= 3.0),
    );
    Ok(figures)
}

fn job((law, ranges): Points, points: usize, runs: usize) -> Value {
    json!({"task": "friction", "law": law, "ranges": ranges, "points": points, "runs": runs})
}

fn race(context: &Context, points: Points, peer: &str, target: Option<f64>) -> Result<Vec<Figure>> {
    let usual = job(points, POINTS, RUNS);
    let libraries = [Library::Today, Library::Released, Library::Avx2];
    let [ours, released, avx2] = in_turns(context, libraries.map(|library| (library, &usual)))?;
    let paired = Library::Today.run(context, &job(points, POINTS, 3 * RUNS), 2)?;
    let mut figures = beside_released("2 million points, one thread", &ours, &released);
    figures.extend([
        Figure::seconds("held to AVX2", avx2.seconds),
        Figure::seconds("two threads", paired.seconds),
    ]);

    let [new, old] = ["today.f64", "released.f64"].map(|name| context.scratch.path().join(name));
    for (what, library, path) in [
        ("a call for each point", Library::Today, &new),
        ("  released", Library::Released, &old),
    ] {
        let mut saving = job(points, POINTS, 1);
        saving["save"] = json!(path);
        let seconds = number(&library.run(context, &saving, 1)?.result, "/single_calls")?;
        figures.push(Figure::seconds(what, seconds));
    }
    figures.push(agreement(difference(&new, &old)?)?);

    if let Some(peers) = &context.peers {
        let result = peers.json("friction_kernels.py", [points.0.as_ref(), new.as_os_str()])?;
        let seconds = number(&result, "/seconds")?;
        let (what, ratio) = ("  speed-up on one thread", seconds / ours.seconds);
        figures.extend([
            Figure::seconds(format!("{peer}, one thread"), seconds),
            target.map_or(Figure::ratio(what, ratio), |target| {
                Figure::speed_up(what, ratio, target)
            }),
            Figure::ratio("  held to AVX2", seconds / avx2.seconds),
            Figure::ratio("  on two threads", seconds / paired.seconds),
            agreement(number(&result, "/difference")?)?,
        ]);
    }

    let tenfold = job(points, 10 * POINTS, 2);
    let [ours, released] =
        [Library::Today, Library::Released].map(|it| it.run(context, &tenfold, 1));
    figures.extend(beside_released("20 million points", &ours?, &released?));
    Ok(figures)
}

/// The largest relative difference between two files of doubles.
fn difference(ours: &Path, theirs: &Path) -> Result<f64> {
    let (ours, theirs) = (fs::read(ours)?, fs::read(theirs)?);
    let pairs = ours.as_chunks().0.iter().zip(theirs.as_chunks().0);
    let differences = pairs
        .filter(|(ours, theirs)| ours != theirs)
        .map(|(&ours, &theirs)| {
            (f64::from_le_bytes(ours) / f64::from_le_bytes(theirs) - 1.0).abs()
        });
    Ok(differences.fold(0.0, f64::max))
}

/// A race counts only if both sides reach the same answer.
pub(super) fn agreement(difference: f64) -> Result<Figure> {
    ensure!(
        difference < 1e-12,
        "the other side's results differ from ours by {difference:e}"
    );
    Ok(Figure::new(
        "  largest relative difference",
        format!("{difference:.1e}"),
    ))
}

//! `cargo xtask bench`: our speed beside a peer's, measured in one run.

mod fitting;
mod friction;
mod line;
mod peers;
mod svr;
mod usage;

use std::path::PathBuf;
use std::time::Instant;

use anyhow::{Context as _, Result, ensure};
use pipeloss_report::{Table, row, significant};
use tempfile::TempDir;

use crate::pick;
use crate::product::{Product, cargo};
use peers::Peers;

type Benchmark = (&'static str, fn(&Context) -> Result<Vec<Figure>>);

/// What every benchmark may use.
struct Context {
    product: Product,
    /// Absent where there is no Python, and then only our side is measured.
    peers: Option<Peers>,
    /// The public measurements, where the folder exists.
    data: Option<PathBuf>,
    scratch: TempDir,
}

/// One line of the results.
struct Figure {
    what: String,
    measured: String,
    target: Option<(String, bool)>,
}

impl Figure {
    fn new(what: impl Into<String>, measured: impl Into<String>) -> Self {
        Self {
            what: what.into(),
            measured: measured.into(),
            target: None,
        }
    }

    fn seconds(what: impl Into<String>, seconds: f64) -> Self {
        let (value, unit) = if seconds < 1.0 {
            (1e3 * seconds, "ms")
        } else {
            (seconds, "s")
        };
        Self::new(what, format!("{} {unit}", significant(value, 3)))
    }

    fn ratio(what: impl Into<String>, ratio: f64) -> Self {
        Self::new(what, format!("{} times", significant(ratio, 3)))
    }

    /// A ratio that should reach `target`.
    fn speed_up(what: impl Into<String>, ratio: f64, target: f64) -> Self {
        Self::ratio(what, ratio).with_target(format!("at least {target}"), ratio >= target)
    }

    /// A missed target is reported and does not fail the run, since timings are noisy.
    fn with_target(self, target: impl Into<String>, met: bool) -> Self {
        Self {
            target: Some((target.into(), met)),
            ..self
        }
    }
}

pub(crate) fn run(names: &[String], list: bool, data: PathBuf) -> Result<()> {
    let all = [
        friction::BENCHMARKS,
        fitting::BENCHMARKS,
        line::BENCHMARKS,
        svr::BENCHMARKS,
    ]
    .concat();
    let mut chosen = if names.is_empty() {
        all.iter().collect()
    } else {
        Vec::new()
    };
    for name in names {
        // A whole name picks that benchmark alone, even if it starts another's name.
        let exact = all.iter().find(|benchmark| benchmark.0 == name);
        chosen.extend(exact.map_or_else(
            || pick(&all, Some(name), |benchmark| benchmark.0),
            |found| Ok(vec![found]),
        )?);
    }
    if list {
        chosen.iter().for_each(|(name, _)| println!("{name}"));
        return Ok(());
    }
    let data = std::path::absolute(data)?;
    if cfg!(debug_assertions) {
        let release = [
            "run",
            "--quiet",
            "--release",
            "--package",
            "xtask",
            "--",
            "bench",
            "--data",
        ];
        ensure!(
            cargo()
                .args(release)
                .arg(data)
                .args(names)
                .status()?
                .success(),
            "the benchmarks failed"
        );
        return Ok(());
    }
    let context = Context {
        product: Product::build()?,
        peers: Peers::install()?,
        data: data.is_dir().then_some(data),
        scratch: TempDir::new_in(std::env::current_exe()?.with_file_name(""))?,
    };
    for (name, benchmark) in chosen {
        let mut table = Table::new([*name, "measured", "target", ""]);
        for figure in benchmark(&context).with_context(|| format!("benchmark {name}"))? {
            let (target, met) = figure.target.unzip();
            table.push(row![
                figure.what,
                figure.measured,
                target,
                met.map(|met| if met { "met" } else { "MISSED" })
            ]);
        }
        println!("{}", table.to_text());
    }
    Ok(())
}

/// The shortest of `runs` timings in seconds, which is the least disturbed one, and the last result.
fn best_of<T>(runs: usize, mut work: impl FnMut() -> Result<T>) -> Result<(f64, T)> {
    let mut timed = || {
        let start = Instant::now();
        let result = std::hint::black_box(work()?);
        anyhow::Ok((start.elapsed().as_secs_f64(), result))
    };
    (1..runs).try_fold(timed()?, |(best, _), _| {
        timed().map(|(seconds, result)| (seconds.min(best), result))
    })
}

/// Runs `work` on a pool of exactly `threads` threads.
fn on_threads<T: Send>(threads: usize, work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    rayon::ThreadPoolBuilder::new()
        .num_threads(threads)
        .build()?
        .install(work)
}

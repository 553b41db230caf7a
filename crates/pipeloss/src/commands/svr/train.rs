//! `pipeloss svr train`.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use pipeloss_report::significant;
use pipeloss_svr::{Progress, Split, Svr, Swarm, Training};

use super::data::{Data, DataArgs, locate};
use super::plot;
use super::summary::{Scored, Summary};
use crate::output::Output;
use crate::table_args::TableArgs;

/// Each is a whole search, so a column of row numbers named as the source would run for days.
const MOST_SOURCES_LEFT_OUT: usize = 50;

/// Train a model, choosing C and gamma by a particle swarm, and save it
#[derive(clap::Args)]
#[command(
    after_help = "Columns keep the units they are written in, whatever --units says.\n\n\
    Example:\n  \
    pipeloss svr train loop.csv --target fanning --log reynolds --save model.json --plot fit.svg"
)]
pub(super) struct Args {
    #[command(flatten)]
    data: DataArgs,
    /// Where to save the model
    #[arg(long, value_name = "MODEL.json")]
    save: PathBuf,
    /// Seeds the split, the folds and the swarm
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// The share of rows held out for testing; 0 trains on all
    #[arg(long, value_name = "X", default_value_t = Split::DEFAULT_TEST_FRACTION, allow_negative_numbers = true)]
    test_fraction: f64,
    /// Also train without each source in turn, and report the error on it
    #[arg(long)]
    leave_source_out: bool,
    /// Draw the search's convergence and a parity plot
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,
    #[command(flatten)]
    search: SearchArgs,
    #[command(flatten)]
    table: TableArgs,
}

#[derive(clap::Args)]
#[command(next_help_heading = "The search")]
struct SearchArgs {
    /// The range of the penalty C, or one value to fix it [default: 1e-3,1e3]
    #[arg(long, value_name = "LOW,HIGH", value_parser = range)]
    c: Option<RangeInclusive<f64>>,
    /// The range of the kernel's gamma, or one value to fix it [default: 1e-3,1e3]
    #[arg(long, value_name = "LOW,HIGH", value_parser = range)]
    gamma: Option<RangeInclusive<f64>>,
    /// The error that costs nothing, as a share of the target's range [default: 0.01]
    #[arg(long, value_name = "X", allow_negative_numbers = true)]
    epsilon: Option<f64>,
    /// Folds of the cross-validation [default: 4]
    #[arg(long, value_name = "N")]
    folds: Option<usize>,
    /// Particles in the swarm
    #[arg(long, value_name = "N", default_value_t = Swarm::default().particles())]
    particles: usize,
    /// Generations of the swarm
    #[arg(long, value_name = "N", default_value_t = Swarm::default().generations())]
    generations: usize,
    /// Fit the final model with the search's solver too: quicker, and the same on every platform
    #[arg(long)]
    portable: bool,
    /// Refuse a table whose kernels need more memory than this [default: 2000]
    #[arg(long, value_name = "MB")]
    memory_limit: Option<u64>,
}

fn range(text: &str) -> Result<RangeInclusive<f64>, &'static str> {
    let (low, high) = text.split_once(',').unwrap_or((text, text));
    let number = |end: &str| {
        end.trim()
            .parse()
            .map_err(|_| "write a number, or two as in 0.1,100")
    };
    Ok(number(low)?..=number(high)?)
}

impl SearchArgs {
    fn svr(&self) -> Result<Svr> {
        let swarm = Swarm::default()
            .with_particles(self.particles)?
            .with_generations(self.generations)?;
        let mut svr = Svr::default()
            .with_swarm(swarm)
            .with_portable(self.portable);
        if let Some(c) = self.c.clone() {
            svr = svr.with_c_range(c).context("--c")?;
        }
        if let Some(gamma) = self.gamma.clone() {
            svr = svr.with_gamma_range(gamma).context("--gamma")?;
        }
        if let Some(epsilon) = self.epsilon {
            svr = svr.with_epsilon(epsilon)?;
        }
        if let Some(folds) = self.folds {
            svr = svr.with_folds(folds)?;
        }
        if let Some(megabytes) = self.memory_limit {
            svr = svr.with_memory_limit(megabytes.saturating_mul(1_000_000));
        }
        Ok(svr)
    }
}

pub(super) fn run(args: &Args, output: &Output) -> Result<()> {
    let svr = args.search.svr()?.with_seed(args.seed);
    output.source(&args.data.file)?;
    output.plan([Some(&args.save), args.plot.as_ref()])?;
    let data = args.data.read(&args.table)?;
    let svr = svr
        .with_log_columns(&data.log_columns)
        .with_synthetic(data.synthetic);
    let svr = data
        .units
        .iter()
        .fold(svr, |svr, (name, unit)| svr.with_unit(name, unit));
    let split = Split::stratified(&data.sources, args.test_fraction, args.seed)?;
    let source_splits = if args.leave_source_out {
        source_splits(&data)?
    } else {
        Vec::new()
    };

    let training = train(&svr, &data, &split, "training")?;
    let model = training.model();
    let summary = Summary {
        train: Scored::new("train", model, &data, split.train())?,
        test: (!split.test().is_empty())
            .then(|| Scored::new("test", model, &data, split.test()))
            .transpose()?,
        sources: source_splits
            .iter()
            .map(|split| leave_out(&svr, &data, split))
            .collect::<Result<_>>()?,
        training: &training,
        source_column: data.source_column.as_deref(),
        seed: args.seed,
        saved_to: &args.save,
    };

    output.save(&args.save, &model.to_json()?)?;
    if let Some(path) = &args.plot {
        output.save(path, &plot::svg(&summary)?)?;
    }

    let mut warnings = data.warnings.clone();
    warnings.extend(training.warnings().iter().map(ToString::to_string));
    output.emit_legacy(&summary, &warnings)
}

fn source_splits(data: &Data) -> Result<Vec<Split>> {
    let column = data.source_column.as_ref();
    let column =
        column.context("--leave-source-out needs a column of sources; name it with --source")?;
    if let Some(blank) = data.sources.iter().position(String::is_empty) {
        anyhow::bail!(
            "{}: `{column}` is blank; --leave-source-out needs every row's source",
            data.places[blank]
        );
    }
    let splits =
        Split::leaving_each_out(&data.sources).with_context(|| format!("column `{column}`"))?;
    ensure!(
        splits.len() <= MOST_SOURCES_LEFT_OUT,
        "`{column}` names {} sources, and --leave-source-out takes at most {MOST_SOURCES_LEFT_OUT}; group them",
        splits.len()
    );
    Ok(splits.collect())
}

/// The whole procedure again, scaling and search included, on the other sources alone.
fn leave_out(svr: &Svr, data: &Data, split: &Split) -> Result<Scored> {
    let source = &data.sources[split.test()[0]];
    let task = format!("without {}", pipeloss_report::printable(source));
    // Only this model's error is kept, so it need not wait for linfa-svm.
    let svr = svr.clone().with_portable(true);
    let training = train(&svr, data, split, &task).with_context(|| format!("training {task}"))?;
    Scored::new(source, training.model(), data, split.test())
}

fn train(svr: &Svr, data: &Data, split: &Split, task: &str) -> Result<Training> {
    // indicatif draws on stderr, and only if that is a terminal.
    let bar = ProgressBar::no_length()
        .with_style(ProgressStyle::with_template(
            "{prefix} {bar:30} {pos}/{len} {msg}",
        )?)
        .with_prefix(task.to_owned())
        .with_finish(ProgressFinish::AndClear);
    bar.tick();
    let report = |progress: Progress| {
        bar.set_length(progress.generations() as u64);
        bar.set_position(progress.generation() as u64);
        if progress.generation() < progress.generations() {
            bar.set_message(format!("error {}", significant(progress.best(), 4)));
        } else {
            bar.set_message("fitting the final model");
            bar.force_draw();
        }
    };
    let training = svr.train_with_progress(&split.apply(&data.dataset)?.0, report);
    training.map_err(|error| locate(error, |row| data.places[split.train()[row]].clone()))
}

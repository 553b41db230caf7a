//! `pipeloss svr`.

use std::ops::RangeInclusive;
use std::path::PathBuf;

use anyhow::{Context, Result};
use pipeloss_analysis::svr::{Predicted, Settings, Trained, load};
use pipeloss_svr::{Split, Svr, Swarm};

use crate::output::{Output, Said};
use crate::progress::Bar;
use crate::table_args::TableArgs;

/// Learn one column of a table from others, by support vector regression
#[derive(clap::Args)]
#[command(after_help = "Example:\n  \
    pipeloss svr train loop.csv --target fanning --log reynolds --save model.json\n  \
    pipeloss svr predict model.json new.csv")]
pub(crate) struct Args {
    #[command(subcommand)]
    action: Action,
}

#[derive(clap::Subcommand)]
enum Action {
    Train(Box<TrainArgs>),
    Predict(Box<PredictArgs>),
}

/// Apply a saved model to each row of a table
#[derive(clap::Args)]
#[command(
    after_help = "Predictions are in the unit the target was trained in, whatever --units says.\n\n\
    Example:\n  pipeloss svr predict model.json new.csv --format csv"
)]
struct PredictArgs {
    /// A model saved by `svr train`
    #[arg(value_name = "MODEL.json")]
    model: PathBuf,
    /// A table with the model's features, in any order
    file: PathBuf,
    #[command(flatten)]
    table: TableArgs,
}

/// Train a model, choosing C and gamma by a particle swarm, and save it
#[derive(clap::Args)]
#[command(
    after_help = "Columns keep the units they are written in, whatever --units says.\n\n\
    Example:\n  \
    pipeloss svr train loop.csv --target fanning --log reynolds --save model.json --plot fit.svg"
)]
struct TrainArgs {
    /// The table to learn from
    file: PathBuf,
    /// The column to predict
    #[arg(long, value_name = "COL")]
    target: String,
    /// The columns to predict it from [default: every other column of numbers]
    #[arg(long, value_name = "A,B", value_delimiter = ',')]
    features: Vec<String>,
    /// Columns to put on a log scale, the target too if named
    #[arg(long, value_name = "A,B", value_delimiter = ',')]
    log: Vec<String>,
    /// The column that names each row's rig or study [default: source or group, if there is one]
    #[arg(long, value_name = "COL")]
    source: Option<String>,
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

pub(crate) fn run(args: &Args, output: &Output) -> Result<()> {
    match &args.action {
        Action::Train(args) => train(args, output),
        Action::Predict(args) => {
            let model = load(output.source(&args.model)?).said(output)?;
            let predicted =
                Predicted::new(output.source(&args.file)?, &args.table.options(), model);
            output.emit(&predicted.said(output)?)
        }
    }
}

fn train(args: &TrainArgs, output: &Output) -> Result<()> {
    let settings = Settings::new(&args.target)
        .with_features(args.features.clone())
        .with_log(args.log.clone())
        .with_source(args.source.clone())
        .with_seed(args.seed)
        .with_test_fraction(args.test_fraction)
        .with_leave_source_out(args.leave_source_out)
        .with_search(args.search.svr()?);
    let source = output.source(&args.file)?;
    output.plan([Some(&args.save), args.plot.as_ref()])?;
    let bar = Bar::new();
    let progress = move |task: &str, done, total| bar.show(task, done, total);
    let trained = Trained::new(source, &args.table.options(), &settings, progress).said(output)?;
    output.save(&args.save, &trained.training().model().to_json()?)?;
    output.plot(args.plot.as_ref(), &trained)?;
    output.emit(&trained.with_saved_to(&args.save.to_string_lossy()))
}

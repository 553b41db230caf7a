//! `pipeloss rank`.

use std::path::{Path, PathBuf};

use anyhow::Result;
use pipeloss_analysis::rank::{Settings, rank_with_progress};
use pipeloss_selection::{Criterion, Residual};

use crate::flags::optional;
use crate::output::{Output, Said};
use crate::progress::Bar;
use crate::table_args::TableArgs;

/// Rank the friction correlations on your flow-loop data
#[derive(clap::Args)]
#[command(after_help = "Columns, one set of:\n  \
    reynolds, and fanning or darcy; flow_index (1 if absent), relative_roughness\n  \
    diameter, flow_rate and pressure_gradient; roughness, temperature (needs a fluid)\n\
    A group column adds a ranking for each group.\n\n\
    Example:\n  pipeloss rank loop.csv --bootstrap 1000 --plot rank.svg\n  \
    pipeloss rank readings.csv --fluid fluid.toml")]
pub(crate) struct Args {
    /// The measurements, as text or a workbook; - for stdin
    file: PathBuf,
    /// The correlations to rank; survey stands for Kamel's eleven [default: every turbulent law]
    #[arg(long, value_name = "ID,ID,...", value_delimiter = ',', alias = "model")]
    models: Vec<String>,
    /// Rank by aic, aicc or bic
    #[arg(long, value_name = "ID", default_value = "aic")]
    criterion: Criterion,
    /// Residuals of the Fanning factor: absolute, log or relative
    #[arg(long, value_name = "KIND", default_value = "absolute")]
    residuals: Residual,
    /// Count how often each model wins on N resamples of the rows
    #[arg(long, value_name = "N")]
    bootstrap: Option<usize>,
    /// The seed of the bootstrap
    #[arg(long, value_name = "S", default_value_t = 0, requires = "bootstrap")]
    seed: u64,
    /// Set transitional rows aside, as well as laminar ones
    #[arg(long)]
    turbulent_only: bool,
    /// The wall's roughness, for a table with diameters and no roughness column [default: smooth]
    #[arg(long, value_name = "Q")]
    roughness: Option<String>,
    /// Plot the measurements and the leading models
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,
    #[command(flatten)]
    fluid: FluidArgs,
    #[command(flatten)]
    table: TableArgs,
}

#[derive(clap::Args)]
#[command(next_help_heading = "The fluid, for raw readings", about = None, long_about = None)]
struct FluidArgs {
    /// A file with a `[fluid]` block: a case, or what `fit --save` wrote
    #[arg(long = "fluid", value_name = "FILE.toml", conflicts_with_all = ["density", "viscosity", "consistency", "flow_index", "yield_stress"])]
    fluid_file: Option<PathBuf>,
    /// The loop's temperature, for a fluid given at several and a table without that column
    #[arg(
        long,
        value_name = "Q",
        requires = "fluid_file",
        allow_hyphen_values = true
    )]
    temperature: Option<String>,
    /// The density, as in "950 kg/m3"
    #[arg(long, value_name = "Q")]
    density: Option<String>,
    /// The viscosity, or with --yield-stress the plastic viscosity
    #[arg(long, value_name = "Q", conflicts_with_all = ["consistency", "flow_index"])]
    viscosity: Option<String>,
    /// K, as in "0.2 Pa.s^n"
    #[arg(long, value_name = "Q", requires = "flow_index")]
    consistency: Option<String>,
    /// n; alone, it is the n of a table of Re and f that has no such column
    #[arg(long, value_name = "N")]
    flow_index: Option<f64>,
    /// The yield stress, as in "4 Pa"
    #[arg(long, value_name = "Q")]
    yield_stress: Option<String>,
}

pub(crate) fn run(args: &Args, output: &Output) -> Result<()> {
    let fluid = &args.fluid;
    let mut settings = Settings::default()
        .with_models(&args.models)
        .said(output)?
        .with_criterion(args.criterion)
        .with_residuals(args.residuals)
        .with_bootstrap(args.bootstrap)
        .with_seed(args.seed)
        .with_turbulent_only(args.turbulent_only)
        .with_roughness(optional("--roughness", &args.roughness)?)
        .with_temperature(optional("--temperature", &fluid.temperature)?)
        .with_density(optional("--density", &fluid.density)?)
        .with_viscosity(optional("--viscosity", &fluid.viscosity)?)
        .with_consistency(optional("--consistency", &fluid.consistency)?)
        .with_flow_index(fluid.flow_index)
        .with_yield_stress(optional("--yield-stress", &fluid.yield_stress)?);
    if let Some(path) = &fluid.fluid_file {
        let files = |path: &Path| output.source(path);
        let saved = pipeloss_case::read_fluid(path, files(path)?, &files).said(output)?;
        settings = settings
            .with_fluid(saved.fluid().clone(), saved.is_synthetic())
            .with_fluid_warnings(saved.warnings());
    }
    let (source, options) = (output.source(&args.file)?, args.table.options());
    output.plan([args.plot.as_ref()])?;
    let bar = Bar::new();
    let progress = |done, total| bar.show("resamples", done, total);
    let ranked = rank_with_progress(source, &options, &settings, progress).said(output)?;
    drop(bar);
    output.plot(args.plot.as_ref(), &ranked)?;
    output.emit(&ranked)
}

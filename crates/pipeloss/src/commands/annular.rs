//! `pipeloss annular`: interfacial friction in vertical annular flow.

use std::path::PathBuf;

use anyhow::Result;
use pipeloss_analysis::annular::{Assessment, Settings};
use pipeloss_analysis::svr::load;
use pipeloss_units::{AnyViscosity, Density, Length, Pressure};

use crate::output::{Output, Said};
use crate::table_args::TableArgs;

const AFTER_HELP: &str = "\
Columns, either the five groups:
  relative_film_thickness, gas_reynolds, liquid_reynolds, gas_froude, liquid_froude
or conditions, each with its unit:
  diameter, gas_velocity, liquid_velocity (both superficial), gas_density, liquid_density,
  gas_viscosity, liquid_viscosity, and film_thickness if it was measured
A measured interfacial_fanning or pressure_gradient scores the correlations.

Example:
  pipeloss annular datasets/examples/annular-riser.csv
  pipeloss annular datasets/liu/synthetic-annular.csv --scores --plot parity.svg";

/// Compare nine correlations for interfacial friction in upward annular gas-liquid flow
#[derive(clap::Args)]
#[command(after_help = AFTER_HELP)]
pub(crate) struct Args {
    /// A table of groups or of flowing conditions; - reads standard input
    file: PathBuf,

    /// Set a model saved by `svr train` beside the correlations
    #[arg(long, value_name = "MODEL.json")]
    svr: Option<PathBuf>,

    /// Show only the scores against measurements, not each row
    #[arg(long)]
    scores: bool,

    /// Draw predicted against measured f_i
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,

    #[command(flatten)]
    conditions: Conditions,

    #[command(flatten)]
    table: TableArgs,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Conditions that all rows share, in place of a column", about = None, long_about = None)]
struct Conditions {
    /// The pipe's inner diameter, as in "32 mm"
    #[arg(long, value_name = "Q")]
    diameter: Option<Length>,
    /// At flowing conditions, as in "1.2 kg/m3"
    #[arg(long, value_name = "Q")]
    gas_density: Option<Density>,
    /// As in "0.018 cP"
    #[arg(long, value_name = "Q")]
    gas_viscosity: Option<AnyViscosity>,
    /// As in "998 kg/m3"
    #[arg(long, value_name = "Q")]
    liquid_density: Option<Density>,
    /// As in "1 cP" or "1 cSt"
    #[arg(long, value_name = "Q")]
    liquid_viscosity: Option<AnyViscosity>,
    /// The local pressure, which brings in the gas's acceleration
    #[arg(long, value_name = "Q", allow_hyphen_values = true)]
    pressure: Option<Pressure>,
    /// Define f_i on the gas's velocity inside the film, not its superficial velocity
    #[arg(long)]
    core_velocity: bool,
}

pub(crate) fn run(args: &Args, output: &Output) -> Result<()> {
    let shared = &args.conditions;
    let mut settings = Settings::default()
        .with_diameter(shared.diameter)
        .with_gas_density(shared.gas_density)
        .with_gas_viscosity(shared.gas_viscosity)
        .with_liquid_density(shared.liquid_density)
        .with_liquid_viscosity(shared.liquid_viscosity)
        .with_pressure(shared.pressure)
        .with_core_velocity(shared.core_velocity)
        .with_scores_only(args.scores);
    if let Some(path) = &args.svr {
        let model = load(output.source(path)?).said(output)?;
        settings = settings.with_svr(&path.to_string_lossy(), model);
    }
    let source = output.source(&args.file)?;
    output.plan([args.plot.as_ref()])?;
    let assessment = Assessment::new(source, &args.table.options(), &settings).said(output)?;
    if args.plot.is_some() {
        assessment.require_scores().said(output)?;
    }
    output.plot(args.plot.as_ref(), &assessment)?;
    output.emit(&assessment)
}

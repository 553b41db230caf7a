//! `pipeloss annular`: interfacial friction in vertical annular flow.

mod columns;
mod data;
mod dimensional;
mod flags;
mod learned;
mod parity;
mod points;
mod report;
mod text;

use std::path::PathBuf;

use anyhow::{Result, ensure};

use crate::output::Output;
use crate::table_args::TableArgs;
use learned::Learned;
use points::Points;
use report::Report;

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
    conditions: dimensional::Options,

    #[command(flatten)]
    table: TableArgs,
}

pub(crate) fn run(args: &Args, output: &Output) -> Result<()> {
    let table = args.table.reader(&columns::all())?.read(&args.file)?;
    let points = Points::read(&table, &args.conditions)?;
    let learned = args
        .svr
        .as_deref()
        .map(|path| Learned::predict(path, table.header(), &points))
        .transpose()?;
    let report = Report::new(points, learned, args.scores)?;
    ensure!(
        !report.scores.is_empty() || !(args.scores || args.plot.is_some()),
        "{}: --scores and --plot need measurements; add a column interfacial_fanning, or \
         pressure_gradient beside dimensional conditions",
        table.header().place().file()
    );
    if let Some(path) = &args.plot {
        output.save(path, &parity::figure(&report).to_svg()?)?;
    }
    output.emit_legacy(&report, &report.warnings)
}

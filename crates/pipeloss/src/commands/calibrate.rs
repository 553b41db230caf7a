//! `pipeloss calibrate`.

use std::path::PathBuf;

use anyhow::Result;
use pipeloss_analysis::calibrate::{Settings, calibrate};

use crate::flags::quantity;
use crate::output::{Output, Said};
use crate::table_args::TableArgs;

/// Fit Falconi's mixing term to measured laminar pressure gradients
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  pipeloss calibrate readings.csv --density \"982.9 kg/m3\" --consistency \"1.3305 Pa.s^n\" --flow-index 0.92"
)]
pub(crate) struct Args {
    /// A table of diameter, flow_rate and pressure_gradient in a level pipe, or - for stdin
    file: PathBuf,
    /// The oil's density
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true)]
    density: String,
    /// The oil's power-law consistency K
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true)]
    consistency: String,
    /// The oil's flow index n
    #[arg(long, value_name = "N", allow_hyphen_values = true)]
    flow_index: f64,
    #[command(flatten)]
    table: TableArgs,
}

pub(crate) fn run(args: &Args, output: &Output) -> Result<()> {
    let density = quantity("--density", &args.density)?;
    let consistency = quantity("--consistency", &args.consistency)?;
    let oil = Settings::new(density, consistency, args.flow_index).said(output)?;
    let (source, options) = (output.source(&args.file)?, args.table.options());
    output.emit(&calibrate(source, &options, &oil).said(output)?)
}

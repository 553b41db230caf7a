//! `pipeloss models`.

use anyhow::Result;
use pipeloss_friction::Correlation;
use pipeloss_views::models::Models;

use crate::output::Output;

/// List the friction correlations, with formula, range and source
#[derive(clap::Args)]
#[command(after_help = "Example:\n  pipeloss models\n  pipeloss models dodge-metzner")]
pub(crate) struct Args {
    /// Show only these
    #[arg(value_name = "ID")]
    ids: Vec<Correlation>,
}

pub(crate) fn run(args: &Args, output: &Output) -> Result<()> {
    output.emit(&Models::new(&args.ids))
}

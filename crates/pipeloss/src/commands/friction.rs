//! `pipeloss friction`.

use std::path::PathBuf;

use anyhow::Result;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use pipeloss_analysis::friction::{Rows, Settings};
use pipeloss_friction::Correlation;
use pipeloss_views::friction::write_rows;

use crate::output::{Output, Said, warn};
use crate::table_args::TableArgs;

/// Friction factor at one point, or for each row of a table
#[derive(clap::Args)]
#[command(
    group = clap::ArgGroup::new("flows").required(true).args(["file", "re"]),
    after_help = "Example:\n  pipeloss friction --re 20000 --n 0.6 --relative-roughness 0.001\n  \
                  pipeloss friction flows.csv --format csv -o friction.csv\n\n\
                  `pipeloss models` gives each correlation's formula and range."
)]
pub(crate) struct Args {
    /// A table with a reynolds column, and optionally flow_index and relative_roughness; - is stdin
    file: Option<PathBuf>,

    /// Reynolds number (Metzner-Reed for a non-Newtonian fluid)
    #[arg(long, alias = "reynolds", value_name = "R", allow_hyphen_values = true)]
    re: Option<f64>,

    /// Flow index, also for a table without that column [default: 1]
    #[arg(
        long,
        alias = "flow-index",
        value_name = "N",
        allow_hyphen_values = true
    )]
    n: Option<f64>,

    /// Roughness over diameter, also for a table without that column [default: 0]
    #[arg(long, value_name = "E", allow_hyphen_values = true)]
    relative_roughness: Option<f64>,

    /// The correlation
    #[arg(long, value_name = "ID", default_value = "auto", ignore_case = true, value_parser = models())]
    model: Correlation,

    /// Add fanning_low and fanning_high: the 90% band of the law's own error
    #[arg(long)]
    band: bool,

    #[command(flatten)]
    table: TableArgs,
}

fn models() -> impl TypedValueParser<Value = Correlation> {
    PossibleValuesParser::new(Correlation::ALL.iter().map(|model| model.id()))
        .try_map(|id| id.parse::<Correlation>())
}

pub(crate) fn run(args: &Args, output: &Output) -> Result<()> {
    let settings = Settings::default()
        .with_model(args.model)
        .with_band(args.band)
        .with_flow_index(args.n)
        .with_relative_roughness(args.relative_roughness);
    let Some(path) = &args.file else {
        return output.emit(&settings.at(args.re.unwrap_or_default()).said(output)?);
    };
    let rows = Rows::open(output.source(path)?, &args.table.options(), &settings).said(output)?;
    let mut spool = output.stream()?;
    let warnings = write_rows(rows, output.format(), output.style(), &mut spool).said(output)?;
    let written = output.commit(spool);
    warn(&warnings);
    written
}

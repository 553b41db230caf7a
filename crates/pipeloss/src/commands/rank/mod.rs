//! `pipeloss rank`. [`loop_data`] and [`score`] print nothing, so other commands can use them.

pub(crate) mod fluid;
mod form;
pub(crate) mod loop_data;
pub(crate) mod pipe_reading;
pub(crate) mod plot;
mod report;
pub(crate) mod score;

use std::path::PathBuf;

use anyhow::{Result, ensure};
use pipeloss_friction::{Correlation, Regime};
use pipeloss_selection::{Bootstrap, Criterion, Residual};

use crate::flags::quantity;
use crate::output::Output;
use crate::table_args::TableArgs;
use fluid::FluidArgs;
use loop_data::{Conditions, FluidAt, LoopData, Observation};
use report::Report;
use score::{Method, Scores, usual_correlations};

/// A column with more names than this labels runs, not groups.
const MAX_GROUPS: usize = 100;
/// Rows times resamples: some tens of seconds.
const MAX_BOOTSTRAP_DRAWS: usize = 1_000_000_000;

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

pub(crate) fn run(args: &Args, output: &Output) -> Result<()> {
    let bootstrap = args
        .bootstrap
        .map(Bootstrap::new)
        .transpose()?
        .map(|bootstrap| bootstrap.with_seed(args.seed));
    let method = Method {
        criterion: args.criterion,
        residual: args.residuals,
        bootstrap,
    };
    let named = named_correlations(&args.models)?;
    let LoopData {
        observations,
        left_out,
        synthetic,
        mut warnings,
        ..
    } = args.read()?;
    let most_resamples = MAX_BOOTSTRAP_DRAWS / observations.len();
    ensure!(
        args.bootstrap
            .is_none_or(|resamples| resamples <= most_resamples),
        "--bootstrap is limited to {most_resamples} resamples of {} rows",
        observations.len()
    );

    let correlations = if named.is_empty() {
        usual_correlations(&observations)
    } else {
        named
    };
    let pooled = Scores::new(&observations, &correlations, method)?;
    warnings.extend(pooled.warnings.iter().cloned().chain(pooled.doubts()));
    warnings.extend(decided_by_transition(
        &observations,
        &correlations,
        method,
        &pooled,
    ));
    let groups = rank_groups(&observations, &correlations, method, &mut warnings);
    if let Some(path) = &args.plot {
        output.save(path, &plot::svg(&observations, &pooled, synthetic)?)?;
    }
    output.emit_legacy(
        &Report {
            pooled,
            groups,
            method,
            left_out,
            synthetic,
        },
        &warnings,
    )
}

impl Args {
    fn read(&self) -> Result<LoopData> {
        let fluid = self.fluid.load()?;
        let at = fluid
            .as_ref()
            .map(|fluid| |temperature| fluid.at(temperature));
        let conditions = Conditions {
            fluid: at.as_ref().map(|at| at as FluidAt),
            roughness: self
                .roughness
                .as_ref()
                .map(|text| quantity("--roughness", text))
                .transpose()?,
            flow_index: self.fluid.flow_index,
            turbulent_only: self.turbulent_only,
        };
        let mut data = LoopData::read(
            &self.table.reader(&loop_data::columns())?,
            &self.file,
            conditions,
        )?;
        if let Some(fluid) = &fluid {
            data.synthetic |= fluid.synthetic;
            data.warnings.extend(fluid.doubts(&data.observations));
        }
        Ok(data)
    }
}

fn named_correlations(ids: &[String]) -> Result<Vec<Correlation>> {
    let mut named = Vec::new();
    for id in ids {
        let more = if id == "survey" {
            Correlation::SURVEY
        } else {
            &[id.parse()?]
        };
        for correlation in more {
            if !named.contains(correlation) {
                named.push(*correlation);
            }
        }
    }
    Ok(named)
}

/// Transitional rows miss every law by the most, so a few of them can pick the winner.
fn decided_by_transition(
    rows: &[Observation],
    correlations: &[Correlation],
    method: Method,
    pooled: &Scores,
) -> Option<String> {
    let is_turbulent = |row: &&Observation| row.flow.regime() == Regime::Turbulent;
    rows.iter().find(|row| !is_turbulent(row))?;
    let turbulent = Scores::new(
        rows.iter().filter(is_turbulent),
        correlations,
        Method {
            bootstrap: None,
            ..method
        },
    )
    .ok()?;
    let winner = pooled.best().correlation;
    let holds = turbulent
        .ranked()
        .any(|(entry, score)| score.correlation == winner && entry.in_confidence_set());
    (!holds).then(|| {
        format!(
            "{winner} wins only because of the transitional rows; on the turbulent ones {} is best",
            turbulent.best().correlation
        )
    })
}

/// A ranking for each group, in the file's order, if there are several.
fn rank_groups(
    rows: &[Observation],
    correlations: &[Correlation],
    method: Method,
    warnings: &mut Vec<String>,
) -> Vec<(String, Scores)> {
    let mut groups: Vec<(&str, Vec<&Observation>)> = Vec::new();
    for row in rows {
        let name = row.group.as_deref().unwrap_or("(no group)");
        match groups.iter().position(|(known, _)| *known == name) {
            Some(position) => groups[position].1.push(row),
            None if groups.len() < MAX_GROUPS => groups.push((name, vec![row])),
            None => {
                warnings.push(format!(
                    "there are more than {MAX_GROUPS} groups, so the rows are only ranked pooled"
                ));
                return Vec::new();
            }
        }
    }
    if groups.len() < 2 {
        return Vec::new();
    }
    let mut ranked = Vec::new();
    for (name, rows) in groups {
        match Scores::new(rows, correlations, method) {
            Ok(scores) => {
                warnings.extend(
                    scores
                        .doubts()
                        .iter()
                        .map(|doubt| format!("{name}: {doubt}")),
                );
                ranked.push((name.to_owned(), scores));
            }
            Err(error) => warnings.push(format!("{name} is not ranked by itself: {error}")),
        }
    }
    ranked
}

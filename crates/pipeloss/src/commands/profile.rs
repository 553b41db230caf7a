//! `pipeloss profile`.

use std::path::PathBuf;

use anyhow::Result;
use clap::ArgGroup;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use pipeloss_analysis::profile::{Profiles, Settings};
use pipeloss_profile::Model;

use crate::flags::optional;
use crate::output::{Output, Said};
use crate::table_args::TableArgs;

/// The velocity across a pipe, laminar or turbulent
///
/// Give the Reynolds number, or a fluid with its pipe and flow.
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  pipeloss profile --re 1e5 --plot profile.svg\n  pipeloss profile --re 8e4 --data traverse.csv\n  \
                  pipeloss profile --density \"1200 kg/m3\" --yield-stress \"8 Pa\" --viscosity \"30 cP\" --diameter \"100 mm\" --flow-rate \"5 L/s\""
)]
pub(crate) struct Args {
    /// The profile's law
    #[arg(long, value_name = "ID", default_value = "auto", value_parser = models())]
    model: Model,
    /// Rows in the table from the axis to the wall
    #[arg(long, value_name = "N", default_value = "21", value_parser = clap::value_parser!(u32).range(2..=100_000))]
    points: u32,
    /// Score the models and fit alpha on a table of r_over_radius and u_over_mean, or - for stdin
    #[arg(long, value_name = "FILE")]
    data: Option<PathBuf>,
    /// Draw the models and the data, as SVG
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,
    #[command(flatten)]
    flow: FlowArgs,
    #[command(flatten)]
    table: TableArgs,
}

fn models() -> impl TypedValueParser<Value = Model> {
    let values = Model::ALL
        .iter()
        .map(|model| PossibleValue::new(model.id()).help(model.name()));
    PossibleValuesParser::new(values).try_map(|id| id.parse())
}

#[derive(clap::Args)]
#[rustfmt::skip]
#[command(
    next_help_heading = "The flow",
    about = None,
    long_about = None,
    group = ArgGroup::new("law").args(["re", "viscosity", "consistency"]).required(true),
    group = ArgGroup::new("speed").args(["velocity", "flow_rate"]),
)]
struct FlowArgs {
    /// The Reynolds number, Metzner and Reed's unless the fluid is Newtonian
    #[arg(long, value_name = "R", allow_hyphen_values = true, alias = "reynolds")]
    re: Option<f64>,
    /// The fluid's flow index [default: 1]
    #[arg(long, value_name = "N", allow_hyphen_values = true, visible_alias = "flow-index", conflicts_with = "viscosity")]
    n: Option<f64>,
    /// With --re: yield stress over wall stress, the plug's share of the radius
    #[arg(long, value_name = "SHARE", allow_hyphen_values = true, conflicts_with_all = ["viscosity", "consistency"])]
    plug: Option<f64>,
    /// Roughness over diameter [default: smooth]
    #[arg(long, value_name = "E", allow_hyphen_values = true)]
    relative_roughness: Option<f64>,
    /// In place of --re: the viscosity, or with a yield stress the plastic viscosity
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true, requires_all = ["density", "diameter", "speed"])]
    viscosity: Option<String>,
    /// In place of --re: the consistency K, with --n
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true, requires_all = ["n", "density", "diameter", "speed"])]
    consistency: Option<String>,
    /// The fluid's yield stress
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true, conflicts_with = "re")]
    yield_stress: Option<String>,
    /// The fluid's density
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true, requires_all = ["diameter", "speed"])]
    density: Option<String>,
    /// The pipe's inner diameter
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true)]
    diameter: Option<String>,
    /// The wall's roughness
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true, requires = "diameter", conflicts_with = "relative_roughness")]
    roughness: Option<String>,
    /// The bulk velocity
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true)]
    velocity: Option<String>,
    /// The volume flow
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true, requires = "diameter")]
    flow_rate: Option<String>,
}

pub(crate) fn run(args: &Args, output: &Output) -> Result<()> {
    let flow = &args.flow;
    let settings = Settings::default()
        .with_model(args.model)
        .with_points(args.points as usize)
        .with_reynolds(flow.re)
        .with_flow_index(flow.n)
        .with_plug(flow.plug)
        .with_relative_roughness(flow.relative_roughness)
        .with_viscosity(optional("--viscosity", &flow.viscosity)?)
        .with_consistency(optional("--consistency", &flow.consistency)?)
        .with_yield_stress(optional("--yield-stress", &flow.yield_stress)?)
        .with_density(optional("--density", &flow.density)?)
        .with_diameter(optional("--diameter", &flow.diameter)?)
        .with_roughness(optional("--roughness", &flow.roughness)?)
        .with_velocity(optional("--velocity", &flow.velocity)?)
        .with_flow_rate(optional("--flow-rate", &flow.flow_rate)?);
    let mut profiles = Profiles::new(&settings).said(output)?;
    if let Some(path) = &args.data {
        profiles = profiles
            .with_traverse(output.source(path)?, &args.table.options())
            .said(output)?;
    }
    output.plot(args.plot.as_ref(), &profiles)?;
    output.emit(&profiles)
}

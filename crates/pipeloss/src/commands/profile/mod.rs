//! `pipeloss profile`.

mod flow;
mod measured;
mod plot;
mod report;

use std::path::PathBuf;

use anyhow::Result;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use pipeloss_friction::Regime;
use pipeloss_profile::{Conditions, Fractional, Model, Profile};

use crate::output::Output;
use crate::table_args::TableArgs;
use flow::FlowArgs;
use report::{Point, Report};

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

pub(crate) fn run(args: &Args, output: &Output) -> Result<()> {
    let flow = args.flow.read()?;
    let conditions = &flow.conditions;
    let profile = Profile::new(args.model, conditions)?;
    let mut warnings: Vec<_> = profile.warnings().iter().map(ToString::to_string).collect();
    // There the true wall stress needs the iteration that `line` does.
    let beyond_plug_flow = conditions.plug() > 0.0 && conditions.regime() != Regime::Laminar;
    if beyond_plug_flow {
        warnings.push("the Reynolds number and friction use the laminar wall stress; take this flow's pressure loss from `pipeloss line`".into());
    }
    let measured = args
        .data
        .as_deref()
        .map(|path| measured::read(path, &args.table, &flow, &mut warnings))
        .transpose()?;
    let pressure_gradient = match (flow.density, flow.velocity, flow.diameter) {
        (Some(density), Some(velocity), Some(diameter)) if !beyond_plug_flow => {
            Some(profile.pressure_gradient(density, velocity, diameter)?)
        }
        _ => None,
    };
    let report = Report {
        models: compared(conditions, profile.model())?,
        points: points(&profile, args.points)?,
        fitted_crossing_depth: Fractional::fitted_crossing_depth(conditions.reynolds())?
            .filter(|_| profile.fractional().is_some()),
        pressure_gradient,
        measured,
        profile,
        flow,
    };
    if let Some(path) = &args.plot {
        output.save(path, &plot::svg(&report)?)?;
    }
    output.emit_legacy(&report, &warnings)
}

/// The chosen model, and the others that are meant for this flow.
fn compared(conditions: &Conditions, chosen: Model) -> Result<Vec<Profile>> {
    let regime = conditions.regime();
    let meant = |model: &&Model| match model {
        Model::Auto => false,
        _ if **model == chosen => true,
        Model::Laminar => regime != Regime::Turbulent,
        Model::Fractional | Model::FractionalExact => {
            regime != Regime::Laminar && conditions.is_newtonian()
        }
        _ => regime != Regime::Laminar,
    };
    Model::ALL
        .iter()
        .filter(meant)
        .map(|&model| Ok(Profile::new(model, conditions)?))
        .collect()
}

fn points(profile: &Profile, count: u32) -> Result<Vec<Point>> {
    let point = |index| {
        let r_over_radius = f64::from(index) / f64::from(count - 1);
        Ok(Point {
            r_over_radius,
            u_over_mean: profile.u_over_mean(r_over_radius)?,
            shear: profile
                .fractional()
                .map(|order| order.shear(r_over_radius))
                .transpose()?,
        })
    };
    (0..count).map(point).collect()
}

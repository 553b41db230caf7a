//! `pipeloss line`.

mod answer;
mod details;
mod json;
mod methods;
mod page;
mod plots;
mod report;
mod restart;
mod summary;
mod sweep;
mod sweep_axis;
mod sweep_view;
mod trust;
mod trust_view;

use std::path::PathBuf;

use anyhow::{Context, Result};
use pipeloss_report::{Figure, Plot};

use crate::case::Case;
use crate::output::Output;
use answer::Answer;
use page::Page;
use pipeloss_analysis::rank as loop_data;
use sweep::SweepArgs;
use trust::Trust;

const SYNTHETIC_NOTE: &str = "This case uses synthetic data.";

/// Pressure loss, flow or diameter of a liquid line, from a case file
#[derive(clap::Args)]
#[command(
    after_help = "The case's [flow] decides the question: a rate gives the pressure drop, a pressure_drop gives\n\
    the rate, and both give the diameter of the segments that have none.\n\n\
    Example:\n  pipeloss init\n  pipeloss line case.toml --report case.html\n  \
    pipeloss line case.toml --sweep-flow \"50 m3/h..250 m3/h:5\" --sweep-diameter \"10 in,12 in\""
)]
pub(crate) struct Args {
    /// The case file, as `pipeloss init` writes one; - for stdin
    #[arg(value_name = "CASE.toml")]
    case: PathBuf,
    /// List pressure and temperature along the line (in CSV, in place of the segments)
    #[arg(long, conflicts_with = "SweepArgs")]
    along: bool,
    /// Write a self-contained page with inputs, answer, warnings, plots and methods
    #[arg(long, value_name = "FILE.html")]
    report: Option<PathBuf>,
    /// Plot pressure, temperature, elevation and the system curve, or else the sweep
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,
    /// The seed of the interval from the fluid's covariance
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    #[command(flatten)]
    sweep: SweepArgs,
}

pub(crate) fn run(args: &Args, output: &Output) -> Result<()> {
    let axes = args.sweep.axes()?;
    output.source(&args.case)?;
    output.plan([args.report.as_ref(), args.plot.as_ref()])?;
    let case = Case::read(&args.case, &loop_data::columns())?;
    let in_case = || args.case.display().to_string();
    let swept = axes
        .map(|axes| axes.run(&case))
        .transpose()
        .with_context(in_case)?;
    let draw = |plots: Vec<Plot>, synthetic: bool| match &args.plot {
        Some(path) => output.save(
            path,
            &Figure::new(plots)
                .with_note(if synthetic { SYNTHETIC_NOTE } else { "" })
                .to_svg()?,
        ),
        None => Ok(()),
    };
    let page = || -> Result<_> {
        let answer = Answer::of(&case).with_context(in_case)?;
        let trust = Trust::of(&case, &answer, args.seed).with_context(in_case)?;
        let page = Page {
            case: &case,
            answer,
            trust,
            along: args.along,
        };
        if let Some(path) = &args.report {
            output.save(path, &report::html(&page, swept.as_ref(), output.units)?)?;
        }
        Ok(page)
    };
    if let Some(swept) = &swept {
        if args.report.is_some() {
            page()?;
        }
        draw(vec![swept.plot(output.units)], case.provenance.synthetic)?;
        return output.emit_legacy(swept, &swept.warnings());
    }
    let page = page()?;
    if args.plot.is_some() {
        draw(plots::all(&page, output.units)?, page.is_synthetic())?;
    }
    output.emit_legacy(&page, &page.warnings())
}

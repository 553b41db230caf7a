//! `pipeloss line`.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use pipeloss_analysis::line::{Answered, Settings, study_with};
use pipeloss_case::Case;
use pipeloss_line::Status;
use pipeloss_views::line::verdict_line;

use crate::exit::{FailedCheck, is_closed_pipe};
use crate::output::{Output, Said};
use crate::progress::Bar;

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
    /// Write a self-contained page with the verdict, answer, plots, inputs and methods
    #[arg(long, value_name = "FILE.html")]
    report: Option<PathBuf>,
    /// Plot the hydraulic gradient, pressure, temperature and system curve, or else the sweep
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,
    /// Skip the 90% band
    #[arg(long)]
    no_band: bool,
    /// The seed of the band's draws
    #[arg(long, value_name = "S", default_value_t = 0)]
    seed: u64,
    /// Exit with 3 if a design check fails
    #[arg(long)]
    strict: bool,
    #[command(flatten)]
    sweep: SweepArgs,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Sweeps (VALUES is FROM..TO:COUNT, or a list with commas)", about = None, long_about = None)]
struct SweepArgs {
    /// Flows, as in "50 m3/h..250 m3/h:9" [default: the case's, given or found]
    #[arg(long, value_name = "VALUES", allow_hyphen_values = true)]
    sweep_flow: Option<String>,
    /// Inner diameters, for the segments that have none or else for all
    #[arg(long, value_name = "VALUES", allow_hyphen_values = true)]
    sweep_diameter: Option<String>,
    /// Inlet temperatures
    #[arg(long, value_name = "VALUES", allow_hyphen_values = true)]
    sweep_temperature: Option<String>,
}

fn settings(args: &Args, output: &Output) -> Result<Settings> {
    let mut settings = Settings::default()
        .with_seed(args.seed)
        .with_no_band(args.no_band)
        .with_along(args.along)
        .with_report(args.report.is_some() || args.strict);
    if let Some(text) = &args.sweep.sweep_flow {
        settings = settings.with_sweep_flow(text).said(output)?;
    }
    if let Some(text) = &args.sweep.sweep_diameter {
        settings = settings.with_sweep_diameter(text).said(output)?;
    }
    if let Some(text) = &args.sweep.sweep_temperature {
        settings = settings.with_sweep_temperature(text).said(output)?;
    }
    Ok(settings)
}

pub(crate) fn run(args: &Args, output: &Output) -> Result<()> {
    let settings = settings(args, output)?;
    let source = output.source(&args.case)?;
    output.plan([args.report.as_ref(), args.plot.as_ref()])?;
    let case = Case::read(&args.case, source, &|path: &Path| output.source(path)).said(output)?;
    let bar = Bar::new();
    let study = study_with(case, &settings, |task, done, total| {
        bar.show(task, done, total)
    });
    drop(bar);
    let study = study
        .said(output)
        .with_context(|| args.case.display().to_string())?;
    if let Some(path) = &args.report {
        output.save(path, &pipeloss_views::line::html(&study, output.style())?)?;
    }
    output.plot(args.plot.as_ref(), &study)?;
    let written = output.emit(&study);
    match study.answered().map(Answered::verdict) {
        // A reader that closes the pipe early must not hide a failure.
        Some(verdict)
            if args.strict
                && verdict.status() == Status::Failed
                && written.as_ref().err().is_none_or(is_closed_pipe) =>
        {
            Err(FailedCheck(verdict_line(verdict)).into())
        }
        _ => written,
    }
}

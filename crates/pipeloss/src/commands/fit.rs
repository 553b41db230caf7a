//! `pipeloss fit`.

use std::path::PathBuf;

use anyhow::Result;
use pipeloss_analysis::fit::{Settings, fit_with_progress};
use pipeloss_selection::Criterion;

use crate::flags::{optional, quantity};
use crate::output::{Output, Said};
use crate::progress::Bar;
use crate::table_args::TableArgs;

/// Fit the fluid laws to rheometer, Fann 35 or capillary readings, or to an oil's assay
#[derive(clap::Args)]
#[command(after_help = "Columns, one set of:\n  \
    shear_rate with shear_stress or viscosity\n  \
    rpm with dial_reading, or R600, R300, ... (Fann 35)\n  \
    diameter, flow_rate and pressure_gradient (laminar flow in a pipe)\n  \
    temperature with viscosity or kinematic_viscosity, and density (an oil's assay)\n\
    and, if there are several curves, sample or temperature.\n\n\
    Example:\n  pipeloss fit curve.csv --density \"1200 kg/m3\" --save fluid.toml --plot fit.svg")]
pub(crate) struct Args {
    /// The readings, as text or a workbook; - for stdin
    file: PathBuf,
    /// Fit only this law: newtonian, power-law, bingham, herschel-bulkley, casson, cross,
    /// carreau-yasuda or table; for an assay, newtonian or walther. auto ranks the first four, and
    /// the next three too if the best misses by over 5%
    #[arg(long, value_name = "ID", default_value = "auto")]
    model: String,
    /// Fit only this sample; repeat it for several
    #[arg(long, value_name = "NAME")]
    sample: Vec<String>,
    /// Leave out readings below this shear rate, as in "1 1/s"
    #[arg(long, value_name = "Q")]
    min_shear_rate: Option<String>,
    /// Leave out readings above this shear rate
    #[arg(long, value_name = "Q")]
    max_shear_rate: Option<String>,
    /// The density, for the `[fluid]` block and to set aside pipe readings that are not laminar
    #[arg(long, value_name = "Q")]
    density: Option<String>,
    /// Take the samples as one fluid at these temperatures, as in "20 degC,30 degC"
    #[arg(
        long,
        value_name = "Q,Q,...",
        value_delimiter = ',',
        allow_hyphen_values = true,
        alias = "temperature"
    )]
    temperatures: Vec<String>,
    /// Rank by aicc, aic or bic
    #[arg(long, value_name = "ID", default_value = "aicc")]
    criterion: Criterion,
    /// Write the `[fluid]` block to this file
    #[arg(long, value_name = "FILE.toml")]
    save: Option<PathBuf>,
    /// Plot the readings and fits
    #[arg(long, value_name = "FILE.svg")]
    plot: Option<PathBuf>,
    #[command(flatten)]
    table: TableArgs,
}

pub(crate) fn run(args: &Args, output: &Output) -> Result<()> {
    let temperatures = args
        .temperatures
        .iter()
        .map(|text| quantity("--temperatures", text));
    let mut settings = Settings::default()
        .with_model(&args.model)
        .said(output)?
        .with_criterion(args.criterion)
        .with_samples(args.sample.clone())
        .with_temperatures(temperatures.collect::<Result<Vec<_>>>()?)
        .with_min_shear_rate(optional("--min-shear-rate", &args.min_shear_rate)?)
        .with_max_shear_rate(optional("--max-shear-rate", &args.max_shear_rate)?)
        .with_save(args.save.as_ref().map(|path| path.display().to_string()));
    if let Some(text) = &args.density {
        settings = settings.with_density_text(text).said(output)?;
    }
    let (source, options) = (output.source(&args.file)?, args.table.options());
    output.plan([args.save.as_ref(), args.plot.as_ref()])?;
    let bar = Bar::new();
    let progress = |done, total| bar.show("samples", done, total);
    let fitted = fit_with_progress(source, &options, &settings, progress).said(output)?;
    drop(bar);
    if let Some(path) = &args.save {
        output.save(path, &fitted.fluid_file().said(output)?)?;
    }
    output.plot(args.plot.as_ref(), &fitted)?;
    output.emit(&fitted)
}

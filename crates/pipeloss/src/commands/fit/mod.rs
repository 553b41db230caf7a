//! `pipeloss fit`.

mod block;
mod compare;
mod laminar;
mod layout;
mod plot;
mod report;
mod samples;
mod temperatures;

use std::ops::RangeInclusive;
use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};
use pipeloss_input::{Document, LeftOut};
use pipeloss_rheology::Law;
use pipeloss_selection::Criterion;
use pipeloss_units::{Density, ShearRate};

use crate::commands::rank::fluid::density;
use crate::flags::quantity;
use crate::output::Output;
use crate::table_args::TableArgs;
use compare::FittedSeries;
use report::Report;
use samples::{Sample, Series};

/// Fit the fluid laws to rheometer, Fann 35 or capillary readings, and rank them
#[derive(clap::Args)]
#[command(after_help = "Columns, one set of:\n  \
    shear_rate with shear_stress or viscosity\n  \
    rpm with dial_reading, or R600, R300, ... (Fann 35)\n  \
    diameter, flow_rate and pressure_gradient (laminar flow in a pipe)\n\
    and, if there are several curves, sample or temperature.\n\n\
    Example:\n  pipeloss fit curve.csv --density \"1200 kg/m3\" --save fluid.toml --plot fit.svg")]
pub(crate) struct Args {
    /// The readings, as text or a workbook; - for stdin
    file: PathBuf,
    /// Fit only this law: newtonian, power-law, bingham or herschel-bulkley; auto fits all four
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
    let laws = if args.model == "auto" {
        Law::ALL.to_vec()
    } else {
        vec![args.model.parse()?]
    };
    let screen = Screen::new(args)?;
    let document = args
        .table
        .reader(&layout::columns())?
        .read_all(&args.file)?;
    let mut warnings: Vec<String> = document
        .warnings()
        .iter()
        .map(ToString::to_string)
        .collect();
    let all = args.series(&document, &screen, &mut warnings)?;
    ensure!(
        args.save.is_none() || all.len() == 1,
        "--save writes one fluid, and there are {}: {}; pick one with --sample, or give each a temperature with --temperatures",
        all.len(),
        samples::some_names(&all)
    );

    let mut series = Vec::new();
    for one in &all {
        let fitted = FittedSeries::new(one, &laws, args.criterion)?;
        if fitted.criterion != args.criterion {
            warnings.push(format!("{}: AICc needs six readings to compare all four laws, so they are ranked by AIC, which favours more parameters", one.name));
        }
        let chosen = fitted.law();
        warnings.extend(
            fitted
                .samples
                .iter()
                .flat_map(|sample| sample.warnings(chosen)),
        );
        series.push(fitted);
    }
    if series
        .iter()
        .all(|one| one.fitted_samples().next().is_none())
    {
        warnings.truncate(20);
        bail!(
            "nothing in {} could be fitted:\n  {}",
            args.file.display(),
            warnings.join("\n  ")
        );
    }

    let synthetic = document.is_synthetic();
    let block = if let [only] = &series[..] {
        block::fluid_block(only, screen.density, synthetic)
    } else {
        None
    };
    let report = Report {
        series,
        block,
        synthetic,
    };
    let svg = args
        .plot
        .as_ref()
        .map(|_| plot::svg(&report, output.units))
        .transpose()?;
    if let Some(path) = &args.save {
        let block = report
            .block
            .as_ref()
            .context("no one law fits at every temperature; pick one with --sample")?;
        output.save(path, &(block::origin(&document) + block))?;
        if args.density.is_none() {
            warnings.push(format!(
                "{} has no density; add it there, or give --density",
                path.display()
            ));
        }
    }
    if let Some((path, svg)) = args.plot.as_ref().zip(svg) {
        output.save(path, &svg)?;
    }
    output.emit_legacy(&report, &warnings)
}

impl Args {
    /// The fluids to fit, without the readings that cannot be used.
    fn series(
        &self,
        document: &Document,
        screen: &Screen,
        warnings: &mut Vec<String>,
    ) -> Result<Vec<Series>> {
        let all = samples::read(document, warnings)?
            .into_iter()
            .map(temperatures::split)
            .collect();
        let mut all = samples::pick(all, &self.sample)?;
        if !self.temperatures.is_empty() {
            let name = self
                .file
                .file_stem()
                .unwrap_or_default()
                .to_string_lossy()
                .into();
            let given = self
                .temperatures
                .iter()
                .map(|text| quantity("--temperatures", text));
            all = vec![temperatures::assign(
                all,
                &given.collect::<Result<Vec<_>>>()?,
                name,
            )?];
        }
        let mut left_out = LeftOut::default();
        for sample in all.iter_mut().flat_map(|series| &mut series.samples) {
            screen.apply(sample, warnings);
            for entry in &sample.entries {
                if let Err(reason) = &entry.point {
                    left_out.add(&entry.place, reason);
                }
            }
        }
        warnings.extend(left_out.warnings().iter().map(ToString::to_string));
        Ok(all)
    }
}

/// Decides which readings are used.
struct Screen {
    density: Option<Density>,
    window: RangeInclusive<ShearRate>,
}

impl Screen {
    fn new(args: &Args) -> Result<Self> {
        let end = |flag, text: &Option<String>, open| {
            text.as_ref()
                .map_or(Ok(ShearRate::from_per_second(open)), |text| {
                    quantity(flag, text)
                })
        };
        let low = end("--min-shear-rate", &args.min_shear_rate, 0.0)?;
        let high = end("--max-shear-rate", &args.max_shear_rate, f64::INFINITY)?;
        ensure!(
            low < high,
            "--max-shear-rate is {high}; it must be above the lower end, {low}"
        );
        Ok(Self {
            density: args.density.as_deref().map(density).transpose()?,
            window: low..=high,
        })
    }

    fn apply(&self, sample: &mut Sample, warnings: &mut Vec<String>) {
        // Slow readings outside the window still help to tell which fast ones are laminar.
        if let Some(density) = self.density {
            laminar::set_aside_the_rest(sample, density);
        }
        sample.leave_out("the shear rate is outside the window", |point| {
            !self.window.contains(&point.reading.shear_rate())
        });
        if self.density.is_none() {
            warnings.extend(laminar::doubt(sample));
        }
        warnings.extend(temperatures::drift(sample));
    }
}

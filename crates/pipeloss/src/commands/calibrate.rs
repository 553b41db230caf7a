//! `pipeloss calibrate`.

use std::path::PathBuf;

use anyhow::{Context, Result, anyhow};
use pipeloss_heavy_oil::{Calibration, HeavyOil, Reading};
use pipeloss_input::{Column, LeftOut, Place};
use pipeloss_report::{Cell, Table, row, significant};
use pipeloss_rheology::Rheology;
use pipeloss_units::{Length, PressureGradient, Quantity, VolumeFlow};
use serde_json::{Value, json};

use crate::display::Units;
use crate::flags::quantity;
use crate::output::{Output, Render};
use crate::table_args::TableArgs;

const COLUMNS: [Column; 3] = [
    Column::DIAMETER,
    Column::FLOW_RATE,
    Column::PRESSURE_GRADIENT,
];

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

struct Calibrated {
    calibration: Calibration,
    readings: usize,
    synthetic: bool,
}

pub(crate) fn run(args: &Args, output: &Output) -> Result<()> {
    let rheology = Rheology::power_law(
        quantity("--consistency", &args.consistency)?,
        args.flow_index,
    )?;
    let oil = HeavyOil::new(rheology, quantity("--density", &args.density)?)?;
    let table = args.table.reader(&COLUMNS)?.read(&args.file)?;
    let mut left_out = LeftOut::default();
    let (places, readings) = read(&table, &mut left_out)?;
    let calibration = oil.calibrate(&readings).map_err(|error| {
        let reasons: String = left_out
            .warnings()
            .iter()
            .map(|warning| {
                format!(
                    "
  {warning}"
                )
            })
            .collect();
        anyhow!("{}: {error}{reasons}", args.file.display())
    })?;
    for &index in calibration.not_laminar() {
        left_out.add(&places[index], "the flow is not laminar");
    }
    for &index in calibration.not_above_viscous() {
        left_out.add(
            &places[index],
            "at or below the viscous term, so it counts in the errors but not in the fit",
        );
    }
    let mut warnings: Vec<_> = table
        .warnings()
        .iter()
        .chain(&left_out.warnings())
        .map(ToString::to_string)
        .collect();
    warnings.extend(calibration.warnings().iter().map(ToString::to_string));
    let readings = readings.len() - calibration.not_laminar().len();
    output.emit_legacy(
        &Calibrated {
            calibration,
            readings,
            synthetic: table.is_synthetic(),
        },
        &warnings,
    )
}

fn read(
    table: &pipeloss_input::Table,
    left_out: &mut LeftOut,
) -> Result<(Vec<Place>, Vec<Reading>)> {
    let [diameter, flow_rate, gradient] = COLUMNS.map(|column| table.header().require(&column));
    let fields = [&diameter?, &flow_rate?, &gradient?];
    let mut found = Vec::new();
    for row in table.rows() {
        match row.numbers(fields, left_out)? {
            Some([_, 0.0, _]) => left_out.add(&row.place(), "the flow is zero"),
            Some([diameter, flow_rate, gradient]) => {
                let reading = Reading::new(
                    Length::from_si(diameter),
                    VolumeFlow::from_si(flow_rate),
                    PressureGradient::from_si(gradient),
                );
                found.push((row.place(), reading.with_context(|| row.place())?));
            }
            None => {}
        }
    }
    Ok(found.into_iter().unzip())
}

impl Render for Calibrated {
    fn text(&self, units: Units) -> String {
        let (calibration, mixing) = (&self.calibration, self.calibration.mixing());
        let source = if self.synthetic {
            "synthetic readings"
        } else {
            "readings"
        };
        let mut errors = Table::new([
            "relative error of the gradient",
            "readings",
            "mean",
            "largest",
        ]);
        let percent = |share| Cell::percent(share, 2);
        errors.push(row![
            "without the mixing term",
            self.readings,
            percent(calibration.mean_relative_error_without_mixing())
        ]);
        errors.push(row![
            "with it",
            self.readings,
            percent(calibration.mean_relative_error()),
            percent(calibration.max_relative_error())
        ]);
        for pipe in calibration.held_out() {
            let label = format!(
                "in the {} pipe, left out of the fit",
                units.small_length().text(pipe.diameter())
            );
            errors.push(row![
                label,
                pipe.readings(),
                pipe.mean_relative_error().map_or("no fit".into(), percent)
            ]);
        }
        let (low, high) = mixing.reynolds_range().into_inner();
        format!(
            "Mixing term from {} {source}: λ* = {} / Re^{}\n\n{}\n\
             For a case file whose fluid has this same K and n:\n\n\
             [mixing]\na = {:?}\nb = {:?}\nreynolds_range = [{:?}, {:?}]\n",
            self.readings,
            significant(mixing.a(), 4),
            significant(mixing.b(), 4),
            errors.to_text(),
            to_six_digits(mixing.a()),
            to_six_digits(mixing.b()),
            // Widened by more than the rounding, so that the readings themselves stay inside.
            to_six_digits(low * (1.0 - 1e-5)),
            to_six_digits(high * (1.0 + 1e-5)),
        )
    }

    fn json(&self) -> Value {
        let (calibration, mixing) = (&self.calibration, self.calibration.mixing());
        let held_out = calibration.held_out().iter().map(|pipe| {
            json!({"diameter_m": pipe.diameter().si(), "readings": pipe.readings(), "mean_relative_error": pipe.mean_relative_error()})
        });
        json!({
            "a": mixing.a(),
            "b": mixing.b(),
            "reynolds_range": mixing.reynolds_range().into_inner(),
            "readings": self.readings,
            "mean_relative_error": calibration.mean_relative_error(),
            "max_relative_error": calibration.max_relative_error(),
            "mean_relative_error_without_mixing": calibration.mean_relative_error_without_mixing(),
            "held_out": held_out.collect::<Vec<_>>(),
            "synthetic": self.synthetic,
        })
    }

    fn csv(&self) -> Table {
        let (calibration, mixing) = (&self.calibration, self.calibration.mixing());
        let mut table = Table::new([
            "a",
            "b",
            "reynolds_low",
            "reynolds_high",
            "readings",
            "mean_relative_error",
            "max_relative_error",
            "note",
        ]);
        let (low, high) = mixing.reynolds_range().into_inner();
        let errors = (
            calibration.mean_relative_error(),
            calibration.max_relative_error(),
        );
        table.push(row![
            mixing.a(),
            mixing.b(),
            low,
            high,
            self.readings,
            errors.0,
            errors.1,
            self.synthetic.then_some("synthetic")
        ]);
        table
    }
}

fn to_six_digits(value: f64) -> f64 {
    format!("{value:.5e}").parse().unwrap_or(value)
}

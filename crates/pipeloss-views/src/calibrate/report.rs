//! A calibration as text, JSON and CSV.

use pipeloss_analysis::calibrate::Calibrated;
use pipeloss_report::{Cell, Table, row, significant};
use pipeloss_units::{Quantity, Style};
use serde_json::{Value, json};

use crate::shown::{Shown, worded};
use crate::view::View;

impl View for Calibrated {
    fn text(&self, style: Style) -> String {
        let (calibration, mixing) = (self.calibration(), self.calibration().mixing());
        let source = if self.is_synthetic() {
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
            self.readings(),
            percent(calibration.mean_relative_error_without_mixing())
        ]);
        errors.push(row![
            "with it",
            self.readings(),
            percent(calibration.mean_relative_error()),
            percent(calibration.max_relative_error())
        ]);
        for pipe in calibration.held_out() {
            let label = format!(
                "in the {} pipe, left out of the fit",
                style.units().small_length().text(pipe.diameter())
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
            self.readings(),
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
        let (calibration, mixing) = (self.calibration(), self.calibration().mixing());
        let held_out = calibration.held_out().iter().map(|pipe| {
            json!({"diameter_m": pipe.diameter().si(), "readings": pipe.readings(), "mean_relative_error": pipe.mean_relative_error()})
        });
        json!({
            "a": mixing.a(),
            "b": mixing.b(),
            "reynolds_range": mixing.reynolds_range().into_inner(),
            "readings": self.readings(),
            "mean_relative_error": calibration.mean_relative_error(),
            "max_relative_error": calibration.max_relative_error(),
            "mean_relative_error_without_mixing": calibration.mean_relative_error_without_mixing(),
            "held_out": held_out.collect::<Vec<_>>(),
            "synthetic": self.is_synthetic(),
        })
    }

    fn csv(&self) -> Table {
        let (calibration, mixing) = (self.calibration(), self.calibration().mixing());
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
            self.readings(),
            errors.0,
            errors.1,
            self.is_synthetic().then_some("synthetic")
        ]);
        table
    }

    fn warnings(&self, style: Style) -> Vec<String> {
        worded(self.warnings(), style)
    }
}

fn to_six_digits(value: f64) -> f64 {
    format!("{value:.5e}").parse().unwrap_or(value)
}

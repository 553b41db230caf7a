//! Which part of a gas pipe's answer each format shows.

use pipeloss_analysis::gas::Answer;
use pipeloss_report::{Figure, Table};
use pipeloss_units::{Style, Worded};
use serde_json::Value;

use super::{data, plot, text};
use crate::View;

impl View for Answer {
    fn text(&self, style: Style) -> String {
        text::of(self, style.units())
    }

    fn json(&self) -> Value {
        data::json(self)
    }

    fn csv(&self) -> Table {
        data::csv(self)
    }

    fn warnings(&self, style: Style) -> Vec<String> {
        let warnings = self.warnings().iter();
        warnings.map(|warning| warning.worded(style)).collect()
    }

    fn figure(&self, style: Style) -> Option<Figure> {
        Some(plot::figure(self, style.units()))
    }
}

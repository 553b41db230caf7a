//! The friction correlations, with formula, range and source.

use std::ops::RangeInclusive;

use pipeloss_friction::Correlation;
use pipeloss_report::{Table, row};
use pipeloss_units::Style;
use serde_json::{Value, json};

use crate::view::View;

const CONVENTION: &str = "\
f is the Fanning factor, λ = 4f the Darcy factor, Re the Metzner-Reed number, and log is to base 10.
An unconfirmed form passes our checks, but was not seen in its original publication.
Correlations for the interface in annular gas-liquid flow are under `pipeloss annular`.
";

/// A list of correlations.
#[derive(Debug, Clone, Copy)]
pub struct Models<'a>(&'a [Correlation]);

impl<'a> Models<'a> {
    /// These correlations, or all if none is named.
    pub fn new(only: &'a [Correlation]) -> Self {
        Self(if only.is_empty() {
            Correlation::ALL
        } else {
            only
        })
    }
}

fn form(model: Correlation) -> &'static str {
    if model.is_confirmed() {
        "confirmed"
    } else {
        "unconfirmed"
    }
}

impl View for Models<'_> {
    fn text(&self, _: Style) -> String {
        let describe = |&model: &Correlation| {
            let formula = model.formula().replace("; ", ";\n           ");
            let caution = model
                .caution()
                .map(|caution| format!("  caution  {caution}\n"));
            format!(
                "{model}: {}\n  formula  {formula}\n  range    {}\n  source   {}\n  form     {}\n{}\n",
                model.name(),
                model.validity(),
                model.source(),
                form(model),
                caution.unwrap_or_default()
            )
        };
        self.0.iter().map(describe).collect::<String>() + CONVENTION
    }

    fn json(&self) -> Value {
        let ends = |range: Option<RangeInclusive<f64>>| range.map(RangeInclusive::into_inner);
        let describe = |&model: &Correlation| {
            let validity = model.validity();
            json!({
                "id": model.id(),
                "name": model.name(),
                "formula": model.formula(),
                "source": model.source(),
                "range": validity.to_string(),
                "reynolds": ends(validity.reynolds()),
                "flow_index": ends(validity.flow_index()),
                "relative_roughness": ends(validity.relative_roughness()),
                "confirmed": model.is_confirmed(),
                "caution": model.caution(),
            })
        };
        json!({ "models": self.0.iter().map(describe).collect::<Vec<_>>() })
    }

    fn csv(&self) -> Table {
        let mut table = Table::new([
            "id", "name", "formula", "range", "source", "form", "caution",
        ]);
        for &model in self.0 {
            table.push(row![
                model.id(),
                model.name(),
                model.formula(),
                model.validity().to_string(),
                model.source(),
                form(model),
                model.caution(),
            ]);
        }
        table
    }

    fn warnings(&self, _: Style) -> Vec<String> {
        Vec::new()
    }
}

//! The friction factor of one flow.

use pipeloss_analysis::friction::Point;
use pipeloss_friction::{Correlation, Regime};
use pipeloss_report::{Table, row, significant};
use pipeloss_units::Style;
use serde_json::{Value, json};

use super::echo::BAND;
use crate::view::View;

/// The band's ends under their names, if it was asked for.
fn band(point: &Point) -> impl Iterator<Item = (&'static str, f64)> {
    let ends = point.band().into_iter().flatten();
    BAND.into_iter().zip(ends.map(|end| end.value()))
}

impl View for Point {
    fn text(&self, _: Style) -> String {
        let used = self.friction().correlation();
        let correlation = match used {
            Correlation::Auto => "auto (bridge across transition)".into(),
            _ if used.is_confirmed() => used.to_string(),
            _ => format!("{used} (unconfirmed form)"),
        };
        let mut table = Table::default();
        table.push(row![
            "Fanning factor",
            significant(self.friction().fanning().value(), 4)
        ]);
        if let Some(ends) = self.band() {
            let [low, high] = ends.map(|end| significant(end.value(), 4));
            let basis = match self.friction().regime() {
                regime if regime == Regime::Laminar || self.flow().flow_index() == 1.0 => {
                    "measured"
                }
                _ if self.flow().flow_index() < 1.0 => {
                    "assumed; a polymer solution can lose far less"
                }
                _ => "assumed",
            };
            table.push(row![
                "  90% band",
                format!("{low} to {high} (the law's own error, {basis})")
            ]);
        }
        table.push(row![
            "Darcy factor",
            significant(self.friction().darcy().value(), 4)
        ]);
        table.push(row!["Regime", self.friction().regime().id()]);
        table.push(row!["Correlation", correlation]);
        if let Some(caution) = used.caution() {
            table.push(row!["Caution", caution]);
        }
        table.to_text()
    }

    fn json(&self) -> Value {
        let mut json = json!({
            "model": self.model().id(),
            "reynolds": self.flow().reynolds(),
            "flow_index": self.flow().flow_index(),
            "relative_roughness": self.flow().relative_roughness(),
            "fanning": self.friction().fanning().value(),
            "darcy": self.friction().darcy().value(),
            "regime": self.friction().regime().id(),
            "correlation": self.friction().correlation().id(),
        });
        for (name, end) in band(self) {
            json[name] = end.into();
        }
        json
    }

    fn csv(&self) -> Table {
        let mut table = Table::new(
            [
                "reynolds",
                "flow_index",
                "relative_roughness",
                "fanning",
                "darcy",
                "regime",
                "correlation",
            ]
            .into_iter()
            .chain(band(self).map(|(name, _)| name)),
        );
        table.push(
            row![
                self.flow().reynolds(),
                self.flow().flow_index(),
                self.flow().relative_roughness(),
                self.friction().fanning().value(),
                self.friction().darcy().value(),
                self.friction().regime().id(),
                self.friction().correlation().id(),
            ]
            .into_iter()
            .chain(band(self).map(|(_, end)| end.into())),
        );
        table
    }

    fn warnings(&self, _: Style) -> Vec<String> {
        let warnings = self.friction().warnings().iter();
        warnings.map(ToString::to_string).collect()
    }
}

//! The rankings as text, JSON and CSV.

use pipeloss_analysis::rank::{Ranked, Score, Scores};
use pipeloss_report::{Cell, Figure, Table, printable, row};
use pipeloss_selection::{Criterion, Entry};
use pipeloss_units::Style;
use serde_json::{Value, json};

use super::plot;
use crate::shown::worded;
use crate::view::View;

/// The band for the share of rows that a model gets about right.
const BAND: f64 = 0.10;

fn table(scores: &Scores, criterion: Criterion) -> String {
    let delta = format!("Δ{}", criterion.name());
    let headers = [
        "rank",
        "model",
        "R²",
        &delta,
        "weight",
        "95%\nset",
        "bias",
        "rms\nerror",
        "within\n10%",
        "out of\nrange",
    ];
    let mut table = Table::new(
        headers
            .into_iter()
            .chain(scores.best().win_share().map(|_| "wins")),
    );
    let percent = |share: Option<f64>, decimals| share.map(|share| Cell::percent(share, decimals));
    for (entry, score) in scores.ranked() {
        let metrics = score.metrics();
        let mark = if score.correlation().is_confirmed() {
            ""
        } else {
            " *"
        };
        let mut cells = row![
            entry.rank(),
            format!("{}{mark}", score.correlation()),
            metrics.r2().map(|r2| if r2 > -1e4 {
                Cell::fixed(r2, 3)
            } else {
                r2.into()
            }),
            Cell::fixed(entry.delta(), 1),
            Cell::fixed(entry.weight(), 3),
            entry.in_confidence_set().then_some("yes"),
            percent(metrics.relative_bias(), 1),
            percent(metrics.rms_relative_error(), 1),
            percent(metrics.share_within(BAND), 0),
            Cell::percent(score.share_out_of_range(), 0),
        ];
        cells.extend(percent(score.win_share(), 1));
        table.push(cells);
    }
    table.to_text()
}

fn model_json((entry, score): (&Entry, &Score)) -> Value {
    let metrics = score.metrics();
    json!({
        "id": score.correlation().id(),
        "rank": entry.rank(),
        "r2": metrics.r2(),
        "aic": score.aic(),
        "score": entry.score(),
        "delta": entry.delta(),
        "weight": entry.weight(),
        "evidence_ratio": entry.evidence_ratio(),
        "in_confidence_set": entry.in_confidence_set(),
        "squared_correlation": metrics.squared_correlation(),
        "rmse": metrics.rmse(),
        "relative_bias": metrics.relative_bias(),
        "mean_relative_error": metrics.mean_relative_error(),
        "rms_relative_error": metrics.rms_relative_error(),
        "max_relative_error": metrics.max_relative_error(),
        "share_within_10_percent": metrics.share_within(BAND),
        "share_out_of_range": score.share_out_of_range(),
        "win_share": score.win_share(),
        "confirmed": score.correlation().is_confirmed(),
    })
}

fn models_json(scores: &Scores) -> Vec<Value> {
    scores.ranked().map(model_json).collect()
}

fn row_count(scores: &Scores) -> usize {
    scores.best().metrics().count()
}

impl View for Ranked {
    fn text(&self, _: Style) -> String {
        let mut parts = vec![format!(
            "{} {}rows{}, ranked by {} on {} residuals of the Fanning factor\n",
            row_count(self.pooled()),
            if self.is_synthetic() {
                "synthetic "
            } else {
                ""
            },
            if self.groups().is_empty() {
                ""
            } else {
                " pooled"
            },
            self.method().criterion().name(),
            self.method().residual(),
        )];
        parts.push(table(self.pooled(), self.method().criterion()));
        for (name, scores) in self.groups() {
            parts.push(format!("{}: {} rows\n", printable(name), row_count(scores)));
            parts.push(table(scores, self.method().criterion()));
        }
        if self
            .pooled()
            .models()
            .iter()
            .any(|model| !model.correlation().is_confirmed())
        {
            parts.push("* The form was not checked against its original publication; see `pipeloss models`.\n".into());
        }
        parts.extend(
            self.pooled()
                .best()
                .correlation()
                .caution()
                .map(|caution| format!("On {}: {caution}.\n", self.pooled().best().correlation())),
        );
        parts.join("\n")
    }

    fn json(&self) -> Value {
        let group = |(name, scores): &(String, Scores)| json!({ "name": name, "rows": row_count(scores), "models": models_json(scores) });
        json!({
            "criterion": self.method().criterion().id(),
            "residuals": self.method().residual().id(),
            "rows": row_count(self.pooled()),
            "left_out": self.data().left_out(),
            "models": models_json(self.pooled()),
            "groups": self.groups().iter().map(group).collect::<Vec<_>>(),
            "synthetic": self.is_synthetic(),
        })
    }

    /// The JSON's fields as columns. The pooled rows have no group.
    fn csv(&self) -> Table {
        let fields = |model: Value| match model {
            Value::Object(fields) => fields,
            _ => serde_json::Map::new(),
        };
        let cell = |value: Value| match value {
            Value::Null => None,
            Value::String(text) => Some(Cell::from(text)),
            Value::Number(number) if number.is_f64() => number.as_f64().map(Cell::from),
            other => Some(Cell::numeral(other.to_string())),
        };
        let keys = self
            .pooled()
            .ranked()
            .take(1)
            .flat_map(|model| fields(model_json(model)))
            .map(|(key, _)| key);
        let mut table = Table::new(
            ["group".into(), "rows".into()]
                .into_iter()
                .chain(keys)
                .chain(self.is_synthetic().then(|| "data".into())),
        );
        let groups = self
            .groups()
            .iter()
            .map(|(name, scores)| (name.as_str(), scores));
        for (name, scores) in [("", self.pooled())].into_iter().chain(groups) {
            for model in models_json(scores) {
                let mut cells = row![name, row_count(scores)];
                cells.extend(
                    fields(model)
                        .into_iter()
                        .map(|(_, value)| cell(value).into()),
                );
                cells.extend(self.is_synthetic().then(|| "synthetic".into()));
                table.push(cells);
            }
        }
        table
    }

    fn warnings(&self, style: Style) -> Vec<String> {
        worded(self.warnings(), style)
    }

    fn figure(&self, _: Style) -> Option<Figure> {
        Some(plot::figure(self))
    }
}

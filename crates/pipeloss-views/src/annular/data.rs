//! The report for other programs: JSON and CSV.

use pipeloss_analysis::annular::{Assessment, Outcome, Score};
use pipeloss_annular::{Comparison, Correlation, Pattern, VelocityBasis};
use pipeloss_report::{Cell, Table, row};
use pipeloss_units::{Fanning, Quantity};
use serde_json::{Map, Value, json};

fn errors(score: &Score) -> [(&'static str, Option<f64>); 8] {
    let metrics = score.metrics();
    [
        ("mean_relative_error", metrics.mean_relative_error()),
        ("max_relative_error", metrics.max_relative_error()),
        ("relative_bias", metrics.relative_bias()),
        ("rmse", Some(metrics.rmse())),
        ("mean_absolute_error", Some(metrics.mean_absolute_error())),
        ("max_absolute_error", Some(metrics.max_absolute_error())),
        ("squared_correlation", metrics.squared_correlation()),
        ("r2", metrics.r2()),
    ]
}

pub(super) fn json(report: &Assessment) -> Value {
    let correlations = Correlation::ALL.iter().map(|correlation| {
        json!({
            "id": correlation.id(),
            "name": correlation.name(),
            "formula": correlation.formula(),
            "source": correlation.source(),
            "caution": correlation.caution(),
            "reported_mean_relative_error": correlation.reported_error(),
        })
    });
    let scores = report.scores().iter().map(|score| {
        let mut json = json!({
            "id": score.id(),
            "count": score.metrics().count(),
            "within_50_percent": score.within_band(),
        });
        for (key, value) in errors(score) {
            json[key] = value.into();
        }
        json
    });
    let mut json = json!({
        "synthetic": report.synthetic().is_some(),
        "velocity_basis": if report.velocity_basis() == VelocityBasis::Core { "core" } else { "superficial" },
    });
    if !report.is_scores_only() {
        let dimensional = report.is_dimensional();
        json["rows"] = report
            .rows()
            .iter()
            .map(|outcome| row_json(report, outcome, dimensional))
            .collect();
    }
    json["scores"] = scores.collect();
    json["correlations"] = correlations.collect();
    json
}

fn row_json(report: &Assessment, outcome: &Outcome, dimensional: bool) -> Value {
    let by_method = |value: &dyn Fn(Fanning) -> Option<f64>| -> Value {
        let measured = outcome
            .measured()
            .map(|fanning| ("measured", Some(fanning)));
        let all = predicted(report, outcome).chain(measured);
        all.map(|(id, fanning)| (id.to_owned(), fanning.and_then(value).into()))
            .collect::<Map<_, _>>()
            .into()
    };
    let mut json = json!({ "line": outcome.place().line(), "source": outcome.source() });
    for (name, value) in outcome.groups() {
        json[name] = value.into();
    }
    json["interfacial_fanning"] = by_method(&|fanning| Some(fanning.value()));
    if dimensional {
        json["film_thickness_m"] = film(outcome).into();
        json["interfacial_stress_pa"] =
            by_method(&|fanning| outcome.stress(fanning).map(Quantity::si));
        json["pressure_gradient_pa_m"] =
            by_method(&|fanning| outcome.gradient(fanning).map(Quantity::si));
    }
    let comparison = outcome.comparison();
    json["lowest"] = comparison.map(|all| all.lowest().id()).into();
    json["median"] = comparison.map(|all| all.median().id()).into();
    json["highest"] = comparison.map(|all| all.highest().id()).into();
    json["spread"] = comparison.map(Comparison::spread).into();
    json["pattern"] = outcome.pattern().map(Pattern::id).into();
    json["warnings"] = messages(outcome).into();
    json
}

/// Each method's id, with its f_i if the row has an answer.
pub(super) fn predicted(
    report: &Assessment,
    outcome: &Outcome,
) -> impl Iterator<Item = (&'static str, Option<Fanning>)> {
    let methods = report.methods().iter().enumerate();
    methods.map(|(method, &id)| (id, outcome.fanning(method)))
}

pub(super) fn has_sources(report: &Assessment) -> bool {
    report.rows().iter().any(|row| row.source().is_some())
}

fn film(outcome: &Outcome) -> Option<f64> {
    outcome.flow().map(|flow| flow.film_thickness().si())
}

fn messages(outcome: &Outcome) -> Vec<String> {
    outcome.flags().iter().map(ToString::to_string).collect()
}

pub(super) fn csv(report: &Assessment) -> Table {
    if report.is_scores_only() {
        return table(report, report.scores().iter().map(score_fields));
    }
    let (has_sources, dimensional) = (has_sources(report), report.is_dimensional());
    let fields = |outcome| row_fields(report, outcome, has_sources, dimensional);
    table(report, report.rows().iter().map(fields))
}

/// A table from rows whose cells each come with their header.
fn table(report: &Assessment, rows: impl Iterator<Item = Vec<(String, Cell)>>) -> Table {
    let mut table = None;
    for mut fields in rows {
        fields.extend(
            report
                .synthetic()
                .map(|_| ("data".into(), "synthetic".into())),
        );
        let (headers, cells): (Vec<_>, Vec<_>) = fields.into_iter().unzip();
        table.get_or_insert_with(|| Table::new(headers)).push(cells);
    }
    table.unwrap_or_default()
}

fn score_fields(score: &Score) -> Vec<(String, Cell)> {
    let cells = row![score.id(), score.metrics().count(), score.within_band()];
    let counts = ["id", "count", "within_50_percent"].into_iter().zip(cells);
    let errors = errors(score).map(|(key, value)| (key, value.into()));
    counts
        .chain(errors)
        .map(|(key, cell)| (key.into(), cell))
        .collect()
}

fn row_fields(
    report: &Assessment,
    outcome: &Outcome,
    has_sources: bool,
    dimensional: bool,
) -> Vec<(String, Cell)> {
    let mut fields = Vec::new();
    let mut add = |header: &str, cell: Cell| fields.push((header.to_owned(), cell));
    add("line", Cell::numeral(outcome.place().line().to_string()));
    if has_sources {
        add("source", outcome.source().into());
    }
    for (name, value) in outcome.groups() {
        add(name, value.into());
    }
    if !report.scores().is_empty() {
        add(
            "interfacial_fanning",
            outcome.measured().map(Fanning::value).into(),
        );
    }
    for (id, fanning) in predicted(report, outcome) {
        add(&format!("{id}_fanning"), fanning.map(Fanning::value).into());
    }
    add(
        "spread",
        outcome.comparison().map(Comparison::spread).into(),
    );
    if dimensional {
        add("film_thickness [m]", film(outcome).into());
        for (id, fanning) in predicted(report, outcome) {
            let gradient = fanning.and_then(|fanning| outcome.gradient(fanning));
            add(
                &format!("{id}_gradient [Pa/m]"),
                gradient.map(Quantity::si).into(),
            );
        }
    }
    add("warnings", messages(outcome).join(" | ").into());
    if dimensional {
        add("pattern", outcome.pattern().map(Pattern::id).into());
    }
    fields
}

//! The fits as text, JSON and CSV.

use pipeloss_analysis::fit::{Fitted, FittedSample, RankedFit};
use pipeloss_report::{Cell, Figure, Table, printable, row, significant};
use pipeloss_rheology::Fit;
use pipeloss_units::{
    Consistency, Kind, Stress, Style, Temperature, UnitSystem, Viscosity, Worded,
};
use serde_json::{Map, Value, json};

use super::{assay, plot};
use crate::shown::{Show, Shown};
use crate::view::View;

/// With more samples than this, text shows only the best law of each.
const SHOWN_IN_FULL: usize = 6;

/// A parameter's JSON key, CSV header and unit in SI. Bingham's plastic viscosity is a viscosity.
const PARAMETERS: [(&str, &str, &str); 4] = [
    ("yield_stress_pa", "yield_stress", "Pa"),
    ("consistency_pa_sn", "consistency", "Pa.s^n"),
    ("flow_index", "flow_index", "-"),
    ("viscosity_pa_s", "viscosity", "Pa.s"),
];

/// Values in the law's own order, spread over the places of [`PARAMETERS`].
fn by_parameter(fit: &Fit, values: Option<Vec<f64>>) -> [Option<f64>; 4] {
    let names = fit.rheology().law().parameter_names();
    PARAMETERS.map(|(_, wanted, _)| {
        Some(values.as_ref()?[names.iter().position(|name| name.ends_with(wanted))?])
    })
}

fn values_and_errors(fit: &Fit) -> [[Option<f64>; 4]; 2] {
    [Some(fit.rheology().parameters()), fit.standard_errors()]
        .map(|values| by_parameter(fit, values))
}

fn summary(fitted: &Fitted, units: UnitSystem) -> String {
    let mut table = Table::new(
        [
            vec!["sample".into(), "best law".into()],
            parameter_headers(units),
        ]
        .concat(),
    );
    for sample in fitted.samples() {
        let best = sample.fits().first();
        let start = row![
            sample.name(),
            best.map_or("not fitted", |best| best.law().id())
        ];
        table.push(
            start.into_iter().chain(
                best.into_iter()
                    .flat_map(|best| parameter_cells(best, units)),
            ),
        );
    }
    table.to_text()
}

fn parameter_headers(units: UnitSystem) -> Vec<String> {
    vec![
        units.of(Kind::Stress).header("yield stress"),
        units.of(Kind::Consistency).header("consistency"),
        "flow index".into(),
        units.of(Kind::Viscosity).header("viscosity"),
        "rms\nerror".into(),
        "weight".into(),
    ]
}

fn parameter_cells(ranked: &RankedFit, units: UnitSystem) -> Vec<Cell> {
    let shown = |place, si| match place {
        0 => units.of(Kind::Stress).value(Stress::from_pascals(si)),
        1 => units
            .of(Kind::Consistency)
            .value(Consistency::from_pascal_seconds_n(si)),
        2 => si,
        _ => units
            .of(Kind::Viscosity)
            .value(Viscosity::from_pascal_seconds(si)),
    };
    let [values, errors] = values_and_errors(ranked.fit());
    let cell = |place: usize| {
        let error =
            errors[place].map(|error| format!(" ± {}", significant(shown(place, error), 2)));
        values[place].map(|value| {
            Cell::numeral(significant(shown(place, value), 4) + &error.unwrap_or_default())
        })
    };
    let scores = [
        Cell::percent(ranked.fit().rms_relative_error(), 2),
        Cell::fixed(ranked.weight(), 3),
    ];
    (0..PARAMETERS.len())
        .map(|place| cell(place).into())
        .chain(scores)
        .collect()
}

fn sample_text(sample: &FittedSample, units: UnitSystem) -> String {
    let name = printable(sample.name());
    let Some(best) = sample.fits().first() else {
        return format!("{name}: not fitted\n");
    };
    let (low, high) = best.fit().shear_rate_range().into_inner();
    let mut heading = format!(
        "{name}: {} {}readings, {}shear rate {} to {}",
        sample.readings().len(),
        if sample.is_from_dial() {
            "Fann 35 (R1-B1-F1) "
        } else {
            ""
        },
        if sample.is_in_pipe() { "wall " } else { "" },
        significant(low.per_second(), 4),
        units.show(high)
    );
    heading.extend(
        sample
            .temperature()
            .map(|temperature| format!(", {}", units.show(temperature))),
    );

    let mut table = Table::new(
        [
            vec!["law".into()],
            parameter_headers(units),
            vec![format!("Δ{}", sample.criterion().name())],
        ]
        .concat(),
    );
    for ranked in sample.fits() {
        let delta = ranked.entry().map(|entry| Cell::fixed(entry.delta(), 1));
        table.push(
            [
                vec![ranked.law().id().into()],
                parameter_cells(ranked, units),
                vec![delta.into()],
            ]
            .concat(),
        );
    }
    format!("{heading}\n\n{}", table.to_text())
}

fn fit_json(ranked: &RankedFit) -> Value {
    let fit = ranked.fit();
    let [parameters, errors] = values_and_errors(fit).map(|values| -> Map<String, Value> {
        PARAMETERS
            .iter()
            .zip(values)
            .filter_map(|((key, ..), value)| Some((key.to_string(), value?.into())))
            .collect()
    });
    let (low, high) = fit.shear_rate_range().into_inner();
    json!({
        "id": ranked.law().id(),
        "parameters": parameters,
        "standard_errors": fit.covariance().map(|_| errors),
        "covariance": fit.covariance(),
        "rms_relative_error": fit.rms_relative_error(),
        "score": ranked.entry().map(|entry| entry.score()),
        "delta": ranked.entry().map(|entry| entry.delta()),
        "weight": ranked.weight(),
        "shear_rate_range_1_s": [low.per_second(), high.per_second()],
        "warnings": fit.warnings().iter().map(ToString::to_string).collect::<Vec<_>>(),
    })
}

impl View for Fitted {
    fn text(&self, style: Style) -> String {
        let units = style.units();
        let mut parts = Vec::new();
        if self.is_synthetic() {
            parts.push("These readings are synthetic.\n".to_owned());
        }
        if self.samples().count() > SHOWN_IN_FULL {
            parts.push(summary(self, units));
        } else {
            parts.extend(self.samples().map(|sample| sample_text(sample, units)));
        }
        match self.assays() {
            assays if assays.len() > SHOWN_IN_FULL => parts.push(assay::summary(assays, units)),
            assays => parts.extend(assays.iter().map(|one| assay::text(one, units))),
        }
        let [sample, temperatures] = ["sample", "temperatures"].map(|name| style.setting(name));
        let hint = match (self.series().len(), self.assays().len()) {
            (2.., _) => Some(format!(
                "For a [fluid] block, pick one with {sample}, or give each a temperature with {temperatures}.\n"
            )),
            (_, 2..) => Some(format!("For a [fluid] block, pick one with {sample}.\n")),
            _ => None,
        };
        parts.extend(self.fluid_toml(None, None).ok().or(hint));
        parts.join("\n")
    }

    fn json(&self) -> Value {
        let sample = |sample: &FittedSample| {
            json!({
                "name": sample.name(),
                "temperature_k": sample.temperature().map(Temperature::kelvins),
                "readings": sample.readings().len(),
                "left_out": sample.left_out(),
                "criterion": sample.criterion().id(),
                "models": sample.fits().iter().map(fit_json).collect::<Vec<_>>(),
            })
        };
        json!({
            "samples": self.samples().map(sample).collect::<Vec<_>>(),
            "assays": self.assays().iter().map(assay::json).collect::<Vec<_>>(),
            "fluid_toml": self.fluid_toml(None, None).ok(),
            "synthetic": self.is_synthetic(),
        })
    }

    fn csv(&self) -> Table {
        if !self.assays().is_empty() {
            return assay::csv(self.assays(), self.is_synthetic());
        }
        let mut headers =
            Vec::from(["sample", "temperature [K]", "readings", "model"].map(String::from));
        for suffix in ["", "_standard_error"] {
            headers.extend(PARAMETERS.map(|(_, name, unit)| format!("{name}{suffix} [{unit}]")));
        }
        headers.extend(["rms_relative_error", "criterion", "delta", "weight"].map(String::from));
        headers.extend(self.is_synthetic().then(|| "data".into()));
        let mut table = Table::new(headers);
        for sample in self.samples() {
            let start = row![
                sample.name(),
                sample.temperature().map(Temperature::kelvins),
                sample.readings().len()
            ];
            if sample.fits().is_empty() {
                table.push(start.clone());
            }
            for ranked in sample.fits() {
                let mut cells = start.clone();
                cells.push(ranked.law().id().into());
                cells.extend(
                    values_and_errors(ranked.fit())
                        .concat()
                        .into_iter()
                        .map(Cell::from),
                );
                cells.extend(row![
                    ranked.fit().rms_relative_error(),
                    sample.criterion().id(),
                    ranked.entry().map(|entry| entry.delta()),
                    ranked.weight()
                ]);
                cells.extend(self.is_synthetic().then(|| "synthetic".into()));
                table.push(cells);
            }
        }
        table
    }

    fn warnings(&self, style: Style) -> Vec<String> {
        self.warnings()
            .iter()
            .map(|warning| warning.worded(style))
            .collect()
    }

    fn figure(&self, style: Style) -> Option<Figure> {
        Some(match self.assays() {
            [] => plot::figure(self, style),
            assays => assay::figure(assays, self.is_synthetic(), style),
        })
    }
}

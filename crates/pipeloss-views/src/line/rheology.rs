//! The fluid's law and parameters, as the case gave them.

use pipeloss_line::{Fluid, Measurement};
use pipeloss_report::significant;
use pipeloss_rheology::Law;
use pipeloss_units::Quantity;
use serde_json::{Value, json};

/// The end of a parameter's JSON key, and its SI unit after a space.
fn units(parameter: &str) -> (&'static str, &'static str) {
    match parameter {
        "yield_stress" => ("_pa", " Pa"),
        "consistency" => ("_pa_sn", " Pa.s^n"),
        "time_constant" => ("_s", " s"),
        _ if parameter.ends_with("viscosity") => ("_pa_s", " Pa.s"),
        _ => ("", ""),
    }
}

fn parameters(measured: &Measurement) -> impl Iterator<Item = (&'static &'static str, f64)> {
    let names = measured.curve().law().parameter_names();
    names.iter().zip(measured.curve().parameters())
}

/// An entry for each measured temperature, coldest first.
pub(super) fn json(fluid: &Fluid) -> Value {
    let entry = |measured: &Measurement| {
        let mut entry = json!({
            "model": measured.curve().law().id(),
            "temperature_k": measured.temperature().map(Quantity::si),
        });
        for (name, value) in parameters(measured) {
            entry[format!("{name}{}", units(name).0)] = value.into();
        }
        if let Some(points) = measured.curve().points() {
            let points = points.iter().map(
                |(rate, stress)| json!({"shear_rate_1_s": rate.si(), "shear_stress_pa": stress.si()}),
            );
            entry["points"] = points.collect();
        }
        entry
    };
    fluid.measurements().iter().map(entry).collect()
}

/// Where the law's numbers come from: the numbers themselves, if there is one set.
pub(super) fn source(fluid: &Fluid) -> String {
    let [only] = fluid.measurements() else {
        return format!("The case, at {} temperatures", fluid.measurements().len());
    };
    if let Some(points) = only.curve().points() {
        return format!("The case's {} points", points.len());
    }
    let shown = |(name, value): (&&str, f64)| {
        format!(
            "{} {}{}",
            name.replace('_', " "),
            significant(value, 4),
            units(name).1
        )
    };
    let shown: Vec<_> = parameters(only).map(shown).collect();
    format!("The case's parameters: {}", shown.join(", "))
}

/// How the curve is found between the measured temperatures.
pub(super) fn by_temperature(fluid: &Fluid) -> &'static str {
    let has_plain_form = |measured: &Measurement| {
        measured.curve().rheology().is_some() || measured.curve().law() == Law::Casson
    };
    if fluid.measurements().iter().all(has_plain_form) {
        "ln K, ln τy and n linear in 1/T between the measured temperatures"
    } else {
        "ln τ at each shear rate linear in 1/T between the measured temperatures"
    }
}

//! The `[fluid]` block that a case file takes.

use std::path::Path;

use pipeloss_rheology::{Fit, Law};
use pipeloss_units::{Consistency, Density, Stress, Temperature, Viscosity};

use super::reading::celsius;
use super::sample::FittedSample;

/// The comment that opens a saved file. It leaves out the folder, which is the user's own business.
pub(super) fn origin(file: &str) -> String {
    let name = Path::new(file).file_name().unwrap_or_default();
    let name = one_line(&name.to_string_lossy());
    format!("# Written by `pipeloss fit` from {name}.\n")
}

fn one_line(text: &str) -> String {
    text.replace(char::is_control, " ")
}

/// What every block starts with.
pub(super) struct Block {
    name: String,
    density: Option<Density>,
}

impl Block {
    pub(super) fn new(name: &str, synthetic: bool, density: Option<Density>) -> Self {
        let mut name = one_line(name);
        if synthetic && !name.contains("synthetic") {
            name += " (synthetic)";
        }
        Self { name, density }
    }

    fn start(&self, model: &str) -> Vec<String> {
        vec![
            "[fluid]".to_owned(),
            format!("name = {}", toml::Value::from(&*self.name)),
            format!("model = \"{model}\""),
            self.density.map_or_else(
                || "# The density must be added, as in: density = \"1000 kg/m3\"".to_owned(),
                |density| format!("density = \"{density}\""),
            ),
        ]
    }

    /// One law, with a `[[fluid.at]]` for each temperature if there are several.
    pub(super) fn of_curves(&self, samples: &[&FittedSample], law: Law) -> Option<String> {
        samples.first()?;
        let mut lines = self.start(law.id());
        for sample in samples {
            lines.extend((samples.len() > 1).then(|| "\n[[fluid.at]]".into()));
            lines.extend(sample.temperature().map(temperature_line));
            lines.extend(fit_lines(sample.of_law(law)?.fit()));
        }
        Some(lines.join("\n") + "\n")
    }
}

fn temperature_line(temperature: Temperature) -> String {
    format!("temperature = \"{} degC\"", celsius(temperature))
}

fn fit_lines(fit: &Fit) -> Vec<String> {
    let rheology = fit.rheology();
    let parameter = |(&name, value): (&&str, f64)| match name {
        "yield_stress" => format!("{name} = \"{}\"", Stress::from_pascals(value)),
        "consistency" => format!("{name} = \"{}\"", Consistency::from_pascal_seconds_n(value)),
        "flow_index" => format!("{name} = {value:?}"),
        _ => format!("{name} = \"{}\"", Viscosity::from_pascal_seconds(value)),
    };
    let mut lines: Vec<String> = rheology
        .law()
        .parameter_names()
        .iter()
        .zip(rheology.parameters())
        .map(parameter)
        .collect();

    let (low, high) = fit.shear_rate_range().into_inner();
    lines.push(format!("shear_rate_range = [\"{low}\", \"{high}\"]"));
    if let Some(rows) = fit.covariance() {
        lines.push("covariance = [".into());
        lines.extend(rows.iter().map(|row| format!("    {row:?},")));
        lines.push("]".into());
    }
    lines.push(format!(
        "# Fitted to {} readings, to {:.2}% rms.",
        fit.predicted().len(),
        100.0 * fit.rms_relative_error()
    ));
    lines.extend(
        fit.warnings()
            .iter()
            .map(|warning| format!("# Warning: {warning}.")),
    );
    lines
}

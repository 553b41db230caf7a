//! What every result can be shown as.

use pipeloss_report::{Error, Figure, Table};
use pipeloss_units::{Style, UnitSystem};
use serde_json::Value;

/// A result, which renders in each format.
pub trait View {
    /// Rounded, for reading.
    fn text(&self, style: Style) -> String;

    /// An object in SI, with the unit in each key. [`json`] adds its `warnings`.
    fn json(&self) -> Value;

    /// The main table in SI, with headers that the table reader accepts back, as in `diameter [m]`.
    fn csv(&self) -> Table;

    /// What the user should know before relying on the result.
    fn warnings(&self, style: Style) -> Vec<String>;

    /// Its plots, if it has any.
    fn figure(&self, _style: Style) -> Option<Figure> {
        None
    }
}

/// A form of output.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Rounded, for reading.
    Text,
    /// SI at full precision, with the unit in each key.
    Json,
    /// One table at full precision, with the unit in each header.
    Csv,
}

/// A result's JSON with its `warnings`, which are in SI like the rest of it.
pub fn json(view: &(impl View + ?Sized), style: Style) -> Value {
    let mut json = view.json();
    if let Some(object) = json.as_object_mut() {
        let warnings = view.warnings(style.with_units(UnitSystem::Si));
        object.insert("warnings".into(), warnings.into());
    }
    json
}

/// A result in one format. Only JSON holds the warnings: show them beside the others.
pub fn render(view: &(impl View + ?Sized), format: Format, style: Style) -> Result<String, Error> {
    match format {
        Format::Text => Ok(view.text(style)),
        Format::Json => Ok(format!("{:#}\n", json(view, style))),
        Format::Csv => view.csv().to_csv(),
    }
}

//! What every reply shares: the user's units, plots fitted to the screen, and faults.

use pipeloss_input::Choice;
use pipeloss_units::{Style, UnitSystem};
use pipeloss_views::View;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

/// Is told the steps done and their total.
pub type Progress = fn(usize, usize);

/// Why a request has no result.
#[derive(Debug, Default, Serialize)]
pub(crate) struct Fault {
    pub(crate) message: String,
    /// The field to show it at, and the message without the place.
    pub(crate) at: Option<(String, String)>,
    pub(crate) line: Option<usize>,
    pub(crate) choice: Option<Box<Value>>,
}

impl<E: ToString> From<E> for Fault {
    fn from(error: E) -> Self {
        Self {
            message: error.to_string(),
            ..Self::default()
        }
    }
}

impl Fault {
    pub(crate) fn with_choice(self, choice: Option<&Choice>) -> Self {
        let choice = choice.map(|choice| {
            let examples = choice
                .kind()
                .map_or("rpm, 1/s or deg", |kind| kind.example_units());
            let units = examples.split(", ").flat_map(|units| units.split(" or "));
            let units = units.filter(|unit| choice.wants_unit() && *unit != "no unit");
            json!({
                "columns": choice.columns(),
                "headers": choice.headers(),
                "units": units.collect::<Vec<_>>(),
            })
        });
        let choice = choice.map(Box::new);
        Self { choice, ..self }
    }
}

/// How a result is to look.
#[derive(Debug, Clone, Copy, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub(crate) struct Screen {
    field_units: bool,
    width: u32,
}

impl Screen {
    pub(crate) fn style(self) -> Style {
        let units = if self.field_units {
            UnitSystem::Field
        } else {
            UnitSystem::Si
        };
        Style::new(units).with_spelling(|name, value| {
            let label = name.replace('_', " ");
            value.map_or(format!("the field “{label}”"), |value| {
                format!("{value} in the field “{label}”")
            })
        })
    }

    /// A result's warnings and plots, added to its own `parts`.
    pub(crate) fn shown(self, view: &impl View, mut parts: Value) -> Value {
        // A figure with nothing to draw must not cost the user the result.
        let drawings = view
            .figure(self.style())
            .and_then(|figure| figure.to_drawings(self.width).ok());
        let plots = drawings.iter().flatten();
        let plots = plots
            .map(|plot| json!({"title": plot.title(), "svg": plot.svg(), "spots": plot.spots()}));
        parts["plots"] = plots.collect();
        parts["warnings"] = view.warnings(self.style()).into();
        parts
    }
}

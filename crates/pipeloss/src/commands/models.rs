//! `pipeloss models`.

use std::ops::RangeInclusive;

use anyhow::Result;
use pipeloss_friction::Correlation;
use pipeloss_report::{Table, row};
use serde_json::{Value, json};

use crate::display::Units;
use crate::output::{Output, Render};

const CONVENTION: &str = "\
f is the Fanning factor, λ = 4f the Darcy factor, Re the Metzner-Reed number, and log is to base 10.
An unconfirmed form passes our checks, but was not seen in its original publication.
Correlations for the interface in annular gas-liquid flow are under `pipeloss annular`.
";

/// List the friction correlations, with formula, range and source
#[derive(clap::Args)]
#[command(after_help = "Example:\n  pipeloss models\n  pipeloss models dodge-metzner")]
pub(crate) struct Args {
    /// Show only these
    #[arg(value_name = "ID")]
    ids: Vec<Correlation>,
}

struct Models<'a>(&'a [Correlation]);

pub(crate) fn run(args: &Args, output: &Output) -> Result<()> {
    let models = if args.ids.is_empty() {
        Correlation::ALL
    } else {
        &args.ids
    };
    output.emit_legacy(&Models(models), &[])
}

fn form(model: Correlation) -> &'static str {
    if model.is_confirmed() {
        "confirmed"
    } else {
        "unconfirmed"
    }
}

impl Render for Models<'_> {
    fn text(&self, _: Units) -> String {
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
}

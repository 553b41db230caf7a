//! Weymouth's and the Panhandle equations beside an answer, and a gas's composition.

use pipeloss_gas_line::Estimate;
use pipeloss_real_gas::Composition;
use pipeloss_report::{Table, row};
use pipeloss_units::{DisplayUnit, Kind, Quantity, UnitSystem};
use serde_json::{Value, json};

use crate::shown::Shown;

/// `standard` is the unit of standard volume, and `drop` that of a loss.
pub(crate) fn table(
    estimates: &[Estimate],
    standard: DisplayUnit,
    drop: DisplayUnit,
    units: UnitSystem,
) -> Table {
    let mass = units.of(Kind::MassFlow);
    let mut table = Table::new([
        "equation".into(),
        "efficiency".into(),
        mass.header("flow at these\npressures"),
        format!("[{}]", standard.symbol()),
        drop.header("drop at\nthis flow"),
    ]);
    for estimate in estimates {
        table.push(row![
            estimate.equation().name(),
            estimate.efficiency().to_string(),
            estimate.mass_flow().map(|flow| mass.cell(flow)),
            estimate.molar_flow().map(|flow| standard.cell(flow)),
            estimate
                .pressure_drop()
                .map_or("too much".into(), |loss| drop.cell(loss)),
        ]);
    }
    table
}

/// `standard_density` turns a mass flow into the standard volume that the answer is given in.
pub(crate) fn json(estimates: &[Estimate], standard_density: f64) -> Value {
    let one = |estimate: &Estimate| {
        json!({
            "id": estimate.equation().id(),
            "efficiency": estimate.efficiency(),
            "mass_flow_kg_s": estimate.mass_flow().map(Quantity::si),
            "standard_flow_m3_s": estimate.mass_flow().map(|flow| flow.si() / standard_density),
            "outlet_pressure_pa": estimate.outlet_pressure().map(Quantity::si),
            "pressure_drop_pa": estimate.pressure_drop().map(Quantity::si),
        })
    };
    estimates.iter().map(one).collect()
}

/// Mole fractions by component.
pub(crate) fn fractions(composition: &Composition) -> Value {
    composition
        .fractions()
        .map(|(component, fraction)| (component.id(), fraction))
        .collect()
}

//! A gas pipe's answer for programs: JSON and CSV, in SI.

use pipeloss_analysis::gas::{Answer, Point};
use pipeloss_gas::Species;
use pipeloss_report::{Table, row};
use pipeloss_units::{Quantity, UnitSystem};
use serde_json::{Value, json};

use super::estimates;

pub(super) fn json(answer: &Answer) -> Value {
    let (gas, inlet, outlet) = (answer.gas(), answer.inlet(), answer.outlet());
    let reference = answer.standard(UnitSystem::Si).1;
    json!({
        "model": answer.model().id(),
        "inlet_pressure_pa": inlet.pressure().si(),
        "outlet_pressure_pa": outlet.pressure().si(),
        "back_pressure_pa": answer.back_pressure().map(Quantity::si),
        "pressure_drop_pa": answer.pressure_drop().si(),
        "mass_flow_kg_s": answer.mass_flow().si(),
        "inlet_flow_rate_m3_s": inlet.flow_rate().si(),
        "outlet_flow_rate_m3_s": outlet.flow_rate().si(),
        "standard_flow_m3_s": answer.standard_flow().si(),
        "reference_temperature_k": reference.temperature().si(),
        "reference_pressure_pa": reference.pressure().si(),
        "darcy": answer.darcy().value(),
        "expected_darcy": answer.expected_darcy().value(),
        "reynolds": answer.reynolds(),
        "regime": answer.regime().id(),
        "choked": answer.is_choked(),
        "choked_mass_flow_kg_s": answer.limit().mass_flow().si(),
        "choked_outlet_pressure_pa": answer.limit().outlet_pressure().si(),
        "limited_by": if answer.limit().is_choking() { "choking" } else { "phase" },
        "diameter_m": answer.diameter().si(),
        "rise_m": answer.rise().si(),
        "line_pack_kg": answer.line_pack().si(),
        "outlet_temperature_k": outlet.temperature().si(),
        "outlet_knudsen": answer.outlet_knudsen(),
        "gas": {
            "id": gas.species().map(Species::id),
            "molar_mass_kg_mol": gas.molar_mass().si(),
            "heat_capacity_ratio": gas.heat_capacity_ratio(),
            "viscosity_pa_s": gas.viscosity().si(),
            "compressibility": gas.compressibility(),
            "composition": gas.composition().map(estimates::fractions),
        },
        "equations": estimates::json(answer.estimates(), answer.mass_flow().si() / answer.standard_flow().si()),
        "dmytriv": answer.dmytriv().map(|dmytriv| json!({ "darcy": dmytriv.darcy().value(), "k1_star": dmytriv.k1_star() })),
        "points": answer.points().iter().map(point).collect::<Value>(),
    })
}

fn point(point: &Point) -> Value {
    json!({
        "distance_m": point.distance().si(),
        "pressure_pa": point.pressure().si(),
        "temperature_k": point.temperature().si(),
        "density_kg_m3": point.density().si(),
        "velocity_m_s": point.velocity().si(),
        "mach": point.mach(),
        "compressibility": point.compressibility(),
    })
}

pub(super) fn csv(answer: &Answer) -> Table {
    let headers = [
        "distance [m]",
        "pressure [Pa]",
        "temperature [K]",
        "density [kg/m3]",
        "velocity [m/s]",
        "mach",
        "mass_flow [kg/s]",
        "darcy",
        "choked",
    ];
    let dmytriv = || answer.dmytriv().into_iter();
    let dmytriv_headers = dmytriv().flat_map(|_| ["dmytriv_darcy", "dmytriv_k1_star"]);
    let mut table = Table::new(
        headers
            .into_iter()
            .chain(dmytriv_headers)
            .chain(["compressibility", "diameter [m]"]),
    );
    for point in answer.points() {
        let cells = row![
            point.distance().si(),
            point.pressure().si(),
            point.temperature().si(),
            point.density().si(),
            point.velocity().si(),
            point.mach(),
            answer.mass_flow().si(),
            answer.darcy().value(),
            answer.is_choked().to_string(),
        ];
        let more = dmytriv().flat_map(|dmytriv| row![dmytriv.darcy().value(), dmytriv.k1_star()]);
        table.push(
            cells
                .into_iter()
                .chain(more)
                .chain(row![point.compressibility(), answer.diameter().si()]),
        );
    }
    table
}

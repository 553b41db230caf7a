//! A line's result for programs: JSON and CSV, in SI.

use pipeloss_analysis::line::Answered;
use pipeloss_line::{LocalFlow, SegmentLoss, Sizing, Solution};
use pipeloss_report::{Table, row};
use pipeloss_units::Quantity;
use serde_json::{Value, json};

use super::details::{Losses, correlation, regime};
use super::gas;
use super::page::segment_label;
use super::trust_json;
use super::trust_view::remark;
use super::verdict;

pub(super) fn si(quantity: Option<impl Quantity>) -> Option<f64> {
    quantity.map(Quantity::si)
}

fn merged(mut first: Value, second: Value) -> Value {
    if let (Some(first), Value::Object(second)) = (first.as_object_mut(), second) {
        first.extend(second);
    }
    first
}

pub(super) fn of(page: &Answered) -> Value {
    let (answer, solution) = (page.answer(), page.answer().solution());
    let flows = answer.flows().iter().map(|point| {
        merged(
            headline(point.solution()),
            json!({"stable": point.is_stable()}),
        )
    });
    let pumps = solution.pumps().iter().map(|pump| {
        json!({
            "distance_m": pump.distance().si(),
            "boost_pa": pump.boost().si(),
            "head_m": pump.head().si(),
            "efficiency": pump.efficiency(),
            "hydraulic_power_w": pump.hydraulic_power().si(),
            "shaft_power_w": si(pump.shaft_power()),
            "flow_rate_m3_s": pump.flow_rate().si(),
            "suction_pressure_pa": si(pump.suction()),
            "discharge_pressure_pa": si(pump.discharge()),
            "throttled_pa": pump.throttled().si(),
            "npsh_available_m": si(pump.npsh_available()),
            "npsh_required_m": si(pump.npsh_required()),
            "derating": pump.derating().map(|derating| json!({
                "b": derating.parameter(),
                "flow_factor": derating.flow(),
                "head_factor": pump.head_factor(),
                "efficiency_factor": derating.efficiency(),
            })),
        })
    });
    let heaters = solution.heaters().iter().map(|heater| {
        json!({
            "distance_m": heater.distance().si(),
            "duty_w": heater.duty().si(),
            "inlet_temperature_k": heater.inlet_temperature().si(),
            "outlet_temperature_k": heater.outlet_temperature().si(),
        })
    });
    let slack = solution.slack().iter().map(|run| {
        json!({
            "from_m": run.from().si(),
            "to_m": run.to().si(),
            "loss_pa": run.loss().si(),
            "back_pressure_pa": run.back_pressure().si(),
        })
    });
    let points = solution.points().iter().map(|point| {
        json!({
            "distance_m": point.distance().si(),
            "elevation_m": point.elevation().si(),
            "below_inlet_pa": point.below_inlet().si(),
            "pressure_pa": si(point.pressure()),
            "temperature_k": si(point.temperature()),
        })
    });
    let rest = json!({
        "inlet_pressure_pa": si(solution.inlet_pressure()),
        "outlet_pressure_pa": si(solution.outlet_pressure()),
        "boost_pa": solution.boost().si(),
        "hydraulic_power_w": solution.hydraulic_power().si(),
        "shaft_power_w": si(solution.shaft_power()),
        "restart_pressure_pa": si(answer.restart_pressure()),
        "terms": terms(&Losses::of_line(solution)),
        "slack": slack.collect::<Value>(),
        "back_pressure_pa": si(solution.back_pressure()),
        "segments": solution.segments().iter().enumerate().map(|(index, loss)| segment(page, index, loss)).collect::<Value>(),
        "pumps": pumps.collect::<Value>(),
        "heaters": heaters.collect::<Value>(),
        "flows": flows.collect::<Value>(),
        "sizing": answer.sizing().map(sizing),
        "trust": trust_json::of(page),
        "verdict": page.verdict().status().id(),
        "checks": verdict::json(page),
        "points": points.collect::<Value>(),
        "rheology": super::rheology::json(answer.line().fluid()),
        "name": page.case().name(),
        "synthetic": page.is_synthetic(),
    });
    let mut all = merged(headline(solution), rest);
    gas::extend(&mut all, page);
    all
}

fn headline(solution: &Solution) -> Value {
    json!({
        "pressure_drop_pa": solution.pressure_drop().si(),
        "flow_rate_m3_s": solution.flow_rate().si(),
        "outlet_temperature_k": si(solution.outlet_temperature()),
    })
}

fn terms(losses: &Losses) -> Value {
    let named = Losses::NAMES.iter().zip(losses.0);
    named
        .map(|(name, loss)| (format!("{name}_pa"), loss.si()))
        .collect()
}

fn local(flow: &LocalFlow) -> Value {
    json!({
        "velocity_m_s": flow.velocity().si(),
        "reynolds": flow.reynolds(),
        "regime": regime(flow),
        "fanning": flow.fanning().map(|fanning| fanning.value()),
        "correlation": correlation(flow),
        "local_flow_index": flow.friction().map(|friction| friction.flow().flow_index()),
        "wall_stress_pa": flow.wall_stress().si(),
        "wall_shear_rate_1_s": flow.wall_shear_rate().si(),
        "density_kg_m3": flow.density().si(),
    })
}

fn segment(page: &Answered, index: usize, loss: &SegmentLoss) -> Value {
    let (first, last) = loss.temperatures().unzip();
    let opinions = page.trust().opinions().iter().filter(|opinion| opinion.covers_segment(index)).map(|opinion| {
        let loss = &opinion.solution().segments()[index];
        let fanning = loss.start().fanning().map(|fanning| fanning.value());
        json!({"id": opinion.law().id(), "fanning": fanning, "viscous_pa": loss.terms().viscous().si(), "scaled_for_roughness": opinion.is_scaled_in(index), "note": remark(opinion.law())})
    });
    let line = page.answer().line();
    let segment = &line.segments()[index];
    let own = json!({
        "name": page.case().segment_names()[index],
        "wall_m": si(segment.wall().thickness()),
        "outer_diameter_m": si(segment.wall().thickness().map(|wall| loss.diameter() + wall * 2.0)),
        "grade": segment.wall().grade().map(|grade| grade.id()),
        "allowed_pressure_pa": si(line.allowed_in(segment)),
        "heat_transfer_w_m2_k": si(line.heat_transfer_in(segment, loss)),
        "length_m": segment.length().si(),
        "diameter_m": loss.diameter().si(),
        "pressure_drop_pa": loss.pressure_drop().si(),
        "terms": terms(&Losses::of(loss)),
        "temperature_k": si(first),
    });
    let more = json!({"end": merged(json!({"temperature_k": si(last)}), local(loss.end())), "correlations": opinions.collect::<Value>()});
    merged(merged(own, local(loss.start())), more)
}

fn sizing(sizing: &Sizing) -> Value {
    let standard = sizing.standard().map(|(size, solution)| {
        let pipe = size.pipe();
        let own = json!({
            "name": size.to_string(),
            "nominal_size": size.nominal(),
            "schedule": pipe.schedule().map(|schedule| schedule.id()),
            "diameter_m": size.inner_diameter().si(),
            "outer_diameter_m": pipe.size().outer_diameter().si(),
            "wall_m": pipe.wall().si(),
            "allowed_pressure_pa": si(sizing.standard_rating()),
            "inlet_pressure_pa": si(solution.inlet_pressure()),
        });
        merged(own, headline(solution))
    });
    json!({"diameter_m": sizing.diameter().si(), "standard": standard})
}

/// The segments, or with `--along` the points.
pub(super) fn table(page: &Answered) -> Table {
    let (solution, note) = (
        page.answer().solution(),
        page.is_synthetic().then_some("synthetic"),
    );
    if page.lists_points() {
        let mut table = Table::new([
            "distance [m]",
            "elevation [m]",
            "below_inlet [Pa]",
            "pressure [Pa]",
            "temperature [K]",
            "note",
        ]);
        for point in solution.points() {
            let place = row![
                point.distance().si(),
                point.elevation().si(),
                point.below_inlet().si()
            ];
            table.push(place.into_iter().chain(row![
                si(point.pressure()),
                si(point.temperature()),
                note
            ]));
        }
        return table;
    }
    let mass_flow = gas::mass_flow(page.answer().line(), solution.flow_rate());
    let headers = [
        "segment",
        "length [m]",
        "diameter [m]",
        "flow_rate [m3/s]",
        "velocity [m/s]",
        "reynolds",
        "regime",
        "fanning",
        "correlation",
        "viscous [Pa]",
        "mixing [Pa]",
        "acceleration [Pa]",
        "gravity [Pa]",
        "fittings [Pa]",
        "pressure_drop [Pa]",
        "start_temperature [K]",
        "end_temperature [K]",
        "note",
        "bore_change [Pa]",
        "slack [Pa]",
    ];
    let mut table = Table::new(gas::headers(&headers, page.answer().line()));
    for (index, (loss, segment)) in solution
        .segments()
        .iter()
        .zip(page.answer().line().segments())
        .enumerate()
    {
        let (flow, terms, (first, last)) =
            (loss.start(), loss.terms(), loss.temperatures().unzip());
        let drops = [
            terms.viscous(),
            terms.mixing(),
            terms.acceleration(),
            terms.gravity(),
            loss.fittings(),
            loss.pressure_drop(),
        ];
        let mut cells = row![
            segment_label(page, index),
            segment.length().si(),
            loss.diameter().si(),
            solution.flow_rate().si()
        ];
        cells.extend(row![
            flow.velocity().si(),
            flow.reynolds(),
            regime(flow),
            flow.fanning().map(|fanning| fanning.value()),
            correlation(flow)
        ]);
        cells.extend(drops.map(|drop| drop.si().into()));
        cells.extend(row![si(first), si(last), note]);
        cells.extend(row![loss.bore_change().si(), loss.slack_loss().si()]);
        cells.extend(mass_flow.map(|flow| flow.si().into()));
        table.push(cells);
    }
    table
}

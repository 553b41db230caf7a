//! The tables of segments, terms and stations.

use pipeloss_analysis::line::Answered;
use pipeloss_friction::Regime;
use pipeloss_heavy_oil::Terms;
use pipeloss_line::LocalFlow;
use pipeloss_report::{Cell, Table, row};
use pipeloss_units::{Kind, PressureDifference, UnitSystem};

use super::page::{Block, gauge, segment_label};
use crate::shown::Shown;

pub(super) fn regime(flow: &LocalFlow) -> &'static str {
    flow.regime().map_or("at rest", Regime::id)
}

pub(super) fn correlation(flow: &LocalFlow) -> Option<String> {
    let friction = flow.friction()?;
    Some(if friction.regime() == Regime::Transitional {
        "bridge".into()
    } else {
        friction.law().id().into()
    })
}

pub(super) fn blocks(page: &Answered, units: UnitSystem) -> Vec<Block> {
    let mut blocks = vec![
        Block::Heading("Segments"),
        Block::Table(flows(page, units)),
        Block::Table(losses(page, units)),
    ];
    let stations = [pumps(page, units), heaters(page, units)]
        .into_iter()
        .filter(|table| !table.is_empty());
    let stations: Vec<_> = stations.map(Block::Table).collect();
    if !stations.is_empty() {
        blocks.push(Block::Heading("Stations"));
    }
    blocks.extend(stations);
    blocks
}

/// One row a segment, or one for each end where the flow changes along it.
fn flows(page: &Answered, units: UnitSystem) -> Table {
    let (bore, speed, heat) = (
        units.small_length(),
        units.of(Kind::Velocity),
        units.of(Kind::Temperature),
    );
    let has_temperature = page.answer().solution().outlet_temperature().is_some();
    let mut headers = vec!["segment".into(), bore.header("bore")];
    headers.extend(has_temperature.then(|| heat.header("temp.")));
    headers.extend([speed.header("velocity"), "wall shear\n[1/s]".into()]);
    headers.extend(["Re", "regime", "Fanning f", "correlation"].map(String::from));
    let mut table = Table::new(headers);
    for (index, segment) in page.answer().solution().segments().iter().enumerate() {
        let (first, last) = segment.temperatures().unzip();
        let ends = [
            (", start", segment.start(), first),
            (", end", segment.end(), last),
        ];
        let uniform = first == last;
        for (end, flow, temperature) in ends.into_iter().take(if uniform { 1 } else { 2 }) {
            let mut cells = row![
                segment_label(page, index) + if uniform { "" } else { end },
                bore.cell(segment.diameter())
            ];
            cells.extend(temperature.map(|temperature| heat.cell(temperature)));
            cells.extend(row![
                speed.cell(flow.velocity()),
                flow.wall_shear_rate().per_second(),
                flow.reynolds(),
                regime(flow)
            ]);
            cells.extend(row![
                flow.fanning().map(|fanning| fanning.value()),
                correlation(flow)
            ]);
            table.push(cells);
        }
    }
    table
}

fn losses(page: &Answered, units: UnitSystem) -> Table {
    let (solution, drop) = (page.answer().solution(), units.of(Kind::PressureDifference));
    let headers = [
        "viscous",
        "mixing",
        "acceleration",
        "gravity",
        "fittings",
        "total",
    ]
    .map(|name| drop.header(name));
    let mut table = Table::new(
        ["segment".into(), units.distance().header("length")]
            .into_iter()
            .chain(headers),
    );
    let mut push = |label: String, length, terms: Terms, fittings: PressureDifference| {
        let values = [
            terms.viscous(),
            terms.mixing(),
            terms.acceleration(),
            terms.gravity(),
            fittings,
            terms.total() + fittings,
        ];
        table.push(
            row![label, units.distance().cell(length)]
                .into_iter()
                .chain(values.map(|value| drop.cell(value))),
        );
    };
    for (index, (loss, segment)) in solution
        .segments()
        .iter()
        .zip(page.answer().line().segments())
        .enumerate()
    {
        push(
            segment_label(page, index),
            segment.length(),
            loss.terms(),
            loss.fittings(),
        );
    }
    if solution.segments().len() > 1 {
        push(
            "whole line".into(),
            page.answer().line().length(),
            solution.terms(),
            solution.fittings(),
        );
    }
    table
}

fn pumps(page: &Answered, units: UnitSystem) -> Table {
    let (place, [drop, head, power]) = (
        units.distance(),
        [Kind::PressureDifference, Kind::Length, Kind::Power].map(|kind| units.of(kind)),
    );
    let headers = [
        place.header("pump at"),
        drop.header("boost"),
        head.header("head"),
        power.header("hydraulic"),
        "efficiency".into(),
        power.header("shaft"),
    ];
    let mut table = Table::new(headers);
    for pump in page.answer().solution().pumps() {
        table.push(row![
            place.cell(pump.distance()),
            drop.cell(pump.boost()),
            head.cell(pump.head()),
            power.cell(pump.hydraulic_power()),
            pump.efficiency().map(|share| Cell::percent(share, 1)),
            pump.shaft_power().map(|shaft| power.cell(shaft)),
        ]);
    }
    table
}

fn heaters(page: &Answered, units: UnitSystem) -> Table {
    let (place, heat, power) = (
        units.distance(),
        units.of(Kind::Temperature),
        units.of(Kind::Power),
    );
    let mut table = Table::new([
        place.header("heater at"),
        heat.header("from"),
        heat.header("to"),
        power.header("duty"),
    ]);
    for heater in page.answer().solution().heaters() {
        let temperatures = (
            heat.cell(heater.inlet_temperature()),
            heat.cell(heater.outlet_temperature()),
        );
        table.push(row![
            place.cell(heater.distance()),
            temperatures.0,
            temperatures.1,
            power.cell(heater.duty())
        ]);
    }
    table
}

pub(super) fn along(page: &Answered, units: UnitSystem) -> Table {
    let (place, [height, drop, heat]) = (
        units.distance(),
        [Kind::Length, Kind::PressureDifference, Kind::Temperature].map(|kind| units.of(kind)),
    );
    let headers = [
        place.header("distance"),
        height.header("elevation"),
        drop.header("below inlet"),
        gauge(units).header("pressure"),
        heat.header("temp."),
    ];
    let mut table = Table::new(headers);
    for point in page.answer().solution().points() {
        table.push(row![
            place.cell(point.distance()),
            height.cell(point.elevation()),
            drop.cell(point.below_inlet()),
            point.pressure().map(|pressure| gauge(units).cell(pressure)),
            point
                .temperature()
                .map(|temperature| heat.cell(temperature)),
        ]);
    }
    table
}

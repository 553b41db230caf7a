//! A 100 km heated line over hills, beside scipy's `solve_ivp` and the released crates.

use std::fs;

use anyhow::{Result, ensure};
use pipeloss_heavy_oil::falconi_rheology;
use pipeloss_units::{Quantity, Temperature};
use serde_json::{Value, json};

use super::library::{Library, beside_released, in_turns};
use super::{Benchmark, Context, Figure};
use crate::product::number;

pub(super) const BENCHMARKS: &[Benchmark] = &[("line-heated", line)];

// In SI. The oil is Falconi's; all else is synthetic.
const LENGTH: f64 = 100e3;
const DIAMETER: f64 = 0.5;
const FLOW_RATE: f64 = 0.07;
const INLET: f64 = 342.15;
const AMBIENT: f64 = 288.15;
const HEAT_TRANSFER: f64 = 1.1;
const SPECIFIC_HEAT: f64 = 1900.0;
const DENSITIES: [(f64, f64); 2] = [(288.15, 992.0), (343.15, 958.0)];
const MEASURED_CELSIUS: [f64; 5] = [29.0, 38.6, 50.2, 57.4, 69.8];

fn hills(count: u32) -> Vec<(f64, f64)> {
    let point = |distance: f64| {
        (
            distance,
            150.0 * libm::sin(distance / 9e3) + 20.0 * libm::sin(distance / 700.0),
        )
    };
    (0..count)
        .map(|index| point(LENGTH * f64::from(index) / f64::from(count - 1)))
        .collect()
}

/// The line over this many elevation points, for the probe and for the peer.
fn case(points: u32) -> Result<Value> {
    let table = falconi_rheology()?;
    let rheology = MEASURED_CELSIUS
        .map(Temperature::from_celsius)
        .map(|at| table.at(at).map(|law| (at.si(), law.parameters())));
    Ok(json!({
        "task": "line", "runs": 20 + 300_000 / points,
        "length": LENGTH, "diameter": DIAMETER, "flow_rate": FLOW_RATE, "inlet": INLET, "ambient": AMBIENT,
        "heat_transfer": HEAT_TRANSFER, "specific_heat": SPECIFIC_HEAT, "densities": DENSITIES,
        "profile": hills(points), "rheology": rheology.into_iter().collect::<Result<Vec<_>, _>>()?,
    }))
}

fn line(context: &Context) -> Result<Vec<Figure>> {
    let mut figures = Vec::new();
    let mut timed = |what, points| {
        let case = case(points)?;
        let [ours, released] = in_turns(
            context,
            [(Library::Today, &case), (Library::Released, &case)],
        )?;
        figures.extend(beside_released(what, &ours, &released));
        anyhow::Ok(ours)
    };
    let ours = timed("100 km heated line, 1,000 synthetic elevation points", 1000)?;
    timed("10,000 points", 10_000)?;
    timed("100,000 points", 100_000)?;
    let Some(peers) = &context.peers else {
        return Ok(figures);
    };
    let (case, seconds) = (case(1000)?, ours.seconds);
    let drop = number(&ours.result, "/pressure_drop")?;
    let file = context.scratch.path().join("line.json");
    fs::write(&file, case.to_string())?;
    let scipy = peers.json("line.py", [file])?;
    for (key, what) in [
        (
            "by_interval",
            "scipy, one solve_ivp per interval of the profile",
        ),
        (
            "in_one_pass",
            "scipy, one solve_ivp and numpy for gravity, as we do it",
        ),
    ] {
        let (theirs, gap) = (
            number(&scipy, &format!("/{key}/seconds"))?,
            number(&scipy, &format!("/{key}/pressure_drop"))? / drop - 1.0,
        );
        ensure!(
            gap.abs() < 1e-5,
            "{what} differs by {gap:e}, so the timings do not compare"
        );
        figures.extend([
            Figure::seconds(what, theirs),
            Figure::speed_up("  our speed against it", theirs / seconds, 50.0),
        ]);
        figures.push(Figure::new(
            "  relative difference in pressure drop",
            format!("{:.1e}", gap.abs()),
        ));
    }
    Ok(figures)
}

//! Times the libraries in a process of its own.
//!
//! This file is also built against the released crates, so it uses only what they have.

use std::fs;
use std::hint::black_box;
use std::path::Path;
use std::time::Instant;

use anyhow::{Context, Result, bail, ensure};
use pipeloss_friction::{Batch, Correlation, Fanning};
use pipeloss_line::{ElevationProfile, Fluid, Line, Measurement, Segment, Thermal};
use pipeloss_rheology::{DensityTable, Fitter, Law, Reading, Rheology};
use pipeloss_units::Quantity;
use serde_json::{Value, from_value, json};

/// Reads a job from a JSON file, and replaces it with the result.
pub(crate) fn run(file: &Path) -> Result<()> {
    let job: Value = serde_json::from_slice(&fs::read(file)?)?;
    let runs = from_value(job["runs"].clone())?;
    let result = match job["task"].as_str() {
        Some("friction") => friction(&job, runs)?,
        Some("fit") => fit(&job, runs)?,
        Some("line") => line(&job, runs)?,
        other => bail!("there is no task {other:?}"),
    };
    Ok(fs::write(file, result.to_string())?)
}

/// The shortest of `runs` timings in seconds, which is the least disturbed one, and the last result.
pub(crate) fn best_of<T>(runs: usize, mut work: impl FnMut() -> Result<T>) -> Result<(f64, T)> {
    let mut timed = || {
        let start = Instant::now();
        let result = black_box(work()?);
        anyhow::Ok((start.elapsed().as_secs_f64(), result))
    };
    (1..runs).try_fold(timed()?, |(best, _), _| {
        timed().map(|(seconds, result)| (seconds.min(best), result))
    })
}

/// Seeded values, spread evenly on a log scale. The generator is Knuth's linear congruential one.
pub(crate) fn spread(seed: u64, low: f64, high: f64) -> impl Iterator<Item = f64> {
    let (mut state, span) = (
        seed.wrapping_mul(0x9e37_79b9_7f4a_7c15),
        libm::log(high / low),
    );
    std::iter::repeat_with(move || {
        state = state
            .wrapping_mul(6_364_136_223_846_793_005)
            .wrapping_add(1_442_695_040_888_963_407);
        low * libm::exp(span * (state >> 11) as f64 / (1_u64 << 53) as f64)
    })
}

fn friction(job: &Value, runs: usize) -> Result<Value> {
    let law: Correlation = job["law"].as_str().context("no law")?.parse()?;
    let points: usize = from_value(job["points"].clone())?;
    let ranges: [(f64, f64); 3] = from_value(job["ranges"].clone())?;
    let [reynolds, n, roughness] = [0, 1, 2].map(|column| match ranges[column] {
        (low, high) if low == high => vec![low],
        (low, high) => spread(column as u64 + 1, low, high).take(points).collect(),
    });
    let batch = Batch::new(&reynolds).with_flow_index(&n)?;
    let batch = batch.with_relative_roughness(&roughness)?;
    let mut fanning = vec![Fanning::default(); points];
    let (seconds, ()) = best_of(runs, || Ok(law.fanning_batch(&batch, &mut fanning)?))?;
    let Some(path) = job["save"].as_str() else {
        return Ok(json!({"seconds": seconds}));
    };
    let singly = || batch.flows().map(|flow| Ok(law.fanning(&flow?)?)).collect();
    let (single_calls, singly): (f64, Vec<_>) = best_of(1, singly)?;
    ensure!(singly == fanning, "single calls and the batch disagree");
    let inputs =
        [&reynolds, &n, &roughness].map(|column| column.iter().copied().cycle().take(points));
    let values = (inputs.into_iter().flatten()).chain(fanning.iter().map(|f| f.value()));
    fs::write(path, values.flat_map(f64::to_le_bytes).collect::<Vec<_>>())?;
    Ok(json!({"seconds": seconds, "single_calls": single_calls}))
}

fn fit(job: &Value, runs: usize) -> Result<Value> {
    let curves: Vec<Vec<(f64, f64)>> = from_value(job["curves"].clone())?;
    let rms_error = |curve: &Vec<(f64, f64)>| {
        let reading = |&(rate, stress): &(f64, f64)| Reading::new(si(rate), si(stress));
        let readings = curve.iter().map(reading).collect::<Result<Vec<_>, _>>()?;
        let fit = Fitter::new(Law::HerschelBulkley).fit(&readings)?;
        Ok(fit.rms_relative_error())
    };
    let (seconds, errors): (_, Vec<_>) = best_of(runs, || curves.iter().map(rms_error).collect())?;
    Ok(json!({"seconds": seconds, "errors": errors}))
}

/// Builds and solves a heated line of a power-law oil.
fn line(job: &Value, runs: usize) -> Result<Value> {
    let value = |key: &str| job[key].as_f64().with_context(|| format!("no {key}"));
    let laws: Vec<(f64, Vec<f64>)> = from_value(job["rheology"].clone())?;
    let densities: Vec<(f64, f64)> = from_value(job["densities"].clone())?;
    let profile: Vec<(f64, f64)> = from_value(job["profile"].clone())?;
    let (length, diameter) = (value("length")?, value("diameter")?);
    let flow_rate = si(value("flow_rate")?);
    let thermal = Thermal::new(
        si(value("inlet")?),
        si(value("ambient")?),
        si(value("heat_transfer")?),
        si(value("specific_heat")?),
    )?;
    let measured = |(kelvins, parameters): &(f64, Vec<f64>)| {
        let rheology = Rheology::from_parameters(Law::PowerLaw, parameters)?;
        Ok(Measurement::new(rheology).with_temperature(si(*kelvins))?)
    };
    let (seconds, drop) = best_of(runs, || {
        let densities = DensityTable::new(densities.iter().map(|at| (si(at.0), si(at.1))))?;
        let measurements = laws.iter().map(measured).collect::<Result<Vec<_>>>()?;
        let oil = Fluid::from_measurements(measurements, densities)?;
        let profile = ElevationProfile::new(profile.iter().map(|at| (si(at.0), si(at.1))))?;
        let line = Line::new(oil, [Segment::new(si(length), si(diameter))?])?;
        let line = line.with_thermal(thermal).with_elevation(&profile)?;
        Ok(line.solve(flow_rate)?.pressure_drop().si())
    })?;
    Ok(json!({"seconds": seconds, "pressure_drop": drop}))
}

fn si<Q: Quantity>(value: f64) -> Q {
    Q::from_si(value)
}

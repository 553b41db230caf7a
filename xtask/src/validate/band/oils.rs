//! An oil's viscosity between and beyond its measured temperatures.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result};
use libm::log;
use pipeloss_line::internal::{
    BETWEEN, COLDER, HELD, WARMER, between_temperatures, beyond_temperatures, from_one_temperature,
};
use pipeloss_line::{Fluid, Line, Measurement, Question, Segment};
use pipeloss_rheology::{Rheology, Walther};
use pipeloss_uncertainty::{Spread, quantile};
use pipeloss_units::{
    Density, KinematicViscosity, Length, Quantity, Temperature, Viscosity, VolumeFlow,
};

use super::score::{LEAST_COVERAGE, Trial, calibration, coverage, error};
use crate::audit::read_csv;
use crate::validate::check::Check;

/// Any density serves, since only ratios of viscosities are scored.
const DENSITY: f64 = 900.0;
/// As in the line's warning, in K.
const NEAR_POUR_POINT: f64 = 15.0;

/// A temperature in K and a kinematic viscosity in m²/s.
type Reading = (f64, f64);

#[derive(Default)]
struct Oil {
    pour_point: Option<f64>,
    /// Coldest first.
    readings: Vec<Reading>,
}

/// One reading, predicted from others of the same oil.
struct Miss {
    oil: usize,
    error: f64,
    reach: f64,
    /// How far the reading is above the pour point, in K; infinite if that is not known.
    above_pour_point: f64,
}

fn read(file: &Path) -> Result<Vec<Oil>> {
    let mut oils = BTreeMap::<String, Oil>::new();
    for record in read_csv(file)? {
        let oil = oils.entry(record.text("oil")?.into()).or_default();
        oil.pour_point = record.number("pour point [K]").ok();
        let viscosity = record.number("kinematic viscosity [m2/s]")?;
        oil.readings
            .push((record.number("temperature [K]")?, viscosity));
        oil.readings.sort_by(|a, b| a.0.total_cmp(&b.0));
    }
    Ok(oils.into_values().collect())
}

/// The oil through two readings, as a table and, if it thins with warmth, by Walther's law.
fn fluids(known: [Reading; 2]) -> Result<Vec<Fluid>> {
    let density = Density::from_si(DENSITY);
    let measurement = |(kelvins, viscosity): Reading| -> Result<_> {
        let rheology = Rheology::newtonian(Viscosity::from_si(viscosity * DENSITY))?;
        Ok(Measurement::new(rheology).with_temperature(Temperature::from_si(kelvins))?)
    };
    let table =
        Fluid::from_measurements([measurement(known[0])?, measurement(known[1])?], density)?;
    let typed = |(kelvins, viscosity)| {
        (
            Temperature::from_si(kelvins),
            KinematicViscosity::from_si(viscosity),
        )
    };
    let walther = Walther::new(known.map(typed)).ok();
    let walther = walther
        .map(|law| Fluid::from_walther(law, density))
        .transpose()?;
    Ok([table].into_iter().chain(walther).collect())
}

fn viscosity(fluid: &Fluid, kelvins: f64) -> Result<f64> {
    let rheology = fluid.rheology_at(Temperature::from_si(kelvins))?;
    Ok(rheology.consistency().si() / DENSITY)
}

/// Of each three readings in a row, the one at `wanted` predicted from the other two.
fn misses(oils: &[Oil], wanted: usize, reach: impl Fn(&[Reading]) -> f64) -> Result<Vec<Miss>> {
    let mut misses = Vec::new();
    for (index, oil) in oils.iter().enumerate() {
        for three in oil.readings.windows(3) {
            let (kelvins, measured) = three[wanted];
            for fluid in fluids([three[(wanted + 1) % 3], three[(wanted + 2) % 3]])? {
                misses.push(Miss {
                    oil: index,
                    error: error(measured, viscosity(&fluid, kelvins)?),
                    reach: reach(three),
                    above_pour_point: kelvins - oil.pour_point.unwrap_or(f64::NEG_INFINITY),
                });
            }
        }
    }
    Ok(misses)
}

/// Each reading, with the next warmer one taken to hold at its temperature too.
fn held(oils: &[Oil]) -> Vec<Miss> {
    let pairs = oils.iter().enumerate();
    let pairs =
        pairs.flat_map(|(index, oil)| oil.readings.windows(2).map(move |pair| (index, pair)));
    let miss = |(oil, pair): (usize, &[Reading])| Miss {
        oil,
        error: error(pair[0].1, pair[1].1),
        reach: from_one_temperature(1e6 * pair[1].1, pair[1].0, pair[0].0),
        above_pour_point: pair[0].0 - oils[oil].pour_point.unwrap_or(f64::NEG_INFINITY),
    };
    pairs.map(miss).collect()
}

fn calibrate<'a>(misses: impl Iterator<Item = &'a Miss>) -> Result<Spread> {
    // At its pour point an oil is a gel, which no viscosity describes. Such readings are only scored.
    let misses = misses.filter(|miss| miss.above_pour_point > 0.5);
    let errors: Vec<_> = misses.map(|miss| miss.error / miss.reach).collect();
    Ok(Spread::of_samples(&errors)?)
}

/// The misses that `is_scored` picks, each against the other oils' spread.
fn trials(misses: &[Miss], is_scored: impl Fn(&Miss) -> bool) -> Result<Vec<Trial>> {
    let trial = |own: &Miss| {
        let spread = calibrate(misses.iter().filter(|other| other.oil != own.oil))?;
        Ok(Trial::of_error(own.error, spread.scaled(own.reach)))
    };
    misses
        .iter()
        .filter(|miss| is_scored(miss))
        .map(trial)
        .collect()
}

pub(super) fn checks(file: &Path) -> Result<Vec<Check>> {
    let oils = read(file)?;
    let between = |three: &[Reading]| {
        let share = (three[1].0 - three[0].0) / (three[2].0 - three[0].0);
        between_temperatures(share, log(three[0].1 / three[2].1))
    };
    let colder = misses(&oils, 0, |three| {
        beyond_temperatures(three[1].0 - three[0].0)
    })?;
    let warmer = misses(&oils, 2, |three| {
        beyond_temperatures(three[2].0 - three[1].0)
    })?;
    let mut checks = Vec::new();
    for (what, misses, shipped) in [
        (
            "viscosity between temperatures",
            &misses(&oils, 1, between)?,
            BETWEEN,
        ),
        ("viscosity from one temperature", &held(&oils), HELD),
        ("viscosity above the temperatures", &warmer, WARMER),
        ("viscosity below the temperatures", &colder, COLDER),
    ] {
        checks.push(calibration(what, calibrate(misses.iter())?, shipped.ends()));
        let name = format!("{} oils, one left out at a time", oils.len());
        checks.push(coverage(
            &name,
            &trials(misses, |_| true)?,
            Some(LEAST_COVERAGE),
        )?);
    }
    let sizes: Vec<_> = colder.iter().map(|miss| miss.error.abs()).collect();
    let median = quantile(&sizes, 0.5).context("no oils")?;
    checks.push(Check::reported("  their median miss", libm::expm1(median)));
    let near = trials(&colder, |miss| miss.above_pour_point <= NEAR_POUR_POINT)?;
    checks.push(coverage(
        "those within 15 K of the pour point",
        &near,
        None,
    )?);
    let what = "all, as whole laminar lines (not left out)";
    checks.push(coverage(what, &as_lines(&oils)?, Some(LEAST_COVERAGE))?);
    Ok(checks)
}

/// The band of a laminar line at each oil's coldest reading, from the next two, with default inputs.
fn as_lines(oils: &[Oil]) -> Result<Vec<Trial>> {
    let mut trials = Vec::new();
    for three in oils.iter().flat_map(|oil| oil.readings.windows(3)) {
        let (kelvins, measured) = three[0];
        for fluid in fluids([three[1], three[2]])? {
            let ratio = measured / viscosity(&fluid, kelvins)?;
            let segment = Segment::new(Length::from_si(100.0), Length::from_si(0.05))?;
            let line =
                Line::new(fluid, [segment])?.with_temperature(Temperature::from_si(kelvins))?;
            let answer = line.answer(Question::PressureDrop(VolumeFlow::from_si(1e-6)))?;
            let band = answer.band(0)?.pressure_drop().context("no band")?;
            let truth = ratio * answer.solution().pressure_drop().si();
            trials.push(Trial::new(truth, band.map(Quantity::si)));
        }
    }
    Ok(trials)
}

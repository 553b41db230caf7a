//! The friction law's own error in each regime, and the spread of the sound laws.

use std::f64::consts::FRAC_PI_4;
use std::path::Path;

use anyhow::{Context, Result};
use libm::pow;
use pipeloss_friction::internal::{Errors, Source};
use pipeloss_friction::{Correlation, Flow, Regime, TurbulentLaw};
use pipeloss_line::{Fluid, Line, Segment};
use pipeloss_rheology::Rheology;
use pipeloss_uncertainty::Spread;
use pipeloss_units::{Consistency, Density, Length, Quantity, Stress, Viscosity, VolumeFlow};

use super::score::{LEAST_COVERAGE, Trial, calibration, coverage, error, of_each_source};
use crate::audit::read_csv;
use crate::validate::check::Check;
use crate::validate::friction::{FILES, SOURCES};

const MEASURED: [(Source, &str); 4] = [
    (Source::Laminar, "laminar friction"),
    (Source::Transition, "transition"),
    (Source::Turbulent, "turbulent friction"),
    (Source::RoughWall, "rough wall, for its reach"),
];
/// Below this reach, a rough pipe's error is mostly the smooth law's.
const LEAST_ROUGHNESS: f64 = 0.05;

struct Point {
    source: String,
    flow: Flow,
    fanning: f64,
}

impl Point {
    /// Its error for each unit of reach, if it is of that source alone.
    fn error_of(&self, source: Source) -> Result<Option<f64>> {
        let reach = |source| Errors::reach(source, &self.flow);
        let is_smooth = self.flow.relative_roughness() == 0.0;
        let is_alone = match source {
            Source::RoughWall => reach(source)? > LEAST_ROUGHNESS,
            Source::Transition => is_smooth && reach(source)? == 1.0,
            _ => is_smooth && reach(source)? == 1.0 && reach(Source::Transition)? == 0.0,
        };
        let predicted = Correlation::Auto.fanning(&self.flow)?.value();
        Ok(is_alone.then_some(error(self.fanning, predicted) / reach(source)?))
    }
}

fn calibrate<'a>(points: impl Iterator<Item = &'a Point> + Clone) -> Result<Errors> {
    let mut calibrated = Errors::CALIBRATED;
    for (source, _) in MEASURED {
        let mut errors = Vec::new();
        for point in points.clone() {
            errors.extend(
                point
                    .error_of(source)?
                    .map(|error| (point.source.as_str(), error)),
            );
        }
        let of_each = of_each_source(&errors)?;
        let spread = match source {
            // The law is exact, so a rig is as likely to read high as low.
            Source::Laminar => of_each.covering(of_each.scaled(-1.0)),
            _ => of_each,
        };
        calibrated = calibrated.with(source, spread.ends());
    }
    Ok(calibrated)
}

/// Each point in a group, against a band calibrated on the points outside it.
fn left_out(points: &[Point], is_in: impl Fn(&Point) -> bool) -> Result<Vec<(Regime, Trial)>> {
    let errors = calibrate(points.iter().filter(|point| !is_in(point)))?;
    let trial = |point: &Point| {
        let band = errors.band(Correlation::Auto, &point.flow)?;
        let trial = Trial::new(point.fanning, band.map(|end| end.value()));
        Ok((point.flow.regime(), trial))
    };
    points
        .iter()
        .filter(|point| is_in(point))
        .map(trial)
        .collect()
}

pub(super) fn checks(folder: &Path) -> Result<Vec<Check>> {
    let mut points = Vec::new();
    for file in FILES {
        for record in read_csv(&folder.join(file))? {
            let flow = Flow::new(record.number("reynolds")?)?;
            points.push(Point {
                source: record.text("source")?.into(),
                flow: flow.with_relative_roughness(record.number("relative_roughness")?)?,
                fanning: record.number("darcy")? / 4.0,
            });
        }
    }
    let found = calibrate(points.iter())?;
    let row = |(source, what)| {
        let [low, high] = found.ends(source);
        calibration(
            what,
            Spread::between(low, high),
            Errors::CALIBRATED.ends(source),
        )
    };
    let [laminar, transition, turbulent, rough_wall] = MEASURED.map(row);

    let [smooth @ .., (name, rough, _)] = &SOURCES;
    let (mut checks, mut every_regime) = (Vec::new(), Vec::new());
    for (calibration, regime) in [
        (laminar, Regime::Laminar),
        (transition, Regime::Transitional),
        (turbulent, Regime::Turbulent),
    ] {
        checks.push(calibration);
        let mut all = Vec::new();
        for (name, source, _) in smooth {
            let trials = left_out(&points, |point| point.source == *source)?.into_iter();
            let trials: Vec<_> = trials
                .filter(|own| own.0 == regime)
                .map(|own| own.1)
                .collect();
            if !trials.is_empty() {
                checks.push(coverage(name, &trials, None)?);
            }
            all.extend(trials);
        }
        checks.push(coverage("all those", &all, None)?);
        every_regime.extend(all);
    }
    checks.push(coverage(
        "all smooth pipes, in every regime",
        &every_regime,
        Some(LEAST_COVERAGE),
    )?);

    checks.push(rough_wall);
    let whole = left_out(&points, |point| point.source == *rough)?;
    let whole: Vec<_> = whole.into_iter().map(|own| own.1).collect();
    checks.push(coverage(
        &format!("{name}, so with no rough pipe seen"),
        &whole,
        None,
    )?);
    let roughness = |point: &Point| point.flow.relative_roughness();
    let mut pipes: Vec<_> = points
        .iter()
        .map(roughness)
        .filter(|&own| own > 0.0)
        .collect();
    pipes.sort_by(f64::total_cmp);
    pipes.dedup();
    let mut by_pipe = Vec::new();
    for pipe in pipes {
        let trials = left_out(&points, |point| roughness(point) == pipe)?;
        by_pipe.extend(trials.into_iter().map(|own| own.1));
    }
    checks.push(coverage(
        "the same, one pipe left out at a time",
        &by_pipe,
        Some(LEAST_COVERAGE),
    )?);
    // So few laws show no skew for a power law, so their width is shared between the two sides.
    let power_law = Spread::symmetric(0.5 * spread_of_sound_laws(power_laws()?)?.width())?;
    let ends = Errors::CALIBRATED.ends(Source::Law);
    checks.push(calibration(
        "sound laws, for each unit of 1 - n (assumed)",
        power_law,
        ends,
    ));
    checks.push(calibration(
        "the same with Bingham fluids too (assumed)",
        power_law.covering(spread_of_sound_laws(bingham_fluids()?)?),
        [Errors::BINGHAM_LAW_LOW, ends[1]],
    ));
    Ok(checks)
}

/// Re 5,000 to 100,000 and n 0.36 to 0.8.
fn power_laws() -> Result<Vec<Rheology>> {
    let mut fluids = Vec::new();
    for n in (0..12).map(|step| 0.36 + 0.04 * f64::from(step)) {
        for reynolds in (0..14).map(|step| 5e3 * pow(1.25, f64::from(step))) {
            let consistency = Consistency::from_si(8e3 / reynolds / pow(6.0 + 2.0 / n, n));
            fluids.push(Rheology::power_law(consistency, n)?);
        }
    }
    Ok(fluids)
}

/// Those of a grid whose Re and n′ lie in the same ranges.
fn bingham_fluids() -> Result<Vec<Rheology>> {
    let mut fluids = Vec::new();
    for stress in (1..8).map(|step| Stress::from_si(0.25 * f64::from(step))) {
        for viscosity in (0..6).map(|step| 0.1 * pow(0.5, f64::from(step))) {
            let rheology = Rheology::bingham(stress, Viscosity::from_si(viscosity))?;
            let (_, flow, _) = in_unit_pipe(rheology)?;
            if (5e3..=1e5).contains(&flow.reynolds()) && (0.36..=0.8).contains(&flow.flow_index()) {
                fluids.push(rheology);
            }
        }
    }
    Ok(fluids)
}

/// The line, its flow and its loss by the default law: 1 m/s in a 1 m pipe, at 1000 kg/m³.
fn in_unit_pipe(rheology: Rheology) -> Result<(Line, Flow, f64)> {
    let metre = Length::from_si(1.0);
    let fluid = Fluid::new(rheology, Density::from_si(1e3))?;
    let line = Line::new(fluid, [Segment::new(metre, metre)?])?;
    let solution = line.solve(VolumeFlow::from_si(FRAC_PI_4))?;
    let friction = solution.segments()[0].start().friction();
    let flow = friction.context("no flow")?.flow();
    Ok((line, flow, solution.pressure_drop().si()))
}

/// Every sound law against the default, where in range, for each unit of 1 - n′.
fn spread_of_sound_laws(fluids: Vec<Rheology>) -> Result<Spread> {
    let defaults = [Correlation::Auto, Correlation::ReedPilehvari].map(TurbulentLaw::from);
    let laws = Correlation::ALL.iter().map(|&law| TurbulentLaw::from(law));
    let laws: Vec<_> = (laws.chain([TurbulentLaw::WilsonThomas]))
        .filter(|law| !defaults.contains(law) && law.unsound_when_thinning().is_none())
        .collect();
    let mut departures = Vec::new();
    for rheology in fluids {
        let (line, flow, default) = in_unit_pipe(rheology)?;
        for &law in laws.iter().filter(|law| law.covers(&flow)) {
            let line = line.clone().with_turbulent_law(law);
            let own = line.solve(VolumeFlow::from_si(FRAC_PI_4))?;
            departures.push(error(own.pressure_drop().si(), default) / (1.0 - flow.flow_index()));
        }
    }
    Ok(Spread::of_samples(&departures)?)
}

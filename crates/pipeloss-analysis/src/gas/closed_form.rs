//! A gas of constant Z and γ, by the closed forms.

use pipeloss_gas::{Dmytriv, Gas, GasLine, Model, Rate, Solution};
use pipeloss_units::Pressure;

use super::answer::{Answer, Point, Properties, Unknown, plotted_shares};
use super::error::Error;
use super::settings::{Method, Settings};
use super::warning::{LENT_AT, Warning};

pub(super) fn solve(settings: &Settings, rate: Option<Rate>) -> Result<Answer, Error> {
    let line = line(settings)?;
    let (unknown, solution) = match (settings.inlet_pressure, settings.outlet_pressure, rate) {
        (Some(inlet), Some(outlet), None) => (Unknown::Flow, line.solve_flow(inlet, outlet)),
        (Some(inlet), None, Some(rate)) => (
            Unknown::OutletPressure,
            line.solve_outlet_pressure(inlet, rate),
        ),
        (None, Some(outlet), Some(rate)) => (
            Unknown::InletPressure,
            line.solve_inlet_pressure(outlet, rate),
        ),
        (Some(inlet), Some(outlet), Some(rate)) if settings.darcy.is_none() => {
            (Unknown::Darcy, line.solve_darcy(inlet, outlet, rate))
        }
        (Some(_), Some(_), Some(_)) => return Err(Error::Overspecified),
        _ => return Err(Error::Underspecified),
    };
    answer(settings, unknown, &solution?)
}

fn gas(settings: &Settings) -> Result<Gas, Error> {
    let mut gas = Gas::from(settings.gas.unwrap_or_default());
    if let Some(molar_mass) = settings.molar_mass {
        gas = Gas::new(
            molar_mass,
            gas.heat_capacity_ratio(),
            gas.viscosity(LENT_AT)?,
        )?;
    }
    let gas = settings
        .gamma
        .into_iter()
        .try_fold(gas, Gas::with_heat_capacity_ratio)?;
    let gas = settings
        .viscosity
        .into_iter()
        .try_fold(gas, Gas::with_viscosity)?;
    Ok(settings
        .compressibility
        .into_iter()
        .try_fold(gas, Gas::with_compressibility)?)
}

fn line(settings: &Settings) -> Result<GasLine, Error> {
    let diameter = settings.diameter.ok_or(Error::Underspecified)?;
    let line = GasLine::new(
        gas(settings)?,
        diameter,
        settings.length,
        settings.temperature,
    )?
    .with_model(settings.model.unwrap_or_default().model());
    let line = settings
        .roughness
        .into_iter()
        .try_fold(line, GasLine::with_roughness)?;
    Ok(settings
        .darcy
        .into_iter()
        .try_fold(line, GasLine::with_darcy)?)
}

fn answer(settings: &Settings, unknown: Unknown, solution: &Solution) -> Result<Answer, Error> {
    let (line, outlet) = (solution.line(), solution.outlet());
    let gas = line.gas();
    let dmytriv = (settings.model == Some(Method::Dmytriv))
        .then(|| Dmytriv::new(line, outlet.pressure(), outlet.flow_rate()))
        .transpose()?;
    let lent = [
        ("gamma", settings.gamma.is_none()),
        ("viscosity", settings.viscosity.is_none()),
    ]
    .into_iter()
    .filter(|&(_, missing)| missing && settings.molar_mass.is_some())
    .map(|(setting, _)| Warning::TakenFromAir { setting });
    let own = dmytriv
        .iter()
        .flat_map(Dmytriv::warnings)
        .chain(solution.warnings());
    let warnings = lent.chain(own.cloned().map(Warning::Line)).collect();
    let as_solved = match unknown {
        Unknown::Darcy => line.with_darcy(solution.darcy())?,
        _ => *line,
    };
    let choked = as_solved.solve_flow(solution.inlet().pressure(), Pressure::ZERO)?;
    Ok(Answer {
        unknown,
        model: line.model(),
        diameter: line.diameter(),
        roughness: settings.darcy.is_none().then_some(line.roughness()),
        back_pressure: settings.outlet_pressure,
        mass_flow: solution.mass_flow(),
        darcy: solution.darcy(),
        expected_darcy: solution.expected_darcy(),
        reynolds: solution.reynolds(),
        regime: solution.regime(),
        is_choked: solution.is_choked(),
        limit: (choked.mass_flow(), choked.outlet().pressure()),
        limiting_mach: match line.model() {
            Model::Isothermal => 1.0 / gas.heat_capacity_ratio().sqrt(),
            _ => 1.0,
        },
        outlet_knudsen: outlet.knudsen(),
        gas: Properties {
            species: gas.species(),
            molar_mass: gas.molar_mass(),
            heat_capacity_ratio: gas.heat_capacity_ratio(),
            viscosity: gas.viscosity(line.temperature())?,
            compressibility: gas.compressibility(),
        },
        reference: settings.flow.and_then(|flow| flow.reference),
        points: points(solution, settings.listed_shares())?,
        curve: points(solution, plotted_shares())?,
        dmytriv,
        warnings,
    })
}

fn points(solution: &Solution, shares: impl Iterator<Item = f64>) -> Result<Vec<Point>, Error> {
    let point = |share| {
        let distance = solution.line().length() * share;
        let state = solution.state_at(distance)?;
        Ok(Point {
            distance,
            pressure: state.pressure(),
            temperature: state.temperature(),
            density: state.density(),
            velocity: state.velocity(),
            flow_rate: state.flow_rate(),
            mach: state.mach(),
        })
    };
    shares.map(point).collect()
}

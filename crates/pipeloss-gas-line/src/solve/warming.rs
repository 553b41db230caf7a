//! The state at a pressure that has a given entropy or enthalpy.

use libm::{exp, pow};

use crate::fluid::Thermo;
use crate::{Error, Fluid};

const NEWTON_STEPS: usize = 50;

/// Starts from a state `near` it. `shortfall` is the change in ln T that a state still wants.
pub(crate) fn warmed(
    fluid: &Fluid,
    pressure: f64,
    near: &Thermo,
    shortfall: impl Fn(&Thermo) -> f64,
) -> Result<Thermo, Error> {
    let exponent = 1.0 - near.stiffness / near.sound_squared();
    let guess = || near.temperature * pow(pressure / near.pressure, exponent.min(0.25));
    match directly(fluid, pressure, *near, &shortfall) {
        Some(gas) if fluid.splits(&gas).is_none() => Ok(gas),
        _ => warmed_until(fluid, pressure, guess(), shortfall),
    }
}

/// Newton's method in density and temperature together: quick, but blind to the phase.
fn directly(
    fluid: &Fluid,
    pressure: f64,
    mut gas: Thermo,
    shortfall: impl Fn(&Thermo) -> f64,
) -> Option<Thermo> {
    for _ in 0..NEWTON_STEPS {
        let gap = pressure - gas.pressure;
        let swelling = gas.thermal_pressure / (gas.density * gas.density * gas.stiffness);
        let at_pressure = Thermo {
            pressure,
            entropy: gas.entropy - swelling * gap,
            enthalpy: gas.enthalpy + (1.0 / gas.density - gas.temperature * swelling) * gap,
            ..gas
        };
        let warming = gas.temperature * shortfall(&at_pressure);
        let packing = (gap - gas.thermal_pressure * warming) / gas.stiffness;
        let size = (warming / gas.temperature)
            .abs()
            .max((packing / gas.density).abs());
        if size < 1e-11 {
            return Some(at_pressure);
        }
        let share = (0.5 / size).min(1.0);
        gas = fluid.at_density(
            gas.density + share * packing,
            gas.temperature + share * warming,
        )?;
    }
    None
}

/// Newton's method in temperature alone, over stable states.
fn warmed_until(
    fluid: &Fluid,
    pressure: f64,
    mut temperature: f64,
    shortfall: impl Fn(&Thermo) -> f64,
) -> Result<Thermo, Error> {
    let (mut cold, mut hot) = (0.0, f64::INFINITY);
    for _ in 0..NEWTON_STEPS {
        let gas = fluid.at(pressure, temperature)?;
        let step = shortfall(&gas);
        if step.abs() < 1e-10 {
            return Ok(gas);
        }
        *(if step > 0.0 { &mut cold } else { &mut hot }) = temperature;
        temperature *= exp(step.clamp(-0.5, 0.5));
        if temperature <= cold || temperature >= hot {
            temperature = cold.midpoint(hot);
        }
    }
    Err(Error::Inconsistent {
        problem: "the gas would condense in a compressor, and two-phase flow is not modelled; warm it first, or lower the discharge pressure",
    })
}

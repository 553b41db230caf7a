//! Where a gas is far from the constant Z and viscosity that it is given.

use pipeloss_units::{Pressure, Temperature};

use super::species::PROPERTY_RANGE;
use crate::{Gas, Warning};

const IDEAL_TOLERANCE: f64 = 0.02;
/// Wider, since the user's Z may well be better than the estimate.
const GIVEN_COMPRESSIBILITY_TOLERANCE: f64 = 0.1;
/// The share of the critical density at which a gas is roughly a fifth more viscous than when thin.
const DENSE: f64 = 0.4;
const IDEAL_UP_TO_PASCALS: f64 = 1e6;

/// The pressure and temperature at a line's inlet and outlet.
type Ends = [(Pressure, Temperature); 2];

/// Where the gas between these ends is not what it is taken for.
pub fn of_gas(gas: &Gas, ends: Ends) -> impl Iterator<Item = Warning> + use<> {
    let temperature = ends[0].1;
    let extrapolated =
        !gas.has_given_viscosity() && !PROPERTY_RANGE.contains(&temperature.kelvins());
    let warnings = [
        condensation(gas, ends).or_else(|| real_gas(gas, ends)),
        dense(gas, ends),
        extrapolated.then_some(Warning::TemperatureOutOfRange { temperature }),
    ];
    warnings.into_iter().flatten()
}

fn condensation(gas: &Gas, ends: Ends) -> Option<Warning> {
    let species = gas.species()?;
    ends.into_iter().find_map(|(pressure, temperature)| {
        let vapour_pressure = Pressure::from_pascals(
            species
                .properties()
                .vapour_pressure(temperature.kelvins())?,
        );
        (pressure > vapour_pressure).then_some(Warning::Condenses {
            species,
            temperature,
            vapour_pressure,
        })
    })
}

fn dense(gas: &Gas, [(pressure, temperature), _]: Ends) -> Option<Warning> {
    let species = gas.species().filter(|_| !gas.has_given_viscosity())?;
    let density = species.properties().reduced_density(
        pressure.pascals(),
        temperature.kelvins(),
        gas.compressibility(),
    );
    (density > DENSE).then_some(Warning::Dense { species, pressure })
}

fn real_gas(gas: &Gas, [(pressure, temperature), (outlet, _)]: Ends) -> Option<Warning> {
    let given = gas.has_given_compressibility();
    let Some(species) = gas.species() else {
        return (!given && pressure.pascals() > IDEAL_UP_TO_PASCALS)
            .then_some(Warning::AssumedIdeal { pressure });
    };
    // The mean over the length, along which p² falls evenly.
    let (inlet, outlet) = (pressure.pascals(), outlet.pascals());
    let mean = 2.0 / 3.0 * (inlet + outlet - inlet * outlet / (inlet + outlet));
    let estimate = species
        .properties()
        .compressibility(mean, temperature.kelvins());
    let compressibility = gas.compressibility();
    let tolerance = if given {
        GIVEN_COMPRESSIBILITY_TOLERANCE
    } else {
        IDEAL_TOLERANCE
    };
    ((estimate / compressibility - 1.0).abs() > tolerance).then_some(Warning::NotIdeal {
        species,
        estimate,
        compressibility,
    })
}

//! Checks a solution against the assumptions that it rests on.

use alloc::vec::Vec;

use pipeloss_friction::{Correlation, Flow, Regime};
use pipeloss_units::{Darcy, Length, Pressure};

use crate::properties::species::PROPERTY_RANGE;
use crate::solver::path::Path;
use crate::{Error, Model, Warning};

/// The share of the limiting speed at which adiabatic air has cooled by 3%.
const ISOTHERMAL_SPEED_SHARE: f64 = 0.5;
/// Here the stagnation pressure of air is 6% above the static one.
const FAST_INLET_MACH: f64 = 0.3;
/// Slip raises laminar flow by about eight times the Knudsen number.
const SLIP_KNUDSEN: f64 = 1e-3;
const IDEAL_TOLERANCE: f64 = 0.02;
/// Wider, since the user's Z may well be better than the estimate.
const GIVEN_COMPRESSIBILITY_TOLERANCE: f64 = 0.1;
/// The share of the critical density at which a gas is roughly a fifth more viscous than when thin.
const DENSE: f64 = 0.4;
const IDEAL_UP_TO_PASCALS: f64 = 1e6;
const LAMINAR_ENTRANCE_PER_REYNOLDS: f64 = 0.06;
const LEAST_ENTRANCE_DIAMETERS: f64 = 10.0;
const LEAST_SHARE_OF_SMOOTH: f64 = 0.9;

/// `fixed_darcy` is a factor that was given or measured, not taken from the correlation.
pub(crate) fn broken_by(
    path: &Path,
    regime: Regime,
    fixed_darcy: Option<f64>,
) -> Result<Vec<Warning>, Error> {
    let (line, inlet, outlet) = (&path.line, path.inlet(), path.outlet());
    let (mach, knudsen, temperature) = (outlet.mach(), outlet.knudsen(), line.temperature());
    let speed_share = mach * libm::sqrt(line.gas.heat_capacity_ratio());
    let extrapolated =
        !line.gas.has_given_viscosity() && !PROPERTY_RANGE.contains(&line.temperature);
    let warnings = [
        path.is_choked().then_some(Warning::Choked {
            outlet_pressure: outlet.pressure(),
        }),
        (line.model == Model::Isothermal && speed_share > ISOTHERMAL_SPEED_SHARE)
            .then_some(Warning::IsothermalNearChoking { mach }),
        (inlet.mach() > FAST_INLET_MACH).then_some(Warning::FastInlet { mach: inlet.mach() }),
        (knudsen > SLIP_KNUDSEN).then_some(Warning::Rarefied { knudsen }),
        condensation(path).or_else(|| real_gas(path)),
        dense(path),
        extrapolated.then_some(Warning::TemperatureOutOfRange { temperature }),
        match fixed_darcy {
            Some(darcy) => below_smooth_pipe(path, Darcy::new(darcy))?,
            None => undeveloped(path, regime),
        },
    ];
    Ok(warnings.into_iter().flatten().collect())
}

fn condensation(path: &Path) -> Option<Warning> {
    let species = path.line.gas.species()?;
    [path.inlet(), path.outlet()].iter().find_map(|state| {
        let temperature = state.temperature();
        let vapour_pressure = Pressure::from_pascals(
            species
                .properties()
                .vapour_pressure(temperature.kelvins())?,
        );
        (state.pressure() > vapour_pressure).then_some(Warning::Condenses {
            species,
            temperature,
            vapour_pressure,
        })
    })
}

fn dense(path: &Path) -> Option<Warning> {
    let (line, pressure) = (&path.line, path.inlet().pressure());
    let species = line
        .gas
        .species()
        .filter(|_| !line.gas.has_given_viscosity())?;
    let density = species.properties().reduced_density(
        pressure.pascals(),
        line.temperature,
        line.gas.compressibility(),
    );
    (density > DENSE).then_some(Warning::Dense { species, pressure })
}

fn real_gas(path: &Path) -> Option<Warning> {
    let (line, pressure) = (&path.line, path.inlet().pressure());
    let given = line.gas.has_given_compressibility();
    let Some(species) = line.gas.species() else {
        return (!given && pressure.pascals() > IDEAL_UP_TO_PASCALS)
            .then_some(Warning::AssumedIdeal { pressure });
    };
    // The mean over the length, along which p² falls evenly.
    let (inlet, outlet) = (pressure.pascals(), path.outlet().pressure().pascals());
    let mean = 2.0 / 3.0 * (inlet + outlet - inlet * outlet / (inlet + outlet));
    let estimate = species.properties().compressibility(mean, line.temperature);
    let compressibility = line.gas.compressibility();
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

fn undeveloped(path: &Path, regime: Regime) -> Option<Warning> {
    let diameters = match regime {
        Regime::Laminar => LAMINAR_ENTRANCE_PER_REYNOLDS * path.line.reynolds(path.flux),
        _ => 0.0,
    };
    let entrance_length: Length = path.line.diameter() * diameters.max(LEAST_ENTRANCE_DIAMETERS);
    (path.line.length() < entrance_length).then_some(Warning::Undeveloped { entrance_length })
}

fn below_smooth_pipe(path: &Path, darcy: Darcy) -> Result<Option<Warning>, Error> {
    let smooth = Correlation::Auto
        .fanning(&Flow::new(path.line.reynolds(path.flux))?)?
        .to_darcy();
    Ok((darcy.value() < LEAST_SHARE_OF_SMOOTH * smooth.value())
        .then_some(Warning::BelowSmoothPipe { darcy, smooth }))
}

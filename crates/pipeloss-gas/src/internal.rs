//! The checks of a flow that `pipeloss-gas-line` shares with this crate. Not public API.

use pipeloss_friction::{Correlation, Flow, Regime};
use pipeloss_units::{Darcy, Length, MassFlow, Pressure, VolumeFlow};

pub use crate::properties::doubts::of_gas;
use crate::{Error, Warning};

/// The share of the limiting speed at which adiabatic air has cooled by 3%.
const ISOTHERMAL_SPEED_SHARE: f64 = 0.5;
/// Here the stagnation pressure of air is 6% above the static one.
const FAST_INLET_MACH: f64 = 0.3;
/// Slip raises laminar flow by about eight times the Knudsen number.
const SLIP_KNUDSEN: f64 = 1e-3;
const LAMINAR_ENTRANCE_PER_REYNOLDS: f64 = 0.06;
const LEAST_ENTRANCE_DIAMETERS: f64 = 10.0;
const LEAST_SHARE_OF_SMOOTH: f64 = 0.9;

/// How fast and thin the gas is at a line's ends.
#[allow(clippy::exhaustive_structs)]
pub struct Speeds {
    /// The outlet's pressure, if it is choked.
    pub choked_at: Option<Pressure>,
    /// The outlet's velocity over its limit, if the temperature is held.
    pub held_share: Option<f64>,
    /// At the inlet and the outlet.
    pub machs: [f64; 2],
    /// At the outlet.
    pub knudsen: f64,
}

impl Speeds {
    pub fn warnings(self) -> impl Iterator<Item = Warning> {
        let ([inlet, mach], knudsen) = (self.machs, self.knudsen);
        let warnings = [
            self.choked_at
                .map(|outlet_pressure| Warning::Choked { outlet_pressure }),
            (self.held_share > Some(ISOTHERMAL_SPEED_SHARE))
                .then_some(Warning::IsothermalNearChoking { mach }),
            (inlet > FAST_INLET_MACH).then_some(Warning::FastInlet { mach: inlet }),
            (knudsen > SLIP_KNUDSEN).then_some(Warning::Rarefied { knudsen }),
        ];
        warnings.into_iter().flatten()
    }
}

pub fn undeveloped(
    reynolds: f64,
    regime: Regime,
    diameter: Length,
    length: Length,
) -> Option<Warning> {
    let diameters = match regime {
        Regime::Laminar => LAMINAR_ENTRANCE_PER_REYNOLDS * reynolds,
        _ => 0.0,
    };
    let entrance_length = diameter * diameters.max(LEAST_ENTRANCE_DIAMETERS);
    (length < entrance_length).then_some(Warning::Undeveloped { entrance_length })
}

pub fn below_smooth_pipe(reynolds: f64, darcy: Darcy) -> Result<Option<Warning>, Error> {
    let smooth = Correlation::Auto.fanning(&Flow::new(reynolds)?)?.to_darcy();
    Ok((darcy.value() < LEAST_SHARE_OF_SMOOTH * smooth.value())
        .then_some(Warning::BelowSmoothPipe { darcy, smooth }))
}

pub fn too_much_flow(mass_flow: MassFlow, most: MassFlow) -> Error {
    Error::TooMuchFlow { mass_flow, most }
}

pub fn too_much_volume(flow_rate: VolumeFlow, most: VolumeFlow) -> Error {
    Error::TooMuchVolume { flow_rate, most }
}

pub fn no_pressure_drop(inlet_pressure: Pressure, outlet_pressure: Pressure) -> Error {
    Error::NoPressureDrop {
        inlet_pressure,
        outlet_pressure,
    }
}

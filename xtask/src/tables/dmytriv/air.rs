//! The air and the pipe that every table and figure shares.

use std::f64::consts::FRAC_PI_4;

use anyhow::Result;
use pipeloss_friction::{Correlation, Flow};
use pipeloss_gas::{Dmytriv, Gas, GasLine};
use pipeloss_units::{Length, Pressure, Quantity, Temperature, VolumeFlow};

pub(super) const TEMPERATURE: Temperature = Temperature::from_celsius(20.0);

/// The length of Figure 4, for wherever the paper gives none.
pub(super) const ASSUMED_LENGTH: f64 = 37.0;

pub(super) const READING: &str = "Air is at 20 °C. In Eq. 20, M is the velocity over the isothermal speed of sound, K1* is \
    Eq. 16's ρv²/p, ρ_B is the density at 50 kPa and m/V the density at one atmosphere. The conventional factor \
    is Darcy's for a smooth pipe at the same Reynolds number.";

pub(super) fn line(
    gas: impl Into<Gas>,
    diameter: f64,
    length: f64,
    temperature: Temperature,
) -> Result<GasLine> {
    Ok(GasLine::new(
        gas.into(),
        Length::from_si(diameter),
        Length::from_si(length),
        temperature,
    )?)
}

pub(super) fn area(diameter: f64) -> f64 {
    FRAC_PI_4 * diameter * diameter
}

/// Both friction factors of air in one state.
pub(super) struct Point {
    pub(super) dmytriv: Dmytriv,
    pub(super) reynolds: f64,
    pub(super) conventional: f64,
}

impl Point {
    pub(super) fn new(
        diameter: f64,
        length: f64,
        kilopascals: f64,
        flow_rate: f64,
    ) -> Result<Self> {
        let (air, pressure) = (Gas::default(), Pressure::from_si(1e3 * kilopascals));
        let flux = air.density(pressure, TEMPERATURE)?.si() * flow_rate / area(diameter);
        let reynolds = flux * diameter / air.viscosity(TEMPERATURE)?.si();
        Ok(Self {
            dmytriv: Dmytriv::new(
                &line(air, diameter, length, TEMPERATURE)?,
                pressure,
                VolumeFlow::from_si(flow_rate),
            )?,
            reynolds,
            conventional: Correlation::Auto
                .fanning(&Flow::new(reynolds)?)?
                .to_darcy()
                .value(),
        })
    }

    pub(super) fn lambda(&self) -> f64 {
        self.dmytriv.darcy().value()
    }
}

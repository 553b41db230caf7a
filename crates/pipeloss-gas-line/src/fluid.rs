//! The gas in a line, by GERG-2008 or with a constant Z and γ.

use std::sync::Arc;

use libm::log;
use pipeloss_gas::{Gas, Species};
use pipeloss_real_gas::{RealGas, State};
use pipeloss_units::{
    Density, GAS_CONSTANT, MolarMass, Pressure, Quantity, Temperature, Viscosity,
};

use crate::{Error, Warning};

/// A gas to put in a line. A [`RealGas`] and a [`Gas`] of constant Z both convert into it.
#[derive(Debug, Clone, PartialEq)]
pub struct Fluid {
    model: Model,
    pub(crate) species: Option<Species>,
    /// What was assumed in describing it.
    pub(crate) notes: Vec<Warning>,
}

#[derive(Debug, Clone, PartialEq)]
enum Model {
    Real(Arc<RealGas>),
    /// With its viscosity in Pa·s, if that is held as the closed forms hold it.
    Perfect(Gas, Option<f64>),
}

/// The gas at one place, in SI and per kilogram.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Thermo {
    pub(crate) pressure: f64,
    pub(crate) temperature: f64,
    pub(crate) density: f64,
    pub(crate) viscosity: f64,
    /// ∂p/∂ρ at constant temperature.
    pub(crate) stiffness: f64,
    /// ∂p/∂T at constant density.
    pub(crate) thermal_pressure: f64,
    pub(crate) isochoric_heat: f64,
    pub(crate) enthalpy: f64,
    pub(crate) entropy: f64,
    pub(crate) real: Option<State>,
}

impl Thermo {
    /// The square of the speed of sound.
    pub(crate) fn sound_squared(&self) -> f64 {
        let swelling = self.thermal_pressure / self.density;
        self.stiffness + self.temperature * swelling * swelling / self.isochoric_heat
    }

    pub(crate) fn isobaric_heat(&self) -> f64 {
        self.isochoric_heat * self.sound_squared() / self.stiffness
    }
}

impl From<RealGas> for Fluid {
    fn from(gas: RealGas) -> Self {
        Self {
            model: Model::Real(Arc::new(gas)),
            species: None,
            notes: Vec::new(),
        }
    }
}

impl From<Gas> for Fluid {
    fn from(gas: Gas) -> Self {
        Self {
            model: Model::Perfect(gas, None),
            species: gas.species(),
            notes: Vec::new(),
        }
    }
}

impl Fluid {
    /// The real gas, unless Z is constant.
    pub fn real(&self) -> Option<&RealGas> {
        match &self.model {
            Model::Real(gas) => Some(gas),
            Model::Perfect(..) => None,
        }
    }

    /// The gas of constant Z, unless it is real.
    pub const fn constant(&self) -> Option<&Gas> {
        match &self.model {
            Model::Real(_) => None,
            Model::Perfect(gas, _) => Some(gas),
        }
    }

    pub(crate) fn constant_at(gas: Gas, temperature: Temperature) -> Result<Self, Error> {
        let model = Model::Perfect(gas, Some(gas.viscosity(temperature)?.si()));
        Ok(Self {
            model,
            ..gas.into()
        })
    }

    /// The common gas that it was named as, if any.
    pub const fn species(&self) -> Option<Species> {
        self.species
    }

    /// What was assumed in describing it. A solution's warnings include these.
    pub fn warnings(&self) -> &[Warning] {
        &self.notes
    }

    /// The viscosity at a state.
    pub fn viscosity(
        &self,
        pressure: Pressure,
        temperature: Temperature,
    ) -> Result<Viscosity, Error> {
        Ok(Viscosity::from_si(
            self.at(pressure.si(), temperature.si())?.viscosity,
        ))
    }

    /// The molar mass.
    pub fn molar_mass(&self) -> MolarMass {
        match &self.model {
            Model::Real(gas) => gas.composition().molar_mass(),
            Model::Perfect(gas, _) => gas.molar_mass(),
        }
    }

    /// The stable state at a pressure in Pa and a temperature in K.
    pub(crate) fn at(&self, pressure: f64, temperature: f64) -> Result<Thermo, Error> {
        let (pressure, temperature) = (
            Pressure::from_si(pressure),
            Temperature::from_si(temperature),
        );
        let thermo = match &self.model {
            Model::Real(gas) => real(gas, gas.state(pressure, temperature)?),
            Model::Perfect(gas, held) => perfect(
                gas,
                *held,
                gas.density(pressure, temperature)?.si(),
                temperature,
            )?,
        };
        let pressure = pressure.si();
        Ok(Thermo { pressure, ..thermo })
    }

    /// The state at a density in kg/m³ and a temperature in K, if one phase can exist there.
    pub(crate) fn at_density(&self, density: f64, temperature: f64) -> Option<Thermo> {
        let temperature = Temperature::from_si(temperature);
        match &self.model {
            Model::Real(gas) => Some(real(
                gas,
                gas.state_at_density(Density::from_si(density), temperature)?,
            )),
            Model::Perfect(gas, held) => perfect(gas, *held, density, temperature)
                .ok()
                .filter(|_| density > 0.0),
        }
    }

    /// Whether the state would boil, if it would either boil or condense.
    pub(crate) fn splits(&self, thermo: &Thermo) -> Option<bool> {
        let (gas, state) = self.real().zip(thermo.real.as_ref())?;
        gas.splits_at(state).map(|_| gas.is_dense(state))
    }

    /// Z at a state.
    pub(crate) fn compressibility(&self, thermo: &Thermo) -> f64 {
        match (&self.model, thermo.real) {
            (Model::Perfect(gas, _), _) => gas.compressibility(),
            (_, state) => state.map_or(1.0, |state| state.compressibility()),
        }
    }
}

fn real(gas: &RealGas, state: State) -> Thermo {
    Thermo {
        pressure: state.pressure().si(),
        temperature: state.temperature().si(),
        density: state.density().si(),
        viscosity: gas.viscosity(&state).si(),
        stiffness: state.pressure_by_density(),
        thermal_pressure: state.pressure_by_temperature(),
        isochoric_heat: state.isochoric_heat().si(),
        enthalpy: state.enthalpy(),
        entropy: state.entropy(),
        real: Some(state),
    }
}

/// As the closed forms take it: an ideal gas whose constant is Z R / M.
fn perfect(
    gas: &Gas,
    held: Option<f64>,
    density: f64,
    temperature: Temperature,
) -> Result<Thermo, Error> {
    let (constant, kelvins) = (
        gas.compressibility() * GAS_CONSTANT / gas.molar_mass().si(),
        temperature.si(),
    );
    let isochoric_heat = constant / (gas.heat_capacity_ratio() - 1.0);
    Ok(Thermo {
        pressure: density * constant * kelvins,
        temperature: kelvins,
        density,
        viscosity: held.unwrap_or(gas.viscosity(temperature)?.si()),
        stiffness: constant * kelvins,
        thermal_pressure: constant * density,
        isochoric_heat,
        enthalpy: (isochoric_heat + constant) * kelvins,
        entropy: isochoric_heat * log(kelvins) - constant * log(density),
        real: None,
    })
}

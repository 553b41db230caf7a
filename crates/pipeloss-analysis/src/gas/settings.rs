//! What is given about the pipe, the gas and the flow.

use std::str::FromStr;

use pipeloss_gas::{Model, Species};
use pipeloss_units::{Darcy, Length, MolarMass, Pressure, Temperature, Viscosity};

use super::error::Error;
use super::flow::{End, Flow};

/// How the gas exchanges heat.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum Method {
    /// At one temperature, as in a long or buried line.
    #[default]
    Isothermal,
    /// With no heat through the wall, as in a short or insulated line.
    Adiabatic,
    /// Isothermal, with the coefficient of Dmytriv's Eq. 20 beside it. Not for design.
    Dmytriv,
}

impl Method {
    pub(super) fn model(self) -> Model {
        match self {
            Self::Adiabatic => Model::Adiabatic,
            Self::Isothermal | Self::Dmytriv => Model::Isothermal,
        }
    }
}

impl FromStr for Method {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        match text.trim().to_lowercase().as_str() {
            "isothermal" => Ok(Self::Isothermal),
            "adiabatic" | "fanno" => Ok(Self::Adiabatic),
            "dmytriv" => Ok(Self::Dmytriv),
            _ => Err(Error::unknown(text, "isothermal, adiabatic or dmytriv")),
        }
    }
}

/// A question about one pipe. [`solve`](super::solve) checks that the settings go together.
///
/// Unless told otherwise the gas is air, the flow isothermal and the wall smooth.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Settings {
    pub(super) length: Length,
    pub(super) temperature: Temperature,
    pub(super) diameter: Option<Length>,
    pub(super) inlet_pressure: Option<Pressure>,
    pub(super) outlet_pressure: Option<Pressure>,
    pub(super) flow: Option<Flow>,
    pub(super) volume_at: Option<End>,
    pub(super) model: Option<Method>,
    pub(super) roughness: Option<Length>,
    pub(super) darcy: Option<Darcy>,
    pub(super) points: Option<u32>,
    pub(super) gas: Option<Species>,
    pub(super) molar_mass: Option<MolarMass>,
    pub(super) gamma: Option<f64>,
    pub(super) viscosity: Option<Viscosity>,
    pub(super) compressibility: Option<f64>,
}

macro_rules! setters {
    ($($(#[$doc:meta])* $setter:ident, $field:ident: $type:ty;)*) => {$(
        $(#[$doc])*
        #[must_use]
        pub fn $setter(mut self, $field: $type) -> Self {
            self.$field = Some($field);
            self
        }
    )*};
}

impl Settings {
    /// A pipe of this length, with the gas at this temperature at its inlet.
    pub fn new(length: Length, temperature: Temperature) -> Self {
        Self {
            length,
            temperature,
            ..Self::default()
        }
    }

    setters! {
        /// Sets the inner diameter.
        with_diameter, diameter: Length;
        /// Sets the static pressure just inside the inlet.
        with_inlet_pressure, inlet_pressure: Pressure;
        /// Sets the pressure that the line discharges into.
        with_outlet_pressure, outlet_pressure: Pressure;
        /// Sets the flow.
        with_flow, flow: Flow;
        /// Says where an actual volume flow is measured. The default is the inlet.
        with_volume_at, volume_at: End;
        /// Sets how the gas exchanges heat.
        with_model, model: Method;
        /// Sets the wall's roughness.
        with_roughness, roughness: Length;
        /// Sets the friction factor, in place of the one from Reynolds number and roughness.
        with_darcy, darcy: Darcy;
        /// Sets how many places along the pipe are listed, from 2 to 10,000. The default is 11.
        with_points, points: u32;
        /// Names the gas.
        with_gas, gas: Species;
        /// Describes an unnamed gas by its molar mass.
        with_molar_mass, molar_mass: MolarMass;
        /// Sets a constant ratio of heat capacities.
        with_gamma, gamma: f64;
        /// Sets a constant viscosity.
        with_viscosity, viscosity: Viscosity;
        /// Sets a constant compressibility factor, best that at the line's mean pressure.
        with_compressibility, compressibility: f64;
    }

    /// The shares of the length at which the gas is listed.
    pub(super) fn listed_shares(&self) -> impl Iterator<Item = f64> {
        let count = self.points.unwrap_or(11);
        (0..count).map(move |point| f64::from(point) / f64::from(count - 1))
    }
}

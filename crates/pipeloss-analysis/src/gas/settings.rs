//! What is given about the pipe, the gas and the flow.

use std::str::FromStr;

use pipeloss_gas::{Gas, GasLine, Model, Rate};
use pipeloss_gas_line::Identity;
use pipeloss_input::{Options, Source};
use pipeloss_real_gas::Composition;
use pipeloss_units::{AnyViscosity, Darcy, Length, MolarMass, Pressure, Temperature};

use super::answer::Unknown;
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
/// Unless told otherwise the gas is real air, the flow isothermal, and the pipe level and smooth.
#[derive(Debug, Clone, Default)]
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
    pub(super) rise: Option<Length>,
    pub(super) efficiency: Option<f64>,
    pub(super) gas: Option<Identity>,
    pub(super) composition: Option<Composition>,
    pub(super) analysis: Option<(Source, Options)>,
    pub(super) specific_gravity: Option<f64>,
    pub(super) molar_mass: Option<MolarMass>,
    pub(super) gamma: Option<f64>,
    pub(super) viscosity: Option<AnyViscosity>,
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
        /// Sets the inner diameter. Without it, both pressures and the flow give it.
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
        /// Sets how far the outlet is above the inlet.
        with_rise, rise: Length;
        /// Sets the pipeline efficiency of Weymouth's and the Panhandle equations. The default is 1.
        with_efficiency, efficiency: f64;
        /// Names the gas, as in `"methane".parse()?`.
        with_gas, gas: Identity;
        /// Describes the gas by its components, as in `"methane=90,ethane=10".parse()?`.
        with_composition, composition: Composition;
        /// Describes a typical natural gas by its specific gravity.
        with_specific_gravity, specific_gravity: f64;
        /// Describes an unnamed gas by its molar mass.
        with_molar_mass, molar_mass: MolarMass;
        /// Sets a constant ratio of heat capacities, in place of the real gas.
        with_gamma, gamma: f64;
        /// Sets a constant viscosity.
        with_viscosity, viscosity: AnyViscosity;
        /// Sets a constant compressibility factor, best that at the line's mean pressure, in place of
        /// the real gas.
        with_compressibility, compressibility: f64;
    }

    /// Describes the gas by a laboratory's table of its components.
    #[must_use]
    pub fn with_composition_table(mut self, source: Source, options: Options) -> Self {
        self.analysis = Some((source, options));
        self
    }

    pub(super) fn question(&self, rate: Option<Rate>) -> Result<Question, Error> {
        match (
            self.diameter,
            self.inlet_pressure,
            self.outlet_pressure,
            rate,
        ) {
            (Some(_), Some(inlet), Some(outlet), None) => Ok(Question::Flow(inlet, outlet)),
            (Some(_), Some(inlet), None, Some(rate)) => Ok(Question::OutletPressure(inlet, rate)),
            (Some(_), None, Some(outlet), Some(rate)) => Ok(Question::InletPressure(outlet, rate)),
            (Some(_), Some(_), Some(_), Some(_)) if self.darcy.is_some() => {
                Err(Error::Overspecified)
            }
            (Some(_), Some(inlet), Some(outlet), Some(rate)) => {
                Ok(Question::Darcy(inlet, outlet, rate))
            }
            (None, Some(inlet), Some(outlet), Some(rate)) => {
                Ok(Question::Diameter(inlet, outlet, rate))
            }
            _ => Err(Error::Underspecified),
        }
    }

    /// The wall's roughness, unless the friction factor is given.
    pub(super) fn wall(&self) -> Option<Length> {
        self.darcy
            .is_none()
            .then(|| self.roughness.unwrap_or_default())
    }

    /// The pipe, laid level, for the closed forms.
    pub(super) fn closed_form(&self, gas: Gas, diameter: Length) -> Result<GasLine, Error> {
        let line = GasLine::new(gas, diameter, self.length, self.temperature)?
            .with_model(self.model.unwrap_or_default().model());
        let line = self
            .roughness
            .into_iter()
            .try_fold(line, GasLine::with_roughness)?;
        Ok(self.darcy.into_iter().try_fold(line, GasLine::with_darcy)?)
    }

    /// The shares of the length at which the gas is listed.
    pub(super) fn listed_shares(&self) -> impl Iterator<Item = f64> {
        let count = self.points.unwrap_or(11);
        (0..count).map(move |point| f64::from(point) / f64::from(count - 1))
    }
}

/// What is asked, with the pressures and rate that are given.
#[derive(Clone, Copy)]
pub(super) enum Question {
    Flow(Pressure, Pressure),
    OutletPressure(Pressure, Rate),
    InletPressure(Pressure, Rate),
    Darcy(Pressure, Pressure, Rate),
    Diameter(Pressure, Pressure, Rate),
}

impl Question {
    pub(super) fn unknown(self) -> Unknown {
        match self {
            Self::Flow(..) => Unknown::Flow,
            Self::OutletPressure(..) => Unknown::OutletPressure,
            Self::InletPressure(..) => Unknown::InletPressure,
            Self::Darcy(..) => Unknown::Darcy,
            Self::Diameter(..) => Unknown::Diameter,
        }
    }

    /// The inlet's pressure if it is given, and else the outlet's.
    pub(super) fn known_pressure(self) -> Pressure {
        let (Self::Flow(known, _)
        | Self::OutletPressure(known, _)
        | Self::InletPressure(known, _)
        | Self::Darcy(known, ..)
        | Self::Diameter(known, ..)) = self;
        known
    }
}

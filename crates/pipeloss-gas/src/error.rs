//! Why a gas line has no solution.

use alloc::string::String;
use core::fmt;

use pipeloss_units::internal::check;
use pipeloss_units::{InvalidValue, Kind, MassFlow, Pressure, Style, VolumeFlow, Worded};

/// Inputs outside these, in SI, are slips, and their squares could overflow.
const SMALLEST: f64 = 1e-20;
const LARGEST: f64 = 1e20;

/// An input out of range, or a flow that the line cannot pass.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// An input outside its physical range.
    InvalidValue(InvalidValue),
    /// An outlet pressure that drives no flow from the inlet.
    #[non_exhaustive]
    NoPressureDrop {
        /// The inlet pressure given.
        inlet_pressure: Pressure,
        /// The outlet pressure given.
        outlet_pressure: Pressure,
    },
    /// More mass flow than passes when the line chokes.
    #[non_exhaustive]
    TooMuchFlow {
        /// The flow asked for.
        mass_flow: MassFlow,
        /// The most that can pass.
        most: MassFlow,
    },
    /// More actual volume than passes that end of the line when it chokes.
    #[non_exhaustive]
    TooMuchVolume {
        /// The flow asked for.
        flow_rate: VolumeFlow,
        /// The most that passes the same end before the line chokes.
        most: VolumeFlow,
    },
    /// An actual volume at the inlet that several inlet pressures give, as can happen near transition.
    #[non_exhaustive]
    AmbiguousVolume {
        /// The flow asked for.
        flow_rate: VolumeFlow,
    },
    /// A name that is no gas's.
    #[non_exhaustive]
    UnknownSpecies {
        /// The name given.
        id: String,
    },
    /// A name that is no model's.
    #[non_exhaustive]
    UnknownModel {
        /// The name given.
        id: String,
    },
    /// Inputs so far apart in size that the result is lost in an `f64`.
    #[non_exhaustive]
    Overflow {
        /// The result's name.
        name: &'static str,
    },
    /// The friction factor could not be found.
    Friction(pipeloss_friction::Error),
}

impl Worded for Error {
    fn word(&self, formatter: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        let units = style.units();
        let pressure =
            |value: &Pressure| units.pick(Kind::Pressure, "Pa", "psia").rounded(*value, 7);
        let mass = |value: &MassFlow| units.of(Kind::MassFlow).rounded(*value, 7);
        let volume = |value: &VolumeFlow| {
            units
                .pick(Kind::VolumeFlow, "m3/s", "ft3/min")
                .rounded(*value, 7)
        };
        match self {
            Self::InvalidValue(cause) => fmt::Display::fmt(cause, formatter),
            Self::NoPressureDrop {
                inlet_pressure,
                outlet_pressure,
            } => write!(
                formatter,
                "the outlet pressure of {} is not below the inlet's {}, both absolute; swap the ends, or check for gauge and vacuum units",
                pressure(outlet_pressure),
                pressure(inlet_pressure)
            ),
            Self::TooMuchFlow { mass_flow, most } => write!(
                formatter,
                "{} cannot pass: the line chokes at {} from this inlet pressure; lower the flow, or raise the inlet pressure or the diameter",
                mass(mass_flow),
                mass(most)
            ),
            Self::TooMuchVolume { flow_rate, most } => write!(
                formatter,
                "{} is out of reach: at most {} passes that end before the line chokes; lower the flow or raise the diameter",
                volume(flow_rate),
                volume(most)
            ),
            Self::AmbiguousVolume { flow_rate } => write!(
                formatter,
                "more than one inlet pressure gives {} at the inlet; state the flow by mass, by standard volume or at the outlet",
                volume(flow_rate)
            ),
            Self::UnknownSpecies { id } => write!(
                formatter,
                "unknown gas \"{id}\"; use air, nitrogen, oxygen, argon, helium, hydrogen, methane or carbon-dioxide, or give the gas's properties"
            ),
            Self::UnknownModel { id } => write!(
                formatter,
                "unknown gas model \"{id}\"; use isothermal or adiabatic"
            ),
            Self::Overflow { name } => write!(
                formatter,
                "the {name} is beyond what can be computed; check the inputs and their units"
            ),
            Self::Friction(cause) => fmt::Display::fmt(cause, formatter),
        }
    }
}

pipeloss_units::display_as_worded!(Error);

impl core::error::Error for Error {}

impl From<InvalidValue> for Error {
    fn from(cause: InvalidValue) -> Self {
        Self::InvalidValue(cause)
    }
}

impl From<pipeloss_friction::Error> for Error {
    fn from(cause: pipeloss_friction::Error) -> Self {
        Self::Friction(cause)
    }
}

/// Passes `value` on if it is `valid`.
pub(crate) fn require(
    valid: bool,
    name: &'static str,
    value: f64,
    unit: &'static str,
    allowed: &'static str,
) -> Result<f64, Error> {
    Ok(check(name, value, unit, valid, allowed)?)
}

pub(crate) fn positive(name: &'static str, value: f64, unit: &'static str) -> Result<f64, Error> {
    require(value > 0.0, name, value, unit, "above zero")?;
    let computable = (SMALLEST..=LARGEST).contains(&value);
    require(computable, name, value, unit, "from 1e-20 to 1e20")
}

//! Inputs that have no physical answer.

use alloc::string::String;
use core::fmt;
use pipeloss_units::internal::{check, rounded};
use pipeloss_units::{
    Density, InvalidValue, Kind, PressureDifference, PressureGradient, Quantity, Style, Worded,
    display_as_worded,
};

/// Within these, no formula of this crate can overflow or vanish.
const SMALLEST: f64 = 1e-12;
const LARGEST: f64 = 1e12;

/// Why there is no result. Values are in SI.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// An input outside its physical range.
    InvalidValue(InvalidValue),
    /// The film, measured or estimated, leaves no gas core.
    #[non_exhaustive]
    NoCore {
        /// t/D.
        relative_film_thickness: f64,
    },
    /// The gas is at least as dense as the liquid.
    #[non_exhaustive]
    GasNotLighter {
        /// In kg/m³.
        gas_density: f64,
        /// In kg/m³.
        liquid_density: f64,
    },
    /// The core's momentum flux has reached the pressure.
    #[non_exhaustive]
    Choked {
        /// ρ_C U², in Pa.
        momentum_flux: f64,
        /// In Pa.
        pressure: f64,
    },
    /// A measured gradient leaves nothing for friction.
    #[non_exhaustive]
    NoShear {
        /// In Pa/m.
        pressure_gradient: f64,
        /// The gradient at zero shear, in Pa/m.
        least: f64,
    },
    /// No correlation has this id.
    #[non_exhaustive]
    UnknownCorrelation {
        /// The id asked for.
        id: String,
        /// The ids that exist, as a list for a message.
        known: String,
    },
}

display_as_worded!(Error);

impl core::error::Error for Error {}

impl From<InvalidValue> for Error {
    fn from(error: InvalidValue) -> Self {
        Self::InvalidValue(error)
    }
}

impl Worded for Error {
    fn word(&self, f: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        let units = style.units();
        let density = |value| units.of(Kind::Density).rounded(Density::from_si(value), 3);
        let gradient = units.pick(Kind::PressureGradient, "Pa/m", "psi/ft");
        let gradient = |value| gradient.rounded(PressureGradient::from_si(value), 3);
        match *self {
            Self::InvalidValue(error) => write!(f, "{error}"),
            Self::NoCore {
                relative_film_thickness,
            } => write!(
                f,
                "a film of {} diameters fills the pipe, so the flow is not annular; \
                 t/D must be below 0.5: check the film, the flows and their units",
                short(relative_film_thickness)
            ),
            Self::GasNotLighter {
                gas_density,
                liquid_density,
            } => write!(
                f,
                "the gas ({}) is no lighter than the liquid ({}); check whether the two are swapped",
                density(gas_density),
                density(liquid_density)
            ),
            Self::Choked {
                momentum_flux,
                pressure,
            } => write!(
                f,
                "the core chokes: its momentum flux of {} reaches the pressure of {}; \
                 lower the gas velocity, or check that the pressure is absolute",
                flux(momentum_flux, style),
                flux(pressure, style)
            ),
            Self::NoShear {
                pressure_gradient,
                least,
            } => write!(
                f,
                "a pressure gradient of {} leaves no interfacial shear, since the core needs {} \
                 without any; give the pressure lost per length, as a positive number",
                gradient(pressure_gradient),
                gradient(least)
            ),
            Self::UnknownCorrelation { ref id, ref known } => {
                write!(f, "no correlation is named {id:?}; use one of {known}")
            }
        }
    }
}

pub(crate) fn require(
    holds: bool,
    quantity: &'static str,
    value: f64,
    allowed: &'static str,
) -> Result<f64, Error> {
    Ok(check(quantity, value, "", holds, allowed)?)
}

pub(crate) fn positive(quantity: &'static str, value: f64) -> Result<f64, Error> {
    let holds = (SMALLEST..=LARGEST).contains(&value);
    require(holds, quantity, value, "positive, from 1e-12 to 1e12")
}

pub(crate) fn bounded(quantity: &'static str, value: f64) -> Result<f64, Error> {
    require(value.abs() <= LARGEST, quantity, value, "within ±1e12")
}

/// A number in a message.
pub(crate) fn short(value: f64) -> impl fmt::Display {
    rounded(value, 3)
}

/// A momentum flux in a message, or the pressure that it is set against.
pub(crate) fn flux(pascals: f64, style: Style) -> String {
    let unit = style.units().pick(Kind::PressureDifference, "Pa", "psi");
    unit.rounded(PressureDifference::from_si(pascals), 3)
}

//! Why a fluid could not be described or evaluated.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::str::FromStr;

use pipeloss_units::{
    InvalidValue, Quantity, ShearRate, Stress, Style, Temperature, UnitSystem, Viscosity, Worded,
    display_as_worded,
};

use crate::Law;

/// A fluid or flow that has no physical answer.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Error {
    /// An input outside its physical range.
    InvalidValue(InvalidValue),
    /// A result too large or too small for an `f64`.
    #[non_exhaustive]
    Overflow {
        /// The result's name.
        name: &'static str,
    },
    /// A name that is no fluid law's.
    #[non_exhaustive]
    UnknownLaw {
        /// The name given.
        id: String,
    },
    /// The wrong number of parameters for a law.
    #[non_exhaustive]
    ParameterCount {
        /// The law.
        law: Law,
        /// The number given.
        count: usize,
    },
    /// A wall stress under which the fluid stands still.
    #[non_exhaustive]
    BelowYield {
        /// The wall stress given.
        wall_stress: Stress,
        /// The fluid's yield stress.
        yield_stress: Stress,
    },
    /// Fewer different shear rates than the law has parameters.
    #[non_exhaustive]
    TooFewShearRates {
        /// The law being fitted.
        law: Law,
        /// The number of different rates.
        count: usize,
    },
    /// Readings that a constant stress fits best.
    #[non_exhaustive]
    StressDoesNotRise {
        /// The law being fitted.
        law: Law,
    },
    /// Too few temperatures to interpolate between.
    #[non_exhaustive]
    TooFewTemperatures {
        /// The number given.
        count: usize,
    },
    /// Two entries at one temperature.
    #[non_exhaustive]
    RepeatedTemperature {
        /// The temperature.
        temperature: Temperature,
    },
    /// Two viscosities that do not fall with temperature.
    #[non_exhaustive]
    ThickensWhenWarm {
        /// The warmer temperature.
        temperature: Temperature,
    },
    /// A temperature so far from the measured ones that extrapolation gives no value.
    #[non_exhaustive]
    TooFarFromMeasured {
        /// The temperature asked for.
        temperature: Temperature,
    },
    /// A law that only a [`FlowCurve`](crate::FlowCurve) can hold.
    #[non_exhaustive]
    NotARheology {
        /// The law.
        law: Law,
    },
    /// Cross's law with an exponent so high that its stress levels off or falls.
    #[non_exhaustive]
    StressStopsRising {
        /// The exponent.
        exponent: f64,
        /// The least infinite-shear viscosity that keeps the stress rising.
        least: Viscosity,
    },
    /// A table with too few points, or too many.
    #[non_exhaustive]
    PointCount {
        /// The number given.
        count: usize,
    },
    /// Two points of a table at one shear rate.
    #[non_exhaustive]
    RepeatedShearRate {
        /// The shear rate.
        shear_rate: ShearRate,
    },
    /// A point of a table whose stress is not above the one before.
    #[non_exhaustive]
    TableDoesNotRise {
        /// Its shear rate.
        shear_rate: ShearRate,
        /// Its stress.
        stress: Stress,
    },
    /// Laws at different temperatures that cannot be interpolated.
    #[non_exhaustive]
    MixedLaws {
        /// The first entry's law.
        first: Law,
        /// Another entry's.
        other: Law,
    },
}

impl Worded for Error {
    fn word(&self, f: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        let degrees = |at: &Temperature| shown(style, *at, format!("{:.2} °C", at.celsius()));
        let stress = |stress: &Stress| shown(style, *stress, format!("{stress}"));
        match self {
            Self::InvalidValue(problem) => write!(f, "{problem}"),
            Self::Overflow { name } => write!(
                f,
                "the {name} is beyond what can be computed; check the inputs and their units"
            ),
            Self::UnknownLaw { id } => {
                let ids: Vec<_> = Law::EVERY.iter().map(|law| law.id()).collect();
                let (others, last) = ids.split_at(ids.len() - 1);
                let (others, last) = (others.join(", "), last[0]);
                write!(f, "unknown fluid law \"{id}\"; use {others} or {last}")
            }
            Self::ParameterCount { law, count } => {
                let needed = law.parameter_names().len();
                write!(f, "{law} takes {needed} parameters, not {count}")
            }
            Self::BelowYield {
                wall_stress,
                yield_stress,
            } => write!(
                f,
                "a wall stress of {} does not pass the yield stress of {}, so nothing flows",
                stress(wall_stress),
                stress(yield_stress)
            ),
            Self::TooFewShearRates { law, count } => write!(
                f,
                "{law} needs readings at {} or more different shear rates, not {count}",
                law.fewest_rates()
            ),
            Self::StressDoesNotRise { law } => write!(
                f,
                "{law} cannot be fitted, as the stress does not rise with the shear rate; check the columns"
            ),
            Self::TooFewTemperatures { count } => write!(
                f,
                "a table by temperature needs at least two temperatures, not {count}"
            ),
            Self::RepeatedTemperature { temperature } => write!(
                f,
                "{} is given twice; give each temperature once",
                degrees(temperature)
            ),
            Self::ThickensWhenWarm { temperature } => write!(
                f,
                "the viscosity at {} is not below the colder one; a liquid thins as it warms, so check their order",
                degrees(temperature)
            ),
            Self::TooFarFromMeasured { temperature } => write!(
                f,
                "the fluid's properties cannot be extrapolated to {}; give values nearer that temperature",
                shown(
                    style,
                    *temperature,
                    format!("{:.4e} K", temperature.kelvins())
                )
            ),
            Self::NotARheology { law } => write!(
                f,
                "this needs a newtonian, power-law, bingham or herschel-bulkley fluid, not a {law} one"
            ),
            Self::StressStopsRising { exponent, least } => write!(
                f,
                "with an exponent of {exponent} the stress of a cross fluid stops rising with the shear rate, so its flow is not defined; \
                 give an exponent below 1, or an infinite_shear_viscosity above {}",
                style.quantity(*least)
            ),
            Self::PointCount { count } => {
                write!(f, "a table needs from 2 to 10,000 points, not {count}")
            }
            Self::RepeatedShearRate { shear_rate } => write!(
                f,
                "the table has two points at {}; give each shear rate once",
                style.quantity(*shear_rate)
            ),
            Self::TableDoesNotRise { shear_rate, stress } => write!(
                f,
                "the table's stress of {} at {} is not above the one before, and must rise with the shear rate; \
                 leave that point out, or fit a table to the readings, which averages such points",
                style.quantity(*stress),
                style.quantity(*shear_rate)
            ),
            Self::MixedLaws { first, other } => write!(
                f,
                "{first} and {other} cannot be interpolated; give one law at every temperature"
            ),
        }
    }
}

/// `in_si`, unless the style asks for other units.
fn shown(style: Style, quantity: impl Quantity, in_si: String) -> String {
    match style.units() {
        UnitSystem::Si => in_si,
        _ => style.quantity(quantity),
    }
}

display_as_worded!(Error);

impl core::error::Error for Error {}

impl From<InvalidValue> for Error {
    fn from(problem: InvalidValue) -> Self {
        Self::InvalidValue(problem)
    }
}

impl FromStr for Law {
    type Err = Error;

    fn from_str(id: &str) -> Result<Self, Error> {
        let wanted = id.trim().replace(['_', ' ', '–'], "-");
        let found = Self::EVERY
            .iter()
            .find(|law| law.id().eq_ignore_ascii_case(&wanted));
        found
            .copied()
            .ok_or_else(|| Error::UnknownLaw { id: id.into() })
    }
}

/// Guards a result against overflow.
pub(crate) fn computed(name: &'static str, value: f64) -> Result<f64, Error> {
    if value.is_finite() {
        Ok(value)
    } else {
        Err(Error::Overflow { name })
    }
}

//! What a gas's properties assume, and where they are extrapolated.

use std::fmt;

use pipeloss_units::internal::rounded;
use pipeloss_units::{Pressure, Style, Temperature, Worded};

use crate::Component;

/// GERG-2008's lowest and highest temperature in K, and its highest pressure in Pa.
pub(crate) const NORMAL_RANGE: [f64; 3] = [90.0, 450.0, 35e6];
pub(crate) const EXTENDED_RANGE: [f64; 3] = [60.0, 700.0, 70e6];

/// A reason to trust a gas's properties less.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Warning {
    /// A mixture is taken to be of one phase.
    DewPointNotChecked,
    /// The gas is known by its specific gravity alone.
    #[non_exhaustive]
    TypicalGas {
        /// The specific gravity.
        specific_gravity: f64,
        /// The mole fractions taken for it.
        fractions: Vec<(Component, f64)>,
    },
    /// The amounts summed to over 0.1% from the whole, and were scaled to it.
    #[non_exhaustive]
    Normalised {
        /// Their sum, as a share of the whole.
        sum: f64,
    },
    /// A group or isomer was counted as a component.
    #[non_exhaustive]
    CountedAs {
        /// The name given.
        name: String,
        /// What it was counted as.
        component: Component,
    },
    /// A table gave shares by mass, which were converted.
    ByMass,
    /// Rows of a table that have a number, and name no component.
    #[non_exhaustive]
    LeftOut {
        /// Their names.
        names: Vec<String>,
    },
    /// A state outside GERG-2008's normal range: 90 to 450 K, up to 35 MPa.
    #[non_exhaustive]
    OutOfRange {
        /// The pressure.
        pressure: Pressure,
        /// The temperature.
        temperature: Temperature,
        /// Whether it is within the extended range: 60 to 700 K, up to 70 MPa.
        within_extended: bool,
    },
    /// The main component is below its triple point, where it can be solid.
    #[non_exhaustive]
    BelowTriplePoint {
        /// The component.
        component: Component,
        /// The gas's temperature.
        temperature: Temperature,
    },
    /// A liquid, or a gas as dense as one, for which the viscosity correlation is poor.
    ViscosityOfLiquid,
}

impl Worded for Warning {
    fn word(&self, formatter: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        match self {
            Self::DewPointNotChecked => formatter.write_str(
                "the mixture's dew point is not checked, nor its bubble point; the result holds only if it stays one phase",
            ),
            Self::TypicalGas { specific_gravity, fractions } => {
                let share = |(component, fraction): &(Component, f64)| {
                    format!("{component} {}%", rounded(100.0 * fraction, 3))
                };
                let shares: Vec<_> = fractions.iter().map(share).collect();
                write!(
                    formatter,
                    "a specific gravity of {specific_gravity} is taken as this typical gas: {}; with much nitrogen, carbon dioxide or hydrogen give {}",
                    shares.join(", "),
                    style.setting("composition")
                )
            }
            Self::Normalised { sum } => write!(
                formatter,
                "the composition sums to {}%, and was scaled to 100%",
                rounded(100.0 * sum, 5)
            ),
            Self::CountedAs { name, component } => write!(formatter, "\"{name}\" was counted as {component}"),
            Self::ByMass => formatter.write_str("the analysis is by mass, and was converted to mole fractions"),
            Self::LeftOut { names } => write!(
                formatter,
                "these rows of the analysis name no component, and were left out: {}",
                names.join(", ")
            ),
            Self::OutOfRange { pressure, temperature, within_extended } => {
                let (name, [cold, hot, high], outcome) = if *within_extended {
                    ("normal", NORMAL_RANGE, "its properties are less certain")
                } else {
                    ("extended", EXTENDED_RANGE, "its properties are extrapolated")
                };
                let [cold, hot] = [cold, hot].map(|kelvins| style.quantity(Temperature::from_kelvins(kelvins)));
                write!(
                    formatter,
                    "the gas reaches {} at {}, outside the {name} range of GERG-2008 ({cold} to {hot}, up to {}); {outcome}",
                    style.quantity(*pressure),
                    style.quantity(*temperature),
                    style.quantity(Pressure::from_pascals(high))
                )
            }
            Self::BelowTriplePoint { component, temperature } => write!(
                formatter,
                "the gas reaches {}, below the triple point of {component}; solid may form, which is not checked",
                style.quantity(*temperature)
            ),
            Self::ViscosityOfLiquid => write!(
                formatter,
                "the fluid is as dense as a liquid, where its estimated viscosity can be far off; give {}",
                style.setting("viscosity")
            ),
        }
    }
}

pipeloss_units::display_as_worded!(Warning);

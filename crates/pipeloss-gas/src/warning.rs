//! Where a result leaves the assumptions behind it.

use alloc::format;
use core::fmt;

use pipeloss_units::{Darcy, Kind, Length, Pressure, Style, Temperature, Worded};

use crate::Species;
use crate::properties::species::PROPERTY_RANGE;
use pipeloss_units::internal::rounded;

/// A reason to trust a result less, or to read it differently.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Warning {
    /// The gas leaves at its limiting speed, so the pressure beyond the outlet has no effect.
    #[non_exhaustive]
    Choked {
        /// The pressure just inside the outlet.
        outlet_pressure: Pressure,
    },
    /// Isothermal flow past half its limiting speed, which needs more heat than a wall supplies.
    #[non_exhaustive]
    IsothermalNearChoking {
        /// The Mach number at the outlet.
        mach: f64,
    },
    /// An inlet past Mach 0.3, where its static pressure is well below that of a vessel feeding it.
    #[non_exhaustive]
    FastInlet {
        /// The Mach number at the inlet.
        mach: f64,
    },
    /// A Knudsen number above 0.001, where slip at the wall adds about 1% to laminar flow.
    #[non_exhaustive]
    Rarefied {
        /// The mean free path over the diameter, at the outlet.
        knudsen: f64,
    },
    /// A named gas whose Z is more than 2% from 1 if none was given, or 10% from the given one.
    #[non_exhaustive]
    NotIdeal {
        /// The gas.
        species: Species,
        /// Z at the line's mean pressure, by Redlich and Kwong's equation.
        estimate: f64,
        /// The Z that was used.
        compressibility: f64,
    },
    /// A gas without a name or a Z, above 10 bar.
    #[non_exhaustive]
    AssumedIdeal {
        /// The pressure at the inlet.
        pressure: Pressure,
    },
    /// A named gas so dense that its viscosity at one atmosphere no longer holds.
    #[non_exhaustive]
    Dense {
        /// The gas.
        species: Species,
        /// The pressure at the inlet.
        pressure: Pressure,
    },
    /// A named gas above its vapour pressure.
    #[non_exhaustive]
    Condenses {
        /// The gas.
        species: Species,
        /// The temperature there.
        temperature: Temperature,
        /// The vapour pressure at that temperature, by Wilson's estimate.
        vapour_pressure: Pressure,
    },
    /// A temperature outside the range that a named gas's properties were fitted in.
    #[non_exhaustive]
    TemperatureOutOfRange {
        /// The temperature given.
        temperature: Temperature,
    },
    /// A pipe too short for the developed flow that friction factors describe.
    #[non_exhaustive]
    Undeveloped {
        /// 0.06 Re D in laminar flow, and otherwise 10 D.
        entrance_length: Length,
    },
    /// A given or implied friction factor more than 10% below a smooth pipe's.
    #[non_exhaustive]
    BelowSmoothPipe {
        /// The factor given or implied.
        darcy: Darcy,
        /// A smooth pipe's at the same Reynolds number.
        smooth: Darcy,
    },
    /// Dmytriv's Eq. 20 was evaluated. Every such result carries this.
    DmytrivUnphysical,
    /// Dmytriv's Eq. 20 is zero or negative.
    #[non_exhaustive]
    DmytrivNotPositive {
        /// The pressure it was evaluated at.
        pressure: Pressure,
    },
    /// Dmytriv's Eq. 20 outside the paper's range: air, 2 to 220 kPa and M below 1.
    DmytrivOutOfRange,
    /// A warning from the friction correlation.
    Friction(pipeloss_friction::Warning),
}

pipeloss_units::display_as_worded!(Warning);

impl Worded for Warning {
    fn word(&self, formatter: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        let short = |value: f64| rounded(value, 3);
        let units = style.units();
        let absolute = units.pick(Kind::Pressure, "kPa absolute", "psia");
        let degrees = units.pick(Kind::Temperature, "K", "°F");
        let warmth =
            |value: &Temperature| format!("{:.1} {}", degrees.value(*value), degrees.symbol());
        match self {
            Self::Choked { outlet_pressure } => write!(
                formatter,
                "the flow is choked: the pressure inside the outlet stays at {}, and a lower one beyond it draws no more",
                absolute.rounded(*outlet_pressure, 4)
            ),
            Self::IsothermalNearChoking { mach } => write!(
                formatter,
                "the outlet reaches Mach {}, where a real pipe cannot heat the gas fast enough to hold its temperature; compare the adiabatic model",
                short(*mach)
            ),
            Self::FastInlet { mach } => write!(
                formatter,
                "the gas enters at Mach {}, and the inlet pressure is the static one inside the pipe; a vessel that feeds it needs a higher pressure",
                short(*mach)
            ),
            Self::Rarefied { knudsen } => write!(
                formatter,
                "the gas is too thin for continuum flow at the outlet (Knudsen number {}); it slips at the wall, so the real line passes more",
                short(*knudsen)
            ),
            Self::NotIdeal { species, estimate, compressibility } => write!(
                formatter,
                "{} has a compressibility factor of about {} at this line's mean pressure, but {compressibility} was used; give its Z",
                species.name(),
                short(*estimate)
            ),
            Self::AssumedIdeal { pressure } => write!(
                formatter,
                "the gas is taken as ideal at {}, where many are not; give its compressibility factor Z",
                absolute.rounded(*pressure, 4)
            ),
            Self::Dense { species, pressure } => write!(
                formatter,
                "{} at {} is more viscous than the thin gas assumed, so the loss may be too low; give its viscosity",
                species.name(),
                absolute.rounded(*pressure, 4)
            ),
            Self::Condenses { species, temperature, vapour_pressure } => write!(
                formatter,
                "{} condenses above about {} at {}, and this line passes that; the result holds only for a gas",
                species.name(),
                absolute.rounded(*vapour_pressure, 3),
                warmth(temperature)
            ),
            Self::TemperatureOutOfRange { temperature } => write!(
                formatter,
                "{} is outside {:.0} to {:.0} {}, the range of the named gases' properties; give the gas's viscosity and heat capacity ratio",
                warmth(temperature),
                degrees.value(Temperature::from_kelvins(*PROPERTY_RANGE.start())),
                degrees.value(Temperature::from_kelvins(*PROPERTY_RANGE.end())),
                degrees.symbol()
            ),
            Self::Undeveloped { entrance_length } => write!(
                formatter,
                "the pipe is shorter than the {} that the flow needs to develop, so the real loss is higher",
                units.of(Kind::Length).rounded(*entrance_length, 3)
            ),
            Self::BelowSmoothPipe { darcy, smooth } => write!(
                formatter,
                "a Darcy factor of {} is below a smooth pipe's {} at this Reynolds number; check the inputs (a Fanning factor is a quarter of Darcy's)",
                short(darcy.value()),
                short(smooth.value())
            ),
            Self::DmytrivUnphysical => formatter.write_str(
                "the coefficient of Dmytriv's Eq. 20 rests on a term that is zero for an ideal gas, and can be orders of magnitude from measured friction; do not design with it",
            ),
            Self::DmytrivNotPositive { pressure } => write!(
                formatter,
                "Dmytriv's Eq. 20 is not positive at {}, so it gives no friction factor there",
                absolute.rounded(*pressure, 4)
            ),
            Self::DmytrivOutOfRange => write!(
                formatter,
                "Dmytriv's Eq. 20 is stated only for air at {} to {}, below the isothermal speed of sound",
                short(absolute.value(Pressure::from_pascals(2e3))),
                absolute.rounded(Pressure::from_pascals(220e3), 3)
            ),
            Self::Friction(warning) => fmt::Display::fmt(warning, formatter),
        }
    }
}

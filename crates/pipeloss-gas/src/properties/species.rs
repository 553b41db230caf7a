//! The named gases, and estimates of how far each is from ideal.

use core::fmt;
use core::ops::RangeInclusive;
use core::str::FromStr;

use libm::{acos, cbrt, cos, exp10, sqrt};

use crate::Error;

/// Where the viscosities were fitted, in K.
pub(crate) const PROPERTY_RANGE: RangeInclusive<f64> = 200.0..=500.0;

/// Where the tabulated viscosities and heat capacity ratios hold, in K.
const TABLE_TEMPERATURE: f64 = 293.15;

/// A gas whose properties are built in.
///
/// The values come from CoolProp 8.1. γ is the ideal gas's at 20 °C. The viscosity is that at
/// atmospheric pressure, by Sutherland's law fitted within 2% from 200 to 500 K.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub enum Species {
    /// Dry air.
    #[default]
    Air,
    /// N₂.
    Nitrogen,
    /// O₂.
    Oxygen,
    /// Ar.
    Argon,
    /// He.
    Helium,
    /// H₂.
    Hydrogen,
    /// CH₄.
    Methane,
    /// CO₂.
    CarbonDioxide,
}

pub(crate) struct Properties {
    id: &'static str,
    symbol: &'static str,
    pub(crate) grams_per_mole: f64,
    pub(crate) heat_capacity_ratio: f64,
    micropascal_seconds: f64,
    sutherland_kelvins: f64,
    critical_kelvins: f64,
    critical_bars: f64,
    acentric_factor: f64,
}

impl Species {
    /// Every named gas.
    pub const ALL: &'static [Self] = &[
        Self::Air,
        Self::Nitrogen,
        Self::Oxygen,
        Self::Argon,
        Self::Helium,
        Self::Hydrogen,
        Self::Methane,
        Self::CarbonDioxide,
    ];

    /// The name used on the command line. `FromStr` also reads chemical symbols, such as `CO2`.
    pub const fn id(self) -> &'static str {
        self.properties().id
    }

    /// The name for people.
    pub const fn name(self) -> &'static str {
        match self {
            Self::CarbonDioxide => "carbon dioxide",
            _ => self.id(),
        }
    }

    #[rustfmt::skip]
    pub(crate) const fn properties(self) -> Properties {
        let (id, symbol, grams_per_mole, heat_capacity_ratio, micropascal_seconds, sutherland_kelvins,
             critical_kelvins, critical_bars, acentric_factor) = match self {
            Self::Air           => ("air",            "air", 28.9655, 1.400, 18.21, 118.0, 132.53, 37.86,  0.034),
            Self::Nitrogen      => ("nitrogen",       "N2",  28.0135, 1.400, 17.53, 114.0, 126.19, 33.96,  0.037),
            Self::Oxygen        => ("oxygen",         "O2",  31.9988, 1.395, 20.27, 131.0, 154.60, 50.46,  0.022),
            Self::Argon         => ("argon",          "Ar",  39.9480, 1.667, 22.31, 152.0, 150.69, 48.63, -0.002),
            Self::Helium        => ("helium",         "He",  4.00260, 1.667, 19.62,  70.0,  5.195, 2.283, -0.384),
            Self::Hydrogen      => ("hydrogen",       "H2",  2.01588, 1.406, 8.797,  74.0, 33.144, 12.96, -0.219),
            Self::Methane       => ("methane",        "CH4", 16.0428, 1.306, 10.91, 178.0, 190.56, 45.99,  0.011),
            Self::CarbonDioxide => ("carbon-dioxide", "CO2", 44.0098, 1.291, 14.68, 252.0, 304.13, 73.77,  0.224),
        };
        Properties {
            id, symbol, grams_per_mole, heat_capacity_ratio, micropascal_seconds, sutherland_kelvins,
            critical_kelvins, critical_bars, acentric_factor,
        }
    }
}

impl Properties {
    /// Sutherland's law, in Pa·s.
    pub(crate) fn viscosity(&self, kelvins: f64) -> f64 {
        let ratio = kelvins / TABLE_TEMPERATURE;
        let constant = self.sutherland_kelvins;
        1e-6 * self.micropascal_seconds * ratio * sqrt(ratio) * (TABLE_TEMPERATURE + constant)
            / (kelvins + constant)
    }

    /// The density over about that at the critical point, where Z is near 0.28.
    pub(crate) fn reduced_density(&self, pascals: f64, kelvins: f64, compressibility: f64) -> f64 {
        0.28 * pascals / (1e5 * self.critical_bars) * self.critical_kelvins
            / (kelvins * compressibility)
    }

    /// Wilson's estimate in Pa, below the critical temperature.
    pub(crate) fn vapour_pressure(&self, kelvins: f64) -> Option<f64> {
        let slope = 7.0 / 3.0 * (1.0 + self.acentric_factor);
        let reduced = exp10(slope * (1.0 - self.critical_kelvins / kelvins));
        (kelvins < self.critical_kelvins).then_some(1e5 * self.critical_bars * reduced)
    }

    /// Z of the vapour by Redlich and Kwong's equation. It serves warnings, never results.
    pub(crate) fn compressibility(&self, pascals: f64, kelvins: f64) -> f64 {
        let pressure = pascals / (1e5 * self.critical_bars);
        let temperature = kelvins / self.critical_kelvins;
        let a = 0.42748 * pressure / (temperature * temperature * sqrt(temperature));
        let b = 0.08664 * pressure / temperature;
        largest_root(a - b - b * b, -a * b)
    }
}

/// The largest real root of z³ - z² + linear·z + constant.
fn largest_root(linear: f64, constant: f64) -> f64 {
    let p = (linear - 1.0 / 3.0) / 3.0;
    let q = (linear / 3.0 + constant - 2.0 / 27.0) / 2.0;
    let discriminant = q * q + p * p * p;
    let shifted = if discriminant >= 0.0 {
        cbrt(sqrt(discriminant) - q) - cbrt(sqrt(discriminant) + q)
    } else {
        2.0 * sqrt(-p) * cos(acos((q / (p * sqrt(-p))).clamp(-1.0, 1.0)) / 3.0)
    };
    shifted + 1.0 / 3.0
}

impl FromStr for Species {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let named = |species: &Self| {
            [species.id(), species.name(), species.properties().symbol]
                .iter()
                .any(|name| name.eq_ignore_ascii_case(text.trim()))
        };
        let found = Self::ALL.iter().copied().find(named);
        found.ok_or_else(|| Error::UnknownSpecies { id: text.into() })
    }
}

impl fmt::Display for Species {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.id())
    }
}

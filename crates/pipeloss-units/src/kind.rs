//! The kinds of quantity that a unit can measure.

use core::fmt;

use crate::dimension::*;

macro_rules! kinds {
    ($($kind:ident: $words:literal, $dimension:expr, $examples:literal;)*) => {
        /// What a unit measures. It displays as words, such as "a length".
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Kind {
            $(#[doc = concat!("Measures ", $words, ": ", $examples, ".")] $kind,)*
        }

        impl Kind {
            /// Every kind.
            pub const ALL: &'static [Self] = &[$(Self::$kind),*];

            /// A few units of this kind, for a message that asks for one.
            pub const fn example_units(self) -> &'static str {
                match self { $(Self::$kind => $examples),* }
            }

            pub(crate) const fn dimension(self) -> Dimension {
                match self { $(Self::$kind => $dimension),* }
            }
        }

        impl fmt::Display for Kind {
            fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
                formatter.write_str(match self { $(Self::$kind => $words),* })
            }
        }
    };
}

kinds! {
    Length: "a length", LENGTH, "m, mm, km, in, ft or mi";
    Velocity: "a velocity", LENGTH.per(TIME), "m/s or ft/s";
    VolumeFlow: "a volume flow", VOLUME_FLOW, "m3/s, m3/h, bbl/d or gpm";
    MassFlow: "a mass flow", MASS.per(TIME), "kg/s, t/h or lb/s";
    MolarFlow: "a standard gas flow", MOLAR_FLOW, "Sm3/h, Nm3/h, scfm or MMscfd";
    Density: "a density", DENSITY, "kg/m3, lb/ft3, ppg, SG or API";
    PressureDifference: "a pressure difference or stress", PRESSURE, "Pa, kPa, bar or psi";
    Pressure: "a pressure", PRESSURE, "kPa, bara, barg, psia or psig";
    Stress: "a stress", PRESSURE, "Pa or lbf/100ft2";
    PressureGradient: "a pressure gradient", PRESSURE.per(LENGTH), "Pa/m, bar/km or psi/mi";
    ShearRate: "a shear rate", ONE.per(TIME), "1/s";
    Viscosity: "a dynamic viscosity", VISCOSITY, "Pa.s, mPa.s or cP";
    KinematicViscosity: "a kinematic viscosity", DIFFUSIVITY, "cSt, m2/s or SSU";
    Consistency: "a consistency", PRESSURE.times(TIME_TO_THE_N, 1), "Pa.s^n or lbf.s^n/100ft2";
    Temperature: "a temperature", TEMPERATURE, "degC, degF or K";
    TemperatureDifference: "a temperature difference", TEMPERATURE, "K, degC or degF";
    HeatTransferCoefficient: "a heat transfer coefficient", POWER.per(AREA).per(TEMPERATURE), "W/m2/K or Btu/h/ft2/degF";
    SpecificHeat: "a specific heat", ENERGY.per(MASS).per(TEMPERATURE), "J/kg/K or Btu/lb/degF";
    Power: "a power", POWER, "W, kW, MW or hp";
    MolarMass: "a molar mass", MASS.per(AMOUNT), "g/mol or kg/kmol";
    SurfaceTension: "a surface tension", FORCE.per(LENGTH), "N/m, mN/m or dyn/cm";
    Dimensionless: "a pure number", ONE, "no unit, - or %";
    Time: "a time", TIME, "s, min or h";
    Mass: "a mass", MASS, "kg, t or lb";
    ThermalConductivity: "a thermal conductivity", POWER.per(LENGTH).per(TEMPERATURE), "W/m/K or Btu/h/ft/degF";
}

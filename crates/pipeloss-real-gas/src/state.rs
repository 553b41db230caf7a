//! A gas at one pressure and temperature.

use pipeloss_units::{Density, Pressure, SpecificHeat, Temperature, Velocity};

/// The thermodynamic properties at one state. Energies are per kilogram.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct State {
    pub(crate) pressure: f64,
    pub(crate) temperature: f64,
    pub(crate) density: f64,
    pub(crate) compressibility: f64,
    pub(crate) enthalpy: f64,
    pub(crate) entropy: f64,
    pub(crate) isochoric_heat: f64,
    /// ∂p/∂ρ at constant temperature.
    pub(crate) stiffness: f64,
    /// ∂p/∂T at constant density.
    pub(crate) thermal_pressure: f64,
}

impl State {
    /// The absolute pressure.
    pub const fn pressure(&self) -> Pressure {
        Pressure::from_pascals(self.pressure)
    }

    /// The temperature.
    pub const fn temperature(&self) -> Temperature {
        Temperature::from_kelvins(self.temperature)
    }

    /// The density.
    pub const fn density(&self) -> Density {
        Density::from_kilograms_per_cubic_metre(self.density)
    }

    /// Z = p M / (ρ R T).
    pub const fn compressibility(&self) -> f64 {
        self.compressibility
    }

    /// The enthalpy in J/kg, from the ideal gas at 25 °C.
    pub const fn enthalpy(&self) -> f64 {
        self.enthalpy
    }

    /// The entropy in J/(kg·K), from the ideal components at 25 °C and one atmosphere.
    pub const fn entropy(&self) -> f64 {
        self.entropy
    }

    /// c_v.
    pub const fn isochoric_heat(&self) -> SpecificHeat {
        SpecificHeat::from_joules_per_kilogram_kelvin(self.isochoric_heat)
    }

    /// c_p.
    pub fn isobaric_heat(&self) -> SpecificHeat {
        let swelling = self.thermal_pressure / self.density;
        let extra = self.temperature * swelling * swelling / self.stiffness;
        SpecificHeat::from_joules_per_kilogram_kelvin(self.isochoric_heat + extra)
    }

    /// c_p / c_v.
    pub fn heat_capacity_ratio(&self) -> f64 {
        self.isobaric_heat().joules_per_kilogram_kelvin() / self.isochoric_heat
    }

    /// The speed of sound.
    pub fn sound_speed(&self) -> Velocity {
        Velocity::from_metres_per_second((self.heat_capacity_ratio() * self.stiffness).sqrt())
    }

    /// The Joule-Thomson coefficient ∂T/∂p at constant enthalpy, in K/Pa.
    pub fn joule_thomson(&self) -> f64 {
        let expansion = self.temperature * self.thermal_pressure / (self.density * self.stiffness);
        (expansion - 1.0) / (self.density * self.isobaric_heat().joules_per_kilogram_kelvin())
    }

    /// ∂p/∂ρ at constant temperature, in Pa·m³/kg.
    pub const fn pressure_by_density(&self) -> f64 {
        self.stiffness
    }

    /// ∂p/∂T at constant density, in Pa/K.
    pub const fn pressure_by_temperature(&self) -> f64 {
        self.thermal_pressure
    }

    pub(crate) fn gibbs_energy(&self) -> f64 {
        self.enthalpy - self.temperature * self.entropy
    }

    /// Whether a small disturbance dies away. A metastable state passes.
    pub(crate) fn is_sound(&self) -> bool {
        let all = self.pressure + self.enthalpy + self.entropy + self.thermal_pressure;
        self.stiffness > 0.0 && self.isochoric_heat > 0.0 && all.is_finite()
    }
}

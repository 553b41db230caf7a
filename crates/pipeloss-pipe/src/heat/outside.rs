//! What lies around a pipe.

use libm::{acosh, cbrt, pow, sqrt};
use pipeloss_units::internal::{check, positive};
use pipeloss_units::{
    HeatTransferCoefficient, Length, Quantity, STANDARD_GRAVITY, ThermalConductivity, Velocity,
};

use crate::error::Error;

/// In W/(m²·K⁴).
const STEFAN_BOLTZMANN: f64 = 5.670_374_419e-8;

/// Soil, air or water around the outermost layer.
///
/// In air and water the pipe is a level cylinder across the stream. Churchill and Bernstein's
/// forced convection and Churchill and Chu's free convection add as cubes.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Surroundings(Medium);

#[derive(Debug, Clone, Copy, PartialEq)]
enum Medium {
    Soil { cover: f64, conductivity: f64 },
    Air { wind: f64, emissivity: f64 },
    Water { current: f64 },
    Film(f64),
}

impl Surroundings {
    /// Uniform ground whose surface is at the ambient temperature, with `cover` above the top of
    /// the outermost layer. Its resistance is acosh(z/r) / (2π k), for a centre at depth z.
    pub fn soil(cover: Length, conductivity: ThermalConductivity) -> Result<Self, Error> {
        Ok(Self(Medium::Soil {
            cover: positive("cover", cover.si(), " m")?,
            conductivity: positive("conductivity", conductivity.si(), " W/m/K")?,
        }))
    }

    /// Air at one atmosphere, with radiation to surroundings at the air's temperature and no sun.
    pub fn air(wind: Velocity, emissivity: f64) -> Result<Self, Error> {
        let is_share = (0.0..=1.0).contains(&emissivity);
        Ok(Self(Medium::Air {
            wind: speed("wind", wind)?,
            emissivity: check("emissivity", emissivity, "", is_share, "from 0 to 1")?,
        }))
    }

    /// Open water, with the properties that it has at 10 °C.
    pub fn water(current: Velocity) -> Result<Self, Error> {
        let current = speed("current", current)?;
        Ok(Self(Medium::Water { current }))
    }

    /// A known coefficient on the outermost surface.
    pub fn film(coefficient: HeatTransferCoefficient) -> Result<Self, Error> {
        Ok(Self(Medium::Film(positive(
            "outer_film",
            coefficient.si(),
            " W/m2/K",
        )?)))
    }

    pub(super) fn feels_the_difference(&self) -> bool {
        matches!(self.0, Medium::Air { .. } | Medium::Water { .. })
    }

    /// The coefficient on a surface of this diameter, in W/(m²·K). Temperatures are in K.
    pub(super) fn coefficient(&self, diameter: f64, surface: f64, ambient: f64) -> f64 {
        let difference = (surface - ambient).abs();
        match self.0 {
            Medium::Film(coefficient) => coefficient,
            Medium::Soil {
                cover,
                conductivity,
            } => 2.0 * conductivity / (diameter * acosh(1.0 + 2.0 * cover / diameter)),
            Medium::Water { current } => WATER.convection(diameter, current, difference),
            Medium::Air { wind, emissivity } => {
                let radiation = (surface * surface + ambient * ambient) * (surface + ambient);
                air(0.5 * (surface + ambient)).convection(diameter, wind, difference)
                    + emissivity * STEFAN_BOLTZMANN * radiation
            }
        }
    }
}

fn speed(name: &'static str, speed: Velocity) -> Result<f64, Error> {
    let is_credible = (0.0..=150.0).contains(&speed.si());
    Ok(check(
        name,
        speed.si(),
        " m/s",
        is_credible,
        "from 0 to 150 m/s",
    )?)
}

/// In SI.
struct Properties {
    conductivity: f64,
    kinematic_viscosity: f64,
    prandtl: f64,
    expansion: f64,
}

const WATER: Properties = Properties {
    conductivity: 0.579,
    kinematic_viscosity: 1.306e-6,
    prandtl: 9.47,
    expansion: 8.8e-5,
};

/// Power laws through CoolProp's values from -20 to 40 °C.
fn air(kelvins: f64) -> Properties {
    let ratio = kelvins / 293.15;
    Properties {
        conductivity: 0.02587 * pow(ratio, 0.85),
        kinematic_viscosity: 1.511e-5 * pow(ratio, 1.79),
        prandtl: 0.708,
        expansion: 1.0 / kelvins,
    }
}

impl Properties {
    fn convection(&self, diameter: f64, speed: f64, difference: f64) -> f64 {
        let (viscosity, prandtl) = (self.kinematic_viscosity, self.prandtl);
        let reynolds = speed * diameter / viscosity;
        let forced = 0.3
            + 0.62 * sqrt(reynolds) * cbrt(prandtl)
                / pow(1.0 + pow(0.4 / prandtl, 2.0 / 3.0), 0.25)
                * pow(1.0 + pow(reynolds / 282_000.0, 0.625), 0.8);
        let lift = STANDARD_GRAVITY * self.expansion * difference;
        let rayleigh = lift * pow(diameter, 3.0) * prandtl / (viscosity * viscosity);
        let free = 0.6
            + 0.387 * pow(rayleigh, 1.0 / 6.0)
                / pow(1.0 + pow(0.559 / prandtl, 9.0 / 16.0), 8.0 / 27.0);
        cbrt(pow(forced, 3.0) + pow(free, 6.0)) * self.conductivity / diameter
    }
}

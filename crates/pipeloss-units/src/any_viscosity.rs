//! A viscosity as a data sheet gives it: dynamic or kinematic.

use core::fmt;
use core::str::FromStr;

use crate::{Density, Error, Kind, KinematicViscosity, Viscosity};

/// A Newtonian viscosity in either form. Its unit says which: `cP`, or `cSt`, `mm²/s` or `SSU`.
///
/// ```
/// use pipeloss_units::AnyViscosity;
///
/// let viscosity: AnyViscosity = "10 cSt".parse()?;
/// assert!((viscosity.dynamic("SG 0.85".parse()?).pascal_seconds() - 0.008_492).abs() < 1e-6);
/// # Ok::<(), pipeloss_units::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq)]
#[expect(clippy::exhaustive_enums, reason = "there is no third form")]
pub enum AnyViscosity {
    /// Stress over shear rate.
    Dynamic(Viscosity),
    /// That over density.
    Kinematic(KinematicViscosity),
}

impl AnyViscosity {
    /// The dynamic viscosity of a fluid of this density.
    pub fn dynamic(self, density: Density) -> Viscosity {
        match self {
            Self::Dynamic(viscosity) => viscosity,
            Self::Kinematic(viscosity) => Viscosity::from_pascal_seconds(
                viscosity.square_metres_per_second() * density.kilograms_per_cubic_metre(),
            ),
        }
    }
}

impl From<Viscosity> for AnyViscosity {
    fn from(viscosity: Viscosity) -> Self {
        Self::Dynamic(viscosity)
    }
}

impl From<KinematicViscosity> for AnyViscosity {
    fn from(viscosity: KinematicViscosity) -> Self {
        Self::Kinematic(viscosity)
    }
}

impl FromStr for AnyViscosity {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        match text.parse() {
            Err(Error::WrongKind {
                found: Kind::KinematicViscosity,
                ..
            }) => text.parse().map(Self::Kinematic),
            dynamic => dynamic.map(Self::Dynamic),
        }
    }
}

impl fmt::Display for AnyViscosity {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Dynamic(viscosity) => viscosity.fmt(formatter),
            Self::Kinematic(viscosity) => viscosity.fmt(formatter),
        }
    }
}

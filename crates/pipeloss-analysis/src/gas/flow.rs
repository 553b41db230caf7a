//! The flow as the user states it: by mass, by actual volume or by standard volume.

use std::str::FromStr;

use pipeloss_gas::Rate;
use pipeloss_units::{Kind, MassFlow, MolarFlow, Quantity, ReferenceState, Unit, VolumeFlow};

use super::error::Error;

/// A flow of gas. It parses from `"720 kg/h"`, `"80 m3/h"` or `"600 Nm3/h"`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Flow {
    rate: Rate,
    pub(super) reference: Option<ReferenceState>,
}

/// An end of the pipe.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum End {
    /// Where the gas enters.
    Inlet,
    /// Where it leaves.
    Outlet,
}

impl Flow {
    /// The rate, with an actual volume placed at its end.
    pub(super) fn at(self, end: Option<End>) -> Result<Rate, Error> {
        match (self.rate, end) {
            (Rate::InletVolume(volume), Some(End::Outlet)) => Ok(Rate::OutletVolume(volume)),
            (Rate::InletVolume(_), _) | (_, None) => Ok(self.rate),
            _ => Err(Error::NotAVolume),
        }
    }
}

impl From<MassFlow> for Flow {
    fn from(mass_flow: MassFlow) -> Self {
        Self {
            rate: mass_flow.into(),
            reference: None,
        }
    }
}

impl FromStr for Flow {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        use pipeloss_units::Error::{MissingUnit, UnknownUnit, WrongKind};
        for kind in [Kind::MassFlow, Kind::VolumeFlow, Kind::MolarFlow] {
            let (value, unit) = match Unit::parse_quantity(text, kind) {
                Err(MissingUnit { .. } | UnknownUnit { .. } | WrongKind { .. }) => continue,
                read => read.map_err(Error::Quantity)?,
            };
            let rate = match kind {
                Kind::MassFlow => Rate::Mass(MassFlow::from_si(value)),
                Kind::MolarFlow => Rate::Molar(MolarFlow::from_si(value)),
                _ => Rate::InletVolume(VolumeFlow::from_si(value)),
            };
            let reference = unit.reference_state();
            return Ok(Self { rate, reference });
        }
        Err(Error::NotAFlow { text: text.into() })
    }
}

impl FromStr for End {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        match text.trim().to_lowercase().as_str() {
            "inlet" => Ok(Self::Inlet),
            "outlet" => Ok(Self::Outlet),
            _ => Err(Error::unknown(text, "inlet or outlet")),
        }
    }
}

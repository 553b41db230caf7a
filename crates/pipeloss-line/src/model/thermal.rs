//! What decides a line's temperature.

use pipeloss_units::internal::{not_negative, positive};
use pipeloss_units::{HeatTransferCoefficient, Quantity, SpecificHeat, Temperature};

use crate::Error;

/// The steady heat balance ṁ c_p dT/dx = -U π D (T - T_ambient) + Q (dp/dx)_friction.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Thermal {
    pub(crate) inlet: Temperature,
    pub(crate) ambient: Temperature,
    pub(crate) heat_transfer: HeatTransferCoefficient,
    pub(crate) specific_heat: SpecificHeat,
}

impl Thermal {
    /// The fluid enters at `inlet`, from whichever end it flows. `heat_transfer` is the overall
    /// coefficient U on the inner wall's area, and may be zero.
    pub fn new(
        inlet: Temperature,
        ambient: Temperature,
        heat_transfer: HeatTransferCoefficient,
        specific_heat: SpecificHeat,
    ) -> Result<Self, Error> {
        positive("inlet", inlet.si(), " K")?;
        positive("ambient", ambient.si(), " K")?;
        not_negative("heat_transfer", heat_transfer.si(), " W/m2/K")?;
        positive("specific_heat", specific_heat.si(), " J/kg/K")?;
        Ok(Self {
            inlet,
            ambient,
            heat_transfer,
            specific_heat,
        })
    }
}

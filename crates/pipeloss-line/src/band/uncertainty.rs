//! How well a line's inputs are known.

use pipeloss_units::internal::{check, not_negative};
use pipeloss_units::{Kind, Quantity};

use super::driver::Driver;
use crate::error::{Error, require};

/// How far an input may lie either side of its value, nine times in ten.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum HalfWidth {
    /// A share of the value.
    Share(f64),
    /// An amount of this kind, in SI.
    Amount(Kind, f64),
}

impl HalfWidth {
    /// An amount, such as a length or a temperature difference.
    pub fn of<Q: Quantity>(amount: Q) -> Self {
        Self::Amount(Q::KIND, amount.si())
    }
}

/// The half-widths of a line's inputs. Those not given take assumed defaults.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Uncertainty {
    given: Vec<(Driver, HalfWidth)>,
    exact: bool,
}

impl Uncertainty {
    /// Sets one half-width.
    ///
    /// Bore, roughness, density and heat transfer take a share or an amount, and the ambient
    /// temperature a difference. Viscosity and fittings take a share, and so do
    /// [`Driver::FluidLaw`] and [`Driver::Pump`], in place of their measured errors.
    pub fn with(mut self, driver: Driver, half_width: HalfWidth) -> Result<Self, Error> {
        let (kind, most) = match driver {
            Driver::Bore => (Some(Kind::Length), 0.5),
            Driver::Roughness => (Some(Kind::Length), 10.0),
            Driver::Density => (Some(Kind::Density), 0.5),
            Driver::HeatTransfer => (Some(Kind::HeatTransferCoefficient), 10.0),
            Driver::Ambient => (Some(Kind::TemperatureDifference), 0.0),
            Driver::Viscosity | Driver::Fittings | Driver::FluidLaw | Driver::Pump => (None, 10.0),
            _ => {
                let problem = "that error is worked out from the flow, and takes no half-width";
                return Err(Error::Inconsistent { problem });
            }
        };
        match half_width {
            HalfWidth::Share(share) => {
                let problem = "the ambient temperature's half-width is a difference, such as 5 K";
                require(most > 0.0, problem)?;
                let allowed = if most < 1.0 {
                    "from 0 to 50%"
                } else {
                    "from 0 to 1000%"
                };
                let fits = (0.0..=most).contains(&share);
                check("the half-width", 100.0 * share, "%", fits, allowed)?;
            }
            HalfWidth::Amount(own, amount) => {
                let problem = "the half-width is not in this input's units; give a percentage";
                require(kind == Some(own), problem)?;
                not_negative("the half-width", amount, "")?;
                let fits = driver != Driver::Ambient || amount <= 50.0;
                check("the half-width", amount, " K", fits, "at most 50 K")?;
            }
        }
        self.given.retain(|(known, _)| *known != driver);
        self.given.push((driver, half_width));
        Ok(self)
    }

    /// Takes the inputs whose half-widths are not given as exact. The laws keep their own errors.
    #[must_use]
    pub fn with_exact_inputs(self) -> Self {
        Self {
            exact: true,
            ..self
        }
    }

    /// The half-width that was given, if any.
    pub fn given(&self, driver: Driver) -> Option<HalfWidth> {
        let entry = self.given.iter().find(|(known, _)| *known == driver);
        entry.map(|(_, half_width)| *half_width)
    }

    /// The half-width that was given, or else the input's default.
    pub fn half_width(&self, driver: Driver) -> Option<HalfWidth> {
        let default = match driver {
            _ if self.exact => None,
            Driver::Bore | Driver::Density => Some(HalfWidth::Share(0.01)),
            Driver::Viscosity => Some(HalfWidth::Share(0.05)),
            Driver::HeatTransfer => Some(HalfWidth::Share(0.2)),
            Driver::Fittings => Some(HalfWidth::Share(0.3)),
            Driver::Roughness => Some(HalfWidth::Share(0.5)),
            Driver::Ambient => Some(HalfWidth::Amount(Kind::TemperatureDifference, 3.0)),
            _ => None,
        };
        self.given(driver).or(default)
    }
}

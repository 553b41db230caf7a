//! What a saved fluid's `model` can be.

use std::str::FromStr;

use pipeloss_rheology::Law;

use super::assay::Assay;
use super::error::Error;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Model {
    Law(Law),
    Walther,
}

impl Model {
    /// A viscosity at each of an assay's temperatures.
    pub(super) const READINGS: Self = Self::Law(Law::Newtonian);

    pub(super) fn id(self) -> &'static str {
        match self {
            Self::Law(law) => law.id(),
            Self::Walther => "walther",
        }
    }

    /// The readings themselves, unless there are just two: far apart, as they are as a rule,
    /// Walther's law joins them better than Arrhenius's.
    pub(super) fn usual_for(assay: &Assay) -> Self {
        match (assay.points(), assay.walther()) {
            ([_, _], Some(_)) => Self::Walther,
            _ => Self::READINGS,
        }
    }
}

impl FromStr for Model {
    type Err = Error;

    fn from_str(id: &str) -> Result<Self, Error> {
        if id.trim().eq_ignore_ascii_case(Self::Walther.id()) {
            return Ok(Self::Walther);
        }
        Ok(Self::Law(id.parse()?))
    }
}

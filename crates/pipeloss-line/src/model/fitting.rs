//! Bends, valves and other losses counted in velocity heads.

use std::str::FromStr;

use pipeloss_units::internal::not_negative;

use super::catalogue::{self, CATALOGUE};
use crate::Error;

pub(crate) const INCH: f64 = 0.0254;

/// A loss of K ρV²/2. It parses from a catalogue name, such as `"elbow-90"`.
///
/// Re is the pipe's Metzner-Reed number, and D its bore in inches.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Fitting {
    /// K = laminar/Re + turbulent (1 + size/D^size_exponent).
    pub(crate) laminar: f64,
    turbulent: f64,
    size: f64,
    size_exponent: f64,
    count: f64,
}

impl Fitting {
    /// A constant K, which holds in turbulent flow only.
    pub fn new(k: f64) -> Result<Self, Error> {
        Self::three_k(0.0, not_negative("k", k, "")?, 0.0)
    }

    /// Hooper's 2-K method: K = K₁/Re + K_∞ (1 + 1/D).
    pub fn two_k(k1: f64, k_infinity: f64) -> Result<Self, Error> {
        Ok(Self {
            size_exponent: 1.0,
            ..Self::three_k(k1, not_negative("k_infinity", k_infinity, "")?, 1.0)?
        })
    }

    /// Darby's 3-K method: K = K₁/Re + K_i (1 + K_d/D^0.3), with the bore for the nominal size.
    pub fn three_k(k1: f64, ki: f64, kd: f64) -> Result<Self, Error> {
        Ok(Self {
            laminar: not_negative("k1", k1, "")?,
            turbulent: not_negative("ki", ki, "")?,
            size: not_negative("kd", kd, "")?,
            size_exponent: 0.3,
            count: 1.0,
        })
    }

    /// The names in the catalogue.
    pub fn ids() -> impl Iterator<Item = &'static str> {
        catalogue::ids()
    }

    /// Sets how many of this fitting there are.
    #[must_use]
    pub fn with_count(self, count: u32) -> Self {
        Self {
            count: count.into(),
            ..self
        }
    }

    /// The whole count's K₁, and its K at infinite Re.
    pub(crate) fn coefficients(&self, diameter: f64) -> (f64, f64) {
        let size = self.size / libm::pow(diameter / INCH, self.size_exponent);
        (
            self.count * self.laminar,
            self.count * self.turbulent * (1.0 + size),
        )
    }
}

impl FromStr for Fitting {
    type Err = Error;

    fn from_str(id: &str) -> Result<Self, Error> {
        let wanted = id.trim().replace([' ', '_'], "-");
        let entry = CATALOGUE
            .iter()
            .find(|entry| entry.0.eq_ignore_ascii_case(&wanted));
        let (_, [k1, ki, kd]) = entry.ok_or_else(|| Error::UnknownFitting { id: id.into() })?;
        Self::three_k(*k1, *ki, *kd)
    }
}

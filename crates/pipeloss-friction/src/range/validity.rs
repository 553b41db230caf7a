//! The flows that a correlation was made for.

use core::fmt;
use core::ops::RangeInclusive;

use pipeloss_units::internal::rounded;

/// The range of a correlation, ends included. It prints as a short phrase.
#[derive(Debug, Clone, PartialEq)]
pub struct Validity(pub(super) Scope);

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Scope {
    Laminar,
    Turbulent(Limits),
    /// Laminar, then as Reed and Pilehvari's law.
    ByRegime,
}

#[derive(Debug, Clone, Copy, PartialEq, Default)]
pub(super) struct Limits {
    pub(super) reynolds: (f64, f64),
    /// The top Reynolds number when n is 1.
    pub(super) newtonian_reynolds: f64,
    pub(super) flow_index: (f64, f64),
    pub(super) relative_roughness: f64,
}

impl Validity {
    pub(crate) const fn laminar() -> Self {
        Self(Scope::Laminar)
    }

    pub(crate) const fn by_regime() -> Self {
        Self(Scope::ByRegime)
    }

    pub(crate) const fn smooth(reynolds: RangeInclusive<f64>, n: RangeInclusive<f64>) -> Self {
        Self(Scope::Turbulent(Limits {
            reynolds: (*reynolds.start(), *reynolds.end()),
            newtonian_reynolds: *reynolds.end(),
            flow_index: (*n.start(), *n.end()),
            relative_roughness: 0.0,
        }))
    }

    pub(crate) const fn with_roughness(mut self, most: f64) -> Self {
        if let Scope::Turbulent(limits) = &mut self.0 {
            limits.relative_roughness = most;
        }
        self
    }

    pub(crate) const fn with_newtonian_reynolds(mut self, most: f64) -> Self {
        if let Scope::Turbulent(limits) = &mut self.0 {
            limits.newtonian_reynolds = most;
        }
        self
    }

    /// The range of Reynolds numbers, or `None` if the regime sets it (`laminar` and `auto`).
    ///
    /// `reed-pilehvari` reaches further at n = 1, where it is Colebrook's law.
    pub fn reynolds(&self) -> Option<RangeInclusive<f64>> {
        self.limits()
            .map(|limits| limits.reynolds.0..=limits.reynolds.1)
    }

    /// The range of n, or `None` for `laminar` and `auto`.
    pub fn flow_index(&self) -> Option<RangeInclusive<f64>> {
        self.limits()
            .map(|limits| limits.flow_index.0..=limits.flow_index.1)
    }

    /// The range of ε/D, which ends at zero for a smooth-pipe law; `None` for `laminar` and `auto`.
    pub fn relative_roughness(&self) -> Option<RangeInclusive<f64>> {
        self.limits().map(|limits| 0.0..=limits.relative_roughness)
    }

    pub(super) fn limits(&self) -> Option<&Limits> {
        match &self.0 {
            Scope::Turbulent(limits) => Some(limits),
            _ => None,
        }
    }
}

impl fmt::Display for Validity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let limits = match &self.0 {
            Scope::Laminar => return f.write_str("laminar flow, any n and roughness"),
            Scope::ByRegime => return f.write_str("laminar flow, then as reed-pilehvari"),
            Scope::Turbulent(limits) => limits,
        };
        write!(
            f,
            "Re {} to {}",
            short(limits.reynolds.0),
            short(limits.reynolds.1)
        )?;
        if limits.newtonian_reynolds != limits.reynolds.1 {
            write!(f, " ({} at n = 1)", short(limits.newtonian_reynolds))?;
        }
        match limits.flow_index {
            (low, high) if low == high => write!(f, ", n = {low}")?,
            (low, high) => write!(f, ", n {low} to {high}")?,
        }
        match limits.relative_roughness {
            0.0 => f.write_str(", smooth"),
            most => write!(f, ", ε/D to {most}"),
        }
    }
}

/// A number in a message.
pub(crate) fn short(value: f64) -> impl fmt::Display {
    rounded(value, 6)
}

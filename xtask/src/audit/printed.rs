//! A number as a paper prints it, and how ours compares.

use std::fmt;
use std::str::FromStr;

use anyhow::Context;
use pipeloss_report::Cell;

/// A printed number, which knows its own precision.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Printed {
    text: String,
    value: f64,
    last_place: i32,
}

/// What the audit finds for one printed cell.
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Status {
    /// Our code computes the printed value, within print precision.
    Reproduced,
    /// It is a constant, range or formula that we copied, and our copy agrees.
    Transcribed,
    /// Ours is another value, for this cause.
    Differs(String),
    /// It follows from other printed cells, within print precision.
    Derived,
    /// Only the authors' unpublished measurements could check it.
    NeedsData,
}

impl Status {
    fn unless_it_differs(self, agrees: bool, cause: &str) -> Self {
        if agrees {
            self
        } else {
            Self::Differs(cause.into())
        }
    }

    /// `Reproduced` if the values agree, or else `Differs` for `cause`.
    pub(crate) fn reproduced_if(agrees: bool, cause: &str) -> Self {
        Self::Reproduced.unless_it_differs(agrees, cause)
    }

    /// The same for `Transcribed`.
    pub(crate) fn transcribed_if(agrees: bool, cause: &str) -> Self {
        Self::Transcribed.unless_it_differs(agrees, cause)
    }

    /// The same for `Derived`.
    pub(crate) fn derived_if(agrees: bool, cause: &str) -> Self {
        Self::Derived.unless_it_differs(agrees, cause)
    }
}

impl Printed {
    pub(crate) fn value(&self) -> f64 {
        self.value
    }

    /// Half a unit of the last printed digit.
    pub(crate) fn precision(&self) -> f64 {
        0.5 * libm::exp10(f64::from(self.last_place))
    }

    /// Whether `ours` rounds to the printed value.
    pub(crate) fn matches(&self, ours: f64) -> bool {
        self.overlaps(ours, ours)
    }

    /// Whether some value from `low` to `high` rounds to the printed one: for a result whose
    /// inputs were themselves rounded in print.
    pub(crate) fn overlaps(&self, low: f64, high: f64) -> bool {
        // The margin keeps an exact tie from turning on binary rounding.
        let reach = self.precision() * (1.0 + 1e-9);
        low - reach <= self.value && self.value <= high + reach
    }

    /// The value as printed.
    pub(crate) fn cell(&self) -> Cell {
        Cell::numeral(&self.text)
    }

    /// Our value with one digit more than the print has.
    pub(crate) fn beside(&self, ours: f64) -> Cell {
        Cell::fixed(ours, usize::try_from(1 - self.last_place).unwrap_or(0))
    }
}

impl FromStr for Printed {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> anyhow::Result<Self> {
        let value = text.parse().ok().filter(|value: &f64| value.is_finite());
        let value = value.with_context(|| format!("{text:?} is not a number"))?;
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let decimals = mantissa
            .split_once('.')
            .map_or(0, |(_, decimals)| decimals.len());
        Ok(Self {
            text: text.into(),
            value,
            last_place: exponent.parse::<i32>()? - i32::try_from(decimals)?,
        })
    }
}

impl fmt::Display for Printed {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.text)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn precision_follows_the_printed_digits() {
        let matches = |text: &str, ours| text.parse::<Printed>().unwrap().matches(ours);
        assert!(matches("0.59", 0.594) && !matches("0.59", 0.596) && !matches("0.590", 0.594));
        assert!(matches("1.2e3", 1249.0) && !matches("1200", 1201.0));
        assert!(!matches("0.59", f64::NAN));
    }
}

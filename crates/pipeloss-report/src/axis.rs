//! Plot axes: their extent, ticks and labels.

use std::ops::Range;

use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};

use crate::significant;

/// A labelled axis that sizes itself to the data.
#[derive(Debug, Clone, PartialEq)]
pub struct Axis {
    pub(crate) label: String,
    logarithmic: bool,
    included: Option<f64>,
}

impl Axis {
    /// A linear axis. The label should carry the unit.
    pub fn linear(label: impl Into<String>) -> Self {
        Self {
            label: label.into(),
            logarithmic: false,
            included: None,
        }
    }

    /// A logarithmic axis. Points at or below zero are counted in the legend, not drawn.
    pub fn log(label: impl Into<String>) -> Self {
        Self {
            logarithmic: true,
            ..Self::linear(label)
        }
    }

    /// Extends the axis to reach `value`, such as zero.
    #[must_use]
    pub fn with_included(self, value: f64) -> Self {
        Self {
            included: Some(value),
            ..self
        }
    }

    pub(crate) fn holds(&self, value: f64) -> bool {
        value.abs() < 1e300 && (!self.logarithmic || value > 1e-300)
    }

    /// The value that is drawn a share of the way from `from` to `to`.
    pub(crate) fn between(&self, from: f64, to: f64, share: f64) -> f64 {
        if self.logarithmic {
            from * libm::pow(to / from, share)
        } else {
            from + share * (to - from)
        }
    }

    /// The scale that shows all of `values` with a small margin.
    pub(crate) fn scale(&self, values: impl Iterator<Item = f64>) -> Option<Scale> {
        let position = |value: f64| {
            if self.logarithmic {
                libm::log10(value)
            } else {
                value
            }
        };
        let (low, high) = values
            .map(|value| (value, value))
            .chain(
                self.included
                    .filter(|&value| self.holds(value))
                    .map(|value| (value, value)),
            )
            .reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))?;
        let (start, end) = (position(low), position(high));
        let size = start.abs().max(end.abs()).max(1e-200);
        let margin = if end - start > 1e-9 * size {
            0.04 * (end - start)
        } else {
            (0.05 * size).max(0.05)
        };
        let starts_at_zero = !self.logarithmic && low == 0.0 && high > 0.0;
        Some(Scale {
            start: if starts_at_zero {
                start
            } else {
                start - margin
            },
            end: end + margin,
            logarithmic: self.logarithmic,
        })
    }
}

/// An axis fitted to data. Its ends are in decades when it is logarithmic.
#[derive(Debug, Clone)]
pub(crate) struct Scale {
    start: f64,
    end: f64,
    logarithmic: bool,
}

/// Multiples of 1, 2 or 5 times a power of ten, four to eight of them.
fn round_ticks(low: f64, high: f64) -> Vec<f64> {
    let least = (high - low) / 8.0;
    let decade = libm::exp10(libm::log10(least).floor());
    let step = [1.0, 2.0, 5.0]
        .into_iter()
        .find(|digit| digit * decade >= least)
        .unwrap_or(10.0)
        * decade;
    let first = (low / step).ceil();
    (0..10)
        .map(|index| (first + f64::from(index)) * step)
        .filter(|&tick| tick <= high)
        .collect()
}

impl Ranged for Scale {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, value: &f64, (from, to): (i32, i32)) -> i32 {
        let position = if self.logarithmic {
            libm::log10(*value)
        } else {
            *value
        };
        from + ((position - self.start) / (self.end - self.start) * f64::from(to - from)).round()
            as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        let Range {
            start: low,
            end: high,
        } = self.range();
        let decades = self.end - self.start;
        if hint.weight().allow_light_points() {
            return Vec::new();
        }
        if !self.logarithmic || decades < 1.0 {
            return round_ticks(low, high);
        }
        let digits: &[f64] = if decades < 2.8 {
            &[1.0, 2.0, 5.0]
        } else {
            &[1.0]
        };
        (self.start.floor() as i32..=self.end.ceil() as i32)
            .step_by((decades / 8.0).ceil() as usize)
            .flat_map(|exponent| {
                digits
                    .iter()
                    .map(move |digit| digit * libm::exp10(f64::from(exponent)))
            })
            .filter(|tick| (low..=high).contains(tick))
            .collect()
    }

    fn range(&self) -> Range<f64> {
        if self.logarithmic {
            libm::exp10(self.start)..libm::exp10(self.end)
        } else {
            self.start..self.end
        }
    }
}

impl ValueFormatter<f64> for Scale {
    fn format(value: &f64) -> String {
        let text = if value.abs() >= 1e6 {
            format!("{value:.9e}")
        } else {
            significant(*value, 10)
        };
        let (mantissa, exponent) = text.split_at(text.find('e').unwrap_or(text.len()));
        if mantissa.contains('.') {
            format!(
                "{}{exponent}",
                mantissa.trim_end_matches('0').trim_end_matches('.')
            )
        } else {
            text
        }
    }
}

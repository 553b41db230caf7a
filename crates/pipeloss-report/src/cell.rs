//! One value of a table.

use std::fmt;

use crate::text::{csv_text, printable, significant};

/// Text, or a number that is rounded for reading and written in full to CSV.
///
/// An `f64` converts with four significant digits, and `None` to an empty cell.
#[derive(Debug, Clone, PartialEq, Default)]
pub struct Cell(Content);

#[derive(Debug, Clone, PartialEq, Default)]
enum Content {
    #[default]
    Empty,
    Text(String),
    Numeral(String),
    Significant(f64, usize),
    Fixed(f64, usize),
    Percent(f64, usize),
}

impl Cell {
    /// A number shown to `digits` significant digits.
    pub fn number(value: f64, digits: usize) -> Self {
        Self(Content::Significant(value, digits))
    }

    /// A number shown with `decimals` digits after the point.
    pub fn fixed(value: f64, decimals: usize) -> Self {
        Self(Content::Fixed(value, decimals.min(17)))
    }

    /// A share, shown as a percentage: 0.125 reads `12.5%`. CSV gets the share.
    pub fn percent(share: f64, decimals: usize) -> Self {
        Self(Content::Percent(share, decimals.min(17)))
    }

    /// A number that is already written out, aligned like the others.
    pub fn numeral(text: impl Into<String>) -> Self {
        Self(Content::Numeral(text.into()))
    }

    pub(crate) fn is_text(&self) -> bool {
        matches!(self.0, Content::Text(_))
    }

    /// Whether it is empty or zero.
    pub(crate) fn is_blank(&self) -> bool {
        match &self.0 {
            Content::Empty => true,
            Content::Text(text) | Content::Numeral(text) => text.is_empty(),
            Content::Significant(value, _)
            | Content::Fixed(value, _)
            | Content::Percent(value, _) => *value == 0.0,
        }
    }

    pub(crate) fn is_number(&self) -> bool {
        !matches!(self.0, Content::Text(_) | Content::Empty)
    }

    pub(crate) fn to_csv(&self) -> String {
        match &self.0 {
            Content::Empty => String::new(),
            Content::Text(text) | Content::Numeral(text) => csv_text(text).into(),
            Content::Significant(value, _)
            | Content::Fixed(value, _)
            | Content::Percent(value, _) => {
                format!("{value:?}")
            }
        }
    }
}

/// A tiny negative value would read `-0.00`, and its sign can differ between platforms.
fn fixed(value: f64, decimals: usize) -> String {
    let text = format!("{value:.decimals$}");
    match text.strip_prefix('-') {
        Some(unsigned) if unsigned.bytes().all(|byte| b"0.".contains(&byte)) => unsigned.into(),
        _ => text,
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.0 {
            Content::Empty => Ok(()),
            Content::Text(text) | Content::Numeral(text) => formatter.write_str(&printable(text)),
            Content::Significant(value, digits) => {
                formatter.write_str(&significant(*value, *digits))
            }
            Content::Fixed(value, decimals) => formatter.write_str(&fixed(*value, *decimals)),
            Content::Percent(share, decimals) => {
                write!(formatter, "{}%", fixed(100.0 * share, *decimals))
            }
        }
    }
}

impl From<&str> for Cell {
    fn from(text: &str) -> Self {
        Self(Content::Text(text.into()))
    }
}

impl From<String> for Cell {
    fn from(text: String) -> Self {
        Self(Content::Text(text))
    }
}

impl From<f64> for Cell {
    fn from(value: f64) -> Self {
        Self::number(value, 4)
    }
}

impl From<usize> for Cell {
    fn from(count: usize) -> Self {
        Self::numeral(count.to_string())
    }
}

impl<T: Into<Cell>> From<Option<T>> for Cell {
    fn from(value: Option<T>) -> Self {
        value.map_or_else(Self::default, Into::into)
    }
}

/// Builds a table row from values of mixed types, each converted to a [`Cell`].
#[macro_export]
macro_rules! row {
    ($($value:expr),* $(,)?) => {
        ::std::vec![$($crate::Cell::from($value)),*]
    };
}

//! What the user says about a table.

use crate::messages::phrases::Setting;
use crate::{Column, Decimal, Error, Reader};

/// What the user says about a table, where the reader cannot tell. It is checked against a job's
/// columns by [`reader`](Self::reader), so a front end need not know them.
///
/// ```
/// use pipeloss_input::{Column, Options, Source};
///
/// let options = Options::default().with_column("diameter", "size").with_setting("unit", "diameter=mm")?;
/// let table = options.reader(&[Column::DIAMETER])?.read(Source::bytes("t.csv", "size\n50\n"))?;
/// let diameter = table.header().require(&Column::DIAMETER)?;
/// assert_eq!(table.rows().next().unwrap().number(&diameter)?, Some(0.05));
/// # Ok::<(), pipeloss_input::Error>(())
/// ```
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Options {
    columns: Vec<(String, String)>,
    units: Vec<(String, String)>,
    sheet: Option<String>,
    encoding: Option<String>,
    decimal: Option<Decimal>,
    separator: Option<char>,
}

impl Options {
    /// See [`Reader::with_column`].
    #[must_use]
    pub fn with_column(mut self, name: &str, header: &str) -> Self {
        self.columns.push((name.into(), header.into()));
        self
    }

    /// See [`Reader::with_unit`].
    #[must_use]
    pub fn with_unit(mut self, name: &str, unit: &str) -> Self {
        self.units.push((name.into(), unit.into()));
        self
    }

    /// See [`Reader::with_sheet`].
    #[must_use]
    pub fn with_sheet(mut self, sheet: &str) -> Self {
        self.sheet = Some(sheet.into());
        self
    }

    /// See [`Reader::with_encoding`].
    #[must_use]
    pub fn with_encoding(mut self, label: &str) -> Self {
        self.encoding = Some(label.into());
        self
    }

    /// See [`Reader::with_decimal`].
    #[must_use]
    pub fn with_decimal(mut self, decimal: Decimal) -> Self {
        self.decimal = Some(decimal);
        self
    }

    /// See [`Reader::with_separator`].
    #[must_use]
    pub fn with_separator(mut self, separator: char) -> Self {
        self.separator = Some(separator);
        self
    }

    /// Takes any setting as the user types it.
    ///
    /// | `name` | `text` |
    /// |---|---|
    /// | `column`, `unit` | `NAME=HEADER`, `NAME=UNIT` |
    /// | `sheet`, `encoding` | Its name |
    /// | `decimal` | `point` or `comma` |
    /// | `separator` | `comma`, `semicolon`, `tab`, `space` or one character |
    pub fn with_setting(self, name: &str, text: &str) -> Result<Self, Error> {
        let pair = |setting| match text.split_once('=') {
            Some((column, value)) => Ok((column.trim(), value.trim())),
            None => Err(Error::bad_option(
                setting,
                text,
                "write the column's name, then = and the value",
            )),
        };
        match (name, text.to_lowercase().as_str()) {
            ("column", _) => {
                pair(Setting::Column).map(|(name, header)| self.with_column(name, header))
            }
            ("unit", _) => pair(Setting::Unit).map(|(name, unit)| self.with_unit(name, unit)),
            ("sheet", _) => Ok(self.with_sheet(text)),
            ("encoding", _) => Ok(self.with_encoding(text)),
            ("decimal", "point" | "dot" | ".") => Ok(self.with_decimal(Decimal::Point)),
            ("decimal", "comma" | ",") => Ok(self.with_decimal(Decimal::Comma)),
            ("decimal", _) => Err(Error::bad_option(
                Setting::Decimal,
                text,
                "write point or comma",
            )),
            ("separator", "comma") => Ok(self.with_separator(',')),
            ("separator", "semicolon") => Ok(self.with_separator(';')),
            ("separator", "tab" | "\\t") => Ok(self.with_separator('\t')),
            ("separator", "space") => Ok(self.with_separator(' ')),
            ("separator", _) => text
                .parse()
                .map(|mark| self.with_separator(mark))
                .map_err(|_| {
                    Error::bad_option(
                        Setting::Separator,
                        text,
                        "write comma, semicolon, tab, space or one character",
                    )
                }),
            _ => Err(Error::bad_option(
                Setting::Other,
                name,
                "choose from column, unit, sheet, encoding, decimal, separator",
            )),
        }
    }

    /// The same, with what is said of the column `name` moved to `other` if the unit given for it
    /// is of `other`'s kind, as `viscosity=cSt` is of a kinematic viscosity.
    #[must_use]
    pub fn with_synonym(mut self, name: &str, other: &Column) -> Self {
        let suits = |unit: &str| {
            Reader::new(std::slice::from_ref(other))
                .with_unit(other.name(), unit)
                .is_ok()
        };
        if self
            .units
            .iter()
            .any(|(column, unit)| column == name && suits(unit))
        {
            let said = self.columns.iter_mut().chain(&mut self.units);
            said.filter(|(column, _)| column == name)
                .for_each(|(column, _)| *column = other.name().into());
        }
        self
    }

    /// Whether the user has said nothing.
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }

    /// A reader for every column that a job may ask for, with these choices applied.
    pub fn reader(&self, columns: &[Column]) -> Result<Reader, Error> {
        let mut reader = Reader::new(columns);
        for (name, header) in &self.columns {
            reader = reader.with_column(name, header)?;
        }
        for (name, unit) in &self.units {
            reader = reader.with_unit(name, unit)?;
        }
        if let Some(sheet) = &self.sheet {
            reader = reader.with_sheet(sheet);
        }
        if let Some(encoding) = &self.encoding {
            reader = reader.with_encoding(encoding)?;
        }
        if let Some(decimal) = self.decimal {
            reader = reader.with_decimal(decimal);
        }
        match self.separator {
            Some(separator) => reader.with_separator(separator),
            None => Ok(reader),
        }
    }
}

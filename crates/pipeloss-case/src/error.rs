//! Why a case was refused.

use std::fmt;

use pipeloss_units::{Style, Worded, display_as_worded};

use crate::place::Place;

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// A case that cannot be read: where, what is wrong, and how to mend it.
#[derive(Debug, Clone, PartialEq)]
pub struct Error(Box<Parts>);

#[derive(Debug, Clone, PartialEq)]
struct Parts {
    place: Place,
    cause: Cause,
    remedy: Option<String>,
}

/// What is wrong. Another crate's error stays typed if its words depend on the [`Style`].
#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Cause {
    Text(String),
    Line(pipeloss_line::Error),
    /// From reading a table that the case names.
    Table(pipeloss_input::Error),
    /// From reading a case's or a fluid's own text. It names the file itself.
    File(pipeloss_input::Error),
}

impl Error {
    pub(crate) fn new(place: Place, cause: impl Into<Cause>) -> Self {
        Self(Box::new(Parts {
            place,
            cause: cause.into(),
            remedy: None,
        }))
    }

    pub(crate) fn with_remedy(mut self, remedy: impl Into<String>) -> Self {
        self.0.remedy = Some(remedy.into());
        self
    }

    /// Lays a file that could not be read at the key that names it.
    pub(crate) fn named_at(mut self, place: Place) -> Self {
        if matches!(self.0.cause, Cause::File(_)) {
            self.0.place = place;
        }
        self
    }

    /// The file, line and key at fault.
    pub fn place(&self) -> &Place {
        &self.0.place
    }

    /// What is wrong, without the place. Where [`remedy`](Self::remedy) is `None`, it says what is
    /// needed too.
    pub fn message(&self, style: Style) -> String {
        match &self.0.cause {
            Cause::Text(text) => text.clone(),
            Cause::Line(error) => error.worded(style),
            Cause::Table(error) => error.worded(table_style(style)),
            Cause::File(error) => error.worded(style),
        }
    }

    /// The column or unit to pick, if that is what a table lacks.
    pub fn choice(&self) -> Option<&pipeloss_input::Choice> {
        match &self.0.cause {
            Cause::Table(error) => error.choice(),
            _ => None,
        }
    }

    /// How to mend it.
    pub fn remedy(&self) -> Option<&str> {
        self.0.remedy.as_deref()
    }
}

impl Worded for Error {
    fn word(&self, formatter: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        let Parts { place, cause, .. } = &*self.0;
        if !(matches!(cause, Cause::File(_)) && place.steps.is_empty()) {
            write!(formatter, "{place}: ")?;
        }
        formatter.write_str(&self.message(style))?;
        self.remedy()
            .map_or(Ok(()), |remedy| write!(formatter, "; {remedy}"))
    }
}

display_as_worded!(Error);

impl std::error::Error for Error {}

/// Spells a table reader's settings as the keys that stand beside `file`.
pub(crate) fn table_style(style: Style) -> Style {
    style.with_spelling(|name, value| {
        let setting = match value.map(|value| (value, value.split_once('='))) {
            None => name.into(),
            Some((_, Some((column, value)))) => format!("{name} = {{ {column} = \"{value}\" }}"),
            Some((value, None)) => format!("{name} = \"{value}\""),
        };
        format!("`{setting}` beside `file`")
    })
}

impl From<pipeloss_line::Error> for Cause {
    fn from(error: pipeloss_line::Error) -> Self {
        Self::Line(error)
    }
}

impl From<pipeloss_gas_line::Error> for Cause {
    fn from(error: pipeloss_gas_line::Error) -> Self {
        Self::Line(error.into())
    }
}

impl From<pipeloss_input::Error> for Cause {
    fn from(error: pipeloss_input::Error) -> Self {
        Self::Table(error)
    }
}

macro_rules! as_text {
    ($($source:ty),* $(,)?) => {$(
        impl From<$source> for Cause {
            fn from(source: $source) -> Self {
                Self::Text(source.to_string())
            }
        }
    )*};
}

as_text!(
    &str,
    String,
    std::convert::Infallible,
    pipeloss_friction::Error,
    pipeloss_heavy_oil::Error,
    pipeloss_pipe::Error,
    pipeloss_real_gas::Error,
    pipeloss_rheology::Error,
    pipeloss_units::Error,
);

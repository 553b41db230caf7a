//! How a typed warning or error becomes a sentence for one front end.

use alloc::format;
use alloc::string::{String, ToString};
use core::fmt;

use crate::internal::rounded;
use crate::{DisplayUnit, Quantity, UnitSystem};

/// Spells a setting, from its `snake_case` name and perhaps a value to give it.
pub type Spelling = fn(name: &str, value: Option<&str>) -> String;

/// What a front end decides about a message: its units, and how the user names a setting.
///
/// ```
/// use pipeloss_units::{Length, Style, UnitSystem};
///
/// let style = Style::new(UnitSystem::Field).with_spelling(|name, _| format!("--{name}"));
/// assert_eq!(style.quantity(Length::from_metres(3.048)), "10 ft");
/// assert_eq!(style.setting("sheet"), "--sheet");
/// assert_eq!(Style::default().setting_to("sheet", "2"), "`sheet = \"2\"`");
/// ```
#[derive(Debug, Clone, Copy)]
pub struct Style {
    units: UnitSystem,
    spelling: Spelling,
}

impl Default for Style {
    fn default() -> Self {
        Self::new(UnitSystem::Si)
    }
}

impl Style {
    /// These units, and settings under their plain names.
    pub fn new(units: UnitSystem) -> Self {
        let spelling: Spelling = |name, value| match value {
            Some(value) => format!("`{name} = \"{value}\"`"),
            None => format!("`{name}`"),
        };
        Self { units, spelling }
    }

    /// Spells settings as the front end takes them: a flag, a keyword argument or a field.
    #[must_use]
    pub fn with_spelling(self, spelling: Spelling) -> Self {
        Self { spelling, ..self }
    }

    /// The same spelling with other units.
    #[must_use]
    pub fn with_units(self, units: UnitSystem) -> Self {
        Self { units, ..self }
    }

    /// The units to show values in.
    pub fn units(self) -> UnitSystem {
        self.units
    }

    /// A quantity in its usual unit, to at most four digits.
    pub fn quantity<Q: Quantity>(self, quantity: Q) -> String {
        self.units.of(Q::KIND).rounded(quantity, 4)
    }

    /// A setting's name.
    pub fn setting(self, name: &str) -> String {
        (self.spelling)(name, None)
    }

    /// A setting with a value, ready to be typed.
    pub fn setting_to(self, name: &str, value: &str) -> String {
        (self.spelling)(name, Some(value))
    }
}

impl DisplayUnit {
    /// A quantity for a message, to at most `digits` significant digits, with its unit.
    pub fn rounded<Q: Quantity>(&self, quantity: Q, digits: usize) -> String {
        let value = rounded(self.value(quantity), digits);
        format!("{value} {}", self.symbol())
    }
}

/// A warning or error that stays typed until a front end asks for its words.
pub trait Worded {
    /// Writes the message.
    fn word(&self, formatter: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result;

    /// The message.
    fn worded(&self, style: Style) -> String {
        fmt::from_fn(|formatter| self.word(formatter, style)).to_string()
    }
}

/// Gives [`Worded`] types a `Display`, in the default [`Style`].
#[doc(hidden)]
#[macro_export]
macro_rules! display_as_worded {
    ($($name:ty),*) => {$(
        impl ::core::fmt::Display for $name {
            fn fmt(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                $crate::Worded::word(self, formatter, $crate::Style::default())
            }
        }
    )*};
}

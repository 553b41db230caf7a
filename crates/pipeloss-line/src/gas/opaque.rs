//! Values of types that only the gas's own crate knows.

use std::any::Any;
use std::fmt;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use pipeloss_units::{Style, Worded};

/// What can be kept in a line.
pub trait Kept: Any + fmt::Debug + Send + Sync + RefUnwindSafe {}

impl<T: Any + fmt::Debug + Send + Sync + RefUnwindSafe> Kept for T {}

/// A shared value, which equals only its own clones.
#[derive(Debug, Clone)]
pub(crate) struct Opaque(Arc<dyn Kept>);

impl Opaque {
    pub(crate) fn new(value: impl Kept) -> Self {
        Self(Arc::new(value))
    }

    pub(crate) fn get<T: Any>(&self) -> Option<&T> {
        (&*self.0 as &dyn Any).downcast_ref()
    }
}

impl PartialEq for Opaque {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

/// A warning or error of `pipeloss-gas-line`.
#[derive(Debug, Clone)]
pub struct GasMessage {
    value: Opaque,
    words: fn(&Opaque, Style) -> String,
}

impl GasMessage {
    #[doc(hidden)]
    pub fn new<T: Kept + Worded>(value: T) -> Self {
        let words = |value: &Opaque, style| {
            value
                .get::<T>()
                .map(|own| own.worded(style))
                .unwrap_or_default()
        };
        Self {
            value: Opaque::new(value),
            words,
        }
    }

    /// The typed warning or error, if it is a `T`.
    pub fn get<T: Any>(&self) -> Option<&T> {
        self.value.get()
    }

    /// Whether the two differ in their numbers alone.
    pub(crate) fn is_same_kind(&self, other: &Self) -> bool {
        let [own, other] = [self, other].map(|message| {
            message
                .worded(Style::default())
                .replace(|letter: char| !letter.is_alphabetic(), "")
        });
        own == other
    }
}

impl Worded for GasMessage {
    fn word(&self, formatter: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        formatter.write_str(&(self.words)(&self.value, style))
    }
}

impl PartialEq for GasMessage {
    fn eq(&self, other: &Self) -> bool {
        self.worded(Style::default()) == other.worded(Style::default())
    }
}

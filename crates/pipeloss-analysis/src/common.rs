//! What the jobs' settings and error types share.

use std::fmt;

use pipeloss_units::{Style, Worded};

/// More reasons than this bury the first.
const MOST_REASONS: usize = 20;

/// Writes the warnings that explain an error, each on a line of its own.
pub(crate) fn reasons(
    formatter: &mut fmt::Formatter<'_>,
    reasons: &[impl Worded],
    style: Style,
) -> fmt::Result {
    for reason in reasons.iter().take(MOST_REASONS) {
        write!(formatter, "\n  {}", reason.worded(style))?;
    }
    match reasons.len().saturating_sub(MOST_REASONS) {
        0 => Ok(()),
        more => write!(formatter, "\n  and {more} more"),
    }
}

/// Lets `?` put other crates' errors into the variants that hold them.
macro_rules! wraps {
    ($outer:ty { $($variant:ident($inner:ty)),* $(,)? }) => {$(
        impl From<$inner> for $outer {
            fn from(error: $inner) -> Self {
                Self::$variant(error)
            }
        }
    )*};
}
pub(crate) use wraps;

/// Writes the `with_…` methods that only store a value.
macro_rules! setters {
    ($($(#[$doc:meta])* $name:ident($kind:ty) => $($field:ident).+;)*) => {$(
        $(#[$doc])*
        #[must_use]
        pub fn $name(mut self, value: impl Into<$kind>) -> Self {
            self.$($field).+ = value.into();
            self
        }
    )*};
}
pub(crate) use setters;

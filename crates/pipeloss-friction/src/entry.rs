//! The macro that turns the catalogue into an enum.

use crate::range::validity::Validity;

/// What the catalogue says about a correlation, apart from its law.
pub(crate) struct Entry {
    pub(crate) id: &'static str,
    pub(crate) name: &'static str,
    pub(crate) source: &'static str,
    pub(crate) formula: &'static str,
    pub(crate) validity: Validity,
    pub(crate) confirmed: bool,
    pub(crate) caution: &'static [&'static str],
}

macro_rules! correlations {
    ($($(#[$attribute:meta])* $variant:ident {
        id: $id:literal,
        name: $name:literal,
        source: $source:literal,
        formula: $formula:literal,
        validity: $validity:expr,
        confirmed: $confirmed:literal,
        $(caution: $caution:literal,)?
        law: $shape:ident($terms:expr),
    })*) => {
        /// A law for the friction factor in a round pipe.
        ///
        /// In the formulas f is Fanning's factor, λ = 4f is Darcy's, and log is to base 10.
        /// [`validity`](Self::validity) gives the range of each.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
        #[non_exhaustive]
        pub enum Correlation {$(
            #[doc = concat!("`", $formula, "`\n\n", $source, ". ", $($caution, ".")?)]
            $(#[$attribute])*
            $variant,
        )*}

        impl Correlation {
            /// Every correlation, `auto` first.
            pub const ALL: &'static [Self] = &[$(Self::$variant),*];

            pub(crate) const fn entry(self) -> &'static Entry {
                match self {$(
                    Self::$variant => &const { Entry {
                        id: $id,
                        name: $name,
                        source: $source,
                        formula: $formula,
                        validity: $validity,
                        confirmed: $confirmed,
                        caution: &[$($caution)?],
                    } },
                )*}
            }

            #[inline(always)]
            #[allow(clippy::redundant_closure, reason = "only a closure can be marked inline here")]
            pub(crate) fn law<const N: usize>(self, flows: &Lanes<N>) -> [f64; N] {
                match self {
                    $(Self::$variant => $shape(flows, #[inline(always)] $terms),)*
                }
            }
        }
    };
}
pub(crate) use correlations;

//! The grades of line pipe.

use alloc::vec::Vec;
use core::fmt;
use core::str::FromStr;

use pipeloss_units::Stress;

use crate::error::Error;

const KSI: f64 = 6_894_757.293_168_361;

/// API 5L's names, the yield strengths in ksi that the pipeline codes design with, and the metric
/// names, as commonly quoted.
const GRADES: [(&str, f64, &str); 10] = [
    ("A", 30.0, "L210"),
    ("B", 35.0, "L245"),
    ("X42", 42.0, "L290"),
    ("X46", 46.0, "L320"),
    ("X52", 52.0, "L360"),
    ("X56", 56.0, "L390"),
    ("X60", 60.0, "L415"),
    ("X65", 65.0, "L450"),
    ("X70", 70.0, "L485"),
    ("X80", 80.0, "L555"),
];

/// A steel of API 5L. It parses from `"X52"`, `"API 5L Gr. B"`, `"X65M"` or `"L360"`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Grade(usize);

impl Grade {
    /// Every grade, weakest first.
    pub fn all() -> impl Iterator<Item = Self> {
        (0..GRADES.len()).map(Self)
    }

    /// Its name, such as `X52`.
    pub const fn id(self) -> &'static str {
        GRADES[self.0].0
    }

    /// The specified minimum yield strength: 52,000 psi for X52 under either of its names.
    pub const fn yield_strength(self) -> Stress {
        Stress::from_pascals(GRADES[self.0].1 * KSI)
    }
}

impl FromStr for Grade {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let mut name = text.to_uppercase();
        name.retain(|letter| letter.is_alphanumeric());
        let prefixes = ["API", "5L", "GRADE", "GR"].iter();
        let name = prefixes.fold(&name[..], |name, word| {
            name.strip_prefix(word).unwrap_or(name)
        });
        let name = name.trim_end_matches("PSL1").trim_end_matches("PSL2");
        // Letters for the heat treatment and the service leave the strength as it is.
        let name = name.trim_end_matches(['R', 'N', 'Q', 'M', 'S', 'O', 'E']);
        let found = Self::all().find(|grade| [grade.id(), GRADES[grade.0].2].contains(&name));
        found.ok_or_else(|| Error::UnknownGrade {
            text: text.into(),
            known: Self::all().map(Self::id).collect::<Vec<_>>().join(", "),
        })
    }
}

impl fmt::Display for Grade {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.id())
    }
}

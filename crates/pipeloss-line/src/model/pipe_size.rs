//! Standard steel pipe, with the dimensions of ASME B36.10M.

use std::fmt;
use std::str::FromStr;

use pipeloss_units::Length;

use crate::Error;
use crate::model::fitting::INCH;

/// A series of wall thicknesses.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Default)]
#[non_exhaustive]
pub enum Schedule {
    /// Standard weight, up to NPS 48.
    #[default]
    Standard,
    /// Extra strong, up to NPS 48.
    ExtraStrong,
    /// Schedule 40, up to NPS 36.
    Forty,
    /// Schedule 80, up to NPS 24.
    Eighty,
}

/// Nominal size, outside diameter, and the wall of each schedule or zero, in inches.
#[rustfmt::skip]
const SIZES: [(&str, f64, [f64; 4]); 30] = [
    ("1/2", 0.840, [0.109, 0.147, 0.109, 0.147]),
    ("3/4", 1.050, [0.113, 0.154, 0.113, 0.154]),
    ("1", 1.315, [0.133, 0.179, 0.133, 0.179]),
    ("1 1/4", 1.660, [0.140, 0.191, 0.140, 0.191]),
    ("1 1/2", 1.900, [0.145, 0.200, 0.145, 0.200]),
    ("2", 2.375, [0.154, 0.218, 0.154, 0.218]),
    ("2 1/2", 2.875, [0.203, 0.276, 0.203, 0.276]),
    ("3", 3.500, [0.216, 0.300, 0.216, 0.300]),
    ("4", 4.500, [0.237, 0.337, 0.237, 0.337]),
    ("5", 5.563, [0.258, 0.375, 0.258, 0.375]),
    ("6", 6.625, [0.280, 0.432, 0.280, 0.432]),
    ("8", 8.625, [0.322, 0.500, 0.322, 0.500]),
    ("10", 10.75, [0.365, 0.500, 0.365, 0.594]),
    ("12", 12.75, [0.375, 0.500, 0.406, 0.688]),
    ("14", 14.0, [0.375, 0.500, 0.438, 0.750]),
    ("16", 16.0, [0.375, 0.500, 0.500, 0.844]),
    ("18", 18.0, [0.375, 0.500, 0.562, 0.938]),
    ("20", 20.0, [0.375, 0.500, 0.594, 1.031]),
    ("22", 22.0, [0.375, 0.500, 0.0, 1.125]),
    ("24", 24.0, [0.375, 0.500, 0.688, 1.219]),
    ("26", 26.0, [0.375, 0.500, 0.0, 0.0]),
    ("28", 28.0, [0.375, 0.500, 0.0, 0.0]),
    ("30", 30.0, [0.375, 0.500, 0.0, 0.0]),
    ("32", 32.0, [0.375, 0.500, 0.688, 0.0]),
    ("34", 34.0, [0.375, 0.500, 0.688, 0.0]),
    ("36", 36.0, [0.375, 0.500, 0.750, 0.0]),
    ("40", 40.0, [0.375, 0.500, 0.0, 0.0]),
    ("42", 42.0, [0.375, 0.500, 0.0, 0.0]),
    ("44", 44.0, [0.375, 0.500, 0.0, 0.0]),
    ("48", 48.0, [0.375, 0.500, 0.0, 0.0]),
];

impl Schedule {
    /// Every schedule.
    pub const ALL: &'static [Self] =
        &[Self::Standard, Self::ExtraStrong, Self::Forty, Self::Eighty];

    /// The name used in files.
    pub const fn id(self) -> &'static str {
        ["STD", "XS", "40", "80"][self as usize]
    }

    /// Its pipes from NPS 1/2 up.
    pub fn sizes(self) -> impl Iterator<Item = PipeSize> {
        SIZES
            .iter()
            .filter(move |size| size.2[self as usize] > 0.0)
            .map(move |&(nominal, outside, walls)| PipeSize {
                nominal,
                schedule: self,
                inner_diameter: Length::from_metres((outside - 2.0 * walls[self as usize]) * INCH),
            })
    }
}

impl FromStr for Schedule {
    type Err = Error;

    fn from_str(id: &str) -> Result<Self, Error> {
        let found = Self::ALL
            .iter()
            .find(|schedule| schedule.id().eq_ignore_ascii_case(id.trim()));
        found
            .copied()
            .ok_or_else(|| Error::UnknownSchedule { id: id.into() })
    }
}

impl fmt::Display for Schedule {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.id())
    }
}

/// One standard pipe. It displays as `NPS 12 schedule STD`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct PipeSize {
    nominal: &'static str,
    schedule: Schedule,
    inner_diameter: Length,
}

impl PipeSize {
    /// The nominal pipe size, such as `1 1/2` or `12`.
    pub const fn nominal(&self) -> &'static str {
        self.nominal
    }

    /// The bore.
    pub const fn inner_diameter(&self) -> Length {
        self.inner_diameter
    }
}

impl fmt::Display for PipeSize {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "NPS {} schedule {}", self.nominal, self.schedule)
    }
}

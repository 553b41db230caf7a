//! The 21 substances that GERG-2008 knows.

use std::fmt;

/// A substance in a gas. It parses from a name or formula, such as `methane`, `CH4` or `C1`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Component {
    /// CH4.
    Methane,
    /// N2.
    Nitrogen,
    /// CO2.
    CarbonDioxide,
    /// C2H6.
    Ethane,
    /// C3H8.
    Propane,
    /// i-C4H10.
    Isobutane,
    /// n-C4H10.
    Butane,
    /// i-C5H12.
    Isopentane,
    /// n-C5H12.
    Pentane,
    /// C6H14.
    Hexane,
    /// C7H16.
    Heptane,
    /// C8H18.
    Octane,
    /// C9H20.
    Nonane,
    /// C10H22.
    Decane,
    /// H2.
    Hydrogen,
    /// O2.
    Oxygen,
    /// CO.
    CarbonMonoxide,
    /// H2O.
    Water,
    /// H2S.
    HydrogenSulfide,
    /// He.
    Helium,
    /// Ar.
    Argon,
}

/// A component's id, formula and other names; its constants in the order of [`Constants`], in
/// g/mol, K, mol/L and bar; and Svehla's Lennard-Jones σ in Å and ε/k in K, as commonly quoted.
type Entry = (
    &'static str,
    &'static str,
    &'static str,
    [f64; 6],
    Option<(f64, f64)>,
);

#[rustfmt::skip]
const ENTRIES: [Entry; 21] = [
    ("methane",          "CH4",     "c1",                         [ 16.04246, 190.5640, 10.1393,  45.992,  0.011,  90.69], Some((3.758, 148.6))),
    ("nitrogen",         "N2",      "",                           [ 28.01340, 126.1920, 11.1839,  33.958,  0.037,  63.15], Some((3.798, 71.4))),
    ("carbon-dioxide",   "CO2",     "",                           [ 44.00950, 304.1282, 10.6250,  73.773,  0.224, 216.59], Some((3.941, 195.2))),
    ("ethane",           "C2H6",    "c2",                         [ 30.06904, 305.3220,  6.8709,  48.722,  0.099,  90.37], Some((4.443, 215.7))),
    ("propane",          "C3H8",    "c3",                         [ 44.09562, 369.8250,  5.0000,  42.512,  0.152,  85.53], Some((5.118, 237.1))),
    ("isobutane",        "i-C4H10", "ic4 ibutane 2methylpropane", [ 58.12220, 407.8170,  3.8601,  36.290,  0.184, 113.73], Some((5.278, 330.1))),
    ("n-butane",         "n-C4H10", "c4",                         [ 58.12220, 425.1250,  3.9200,  37.960,  0.201, 134.90], None),
    ("isopentane",       "i-C5H12", "ic5 ipentane 2methylbutane", [ 72.14878, 460.3500,  3.2710,  33.782,  0.227, 112.65], None),
    ("n-pentane",        "n-C5H12", "c5",                         [ 72.14878, 469.7000,  3.2156,  33.675,  0.251, 143.47], None),
    ("n-hexane",         "C6H14",   "c6",                         [ 86.17536, 507.8200,  2.7059,  30.441,  0.300, 177.83], None),
    ("n-heptane",        "C7H16",   "c7",                         [100.20194, 540.1300,  2.3153,  27.738,  0.349, 182.55], None),
    ("n-octane",         "C8H18",   "c8",                         [114.22852, 569.3200,  2.0564,  24.836,  0.398, 216.37], None),
    ("n-nonane",         "C9H20",   "c9",                         [128.25510, 594.5500,  1.8100,  22.819,  0.443, 219.70], None),
    ("n-decane",         "C10H22",  "c10",                        [142.28168, 617.7000,  1.6400,  21.013,  0.488, 243.50], None),
    ("hydrogen",         "H2",      "",                           [  2.01588,  33.1900, 14.9400,  12.964, -0.219,  13.96], Some((2.827, 59.7))),
    ("oxygen",           "O2",      "",                           [ 31.99880, 154.5950, 13.6300,  50.464,  0.022,  54.36], Some((3.467, 106.7))),
    ("carbon-monoxide",  "CO",      "",                           [ 28.01010, 132.8600, 10.8500,  34.982,  0.050,  68.16], Some((3.690, 91.7))),
    ("water",            "H2O",     "watervapour watervapor",     [ 18.01528, 647.0960, 17.8737, 220.640,  0.344, 273.16], Some((2.641, 809.1))),
    ("hydrogen-sulfide", "H2S",     "hydrogensulphide",           [ 34.08088, 373.1000, 10.1900,  89.989,  0.101, 187.70], Some((3.623, 301.1))),
    ("helium",           "He",      "",                           [  4.00260,   5.1953, 17.3990,   2.283, -0.384,   2.18], Some((2.551, 10.22))),
    ("argon",            "Ar",      "",                           [ 39.94800, 150.6870, 13.4074,  48.630, -0.002,  83.81], Some((3.542, 93.3))),
];

/// In SI. The first three are GERG-2008's, and the rest CoolProp's.
pub(crate) struct Constants {
    pub(crate) molar_mass: f64,
    pub(crate) critical_temperature: f64,
    pub(crate) critical_molar_density: f64,
    pub(crate) critical_pressure: f64,
    pub(crate) acentric_factor: f64,
    pub(crate) triple_temperature: f64,
    pub(crate) lennard_jones: Option<(f64, f64)>,
}

impl Component {
    /// Every component, in GERG-2008's order.
    pub const ALL: &'static [Self] = &[
        Self::Methane,
        Self::Nitrogen,
        Self::CarbonDioxide,
        Self::Ethane,
        Self::Propane,
        Self::Isobutane,
        Self::Butane,
        Self::Isopentane,
        Self::Pentane,
        Self::Hexane,
        Self::Heptane,
        Self::Octane,
        Self::Nonane,
        Self::Decane,
        Self::Hydrogen,
        Self::Oxygen,
        Self::CarbonMonoxide,
        Self::Water,
        Self::HydrogenSulfide,
        Self::Helium,
        Self::Argon,
    ];

    /// Its name, as in `carbon-dioxide`.
    pub const fn id(self) -> &'static str {
        ENTRIES[self as usize].0
    }

    /// Its formula, as in `CO2`.
    pub const fn formula(self) -> &'static str {
        ENTRIES[self as usize].1
    }

    pub(crate) const fn constants(self) -> Constants {
        let (.., [grams, kelvins, per_litre, bars, acentric_factor, triple], lennard_jones) =
            ENTRIES[self as usize];
        Constants {
            molar_mass: grams / 1e3,
            critical_temperature: kelvins,
            critical_molar_density: 1e3 * per_litre,
            critical_pressure: 1e5 * bars,
            acentric_factor,
            triple_temperature: triple,
            lennard_jones,
        }
    }

    /// The component of exactly this name, whatever its capitals, spaces and dashes.
    pub(crate) fn named(text: &str) -> Option<Self> {
        let wanted = key(text);
        Self::ALL.iter().copied().find(|component| {
            let (id, formula, others, ..) = ENTRIES[*component as usize];
            let is_straight = id.starts_with("n-");
            let plain = ["normal", "n"]
                .iter()
                .find_map(|prefix| wanted.strip_prefix(prefix));
            let spellings = [Some(wanted.as_str()), plain.filter(|_| is_straight)];
            let mut names = [id, formula].into_iter().chain(others.split_whitespace());
            names.any(|name| {
                spellings.contains(&Some(&key(name.strip_prefix("n-").unwrap_or(name))))
            })
        })
    }
}

/// Small letters and digits alone, with subscripts as digits.
pub(crate) fn key(text: &str) -> String {
    let level = |character| match character {
        '₀'..='₉' => char::from(b'0' + (character as u32 - '₀' as u32) as u8),
        _ => character,
    };
    let kept = text
        .chars()
        .map(level)
        .filter(|character| character.is_alphanumeric() || *character == '+');
    kept.flat_map(char::to_lowercase).collect()
}

impl fmt::Display for Component {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.id())
    }
}

//! The nine correlations of Table 1 in Liu, Feng & Chen, *Water* 13 (2021) 3609.

use alloc::string::String;
use alloc::vec::Vec;
use core::fmt;
use core::str::FromStr;

use libm::{pow, sqrt};

use crate::{Error, Groups};

struct Definition {
    id: &'static str,
    name: &'static str,
    source: &'static str,
    formula: &'static str,
    caution: &'static str,
    reported_error: f64,
    fanning: fn(&Groups) -> f64,
}

/// States each correlation once, for its variant, its docs and its getters.
macro_rules! correlations {
    ($($variant:ident {
        id: $id:literal,
        name: $name:literal,
        source: $source:literal,
        formula: $formula:literal,
        caution: $caution:literal,
        reported_error: $error:literal,
        fanning: $fanning:expr,
    })*) => {
        /// A correlation for the interfacial Fanning factor f_i = 2 τ_i / (ρ_G U_G²).
        ///
        /// All are as quoted by Liu, Feng & Chen (2021); none was checked against its original.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Correlation {
            $(
                #[doc = concat!($name, ": `", $formula, "`.\n\n", $caution, ".\n\nSource: ", $source, ".")]
                $variant,
            )*
        }

        impl Correlation {
            /// Every correlation, in the order of Liu's Table 1.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            fn definition(self) -> Definition {
                match self {
                    $(Self::$variant => Definition {
                        id: $id,
                        name: $name,
                        source: concat!($source, ", as quoted by Liu, Feng & Chen 2021"),
                        formula: $formula,
                        caution: $caution,
                        reported_error: $error,
                        fanning: $fanning,
                    },)*
                }
            }
        }
    };
}

correlations! {
    Wongwises {
        id: "wongwises",
        name: "Wongwises & Kongkiatwanitch",
        source: "Int. Commun. Heat Mass Transf. 28 (2001) 323",
        formula: "f_i = 17.172 Re_G^-0.768 (t/D)^-0.253",
        caution: "Falls as the film thickens, unlike the others",
        reported_error: 0.4034,
        fanning: |g| 17.172 * pow(g.gas_reynolds(), -0.768) * pow(g.relative_film_thickness(), -0.253),
    }
    Belt {
        id: "belt",
        name: "Belt, van 't Westende & Portela",
        source: "Int. J. Multiph. Flow 35 (2009) 689",
        formula: "f_i = 1.158 t/D + 3.413e-4",
        caution: "Unconfirmed. May lack a factor 2 against this definition of f_i",
        reported_error: 0.4719,
        fanning: |g| 1.158 * g.relative_film_thickness() + 3.413e-4,
    }
    Henstock {
        id: "henstock",
        name: "Henstock & Hanratty",
        source: "AIChE J. 22 (1976) 990",
        formula: "f_i/f_G = 1 + 212 (f_i/f_G)^0.5 t/D, f_G = 0.046 Re_G^-0.2",
        caution: "Corrected: Liu prints the exponent as -0.02",
        reported_error: 1.0851,
        fanning: henstock,
    }
    Moeck {
        id: "moeck",
        name: "Moeck",
        source: "Atomic Energy of Canada report (1970)",
        formula: "f_i = 0.005 (1 + 1458 (t/D)^1.42)",
        caution: "Unconfirmed",
        reported_error: 0.2449,
        fanning: |g| 0.005 * (1.0 + 1458.0 * pow(g.relative_film_thickness(), 1.42)),
    }
    Hori {
        id: "hori",
        name: "Hori, Nakasatomi, Nishikawa & Sekoguchi",
        source: "Trans. JSME 44 (1978) 3847",
        formula: "f_i = 1.13 Re_G^-0.89 Re_L^0.68 Fr_G^0.25 Fr_L^-0.45 (μ_L/μ_w)^0.77",
        caution: "Unconfirmed. Usually the highest by far, and may be a Darcy factor",
        reported_error: 1.7365,
        fanning: hori,
    }
    Fukano {
        id: "fukano",
        name: "Fukano & Furukawa",
        source: "Int. J. Multiph. Flow 24 (1998) 587",
        formula: "f_i = 0.425 (12 + ν_L/ν_w)^-1.33 (1 + 12 t/D)^8",
        caution: "Unconfirmed. Never below 0.014 for water, however thin the film",
        reported_error: 0.9588,
        fanning: fukano,
    }
    Pan {
        id: "pan",
        name: "Pan, He, Ju, Hibiki & Ishii",
        source: "Int. J. Heat Mass Transf. 89 (2015) 1172",
        formula: "f_i = 67.2 Re_G^-0.91 Re_L^0.30",
        caution: "Unconfirmed",
        reported_error: 0.6477,
        fanning: |g| 67.2 * pow(g.gas_reynolds(), -0.91) * pow(g.liquid_reynolds(), 0.30),
    }
    Wallis {
        id: "wallis",
        name: "Wallis",
        source: "One-Dimensional Two-Phase Flow (1969)",
        formula: "f_i = 0.005 (1 + 300 t/D)",
        caution: "For thin films",
        reported_error: 0.2654,
        fanning: |g| 0.005 * (1.0 + 300.0 * g.relative_film_thickness()),
    }
    Fore {
        id: "fore",
        name: "Fore, Beus & Bauer",
        source: "Int. J. Multiph. Flow 26 (2000) 1755",
        formula: "f_i = 0.005 (1 + 300 ((1 + 17500/Re_G) t/D - 0.0015))",
        caution: "Unconfirmed. Corrected: Liu prints the left side as f_i/f_G",
        reported_error: 0.3844,
        fanning: fore,
    }
}

/// The positive root of a quadratic in √(f_i/f_G).
fn henstock(groups: &Groups) -> f64 {
    let slope = 212.0 * groups.relative_film_thickness();
    let root = 0.5 * (slope + sqrt(slope * slope + 4.0));
    turbulent_smooth_pipe(groups.gas_reynolds()) * root * root
}

fn hori(groups: &Groups) -> f64 {
    1.13 * pow(groups.gas_reynolds(), -0.89)
        * pow(groups.liquid_reynolds(), 0.68)
        * pow(groups.gas_froude(), 0.25)
        * pow(groups.liquid_froude(), -0.45)
        * pow(groups.viscosity_ratio(), 0.77)
}

fn fukano(groups: &Groups) -> f64 {
    let kinematic_ratio = groups.viscosity_ratio() / groups.specific_gravity();
    0.425
        * pow(12.0 + kinematic_ratio, -1.33)
        * pow(1.0 + 12.0 * groups.relative_film_thickness(), 8.0)
}

fn fore(groups: &Groups) -> f64 {
    let roughness = (1.0 + 17_500.0 / groups.gas_reynolds()) * groups.relative_film_thickness();
    0.005 * (1.0 + 300.0 * (roughness - 0.0015))
}

pub(crate) fn turbulent_smooth_pipe(reynolds: f64) -> f64 {
    0.046 * pow(reynolds, -0.2)
}

impl Correlation {
    /// The name used in files and on the command line, such as `wallis`.
    pub fn id(self) -> &'static str {
        self.definition().id
    }

    /// Its authors.
    pub fn name(self) -> &'static str {
        self.definition().name
    }

    /// Where it was published.
    pub fn source(self) -> &'static str {
        self.definition().source
    }

    /// The formula, as plain text.
    pub fn formula(self) -> &'static str {
        self.definition().formula
    }

    /// What is unconfirmed, corrected or odd about it.
    pub fn caution(self) -> &'static str {
        self.definition().caution
    }

    /// The mean relative error, as a share, that Liu's Table 6 reports on 268 measurements.
    /// Those are unpublished, so the figure is quoted and not checked.
    pub fn reported_error(self) -> f64 {
        self.definition().reported_error
    }

    pub(crate) fn fanning(self, groups: &Groups) -> f64 {
        (self.definition().fanning)(groups)
    }
}

fn ids() -> String {
    let ids: Vec<_> = Correlation::ALL
        .iter()
        .map(|correlation| correlation.id())
        .collect();
    ids.join(", ")
}

impl FromStr for Correlation {
    type Err = Error;

    fn from_str(id: &str) -> Result<Self, Error> {
        let known = Self::ALL
            .iter()
            .find(|known| known.id().eq_ignore_ascii_case(id));
        known.copied().ok_or_else(|| Error::UnknownCorrelation {
            id: id.into(),
            known: ids(),
        })
    }
}

impl fmt::Display for Correlation {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.id())
    }
}

//! The choice of law for turbulent flow of any fluid, and Wilson and Thomas's.

use core::f64::consts::{LN_10, SQRT_2};
use core::fmt;
use core::str::FromStr;

use pipeloss_math::ln;

use crate::{Correlation, Error, Flow, Regime, Warning};

/// What gives the wall stress in turbulent flow. A [`Correlation`] converts into it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TurbulentLaw {
    /// A correlation in Re and n, given n′ and K′ at the wall stress.
    Correlation(Correlation),
    /// Wilson and Thomas's thickened viscous sublayer: a second opinion for yield-stress fluids
    /// that does not rest on n′. Its form is unconfirmed.
    WilsonThomas,
}

impl TurbulentLaw {
    /// The name used in files, such as `wilson-thomas`.
    pub const fn id(self) -> &'static str {
        match self {
            Self::Correlation(correlation) => correlation.id(),
            Self::WilsonThomas => "wilson-thomas",
        }
    }

    /// Who published it, and when.
    pub const fn source(self) -> &'static str {
        match self {
            Self::Correlation(correlation) => correlation.source(),
            Self::WilsonThomas => "Wilson & Thomas 1985; Thomas & Wilson 1987",
        }
    }

    /// The equation.
    pub const fn formula(self) -> &'static str {
        match self {
            Self::Correlation(correlation) => correlation.formula(),
            Self::WilsonThomas => {
                "V/u* = V_N/u* + 11.6 (α-1) - 2.5 ln α + 2.5 ln(1-φ) + 2.5 φ (1 + φ/2), where φ = τy/τw, \
                 α = 2 (1 + nφ)/(1 + n), and V_N is Colebrook's velocity for the viscosity τw/γ̇w"
            }
        }
    }

    /// As [`Correlation::is_confirmed`].
    pub const fn is_confirmed(self) -> bool {
        matches!(self, Self::Correlation(correlation) if correlation.is_confirmed())
    }

    /// As [`Correlation::covers`]. Wilson and Thomas's law is taken to cover all but laminar flow,
    /// for n′ up to 1 and ε/D up to 0.05.
    pub fn covers(self, flow: &Flow) -> bool {
        match self {
            Self::Correlation(correlation) => correlation.covers(flow),
            Self::WilsonThomas => {
                flow.regime() != Regime::Laminar && beyond_wilson_thomas(flow).is_none()
            }
        }
    }
}

pub(crate) fn beyond_wilson_thomas(flow: &Flow) -> Option<Warning> {
    let Flow {
        flow_index,
        relative_roughness,
        ..
    } = *flow;
    (flow_index > 1.0 || relative_roughness > 0.05).then_some(Warning::BeyondWilsonThomas {
        flow_index,
        relative_roughness,
    })
}

/// V/u* by Wilson and Thomas. `shear_reynolds` is ρ u* D γ̇_w/τ_w, and `plug` is τ_y/τ_w.
pub(crate) fn wilson_thomas(
    shear_reynolds: f64,
    relative_roughness: f64,
    area_ratio: f64,
    plug: f64,
) -> f64 {
    const ROOT_8: f64 = 2.0 * SQRT_2;
    let newtonian =
        -2.0 * ROOT_8 / LN_10 * ln(relative_roughness / 3.7 + 2.51 / (ROOT_8 * shear_reynolds));
    let blunting = -2.5 * (ln(1.0 - plug) + plug * (1.0 + 0.5 * plug));
    newtonian + 11.6 * (area_ratio - 1.0) - 2.5 * ln(area_ratio) - blunting
}

impl Default for TurbulentLaw {
    fn default() -> Self {
        Correlation::default().into()
    }
}

impl From<Correlation> for TurbulentLaw {
    fn from(correlation: Correlation) -> Self {
        Self::Correlation(correlation)
    }
}

impl fmt::Display for TurbulentLaw {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.id())
    }
}

impl FromStr for TurbulentLaw {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        if text
            .trim()
            .replace(['_', ' '], "-")
            .eq_ignore_ascii_case(Self::WilsonThomas.id())
        {
            return Ok(Self::WilsonThomas);
        }
        text.parse().map(Self::Correlation)
    }
}

//! The shapes that a friction law can take, and how each is solved.
//!
//! Each returns Fanning factors, with NaN where there is no solution. A lane's result never
//! depends on its neighbours: they decide only whether work that no lane needs is skipped.

use core::f64::consts::LOG10_E;

use pipeloss_math::internal::ln_of_normal;
use pipeloss_math::{exp, ln, shifted_omega};

use super::lanes::{Lanes, all_lanes, each_lane};
use super::one_step::{self, dodge_metzner_powers};
use super::sure::{self, FOUR_LOG};

#[inline(always)]
pub(crate) fn pow(base: f64, exponent: f64) -> f64 {
    exp(exponent * ln(base))
}

#[inline(always)]
pub(crate) fn log(x: f64) -> f64 {
    LOG10_E * ln(x)
}

/// f, given 1/√f.
#[inline(always)]
pub(crate) fn from_inverse_root(x: f64) -> f64 {
    if x > 0.0 { 1.0 / (x * x) } else { f64::NAN }
}

/// A law that gives f outright from Re and n.
#[inline(always)]
pub(crate) fn explicit<const N: usize>(
    flows: &Lanes<N>,
    law: impl Fn(f64, f64) -> f64,
) -> [f64; N] {
    each_lane!(|i| law(flows.reynolds[i], flows.flow_index[i]))
}

/// A flow index with the two powers of it in Dodge and Metzner's law, which cost nothing if unused.
#[derive(Clone, Copy)]
pub(crate) struct Index {
    pub(crate) n: f64,
    /// n^-0.75
    pub(crate) slope_power: f64,
    /// n^-1.2
    pub(crate) intercept_power: f64,
}

/// Gives each lane's [`Index`].
#[inline(always)]
fn indices<const N: usize>(n: &[f64; N]) -> impl Fn(usize) -> Index {
    let [slope, intercept] = dodge_metzner_powers(n);
    #[inline(always)]
    move |i| Index {
        n: n[i],
        slope_power: slope[i],
        intercept_power: intercept[i],
    }
}

/// 1/√f = slope · log₁₀(Re f^(1 − index/2)) + intercept.
pub(crate) struct Smooth {
    pub(crate) slope: f64,
    pub(crate) index: f64,
    pub(crate) intercept: f64,
}

/// A smooth-pipe law whose constants depend on n. With x = 1/√f it reads x + c ln x = k.
///
/// Where all lanes share one n, its constants are worked out once.
#[inline(always)]
pub(crate) fn smooth<const N: usize>(flows: &Lanes<N>, law: impl Fn(Index) -> Smooth) -> [f64; N] {
    let (n, ln_reynolds) = (flows.flow_index, ln_reynolds(flows));
    let (mut c, mut k) = ([0.0; N], [0.0; N]);
    if n[N - 1] == n[0] && all_lanes!(|i| n[i] == n[0]) {
        let law = law(indices(&[n[0]])(0));
        for i in 0..N {
            (c[i], k[i]) = law.terms(ln_reynolds[i]);
        }
    } else {
        let index = indices(n);
        for i in 0..N {
            (c[i], k[i]) = law(index(i)).terms(ln_reynolds[i]);
        }
    }
    mended(one_step::smooth(&c, &k), |i| sure::smooth(c[i], k[i]))
}

impl Smooth {
    /// c and k.
    #[inline(always)]
    fn terms(&self, ln_reynolds: f64) -> (f64, f64) {
        let slope = self.slope * LOG10_E;
        (
            slope * two_minus(self.index),
            slope * ln_reynolds + self.intercept,
        )
    }
}

/// A subnormal Reynolds number gives NaN, and so no solution.
#[inline(always)]
fn ln_reynolds<const N: usize>(flows: &Lanes<N>) -> [f64; N] {
    each_lane!(|i| {
        let (reynolds, ln_reynolds) = (flows.reynolds[i], ln_of_normal(flows.reynolds[i]));
        if reynolds >= f64::MIN_POSITIVE {
            ln_reynolds
        } else {
            f64::NAN
        }
    })
}

/// Fills the lanes that are NaN from a slower way to 1/√f.
#[inline(always)]
fn mended<const N: usize>(mut fanning: [f64; N], slowly: impl Fn(usize) -> f64) -> [f64; N] {
    if !all_lanes!(|i| !fanning[i].is_nan()) {
        for (i, value) in fanning.iter_mut().enumerate() {
            if value.is_nan() {
                *value = from_inverse_root(slowly(i));
            }
        }
    }
    fanning
}

/// 2 − n, kept off zero so that n = 2 comes out as the limit from below.
#[inline(always)]
fn two_minus(n: f64) -> f64 {
    (2.0 - n) + 1e-20
}

/// 1/√f = −4 log₁₀(roughness + viscous/√f).
pub(crate) struct Rough {
    pub(crate) roughness: f64,
    pub(crate) viscous: f64,
}

impl Rough {
    #[inline(always)]
    pub(crate) fn colebrook(reynolds: f64, relative_roughness: f64) -> Self {
        Self {
            roughness: relative_roughness * (1.0 / 3.7),
            viscous: 2.51 / 2.0 / reynolds,
        }
    }
}

/// A Newtonian rough-pipe law whose terms depend on Re and ε/D.
#[inline(always)]
pub(crate) fn rough<const N: usize>(flows: &Lanes<N>, law: impl Fn(f64, f64) -> Rough) -> [f64; N] {
    let (mut offset, mut slope) = ([0.0; N], [0.0; N]);
    for i in 0..N {
        let law = law(flows.reynolds[i], flows.relative_roughness[i]);
        (offset[i], slope[i]) = (law.roughness, FOUR_LOG * law.viscous);
    }
    let scaled = shifted_omega(&offset, &slope, &[0.0; N]);
    each_lane!(|i| from_inverse_root(FOUR_LOG * scaled[i]))
}

/// 1/√f = −4 log₁₀(roughness + exp(ln_factor) / (Re f^(1 − n/2))^power).
pub(crate) struct RoughPowerLaw {
    pub(crate) roughness: f64,
    pub(crate) ln_factor: f64,
    pub(crate) power: f64,
}

/// A rough-pipe law whose terms depend on n and ε/D, and which is Colebrook's at n = 1.
#[inline(always)]
pub(crate) fn rough_power_law<const N: usize>(
    flows: &Lanes<N>,
    law: impl Fn(Index, f64) -> RoughPowerLaw,
) -> [f64; N] {
    let n = flows.flow_index;
    let mut fanning = [0.0; N];
    if !all_lanes!(|i| n[i] == 1.0) {
        // With x = 1/√f the law is x = −4 log₁₀(a + b x^m).
        let (index, ln_reynolds) = (indices(n), ln_reynolds(flows));
        let (mut a, mut ln_b, mut m) = ([0.0; N], [0.0; N], [0.0; N]);
        for i in 0..N {
            let law = law(index(i), flows.relative_roughness[i]);
            a[i] = law.roughness;
            ln_b[i] = law.ln_factor - law.power * ln_reynolds[i];
            m[i] = law.power * two_minus(n[i]);
        }
        fanning = mended(one_step::rough(&a, &ln_b, &m), |i| {
            sure::rough(a[i], ln_b[i], m[i])
        });
    }
    if all_lanes!(|i| n[i] != 1.0) {
        return fanning;
    }
    let newtonian = rough(flows, Rough::colebrook);
    each_lane!(|i| if n[i] == 1.0 {
        newtonian[i]
    } else {
        fanning[i]
    })
}

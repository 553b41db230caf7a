//! What every correlation can do.

use core::fmt;
use core::str::FromStr;
use core::sync::atomic::{AtomicBool, Ordering};

use crate::kernel::lanes::Lanes;
use crate::{Correlation, Error, Fanning, Flow, Validity};

impl Correlation {
    /// The eleven that Kamel, Shaqlaih and Ibrahim (2015) compare, in the order of their Table 1.
    pub const SURVEY: &'static [Self] = &[
        Self::DodgeMetzner,
        Self::ShaverMerrill,
        Self::Tomita,
        Self::Thomas,
        Self::Clapp,
        Self::KemblowskiKolodziejski,
        Self::Szilas,
        Self::GarciaSteffe,
        Self::DesoukyElEmam,
        Self::Kawase,
        Self::ElEmam,
    ];

    /// The one that survey ranks first.
    pub const SURVEY_CHOICE: Self = Self::ElEmam;

    /// The name used in files and on the command line, such as `dodge-metzner`.
    pub const fn id(self) -> &'static str {
        self.entry().id
    }

    /// The name used in prose.
    pub const fn name(self) -> &'static str {
        self.entry().name
    }

    /// Who published it, and when.
    pub const fn source(self) -> &'static str {
        self.entry().source
    }

    /// The equation, where f is Fanning's factor, λ = 4f is Darcy's, and log is to base 10.
    pub const fn formula(self) -> &'static str {
        self.entry().formula
    }

    /// The flows it was made for.
    pub const fn validity(self) -> &'static Validity {
        &self.entry().validity
    }

    /// False if the form passes our checks but was not seen in its original publication or in
    /// independent implementations.
    pub const fn is_confirmed(self) -> bool {
        self.entry().confirmed
    }

    /// What to know before relying on it, if anything.
    pub const fn caution(self) -> Option<&'static str> {
        self.entry().caution.first().copied()
    }

    /// The friction factor alone, with no check of the range and no allocation.
    ///
    /// Prefer [`evaluate`](Self::evaluate) for a number that someone will rely on.
    ///
    /// # Errors
    ///
    /// The formula has no positive, finite solution, which happens outside its range and, for
    /// `el-emam`, in the corner of it with the lowest n and highest Re.
    /// The implicit laws in n have none above n = 2.
    #[inline]
    pub fn fanning(self, flow: &Flow) -> Result<Fanning, Error> {
        match self.solve(&flow.into()) {
            [fanning] if is_physical(fanning) => Ok(Fanning::new(fanning)),
            _ => Err(Error::NoSolution {
                correlation: self,
                flow: *flow,
            }),
        }
    }

    #[inline(always)]
    pub(crate) fn solve<const N: usize>(self, flows: &Lanes<N>) -> [f64; N] {
        if N == 1 {
            solve_portably(self, flows)
        } else {
            solve_on_this_cpu(self, flows)
        }
    }
}

#[inline(never)]
fn solve_portably<const N: usize>(correlation: Correlation, flows: &Lanes<N>) -> [f64; N] {
    correlation.law(flows)
}

/// Holds batches to AVX2, so that a test or a benchmark can stand in for a CPU without AVX-512.
pub static WITHOUT_AVX_512: AtomicBool = AtomicBool::new(false);

#[inline(always)]
fn solve_on_this_cpu<const N: usize>(correlation: Correlation, flows: &Lanes<N>) -> [f64; N] {
    if WITHOUT_AVX_512.load(Ordering::Relaxed) {
        solve_up_to_avx2(correlation, flows)
    } else {
        solve_up_to_avx_512(correlation, flows)
    }
}

#[cfg(feature = "std")]
#[multiversion::multiversion(targets("x86_64+avx512f+avx512dq+avx512vl"))]
fn solve_up_to_avx_512<const N: usize>(correlation: Correlation, flows: &Lanes<N>) -> [f64; N] {
    if multiversion::target::target_cfg_f!(target_feature = "avx512f") {
        correlation.law(flows)
    } else {
        solve_up_to_avx2(correlation, flows)
    }
}

#[cfg(not(feature = "std"))]
use solve_up_to_avx2 as solve_up_to_avx_512;

#[cfg_attr(
    feature = "std",
    multiversion::multiversion(targets("x86_64+avx+avx2"))
)]
fn solve_up_to_avx2<const N: usize>(correlation: Correlation, flows: &Lanes<N>) -> [f64; N] {
    correlation.law(flows)
}

/// Whether a Fanning factor is above zero, and still finite as a Darcy factor.
#[inline(always)]
pub(crate) fn is_physical(fanning: f64) -> bool {
    (fanning > 0.0) & (fanning <= f64::MAX / 4.0)
}

impl fmt::Display for Correlation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.id())
    }
}

impl FromStr for Correlation {
    type Err = Error;

    /// Reads an id in any case, with `-`, `_` or a space between its words.
    fn from_str(text: &str) -> Result<Self, Error> {
        let id = text.trim().to_ascii_lowercase().replace(['_', ' '], "-");
        let found = Self::ALL.iter().find(|correlation| correlation.id() == id);
        found
            .copied()
            .ok_or_else(|| Error::UnknownCorrelation { text: text.into() })
    }
}

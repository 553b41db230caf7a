//! The choice of law and of residuals.

use alloc::vec::Vec;

use pipeloss_math::{StraightLine, ln};

use super::further::Search;
use super::search::Problem;
use super::{CurveFit, Fit, Reading, pooled};
use crate::{Error, FlowCurve, Law, Rheology};

/// Fits one law to readings by least squares, with τ_y ≥ 0, K > 0 and n from 0.01 to 10.
///
/// It minimises Σ((τ̂ − τ)/τ)², so that every decade of stress counts alike. It needs no first
/// guess: for each n the best τ_y and K come from a non-negative linear solve, and n is searched
/// over its whole range.
///
/// ```
/// use pipeloss_rheology::{Fitter, Law, Reading};
///
/// let dial = [(600.0, 62.0), (300.0, 41.0), (200.0, 33.0), (100.0, 23.0), (6.0, 8.0), (3.0, 7.0)];
/// let readings: Result<Vec<_>, _> =
///     dial.iter().map(|&(rpm, dial)| Reading::fann_35(rpm, dial)).collect();
///
/// let fit = Fitter::new(Law::HerschelBulkley).fit(&readings?)?;
/// assert!(fit.rms_relative_error() < 0.01);
/// assert!((0.6..0.7).contains(&fit.rheology().flow_index()));
/// # Ok::<(), pipeloss_rheology::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Fitter {
    law: Law,
    relative: bool,
}

impl Fitter {
    /// A fitter for this law.
    pub const fn new(law: Law) -> Self {
        Self {
            law,
            relative: true,
        }
    }

    /// Minimises Σ(τ̂ − τ)² instead, for readings that all have the same error in pascals.
    #[must_use]
    pub const fn with_absolute_residuals(self) -> Self {
        Self {
            relative: false,
            ..self
        }
    }

    /// Fits readings at as many different shear rates as the law has parameters, or more.
    ///
    /// Rheometer and pipe readings may be mixed. The law is one of [`Law::ALL`].
    pub fn fit(&self, readings: &[Reading]) -> Result<Fit, Error> {
        let law = self.law;
        if !Law::ALL.contains(&law) {
            return Err(Error::NotARheology { law });
        }
        let weights = self.weights(readings)?;
        let best = Problem::new(law, readings, &weights).solve();
        if !best.sse.is_finite() {
            return Err(Error::Overflow { name: "fit" });
        }
        if best.consistency == 0.0 {
            return Err(Error::StressDoesNotRise { law });
        }
        let rheology =
            Rheology::checked(law, best.yield_stress, best.consistency, best.flow_index)?;
        Fit::new(rheology, readings, &weights)
    }

    /// As [`fit`](Self::fit), for any law.
    ///
    /// The laws of [`Law::FURTHER`] are fitted by Levenberg and Marquardt's method, from the best of
    /// a grid of starts, and always give a stress that rises. A table goes through the readings,
    /// with neighbours averaged where the stress does not rise or the shear rates all but repeat.
    pub fn fit_curve(&self, readings: &[Reading]) -> Result<CurveFit, Error> {
        let law = self.law;
        if Law::ALL.contains(&law) {
            return self.fit(readings).map(CurveFit::from);
        }
        let weights = self.weights(readings)?;
        let logs = readings.iter().map(|at| (at.log_rate, ln(at.stress)));
        if !StraightLine::fit(logs).is_some_and(|line| line.slope() > 1e-9) {
            return Err(Error::StressDoesNotRise { law });
        }
        if law == Law::Table {
            return CurveFit::of_curve(pooled::table(readings)?, readings, &weights);
        }
        let search = Search::new(law, readings, &weights);
        let parameters = search.solve().ok_or(Error::Overflow { name: "fit" })?;
        let curve = FlowCurve::from_parameters(law, &parameters)?;
        let mut fit = CurveFit::of_curve(curve, readings, &weights)?;
        fit.estimate_spread(&search);
        Ok(fit)
    }

    /// Each reading's weight, if there are readings enough.
    fn weights(&self, readings: &[Reading]) -> Result<Vec<f64>, Error> {
        let law = self.law;
        let count = distinct_rates(readings, law.fewest_rates());
        if count < law.fewest_rates() {
            return Err(Error::TooFewShearRates { law, count });
        }
        let weight = |reading: &Reading| {
            if self.relative {
                1.0 / reading.stress
            } else {
                1.0
            }
        };
        Ok(readings.iter().map(weight).collect())
    }
}

/// How many different shear rates there are, counting no further than `enough`.
fn distinct_rates(readings: &[Reading], enough: usize) -> usize {
    let mut seen = Vec::with_capacity(enough);
    for reading in readings {
        if seen.len() < enough && !seen.contains(&reading.rate) {
            seen.push(reading.rate);
        }
    }
    seen.len()
}

//! How often each model would win on other data like these.

use core::ops::ControlFlow;

use alloc::vec;
use alloc::vec::Vec;

use rand::SeedableRng;
use rand::distributions::{Distribution, Uniform};
use rand_xoshiro::Xoshiro256PlusPlus;

use crate::error::{check_finite, check_length};
use crate::{Candidate, Criterion, Error, Ranking};

/// Draws the points again with replacement and ranks the models on each draw.
///
/// Models are not refitted, so this is exact for fixed formulas and flatters fitted ones. The same
/// seed gives the same shares on every platform.
///
/// ```
/// use pipeloss_selection::{Bootstrap, Criterion};
///
/// let close = [0.1, -0.2, 0.1, 0.0];
/// let far = [0.5, 0.6, -0.4, 0.7];
/// let shares = Bootstrap::new(200)?.with_seed(7).win_shares(Criterion::Aic, &[(&close, 0), (&far, 0)])?;
/// assert_eq!(shares, [1.0, 0.0]);
/// # Ok::<(), pipeloss_selection::Error>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Bootstrap {
    resamples: usize,
    seed: u64,
}

impl Bootstrap {
    /// A bootstrap of 1 to 1,000,000 resamples, with seed 0.
    pub fn new(resamples: usize) -> Result<Self, Error> {
        if !(1..=1_000_000).contains(&resamples) {
            return Err(Error::InvalidValue {
                what: "number of resamples",
                value: resamples as f64,
                requirement: "from 1 to 1000000",
            });
        }
        Ok(Self { resamples, seed: 0 })
    }

    /// Sets the seed of the random draws.
    #[must_use]
    pub fn with_seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// The share of resamples that each model wins, in the order given. Tied winners split a win.
    ///
    /// Each model is its residuals, all on the same points, and its number of fitted parameters.
    pub fn win_shares(
        &self,
        criterion: Criterion,
        models: &[(&[f64], usize)],
    ) -> Result<Vec<f64>, Error> {
        self.win_shares_with_progress(criterion, models, |_| ControlFlow::Continue(()))
    }

    /// [`win_shares`](Self::win_shares), telling `progress` how many resamples are done. If it
    /// breaks, the result is [`Error::Stopped`].
    pub fn win_shares_with_progress(
        &self,
        criterion: Criterion,
        models: &[(&[f64], usize)],
        mut progress: impl FnMut(usize) -> ControlFlow<()>,
    ) -> Result<Vec<f64>, Error> {
        let count = models
            .first()
            .ok_or(Error::Empty { what: "models" })?
            .0
            .len();
        if count == 0 {
            return Err(Error::Empty { what: "residuals" });
        }
        for (residuals, _) in models {
            check_length("residuals", count, residuals.len())?;
            check_finite("residual", residuals)?;
        }

        let mut random = Xoshiro256PlusPlus::seed_from_u64(self.seed);
        // Drawing u64, not usize, keeps 32-bit platforms on the same sequence.
        let point = Uniform::new(0, count as u64);
        let mut times_drawn = vec![0.0; count];
        let mut wins = vec![0.0; models.len()];
        for done in 0..self.resamples {
            if progress(done).is_break() {
                return Err(Error::Stopped);
            }
            times_drawn.fill(0.0);
            for _ in 0..count {
                times_drawn[point.sample(&mut random) as usize] += 1.0;
            }
            let candidates = models
                .iter()
                .map(|&(residuals, parameters)| {
                    Candidate::new(sse(residuals, &times_drawn), parameters)
                })
                .collect::<Result<Vec<_>, _>>()?;
            let ranking = Ranking::new(criterion, count, &candidates)?;
            let winners = ranking.entries().partition_point(|entry| entry.rank() == 1);
            for entry in &ranking.entries()[..winners] {
                wins[entry.index()] += 1.0 / winners as f64;
            }
        }
        Ok(wins
            .iter()
            .map(|wins| wins / self.resamples as f64)
            .collect())
    }
}

/// Counting the draws first lets every model be read in order. Four running sums let it vectorise.
fn sse(residuals: &[f64], times_drawn: &[f64]) -> f64 {
    let (residual_blocks, residual_rest) = residuals.as_chunks::<4>();
    let (times_blocks, times_rest) = times_drawn.as_chunks::<4>();
    let mut sums = [0.0; 4];
    for (residual, times) in residual_blocks.iter().zip(times_blocks) {
        for lane in 0..4 {
            sums[lane] += times[lane] * residual[lane] * residual[lane];
        }
    }
    let rest = residual_rest
        .iter()
        .zip(times_rest)
        .map(|(residual, times)| times * residual * residual);
    rest.chain(sums).sum()
}

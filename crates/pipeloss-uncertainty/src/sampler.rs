//! Seeded draws, and work over them that reports its progress.

use alloc::vec::Vec;
use core::ops::ControlFlow;

use sobol_burley::NUM_DIMENSIONS;

use crate::error::Error;
use crate::normal::deviate;

/// The items between two reports of progress.
const BATCH: usize = 32;
/// The points of one sequence. Further draws, like further dimensions, are scrambled afresh.
const SEQUENCE: usize = 1 << 16;
/// Half the step between the sequence's values, which keeps them off zero.
const HALF_STEP: f64 = 1.0 / (1 << 24) as f64;

/// Independent standard normal deviates, from an Owen-scrambled Sobol sequence.
///
/// Any power of two of draws covers each deviate's range evenly, so a few hundred do the work of
/// thousands of random ones.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Sampler {
    seed: u64,
}

impl Sampler {
    /// One seed always gives the same draws, on any platform.
    pub const fn new(seed: u64) -> Self {
        Self { seed }
    }

    /// The deviates of one draw. Asking for more dimensions leaves the first ones as they were.
    pub fn deviates(self, draw: usize, dimensions: usize) -> Vec<f64> {
        let one = |dimension: usize| {
            let per_sequence = NUM_DIMENSIONS as usize;
            let block = ((dimension / per_sequence) as u64) << 32 | (draw / SEQUENCE) as u64;
            let mixed = (self.seed ^ block.wrapping_mul(0x9E37_79B9_7F4A_7C15))
                .wrapping_mul(0xD6E8_FEB8_6659_FD93);
            let share = sobol_burley::sample(
                (draw % SEQUENCE) as u32,
                (dimension % per_sequence) as u32,
                (mixed >> 32) as u32,
            );
            deviate(f64::from(share) + HALF_STEP)
        };
        (0..dimensions).map(one).collect()
    }

    /// The model's result for each draw, as by [`in_batches`].
    pub fn run<T: Send>(
        self,
        draws: usize,
        dimensions: usize,
        model: impl Fn(&[f64]) -> T + Sync,
        progress: impl FnMut(usize) -> ControlFlow<()>,
    ) -> Result<Vec<T>, Error> {
        let work = |draw| model(&self.deviates(draw, dimensions));
        in_batches(draws, work, progress)
    }
}

/// The work for each index below `count`, in order, and over threads with the `rayon` feature.
///
/// `progress` is told on the caller's thread how many are done, and may stop the rest.
pub fn in_batches<T: Send>(
    count: usize,
    work: impl Fn(usize) -> T + Sync,
    mut progress: impl FnMut(usize) -> ControlFlow<()>,
) -> Result<Vec<T>, Error> {
    let mut results = Vec::new();
    while results.len() < count {
        let batch = results.len()..count.min(results.len() + BATCH);
        #[cfg(feature = "rayon")]
        {
            use rayon::prelude::*;
            results.par_extend(batch.into_par_iter().map(&work));
        }
        #[cfg(not(feature = "rayon"))]
        results.extend(batch.map(&work));
        if progress(results.len()).is_break() {
            return Err(Error::Stopped);
        }
    }
    Ok(results)
}

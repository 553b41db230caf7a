//! Every root of a function of flow or diameter, which may fold.

use libm::{exp10, log10};
use pipeloss_math::find_root;

use crate::{Error, parallel};

const MAX_SAMPLES: f64 = 2000.0;
const GOLDEN_SECTIONS: usize = 30;

/// A function sampled on a logarithmic grid.
pub(crate) struct Scan<F> {
    function: F,
    /// Argument and value, by rising argument.
    pub(crate) samples: Vec<(f64, f64)>,
    /// Why the first sample that could not be evaluated failed.
    pub(crate) failure: Option<Error>,
}

pub(crate) struct Root {
    pub(crate) argument: f64,
    pub(crate) rising: bool,
}

impl<F: Fn(f64) -> Result<f64, Error> + Sync + Send> Scan<F> {
    /// Samples from `low` to `high`. Extremes at which the model has no answer are passed over.
    pub(crate) fn new(function: F, low: f64, high: f64, per_decade: f64) -> Self {
        let (start, decades) = (log10(low), log10(high / low));
        let intervals = (decades * per_decade).ceil().clamp(1.0, MAX_SAMPLES);
        let grid: Vec<_> = (0..=intervals as u32)
            .map(|index| exp10(start + decades * f64::from(index) / intervals))
            .collect();
        let values = parallel::map(&grid, |&argument| function(argument));
        let mut scan = Self {
            function,
            samples: Vec::new(),
            failure: None,
        };
        for (argument, value) in grid.into_iter().zip(values) {
            match value {
                Ok(value) => scan.samples.push((argument, value)),
                Err(error) => scan.failure = scan.failure.or(Some(error)),
            }
        }
        scan.resolve_turning_points();
        scan
    }

    /// Adds ever smaller arguments until the function has the sign of its limit at zero.
    pub(crate) fn extend_towards_zero(&mut self, limit: f64) {
        while let Some(&(argument, value)) = self.samples.first()
            && value * limit < 0.0
            && argument > 1e-140
            && let Ok(value) = (self.function)(argument * 1e-3)
        {
            self.samples.insert(0, (argument * 1e-3, value));
        }
    }

    /// The roots, by rising argument.
    pub(crate) fn roots(&self) -> impl Iterator<Item = Result<Root, Error>> {
        self.samples
            .windows(2)
            .filter(|pair| (pair[0].1 < 0.0) != (pair[1].1 < 0.0))
            .map(|pair| {
                let argument = find_root(
                    |argument| (self.function)(argument).unwrap_or(f64::NAN),
                    pair[0].0,
                    pair[1].0,
                )?;
                Ok(Root {
                    argument,
                    rising: pair[0].1 < 0.0,
                })
            })
    }

    /// Two roots can lie between neighbouring samples, where the function turns close to zero.
    fn resolve_turning_points(&mut self) {
        let turning = self.samples.windows(3).filter_map(|three| {
            let sign = three[1].1.signum();
            let [before, here, after] = [0, 1, 2].map(|index| sign * three[index].1);
            let near_zero =
                here <= before && here <= after && here < 4.0 * (before.max(after) - here);
            near_zero
                .then(|| self.least(three[0].0, three[2].0, sign))
                .flatten()
        });
        let turning: Vec<_> = turning.collect();
        self.samples.extend(turning);
        self.samples.sort_by(|a, b| a.0.total_cmp(&b.0));
    }

    /// Where `sign` times the function is least, by golden sections.
    fn least(&self, mut low: f64, mut high: f64, sign: f64) -> Option<(f64, f64)> {
        const SECTION: f64 = 0.381_966_011_250_105;
        let sample = |argument| Some((argument, (self.function)(argument).ok()?));
        let mut best = sample(low + SECTION * (high - low))?;
        for _ in 0..GOLDEN_SECTIONS {
            let far = if high - best.0 > best.0 - low {
                high
            } else {
                low
            };
            let mut other = sample(best.0 + SECTION * (far - best.0))?;
            if sign * other.1 < sign * best.1 {
                std::mem::swap(&mut best, &mut other);
            }
            *(if other.0 < best.0 {
                &mut low
            } else {
                &mut high
            }) = other.0;
        }
        Some(best)
    }
}

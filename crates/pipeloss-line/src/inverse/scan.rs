//! Every root of a function of flow or diameter, which may fold.

use std::collections::BTreeMap;

use libm::{exp10, log10, pow};
use pipeloss_math::find_root;

use crate::{Error, parallel};

const MAX_SAMPLES: f64 = 2000.0;
const GOLDEN_SECTIONS: usize = 30;

/// Friction grows with at most this power of the flow: 2 when turbulent, and more in transition.
const STEEPEST: f64 = 4.0;
/// A search begins with every this-many-th place of its grid.
const FIRST_STRIDE: usize = 16;
/// A value within this share of the friction is a root, since a march is no better.
const SETTLED: f64 = 1e-12;

/// A function's value, and the part of it that is friction.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Trial {
    pub(crate) value: f64,
    pub(crate) friction: f64,
}

/// Places from `low` to `high`, evenly spaced in their logarithm.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Grid {
    pub(crate) low: f64,
    pub(crate) high: f64,
    pub(crate) per_decade: f64,
    /// For a function of flow: how far all but its friction can stray from lying between its values
    /// at any two flows. Places where no root can then be are passed over.
    pub(crate) stray: Option<f64>,
}

/// A function sampled on a [`Grid`].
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

/// Whether the function must keep its sign between two flows in this ratio.
///
/// Friction may fall as fast as it likes, but cannot rise faster than [`STEEPEST`].
fn keeps_sign(slow: Trial, fast: Trial, ratio: f64, stray: f64) -> bool {
    let growth = pow(ratio, STEEPEST);
    let rests = [slow, fast].map(|trial| trial.value - trial.friction);
    let least = fast.friction / growth + rests[0].min(rests[1]) - stray;
    let most = slow.friction * growth + rests[0].max(rests[1]) + stray;
    (least > 0.0 && slow.value > 0.0) || (most < 0.0 && fast.value < 0.0)
}

impl<F: Fn(f64) -> Result<Trial, Error> + Sync + Send> Scan<F> {
    /// Extremes at which the model has no answer are passed over.
    pub(crate) fn new(function: F, grid: Grid) -> Self {
        let (start, decades) = (log10(grid.low), log10(grid.high / grid.low));
        let last = (decades * grid.per_decade).ceil().clamp(1.0, MAX_SAMPLES) as usize;
        let place = |index: usize| exp10(start + decades * index as f64 / last as f64);
        let mut trials = BTreeMap::new();
        let mut wanted: Vec<_> = (0..last).step_by(FIRST_STRIDE).chain([last]).collect();
        // Each round halves the gaps that could hold a root.
        while !wanted.is_empty() {
            let found = parallel::map(&wanted, |&index| function(place(index)));
            trials.extend(wanted.into_iter().zip(found));
            let gaps = trials.iter().zip(trials.iter().skip(1));
            let open = gaps.filter(|&((&slow, a), (&fast, b))| {
                fast > slow + 1
                    && !matches!((a, b, grid.stray), (Ok(a), Ok(b), Some(stray))
                        if keeps_sign(*a, *b, place(fast) / place(slow), stray))
            });
            wanted = open
                .map(|((slow, _), (fast, _))| slow.midpoint(*fast))
                .collect();
        }
        let mut scan = Self {
            function,
            samples: Vec::new(),
            failure: None,
        };
        for (index, trial) in trials {
            match trial {
                Ok(trial) => scan.samples.push((place(index), trial.value)),
                Err(error) => scan.failure = scan.failure.or(Some(error)),
            }
        }
        scan.resolve_turning_points(exp10(2.5 * decades / last as f64));
        scan
    }

    fn value(&self, argument: f64) -> Option<f64> {
        let Trial { value, friction } = (self.function)(argument).ok()?;
        Some(if value.abs() < SETTLED * friction {
            0.0
        } else {
            value
        })
    }

    /// Adds ever smaller arguments until the function has the sign of its limit at zero.
    pub(crate) fn extend_towards_zero(&mut self, limit: f64) {
        while let Some(&(argument, value)) = self.samples.first()
            && value * limit < 0.0
            && argument > 1e-140
            && let Ok(Trial { value, .. }) = (self.function)(argument * 1e-3)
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
                let value = |argument| match pair.iter().find(|end| end.0 == argument) {
                    Some(end) => end.1,
                    None => self.value(argument).unwrap_or(f64::NAN),
                };
                let argument = find_root(value, pair[0].0, pair[1].0)?;
                Ok(Root {
                    argument,
                    rising: pair[0].1 < 0.0,
                })
            })
    }

    /// Two roots can lie between neighbouring samples, where the function turns close to zero.
    /// Three samples that span more than the ratio `widest` have a gap that can hold none.
    fn resolve_turning_points(&mut self, widest: f64) {
        let close = self
            .samples
            .windows(3)
            .filter(|three| three[2].0 < widest * three[0].0);
        let turning = close.filter_map(|three| {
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
        let sample = |argument| Some((argument, self.value(argument)?));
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

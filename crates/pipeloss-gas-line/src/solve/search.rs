//! Where a costly function that falls as its argument grows passes zero.

use std::ops::RangeInclusive;

use crate::Error;

const WIDENINGS: usize = 80;
/// A bracket this narrow, as a share, stands at a jump.
const NARROWEST: f64 = 1e-11;

/// An argument, the function's value there, and what else it gave.
pub(crate) struct Trial<T> {
    pub(crate) argument: f64,
    pub(crate) value: f64,
    pub(crate) detail: T,
}

/// The trial whose value is within `close` of zero or, at a jump, those either side of it: first
/// the one above zero. There is none if the sign stays the same over the range.
pub(crate) fn search<T>(
    guess: f64,
    range: RangeInclusive<f64>,
    close: f64,
    function: impl Fn(f64) -> Result<(f64, T), Error>,
) -> Result<Vec<Trial<T>>, Error> {
    let within = |argument: f64| argument.clamp(*range.start(), *range.end());
    let attempt = |argument| {
        function(argument).map(|(value, detail)| Trial {
            argument,
            value,
            detail,
        })
    };
    let (mut near, mut factor) = (attempt(within(guess))?, 1.1_f64);
    for count in 0..WIDENINGS {
        let next = within(if near.value > 0.0 {
            near.argument * factor
        } else {
            near.argument / factor
        });
        if near.value.abs() <= close {
            return Ok(vec![near]);
        } else if next == near.argument {
            break;
        }
        let far = attempt(next)?;
        if (far.value > 0.0) != (near.value > 0.0) {
            return narrowed(
                if near.value > 0.0 {
                    [near, far]
                } else {
                    [far, near]
                },
                close,
                attempt,
            );
        }
        // A little past where the last two trials point, and further each time.
        let ahead = (far.argument - near.argument) * far.value / (near.value - far.value);
        let aim = (far.argument + 1.05 * ahead) / far.argument;
        let aim = if far.value > 0.0 {
            aim
        } else {
            1.0 / aim.max(0.0)
        };
        let least = 1.0 + 0.01 * libm::pow(3.0, count as f64);
        factor = if aim > 1.0 { aim } else { factor * factor }
            .max(least)
            .min(100.0);
        near = far;
    }
    Ok(Vec::new())
}

fn narrowed<T>(
    mut ends: [Trial<T>; 2],
    close: f64,
    attempt: impl Fn(f64) -> Result<Trial<T>, Error>,
) -> Result<Vec<Trial<T>>, Error> {
    let mut failure = None;
    let [low, high] = [ends[0].argument, ends[1].argument];
    let value_at = |argument: f64| {
        if let Some(known) = ends.iter().find(|end| end.argument == argument) {
            return if known.value.abs() <= close {
                0.0
            } else {
                known.value
            };
        }
        let Ok(trial) = attempt(argument).map_err(|error| failure = Some(error)) else {
            return f64::NAN;
        };
        let value = trial.value;
        ends[usize::from(value <= 0.0)] = trial;
        let is_narrow = (ends[1].argument - ends[0].argument).abs() <= NARROWEST * argument;
        if is_narrow || value.abs() <= close {
            0.0
        } else {
            value
        }
    };
    let found = pipeloss_math::find_root(value_at, low, high);
    failure.map_or(Ok(()), Err)?;
    let mut ends = Vec::from(ends);
    if let Some(index) = ends.iter().position(|end| end.value.abs() <= close) {
        return Ok(vec![ends.swap_remove(index)]);
    }
    Ok(if found.is_ok() { ends } else { Vec::new() })
}

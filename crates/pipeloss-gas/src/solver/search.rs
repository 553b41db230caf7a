//! Roots and peaks of functions that can fail.

use crate::Error;

const BRACKET_FACTOR: f64 = 4.0;
const BRACKET_STEPS: usize = 200;
const PEAK_STEPS: usize = 36;

/// The root of a function that turns positive somewhere below `start`.
pub(crate) fn root_below(
    name: &'static str,
    start: f64,
    function: impl Fn(f64) -> Result<f64, Error>,
) -> Result<f64, Error> {
    root_from(name, start, 1.0 / BRACKET_FACTOR, function)
}

/// The root of a function that turns positive somewhere above `start`.
pub(crate) fn root_above(
    name: &'static str,
    start: f64,
    function: impl Fn(f64) -> Result<f64, Error>,
) -> Result<f64, Error> {
    root_from(name, start, BRACKET_FACTOR, function)
}

fn root_from(
    name: &'static str,
    start: f64,
    factor: f64,
    function: impl Fn(f64) -> Result<f64, Error>,
) -> Result<f64, Error> {
    if function(start)? >= 0.0 {
        return Ok(start);
    }
    let mut near = start;
    for _ in 0..BRACKET_STEPS {
        let far = near * factor;
        if function(far)? >= 0.0 {
            return root_between(name, near, far, function);
        }
        near = far;
    }
    Err(Error::Overflow { name })
}

pub(crate) fn root_between(
    name: &'static str,
    low: f64,
    high: f64,
    function: impl Fn(f64) -> Result<f64, Error>,
) -> Result<f64, Error> {
    pipeloss_math::find_root(|x| function(x).unwrap_or(f64::NAN), low, high)
        .map_err(|_| Error::Overflow { name })
}

/// Where a function with at most one peak is greatest, to a millionth of the interval.
pub(crate) fn peak_between(
    mut low: f64,
    mut high: f64,
    function: impl Fn(f64) -> Result<f64, Error>,
) -> Result<f64, Error> {
    for _ in 0..PEAK_STEPS {
        let third = (high - low) / 3.0;
        if third == 0.0 {
            break;
        }
        if function(low + third)? < function(high - third)? {
            low += third;
        } else {
            high -= third;
        }
    }
    Ok(low.midpoint(high))
}

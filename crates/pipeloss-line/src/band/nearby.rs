//! The root of a draw, found from the answer's own in a few trials.

/// A root is found to this much of the logarithm of its flow or bore.
const TOLERANCE: f64 = 5e-4;
/// The search ends some 10,000 times above or below where it began.
const FURTHEST: f64 = 9.2;
const MAX_TRIALS: usize = 70;

/// How a search ended.
pub(super) enum Found<T> {
    /// The root, and what the trial nearest it gave.
    At(f64, T),
    /// The function stays above zero as far down as was tried.
    Below,
    /// It stays below zero, or fails before it reaches zero.
    Nowhere,
}

/// The root nearest zero of a function that rises through it, with about this `slope`.
///
/// A trial that fails counts as `failure`, which is infinite with the sign of its side.
pub(super) fn root<T>(
    trial: impl Fn(f64) -> Option<(f64, T)>,
    mut slope: f64,
    failure: f64,
) -> Found<T> {
    let (mut below, mut above) = (None::<(f64, f64)>, None::<(f64, f64)>);
    let (mut place, mut last) = (0.0_f64, None::<(f64, f64)>);
    for count in 0..MAX_TRIALS {
        let (value, detail) = trial(place).unzip();
        let value = value.unwrap_or(failure);
        if let Some(secant) = last.map(|last| (value - last.1) / (place - last.0))
            && secant.is_finite()
        {
            slope = secant;
        }
        last = Some((place, value));
        *(if value < 0.0 { &mut below } else { &mut above }) = last;

        let step = -value / slope;
        let bracket = below.zip(above);
        let is_jump = bracket.is_some_and(|(low, high)| high.0 - low.0 < 0.1 * TOLERANCE);
        if let Some(detail) = detail {
            if slope > 0.0 && step.abs() < TOLERANCE {
                return Found::At(place + step, detail);
            }
            if is_jump && bracket.is_some_and(|(low, high)| (high.1 - low.1).is_finite()) {
                return Found::At(place, detail);
            }
        }
        place = match bracket {
            _ if is_jump => break,
            Some((low, high)) => {
                let is_inside = place + step > low.0 && place + step < high.0;
                let is_slow = count > 5 && count % 2 == 0;
                if is_inside && !is_slow {
                    place + step
                } else {
                    low.0.midpoint(high.0)
                }
            }
            None if place < -FURTHEST && value.is_finite() => return Found::Below,
            None if place.abs() > FURTHEST => break,
            None => {
                // Short strides at first, so as not to step over a fold.
                let longest = if place.abs() < 3.0 {
                    0.25 + 0.2 * place.abs()
                } else {
                    2.0
                };
                let stride = if slope > 0.0 {
                    step.abs().min(longest)
                } else {
                    longest
                };
                place - stride.copysign(value)
            }
        };
    }
    Found::Nowhere
}

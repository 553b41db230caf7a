//! The values of one swept quantity, as typed.

use pipeloss_line::Sweep;
use pipeloss_units::Quantity;

use super::error::Error;

const DEFAULT_COUNT: f64 = 11.0;

/// Reads `FROM..TO`, `FROM..TO:COUNT`, or a list with commas.
pub(super) fn values<Q: Quantity>(setting: &'static str, text: &str) -> Result<Vec<Q>, Error> {
    let quantity = |text: &str| {
        let parsed = text.parse::<Q>();
        parsed.map_err(|cause| Error::Value { setting, cause })
    };
    let Some((from, rest)) = text.split_once("..") else {
        return text.split(',').map(quantity).collect();
    };
    let (to, count) = match rest.split_once(':') {
        Some((to, count)) => (to, count.trim().parse().unwrap_or(f64::NAN)),
        None => (rest, DEFAULT_COUNT),
    };
    if count.fract() != 0.0 || count < 2.0 {
        let text = text.into();
        return Err(Error::Count { setting, text });
    }
    if count > Sweep::MAX_POINTS as f64 {
        return Err(Error::AxisTooLong { setting, count });
    }
    let (from, to) = (quantity(from)?.si(), quantity(to)?.si());
    let shares = (0..count as usize).map(|index| index as f64 / (count - 1.0));
    Ok(shares
        .map(|share| Q::from_si(from * (1.0 - share) + to * share))
        .collect())
}

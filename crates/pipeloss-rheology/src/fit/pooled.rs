//! A table through readings, with neighbours averaged until the stress rises.

use alloc::vec::Vec;

use pipeloss_math::{exp, ln};
use pipeloss_units::Stress;

use super::Reading;
use crate::{Error, FlowCurve, Law};

/// Shear rates nearer than this, in ln γ̇, are one reading repeated.
const SAME_RATE: f64 = 0.02;
/// Between rates nearer than this, a slope above 2 is scatter.
const NEAR_RATE: f64 = 0.1;
/// The least slope of a piece on log axes.
const FLATTEST: f64 = 1e-3;
const MAX_CORRECTIONS: usize = 8;

/// The mean of some readings on log axes.
#[derive(Clone, Copy)]
struct Pool {
    log_rate: f64,
    log_stress: f64,
    count: f64,
    first: Reading,
}

pub(super) fn table(readings: &[Reading]) -> Result<FlowCurve, Error> {
    let misfit = |curve: &FlowCurve| {
        let misses = readings
            .iter()
            .map(|at| at.predicted_by(curve) / at.stress - 1.0);
        misses.map(|miss| miss * miss).sum::<f64>()
    };
    let mut best = through(readings.to_vec())?;
    if !readings.iter().any(|at| at.in_pipe) {
        return Ok(best);
    }
    // Rabinowitsch and Mooney's correction, with n′ from the last table, for as long as that helps.
    for _ in 0..MAX_CORRECTIONS {
        let at_wall = |at: &Reading| {
            if !at.in_pipe {
                return Ok(*at);
            }
            let stress = Stress::from_pascals(at.predicted_by(&best));
            Reading::new(best.shear_rate(stress)?, at.shear_stress())
        };
        let corrected: Result<Vec<_>, _> = readings.iter().map(at_wall).collect();
        match corrected.and_then(through) {
            Ok(next) if misfit(&next) < misfit(&best) => best = next,
            _ => break,
        }
    }
    Ok(best)
}

fn through(mut readings: Vec<Reading>) -> Result<FlowCurve, Error> {
    readings.sort_by(|a, b| a.rate.total_cmp(&b.rate));
    let single = |&first: &Reading| Pool {
        log_rate: first.log_rate,
        log_stress: ln(first.stress),
        count: 1.0,
        first,
    };
    let distinct = pooled(readings.iter().map(single), |run, _| run < SAME_RATE);
    let rising = pooled(distinct, |run, rise| {
        rise < FLATTEST * run || (run < NEAR_RATE && rise > 2.0 * run)
    });
    if rising.len() < 2 {
        return Err(Error::StressDoesNotRise { law: Law::Table });
    }
    let point = |pool: &Pool| match pool.count {
        1.0 => (pool.first.rate, pool.first.stress),
        _ => (exp(pool.log_rate), exp(pool.log_stress)),
    };
    FlowCurve::table_in_si(rising.iter().map(point).collect())
}

/// Joins neighbours for as long as `belong` holds of the run and the rise between them.
fn pooled(pools: impl IntoIterator<Item = Pool>, belong: fn(f64, f64) -> bool) -> Vec<Pool> {
    let mut kept: Vec<Pool> = Vec::new();
    for mut pool in pools {
        while let Some(last) = kept.pop_if(|last| {
            belong(
                pool.log_rate - last.log_rate,
                pool.log_stress - last.log_stress,
            )
        }) {
            pool.count += last.count;
            pool.log_rate += (last.log_rate - pool.log_rate) * last.count / pool.count;
            pool.log_stress += (last.log_stress - pool.log_stress) * last.count / pool.count;
        }
        kept.push(pool);
    }
    kept
}

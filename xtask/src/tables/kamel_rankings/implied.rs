//! The number of points, and each R², that a table's Δ column implies.
//!
//! With equal K, Δ = N ln(SSE/SSE_best), so 1 − R² = (1 − R²_best) exp(Δ/N).

use std::ops::RangeInclusive;

use anyhow::{Context, Result};
use libm::{exp, log};

use super::paper::PrintedRow;

const COUNTS_TRIED: RangeInclusive<u32> = 3..=1000;

/// One choice of N and of ln(1 − R²_best).
#[derive(Debug, Clone, Copy)]
pub(super) struct Solution {
    pub(super) count: u32,
    log_unexplained: f64,
}

pub(super) struct Implied {
    pub(super) best: Solution,
    /// The N that agree with as many printed R² as the best does.
    pub(super) counts: RangeInclusive<u32>,
}

/// The values of ln(1 − R²_best) at which a row's R² and Δ both round to the print.
fn allowed(row: &PrintedRow, count: u32) -> RangeInclusive<f64> {
    let end = |sign: f64| {
        let unexplained = 1.0 - row.r2.value() + sign * row.r2.precision();
        log(unexplained.max(0.0))
            - (row.delta.value() - sign * row.delta.precision()) / f64::from(count)
    };
    end(-1.0)..=end(1.0)
}

impl Solution {
    pub(super) fn r2(&self, row: &PrintedRow) -> f64 {
        1.0 - exp(self.log_unexplained + row.delta.value() / f64::from(self.count))
    }

    pub(super) fn agrees_with(&self, row: &PrintedRow) -> bool {
        allowed(row, self.count).contains(&self.log_unexplained)
    }
}

impl Implied {
    /// Finds the solutions that agree with the most printed R², so that no misprint can pull the
    /// answer. Of those, the best is nearest to the cells, whatever their sign.
    pub(super) fn new(rows: &[PrintedRow]) -> Result<Self> {
        let mut solutions = Vec::new();
        for count in COUNTS_TRIED {
            let mut ends: Vec<f64> = rows
                .iter()
                .flat_map(|row| <[f64; 2]>::from(allowed(row, count).into_inner()))
                .collect();
            ends.sort_by(f64::total_cmp);
            // Between two neighbouring ends, the rows that agree stay the same.
            for &[low, high] in ends.array_windows() {
                let solution = Solution {
                    count,
                    log_unexplained: low.midpoint(high),
                };
                solutions.push((
                    rows.iter().filter(|row| solution.agrees_with(row)).count(),
                    solution,
                ));
            }
        }
        let most = solutions.iter().map(|&(agreeing, _)| agreeing).max();
        let leaders: Vec<Solution> = solutions
            .into_iter()
            .filter(|&(agreeing, _)| Some(agreeing) == most)
            .map(|(_, solution)| solution)
            .collect();
        let distance = |solution: &Solution| -> f64 {
            rows.iter()
                .map(|row| (solution.r2(row).abs() - row.r2.value()).abs().min(0.1))
                .sum()
        };
        let best = *leaders
            .iter()
            .min_by(|a, b| distance(a).total_cmp(&distance(b)))
            .context("the table has no rows")?;
        Ok(Self {
            best,
            counts: leaders[0].count..=leaders[leaders.len() - 1].count,
        })
    }
}

#[cfg(test)]
mod tests {
    use pipeloss_friction::Correlation;

    use super::*;

    #[test]
    fn a_known_count_is_found_despite_a_dropped_sign() {
        let row = |r2: f64| PrintedRow {
            correlation: Correlation::Auto,
            r2: format!("{:.2}", r2.abs()).parse().unwrap(),
            delta: format!("{:.1}", 50.0 * log((1.0 - r2) / 0.063))
                .parse()
                .unwrap(),
            weight: "0".parse().unwrap(),
            r2_rank: String::new(),
            aic_rank: String::new(),
        };
        let rows = [0.937, 0.884, 0.716, 0.553, 0.208, 0.094, -0.41].map(row);
        let implied = Implied::new(&rows).unwrap();
        assert!(implied.counts.contains(&50) && implied.best.count.abs_diff(50) <= 1);
        assert_eq!(
            rows.iter().position(|row| !implied.best.agrees_with(row)),
            Some(6)
        );
        assert!((implied.best.r2(&rows[6]) + 0.41).abs() < 0.02);
    }
}

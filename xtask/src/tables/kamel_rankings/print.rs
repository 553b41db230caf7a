//! What follows from the print alone: weights, both rankings, N, and R² from Δ.

use std::ops::RangeInclusive;

use anyhow::{Context, Result};
use pipeloss_report::{Cell, Table, row};
use pipeloss_selection::Ranking;

use super::implied::{Implied, Solution};
use super::paper::{
    PARTS, POOLED, POOR, POOR_DELTA, POOR_R2, PrintedRow, page, printed_rows, rank_text,
};
use crate::audit::{Snapshot, Status};

pub(in crate::tables) fn snapshots() -> Result<Vec<Snapshot>> {
    let mut pages = Vec::new();
    let (mut fewest, mut most) = (0, 0);
    for (number, _, data) in PARTS {
        let (page, counts) = audit(number, data)?;
        fewest += counts.start();
        most += counts.end();
        pages.push(page);
    }
    let (mut pooled, counts) = audit(POOLED.0, POOLED.1)?;
    let agree = fewest <= *counts.end() && *counts.start() <= most;
    pooled.paragraph(&format!(
        "The N that Tables 2 to 5 imply sum to {}, which {} this table's {}.",
        span(&(fewest..=most)),
        if agree { "agrees with" } else { "contradicts" },
        span(&counts)
    ));
    pages.push(pooled);
    Ok(pages)
}

fn span(counts: &RangeInclusive<u32>) -> String {
    match (counts.start(), counts.end()) {
        (low, high) if low == high => low.to_string(),
        (low, high) => format!("{low} to {high}"),
    }
}

fn audit(number: u8, data: &str) -> Result<(Snapshot, RangeInclusive<u32>)> {
    let rows = printed_rows(number)?;
    let mut page = page(number, data);
    page.paragraph(
        "The measurements are not published, so Δ cannot be recomputed. The other columns follow from Δ and from \
         each other. With the measurements, `cargo xtask tables --data DIR` gives the table in full.",
    );
    let ranking = weights(&mut page, &rows)?;

    let implied = Implied::new(&rows)?;
    page.paragraph(&format!(
        "With equal K, Δ = N ln(SSE/SSE_best), so 1 - R² = (1 - R²_best) exp(Δ/N). The most printed R² agree \
         with that, within rounding, for N = {}.",
        span(&implied.counts)
    ));
    determinations(&mut page, &rows, implied.best, &ranking)?;
    Ok((page, implied.counts))
}

fn weights(page: &mut Snapshot, rows: &[PrintedRow]) -> Result<Ranking> {
    let deltas: Vec<f64> = rows.iter().map(|row| row.delta.value()).collect();
    let ranking = Ranking::from_scores(&deltas)?;
    let mut table = Table::new([
        "model",
        "Δ\nprinted",
        "status",
        "weight\nprinted",
        "weight\nfrom Δ",
        "status",
        "AIC rank\nprinted",
        "AIC rank\nfrom Δ",
        "status",
    ]);
    for (index, row) in rows.iter().enumerate() {
        let entry = ranking.entry(index).context("a model has no score")?;
        // Rounding leaves each Δ a little free, except the best model's, which is zero.
        let weight_if = |sign: f64| -> Result<f64> {
            let moved = rows
                .iter()
                .enumerate()
                .map(|(other, row)| match row.delta.value() {
                    0.0 => 0.0,
                    delta if other == index => delta + sign * row.delta.precision(),
                    delta => delta - sign * row.delta.precision(),
                });
            let ranking = Ranking::from_scores(&moved.collect::<Vec<_>>())?;
            Ok(ranking
                .entry(index)
                .context("a model has no score")?
                .weight())
        };
        let weight_follows = row.weight.overlaps(weight_if(1.0)?, weight_if(-1.0)?);
        let rank = rank_text(entry.rank(), entry.delta() > POOR_DELTA);
        table.push(row![
            row.correlation.id(),
            row.delta.cell(),
            page.status(Status::NeedsData),
            row.weight.cell(),
            row.weight.beside(entry.weight()),
            page.status(Status::derived_if(
                weight_follows,
                "The weight does not follow from Δ."
            )),
            &*row.aic_rank,
            &*rank,
            page.status(Status::derived_if(
                rank == row.aic_rank,
                "The rank does not follow from Δ."
            )),
        ]);
    }
    page.table(
        "Weights by Eq. 15 without its stray πr², and the AIC ranking, where Δ above 10 is poor",
        &table,
    );
    let set: Vec<_> = ranking
        .confidence_set()
        .iter()
        .map(|entry| rows[entry.index()].correlation.id())
        .collect();
    page.paragraph(&format!("The 95% set: {}.", set.join(", ")));
    Ok(ranking)
}

fn determinations(
    page: &mut Snapshot,
    rows: &[PrintedRow],
    solution: Solution,
    ranking: &Ranking,
) -> Result<()> {
    let fits = |ties: Ties| rows.iter().filter(|row| ties.explains(row, rows)).count();
    let ties = if fits(Ties::LeaveNoGap) > fits(Ties::TakeTheirPlaces) {
        Ties::LeaveNoGap
    } else {
        Ties::TakeTheirPlaces
    };
    let mut table = Table::new([
        "model",
        "R²\nprinted",
        "R²\nfrom Δ",
        "status",
        "R² rank\nprinted",
        "R² rank\nfrom R²",
        "status",
        "R² rank\nfrom Δ",
    ]);
    for (index, row) in rows.iter().enumerate() {
        let r2 = solution.r2(row);
        let poor = row.r2.value() < POOR_R2;
        let places = ties.places(row, rows);
        let cause = if poor {
            "The paper calls an R² below 0.5 poor, but gives this one a rank."
        } else {
            "The rank does not follow from the printed R²."
        };
        let follows = if poor {
            row.r2_rank == POOR
        } else {
            ties.explains(row, rows)
        };
        table.push(row![
            row.correlation.id(),
            row.r2.cell(),
            row.r2.beside(r2),
            page.status(Status::derived_if(
                solution.agrees_with(row),
                r2_cause(row, r2)
            )),
            &*row.r2_rank,
            Cell::from(if poor { POOR.into() } else { span(&places) }),
            page.status(Status::derived_if(follows, cause)),
            rank_text(
                ranking.entry(index).context("a model has no score")?.rank(),
                r2 < POOR_R2
            ),
        ]);
    }
    let rule = match ties {
        Ties::LeaveNoGap => "tied models share a rank and the next rank follows with no gap",
        Ties::TakeTheirPlaces => "models that tie in print may take any of the places they fill",
    };
    page.table(
        &format!(
            "R² at N = {}, and its ranking. In this table {rule}",
            solution.count
        ),
        &table,
    );
    Ok(())
}

/// Why a printed R² may differ from the implied one.
fn r2_cause(row: &PrintedRow, implied: f64) -> &'static str {
    let near = |value: f64, reach: f64| (value - row.r2.value()).abs() <= reach;
    if near(implied, 0.011) {
        "It misses by about one unit of the last digit, as a value does that is cut off and not rounded."
    } else if implied < 0.0 && near(-implied, 0.05) {
        "Δ implies a negative R² of about this size: the minus sign was dropped."
    } else if implied < 0.0 {
        "Δ implies a negative R², and of another size."
    } else if near(1.0 - implied, 0.011) {
        "The cell holds 1 - R²."
    } else {
        "The cell contradicts the rest of the table."
    }
}

/// The tables do not all count ties alike.
#[derive(Clone, Copy)]
enum Ties {
    /// 1, 1, 2
    LeaveNoGap,
    /// 1, 1, 3, or 1, 2, 3 by digits that are not printed
    TakeTheirPlaces,
}

impl Ties {
    fn places(self, row: &PrintedRow, rows: &[PrintedRow]) -> RangeInclusive<u32> {
        let others = || rows.iter().map(|other| other.r2.value());
        let mut ahead: Vec<f64> = others().filter(|&r2| r2 > row.r2.value()).collect();
        let mut tied = others().filter(|&r2| r2 == row.r2.value()).count();
        if let Self::LeaveNoGap = self {
            ahead.sort_by(f64::total_cmp);
            ahead.dedup();
            tied = 1;
        }
        ahead.len() as u32 + 1..=(ahead.len() + tied) as u32
    }

    fn explains(self, row: &PrintedRow, rows: &[PrintedRow]) -> bool {
        row.r2_rank
            .parse()
            .is_ok_and(|rank| self.places(row, rows).contains(&rank))
    }
}

//! The five tables in full, for someone who has the measurements.

use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use pipeloss_friction::Flow;
use pipeloss_input::{Column, Place, Reader};
use pipeloss_report::{Table, row};
use pipeloss_selection::{Candidate, Criterion, Metrics, Ranking};

use super::paper::{PARTS, POOLED, POOR_DELTA, POOR_R2, PrintedRow, page, printed_rows, rank_text};
use crate::audit::{Snapshot, Status};

const MEASUREMENTS: &str = "kamel/measurements.csv";

struct Point {
    table: u8,
    flow: Flow,
    fanning: f64,
    place: Place,
}

/// A table for each source that the file has, and the pooled one if it has all four.
pub(in crate::tables) fn from_measurements(folder: &Path) -> Result<Vec<Snapshot>> {
    let path = folder.join(MEASUREMENTS);
    if !path.exists() {
        return Ok(Vec::new());
    }
    let (points, notes) = read(&path)?;
    let mut pages = Vec::new();
    for (number, _, data) in PARTS {
        let part: Vec<&Point> = points
            .iter()
            .filter(|point| point.table == number)
            .collect();
        if !part.is_empty() {
            pages.push(in_full(number, data, &part, &notes)?);
        }
    }
    if pages.len() == PARTS.len() {
        pages.push(in_full(
            POOLED.0,
            POOLED.1,
            &points.iter().collect::<Vec<_>>(),
            &notes,
        )?);
    } else if let Some(last) = pages.last_mut() {
        last.paragraph("Table 6 is left out: it needs rows from all four sources.");
    }
    Ok(pages)
}

/// The points, and what every page should say about them.
fn read(path: &Path) -> Result<(Vec<Point>, Vec<String>)> {
    let columns = [
        Column::GROUP,
        Column::REYNOLDS,
        Column::FLOW_INDEX,
        Column::FANNING,
    ];
    let table = Reader::new(&columns).read(path)?;
    let [source, reynolds, flow_index, fanning] =
        columns.map(|column| table.header().require(&column));
    let (source, numbers) = (source?, [reynolds?, flow_index?, fanning?]);

    let mut points = Vec::new();
    for row in table.rows() {
        let name = row.text(&source).unwrap_or_default();
        let Some(&(table, ..)) = PARTS
            .iter()
            .find(|(_, id, _)| id.eq_ignore_ascii_case(name))
        else {
            bail!(
                "{}: unknown source {name:?}; use one of {}",
                row.place(),
                PARTS.map(|(_, id, _)| id).join(", ")
            );
        };
        let [reynolds, flow_index, fanning] = numbers.each_ref().map(|field| {
            let number = row.number(field)?.filter(|&number| number > 0.0);
            number.with_context(|| {
                format!(
                    "{}: {} must be a number above zero",
                    row.place(),
                    field.name()
                )
            })
        });
        let flow = Flow::new(reynolds?)?.with_flow_index(flow_index?)?;
        points.push(Point {
            table,
            flow,
            fanning: fanning?,
            place: row.place(),
        });
    }
    let mut notes: Vec<String> = table.warnings().iter().map(ToString::to_string).collect();
    notes.extend(
        table
            .is_synthetic()
            .then(|| "These points are synthetic, so they say nothing about the paper.".into()),
    );
    Ok((points, notes))
}

fn score(rows: &[PrintedRow], points: &[&Point]) -> Result<(Vec<Metrics>, Ranking)> {
    let measured: Vec<f64> = points.iter().map(|point| point.fanning).collect();
    let metrics = |row: &PrintedRow| {
        let at = |point: &&Point| {
            Ok(row
                .correlation
                .fanning(&point.flow)
                .with_context(|| point.place.clone())?
                .value())
        };
        Ok(Metrics::new(
            &measured,
            &points.iter().map(at).collect::<Result<Vec<_>>>()?,
        )?)
    };
    let metrics = rows.iter().map(metrics).collect::<Result<Vec<_>>>()?;
    let candidates = metrics
        .iter()
        .map(|metrics| Candidate::new(metrics.sse(), 0))
        .collect::<Result<Vec<_>, _>>()?;
    let ranking = Ranking::new(Criterion::Aic, points.len(), &candidates)?;
    Ok((metrics, ranking))
}

fn in_full(number: u8, data: &str, points: &[&Point], notes: &[String]) -> Result<Snapshot> {
    ensure!(
        points.len() > 1,
        "Table {number} needs at least two rows of {data}"
    );
    let rows = printed_rows(number)?;
    let (metrics, ranking) = score(&rows, points)?;
    let mut page = page(number, data);
    notes.iter().for_each(|note| page.paragraph(note));

    let pairs = ["R²", "R² rank", "Δ", "weight", "AIC rank"]
        .map(|name| [format!("{name}\nprinted"), "\nours".into()]);
    let mut table = Table::new(
        ["model".into()]
            .into_iter()
            .chain(pairs.concat())
            .chain(["status".into()]),
    );
    for (index, (row, metrics)) in rows.iter().zip(&metrics).enumerate() {
        let entry = ranking.entry(index).context("a model has no score")?;
        let r2 = metrics
            .r2()
            .with_context(|| format!("the friction factor is the same in all of {data}"))?;
        // With equal K, R² and AIC give one order.
        let [r2_rank, aic_rank] =
            [r2 < POOR_R2, entry.delta() > POOR_DELTA].map(|poor| rank_text(entry.rank(), poor));
        let agreeing = [
            row.r2.matches(r2),
            r2_rank == row.r2_rank,
            row.delta.matches(entry.delta()),
            row.weight.matches(entry.weight()),
            aic_rank == row.aic_rank,
        ];
        let cause = "Ours is from the given points and the restored forms of Table 1; either may differ from the authors'.";
        let statuses = agreeing.map(|agrees| page.status(Status::reproduced_if(agrees, cause)));
        let first_difference = agreeing.iter().position(|agrees| !agrees);
        table.push(row![
            row.correlation.id(),
            row.r2.cell(),
            row.r2.beside(r2),
            &*row.r2_rank,
            r2_rank,
            row.delta.cell(),
            row.delta.beside(entry.delta()),
            row.weight.cell(),
            row.weight.beside(entry.weight()),
            &*row.aic_rank,
            aic_rank,
            statuses[first_difference.unwrap_or(0)].clone(),
        ]);
    }
    page.table(
        &format!(
            "On all {} points: residuals of the Fanning factor, AIC, equal K",
            points.len()
        ),
        &table,
    );
    Ok(page)
}

#[cfg(test)]
mod tests {
    use std::fs;

    use super::super::synthetic;
    use super::*;

    fn pages(csv: &str) -> Result<Vec<String>> {
        let folder = tempfile::tempdir()?;
        fs::create_dir(folder.path().join("kamel"))?;
        fs::write(folder.path().join(MEASUREMENTS), csv)?;
        Ok(from_measurements(folder.path())?
            .iter()
            .map(Snapshot::to_text)
            .collect())
    }

    /// Our R², R² rank, Δ, weight and AIC rank of one model.
    fn ours<'a>(page: &'a str, id: &str) -> Vec<&'a str> {
        let line = page.lines().find(|line| line.starts_with(id)).unwrap();
        line.split_whitespace().skip(2).step_by(2).take(5).collect()
    }

    #[test]
    fn each_table_finds_the_law_that_made_its_rows() {
        let pages = pages(&synthetic::csv().unwrap()).unwrap();
        assert_eq!(pages.len(), 5);
        for (page, (law, _)) in pages.iter().zip(synthetic::SETS) {
            assert_eq!(
                ours(page, law.id())[1..],
                ["1", "0.00", "1.000", "1"],
                "{page}"
            );
        }
        assert!(
            pages[4].contains("On all 120 points")
                && pages.iter().all(|page| page.contains("synthetic"))
        );
    }

    #[test]
    fn one_source_gives_its_own_table_as_numpy_does() {
        let csv = "source,Re,n,fanning\nYoo,5000,0.5,0.0061\nYoo,20000,0.7,0.0052\nYoo,60000,0.9,0.0046\n";
        let pages = pages(csv).unwrap();
        assert!(
            pages.len() == 1
                && pages[0].contains("Table 4")
                && pages[0].contains("Table 6 is left out")
        );
        assert_eq!(ours(&pages[0], "el-emam")[0], "-4.270");
        let delta = |id| ours(&pages[0], id)[2].parse::<f64>().unwrap();
        assert!((delta("el-emam") - delta("desouky-el-emam") - 13.262).abs() < 0.011);
    }

    #[test]
    fn bad_rows_are_refused_by_line() {
        for (row, phrase) in [
            ("bogue,5000,0.5,0.006", "unknown source"),
            ("yoo,5000,,0.006", "flow_index"),
        ] {
            let error = pages(&format!("source,Re,n,fanning\nyoo,9000,0.5,0.005\n{row}\n"))
                .unwrap_err()
                .to_string();
            assert!(
                error.contains("line 3") && error.contains(phrase),
                "{error}"
            );
        }
    }
}

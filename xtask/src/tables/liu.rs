//! Liu, Feng & Chen 2021: interfacial friction in annular flow.

mod balance;
mod formulas;
mod indexes;
mod points;
mod procedure;
mod results;
mod rigs;
mod setup;
mod synthetic;

use std::path::Path;

use anyhow::Result;
use pipeloss_input::Source;
use pipeloss_svr::Svr;

use super::generated::Generated;
use crate::audit::Snapshot;
use points::Points;
use procedure::Procedure;

/// Where `--data DIR` holds the measurements.
const MEASUREMENTS: &str = "liu/measurements.csv";

pub(super) fn snapshots() -> Result<Vec<Snapshot>> {
    let points = Points::read(Source::bytes(synthetic::PATH, synthetic::csv()?))?;
    let mut snapshots = vec![
        formulas::table_1()?,
        setup::table_2()?,
        indexes::table_3()?,
        setup::table_4()?,
        results::table_5()?,
        results::table_6()?,
        balance::snapshot(&points)?,
    ];
    snapshots.extend(Procedure::new(points, Svr::default()).snapshots()?);
    Ok(snapshots)
}

pub(super) fn datasets() -> Result<Vec<Generated>> {
    Ok(vec![Generated {
        path: synthetic::PATH.into(),
        contents: synthetic::csv()?,
    }])
}

pub(super) fn from_measurements(folder: &Path) -> Result<Vec<Snapshot>> {
    beside_print(folder, Svr::default())
}

fn beside_print(folder: &Path, search: Svr) -> Result<Vec<Snapshot>> {
    let path = folder.join(MEASUREMENTS);
    if !path.exists() {
        return Ok(Vec::new());
    }
    Procedure::new(Points::read(Source::path(path))?, search)
        .beside_print()
        .snapshots()
}

#[cfg(test)]
mod tests {
    use std::fs;

    use pipeloss_svr::Swarm;

    use super::*;

    fn run_on(csv: &str) -> Result<Vec<Snapshot>> {
        let folder = tempfile::tempdir()?;
        fs::create_dir(folder.path().join("liu"))?;
        fs::write(folder.path().join(MEASUREMENTS), csv)?;
        let short = Swarm::default().with_particles(4)?.with_generations(2)?;
        beside_print(folder.path(), Svr::default().with_swarm(short))
    }

    #[test]
    fn a_folder_of_points_gives_a_status_to_every_printed_result() -> Result<()> {
        let pages = run_on(&synthetic::csv()?)?;
        let checked: Vec<_> = pages
            .iter()
            .map(|page| page.tally.reproduced + page.tally.differing)
            .collect();
        assert_eq!(checked, [36, 60, 8]);
        assert!(pages.iter().all(|page| page.title.contains("SYNTHETIC")));
        // pandas gives Wallis a mean relative error of 13.582% on this set.
        assert!(
            pages[1]
                .to_text()
                .lines()
                .any(|line| line.starts_with("wallis") && line.contains("13.582"))
        );
        Ok(())
    }

    #[test]
    fn only_points_without_a_synthetic_mark_are_called_measured() -> Result<()> {
        let csv = synthetic::csv()?;
        for (mark, title) in [("synthetic", "SYNTHETIC"), ("", "measured")] {
            let lines = csv.lines().filter(|line| !line.starts_with('#'));
            let last = std::iter::once("data").chain(std::iter::repeat(mark));
            let rows = lines
                .zip(last)
                .map(|(line, last)| format!("{},{last}\n", line.replace("synthetic-", "")));
            assert!(run_on(&rows.collect::<String>())?[0].title.contains(title));
        }
        Ok(())
    }

    #[test]
    fn a_folder_without_points_is_passed_over_and_a_bad_row_is_named() -> Result<()> {
        assert!(from_measurements(tempfile::tempdir()?.path())?.is_empty());
        for (row, phrase) in [
            ("a,0.01,-5,1,1,1,0.01", "gas Reynolds"),
            ("a,0.01,5,1,1,1,", "interfacial_fanning"),
        ] {
            let error = run_on(&format!("{}{row}\n", synthetic::csv()?))
                .err()
                .unwrap();
            let message = format!("{error:#}");
            assert!(
                message.contains("line 274") && message.contains(phrase),
                "{message}"
            );
        }
        Ok(())
    }
}

//! `cargo xtask tables`: the papers' tables and figures, printed beside recomputed.

mod dmytriv;
mod falconi;
mod generated;
mod kamel_forms;
mod kamel_rankings;
mod liu;
mod suarez;
mod summary;

use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};

use crate::audit::Snapshot;
use crate::{pick, repository_path};
use generated::{Generated, SNAPSHOT_FOLDER};

const INSTA_HEADER: &str = "---\nsource: xtask/src/tables/mod.rs\n---\n";

/// A paper, or a part of one.
struct Source {
    name: &'static str,
    snapshots: fn() -> Result<Vec<Snapshot>>,
    /// Synthetic data sets, which are regenerated and checked like the snapshots.
    datasets: fn() -> Result<Vec<Generated>>,
    /// The tables in full, or none if the folder lacks this paper's measurements.
    from_measurements: fn(&Path) -> Result<Vec<Snapshot>>,
}

impl Source {
    const fn new(name: &'static str, snapshots: fn() -> Result<Vec<Snapshot>>) -> Self {
        Self {
            name,
            snapshots,
            datasets: || Ok(Vec::new()),
            from_measurements: |_| Ok(Vec::new()),
        }
    }
}

const SOURCES: [Source; 6] = [
    Source::new("kamel-forms", kamel_forms::snapshots),
    Source {
        datasets: kamel_rankings::datasets,
        from_measurements: kamel_rankings::from_measurements,
        ..Source::new("kamel-rankings", kamel_rankings::snapshots)
    },
    Source::new("falconi", falconi::snapshots),
    Source {
        datasets: liu::datasets,
        from_measurements: liu::from_measurements,
        ..Source::new("liu", liu::snapshots)
    },
    Source::new("dmytriv", dmytriv::snapshots),
    Source::new("suarez", suarez::snapshots),
];

/// Rewrites every generated file that is out of date or, with `check`, fails naming them.
pub(crate) fn regenerate(check: bool, only: Option<&str>) -> Result<()> {
    let mut stale = Vec::new();
    let mut snapshots = Vec::new();
    for source in pick(&SOURCES, only, |source| source.name)? {
        // Data sets first, since snapshots may read them.
        stale.extend(update(&(source.datasets)()?, check)?);
        snapshots.extend((source.snapshots)()?);
    }
    let mut files: Vec<_> = snapshots.iter().map(snapshot_file).collect();
    if only.is_none() {
        files.push(summary::page(&snapshots));
        for orphan in orphans(&snapshots)? {
            if !check {
                fs::remove_file(repository_path(&orphan))?;
            }
            stale.push(orphan);
        }
    }
    stale.extend(update(&files, check)?);
    ensure!(
        !check || stale.is_empty(),
        "out of date:\n  {}\nrun `cargo xtask tables` and review the diff",
        stale.join("\n  ")
    );
    for path in &stale {
        println!("updated {path}");
    }
    println!(
        "{} snapshots, {} files changed",
        snapshots.len(),
        stale.len()
    );
    Ok(())
}

/// Prints the tables that unpublished measurements complete. It writes no file, so that private
/// data cannot reach the repository.
pub(crate) fn print_from_measurements(folder: &Path, only: Option<&str>) -> Result<()> {
    ensure!(folder.is_dir(), "{} is not a folder", folder.display());
    let mut pages = Vec::new();
    for source in pick(&SOURCES, only, |source| source.name)? {
        pages.extend(
            (source.from_measurements)(folder)?
                .iter()
                .map(Snapshot::to_text),
        );
    }
    ensure!(
        !pages.is_empty(),
        "{} holds neither Kamel's nor Liu's measurements; docs/maintainers/kamel-measurements.md and docs/maintainers/svr.md give the layout",
        folder.display()
    );
    print!("{}", pages.join("\n\n"));
    Ok(())
}

fn snapshot_file(snapshot: &Snapshot) -> Generated {
    Generated {
        path: format!("{SNAPSHOT_FOLDER}/{}.snap", snapshot.name),
        contents: format!("{INSTA_HEADER}{}", snapshot.to_text()),
    }
}

/// The paths of the files that differ from what is on disk, which are rewritten unless `check`.
fn update(files: &[Generated], check: bool) -> Result<Vec<String>> {
    let mut stale = Vec::new();
    for file in files {
        let path = repository_path(&file.path);
        if fs::read_to_string(&path).is_ok_and(|current| current == file.contents) {
            continue;
        }
        if !check {
            let write = || {
                fs::create_dir_all(path.parent().unwrap_or(&path))?;
                fs::write(&path, &file.contents)
            };
            write().with_context(|| format!("cannot write {}", file.path))?;
        }
        stale.push(file.path.clone());
    }
    Ok(stale)
}

/// Snapshot files that nothing generates.
fn orphans(snapshots: &[Snapshot]) -> Result<Vec<String>> {
    let mut orphans = Vec::new();
    for entry in fs::read_dir(repository_path(SNAPSHOT_FOLDER))
        .into_iter()
        .flatten()
    {
        let file = entry?.file_name().to_string_lossy().into_owned();
        if file
            .strip_suffix(".snap")
            .is_some_and(|name| snapshots.iter().all(|snapshot| snapshot.name != name))
        {
            orphans.push(format!("{SNAPSHOT_FOLDER}/{file}"));
        }
    }
    Ok(orphans)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn snapshots_and_generated_files_are_current() {
        let mut settings = insta::Settings::clone_current();
        settings.set_snapshot_path(repository_path(SNAPSHOT_FOLDER));
        settings.set_prepend_module_to_snapshot(false);
        settings.set_omit_expression(true);
        let _bound = settings.bind_to_scope();

        let (mut snapshots, mut files) = (Vec::new(), Vec::new());
        for source in &SOURCES {
            files.extend((source.datasets)().unwrap());
            for snapshot in (source.snapshots)().unwrap() {
                insta::assert_snapshot!(snapshot.name.clone(), snapshot.to_text());
                snapshots.push(snapshot);
            }
        }
        files.push(summary::page(&snapshots));
        let stale = [update(&files, true).unwrap(), orphans(&snapshots).unwrap()].concat();
        assert!(
            stale.is_empty(),
            "run `cargo xtask tables`; out of date: {stale:?}"
        );
    }
}

//! Runs the released program and today's on the released files, and compares what they print.

use std::ffi::OsStr;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};
use serde_json::Value;
use tempfile::TempDir;

use super::compare::{changed_numbers, lost_keys};
use crate::product::{Product, RELEASED, released_source};

const COMMANDS: &str = include_str!("../../released/commands.txt");

/// A command's arguments, and the starts of the keys whose numbers were corrected since.
struct Run {
    args: Vec<String>,
    corrected: Vec<String>,
}

impl Run {
    fn is_corrected(&self, key: &str) -> bool {
        let key = key.trim_start_matches('.');
        self.corrected.iter().any(|start| key.starts_with(start))
    }
}

pub(super) fn check() -> Result<()> {
    let (released, today) = (Product::released()?, Product::build()?);
    let folder = TempDir::new()?;
    let source = released_source()?;
    for files in ["datasets", "crates/pipeloss/tests/fixtures"] {
        copy_files(&source.join(files), folder.path())?;
    }
    let programs = Programs {
        released,
        today,
        folder: folder.path(),
    };
    let runs = runs();
    let mut faults = programs.lost_flags(&[])?;
    for run in &runs {
        let found = programs.faults(run);
        let found = found.unwrap_or_else(|error| vec![format!("{error:#}")]);
        if !found.is_empty() {
            let command = run.args.join(" ");
            faults.push(format!("pipeloss {command}\n  {}", found.join("\n  ")));
        }
    }
    ensure!(
        faults.is_empty(),
        "these differ from {RELEASED}:\n{}\nA corrected number belongs in docs/upgrade.md and xtask/released/commands.txt",
        faults.join("\n")
    );
    let count = runs.len();
    println!("{count} commands keep the flags, JSON keys, CSV columns and numbers of {RELEASED}");
    Ok(())
}

fn runs() -> Vec<Run> {
    let lines = COMMANDS.lines();
    let lines = lines.filter(|line| !line.is_empty() && !line.starts_with('#'));
    lines
        .map(|line| {
            let (args, corrected) = line.split_once(" ! ").unwrap_or((line, ""));
            Run {
                args: args.split(' ').map(|arg| arg.replace('~', " ")).collect(),
                corrected: corrected.split_whitespace().map(Into::into).collect(),
            }
        })
        .collect()
}

fn copy_files(from: &Path, to: &Path) -> Result<()> {
    fs::create_dir_all(to)?;
    for entry in fs::read_dir(from)? {
        let entry = entry?;
        if entry.path().is_dir() {
            copy_files(&entry.path(), &to.join(entry.file_name()))?;
        } else {
            fs::copy(entry.path(), to.join(entry.file_name()))?;
        }
    }
    Ok(())
}

struct Programs<'a> {
    released: Product,
    today: Product,
    folder: &'a Path,
}

impl Programs<'_> {
    /// The released program runs last, so a file that a later command opens is the one that it saved.
    fn print(&self, args: &[impl AsRef<OsStr>], more: &[&str]) -> Result<[String; 2]> {
        let print = |program: &Product| {
            let mut command = program.command();
            let output = command
                .current_dir(self.folder)
                .args(args)
                .args(more)
                .output()?;
            let complaint = String::from_utf8_lossy(&output.stderr);
            ensure!(output.status.success(), "{}", complaint.trim());
            Ok(String::from_utf8(output.stdout)?)
        };
        let today = print(&self.today).context("it fails today")?;
        let released = print(&self.released).context("it failed when released")?;
        Ok([released, today])
    }

    fn faults(&self, run: &Run) -> Result<Vec<String>> {
        let [released, today] = self.print(&run.args, &["--format", "json"])?;
        let (released, today): (Value, Value) = (released.parse()?, today.parse()?);
        let mut faults = lost_keys(&released, &today);
        for (key, change) in changed_numbers(&released, &today) {
            if !run.is_corrected(&key) {
                faults.push(format!("{key} {change}"));
            }
        }
        let printed = self.print(&run.args, &["--format", "csv"])?;
        let [released, today] = printed.each_ref().map(|csv| {
            let header = csv.lines().find(|line| !line.starts_with('#'));
            header.unwrap_or_default().split(',').collect::<Vec<_>>()
        });
        let lost = released.iter().filter(|column| !today.contains(column));
        faults.extend(lost.map(|column| format!("the CSV has no column {column}")));
        Ok(faults)
    }

    /// The flags that a command's help, or a subcommand's, listed and no longer lists.
    fn lost_flags(&self, command: &[&str]) -> Result<Vec<String>> {
        let [released, today] = self.print(command, &["--help"])?;
        let (before, now) = (flags(&released), flags(&today));
        let lost = before.iter().filter(|flag| !now.contains(flag));
        let mut faults: Vec<_> = lost
            .map(|flag| format!("pipeloss {} has no {flag}", command.join(" ")))
            .collect();
        let listed = released.lines().skip_while(|line| *line != "Commands:");
        let names = listed
            .skip(1)
            .map_while(|line| line.split_whitespace().next());
        for name in names.filter(|name| *name != "help") {
            faults.extend(self.lost_flags(&[command, &[name]].concat())?);
        }
        Ok(faults)
    }
}

fn flags(help: &str) -> Vec<&str> {
    let words = help.lines().flat_map(|line| {
        let words = line.split([' ', ',']).filter(|word| !word.is_empty());
        words.take_while(|word| word.starts_with('-') && word.len() > 1)
    });
    words.collect()
}

//! `pipeloss init`.

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use pipeloss_case::TEMPLATE;
use pipeloss_report::{Table, row};
use pipeloss_units::Style;
use pipeloss_views::View;
use serde_json::{Value, json};

use crate::output::Output;

/// Write a commented case file to start from
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  pipeloss init export-line.toml\n  pipeloss line export-line.toml"
)]
pub(crate) struct Args {
    /// The file to write, which -o also names; - for stdout [default: case.toml]
    #[arg(value_name = "CASE.toml")]
    file: Option<PathBuf>,
    /// Replace the file if it exists
    #[arg(long)]
    force: bool,
}

struct Written<'a>(&'a Path);

pub(crate) fn run(args: &Args, output: &Output) -> Result<()> {
    ensure!(
        args.file.is_none() || output.path.is_none(),
        "the file is named twice; give it once, with or without -o"
    );
    let path = args
        .file
        .as_deref()
        .or(output.path.as_deref())
        .unwrap_or(Path::new("case.toml"));
    let stdout = output.to_stdout();
    if path == Path::new("-") {
        return stdout.write(TEMPLATE);
    }
    ensure!(
        args.force || !path.exists(),
        "{} exists; name another file, or replace it with --force",
        path.display()
    );
    stdout.save(path, TEMPLATE)?;
    stdout.emit(&Written(path))
}

impl View for Written<'_> {
    fn text(&self, _: Style) -> String {
        format!(
            "Wrote {0}. Edit it, and then run: pipeloss line {0}\n",
            self.0.display()
        )
    }

    fn json(&self) -> Value {
        json!({"file": self.0.to_string_lossy()})
    }

    fn csv(&self) -> Table {
        let mut table = Table::new(["file"]);
        table.push(row![self.0.display().to_string()]);
        table
    }

    fn warnings(&self, _: Style) -> Vec<String> {
        Vec::new()
    }
}

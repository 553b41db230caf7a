//! The friction factor of each row of a table, a chunk at a time so that memory stays flat.

use std::io::BufWriter;
use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};
use pipeloss_friction::{Batch, Correlation, Error, Fanning, Flow};
use pipeloss_input::Place;

use super::Args;
use super::echo::Echo;
use super::fields::{COLUMNS, Fields};
use super::tally::Tally;
use crate::output::{Output, warn};

const CHUNK_ROWS: usize = 1 << 16;
const CHUNK_BYTES: usize = 8 << 20;

pub(super) fn run(path: &Path, args: &Args, defaults: &Flow, output: &Output) -> Result<()> {
    let mut stream = args.table.reader(&COLUMNS)?.stream(output.source(path)?)?;
    let fields = Fields::find(stream.header(), args, defaults)?;
    let place = stream.header().place().clone();
    let (mut echo, renamed) = Echo::new(
        output.format,
        stream.header().cells(),
        stream.is_synthetic(),
    );
    let mut out = BufWriter::with_capacity(1 << 18, output.stream()?);
    let (mut chunk, mut tally, mut solved) = (Chunk::default(), Tally::default(), 0);
    let cannot_write = || match &output.path {
        Some(path) => format!("cannot write {}", path.display()),
        None => "cannot hold the result in the temporary folder; write it with -o FILE".into(),
    };

    let mut finished = false;
    while !finished {
        while chunk.has_flow.len() < CHUNK_ROWS && echo.held_bytes() < CHUNK_BYTES {
            let Some(row) = stream.next_row()? else {
                finished = true;
                break;
            };
            let flow = fields.flow(&row, &mut tally)?;
            if let Some(flow) = &flow {
                args.model.check(flow, |warning| tally.warn(&row, warning));
            }
            chunk.push(flow, row.line());
            echo.hold(&row);
        }
        solved += chunk.lines.len();
        echo.release(chunk.solve(args.model, &place)?, &mut out)
            .with_context(cannot_write)?;
        chunk.clear();
    }
    ensure!(
        solved > 0,
        "{}: no row has all its values; fill in the blank cells",
        place.file()
    );

    let mut warnings: Vec<_> = stream.warnings().iter().map(ToString::to_string).collect();
    warnings.extend(renamed.into_iter().chain(tally.summaries()));
    echo.finish(args.model, &fields.fixed(), &warnings, &mut out)
        .with_context(cannot_write)?;
    let destination = out.into_inner().map_err(|error| error.into_error());
    let written = output.commit(destination.with_context(cannot_write)?);
    warn(&warnings);
    written
}

/// Rows that have been read and not yet solved. All but `has_flow` skip the rows without a flow.
#[derive(Default)]
struct Chunk {
    has_flow: Vec<bool>,
    lines: Vec<u64>,
    reynolds: Vec<f64>,
    flow_index: Vec<f64>,
    relative_roughness: Vec<f64>,
    fanning: Vec<Fanning>,
}

impl Chunk {
    fn push(&mut self, flow: Option<Flow>, line: u64) {
        self.has_flow.push(flow.is_some());
        if let Some(flow) = flow {
            self.lines.push(line);
            self.reynolds.push(flow.reynolds());
            self.flow_index.push(flow.flow_index());
            self.relative_roughness.push(flow.relative_roughness());
        }
    }

    /// Each row's factor, or `None` for a row without a flow.
    fn solve(
        &mut self,
        model: Correlation,
        place: &Place,
    ) -> Result<impl Iterator<Item = Option<Fanning>>> {
        let batch = Batch::new(&self.reynolds)
            .with_flow_index(&self.flow_index)?
            .with_relative_roughness(&self.relative_roughness)?;
        self.fanning.resize(self.lines.len(), Fanning::default());
        model
            .fanning_batch(&batch, &mut self.fanning)
            .map_err(|error| match error {
                Error::Point { index, cause, .. } => {
                    anyhow!("{}: {cause}", place.clone().with_line(self.lines[index]))
                }
                other => other.into(),
            })?;
        let mut solved = self.fanning.iter().copied();
        Ok(self
            .has_flow
            .iter()
            .map(move |&has_flow| if has_flow { solved.next() } else { None }))
    }

    fn clear(&mut self) {
        self.has_flow.clear();
        self.lines.clear();
        self.reynolds.clear();
        self.flow_index.clear();
        self.relative_roughness.clear();
    }
}

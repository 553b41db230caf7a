//! The friction factor of each row of a table, a chunk at a time so that memory stays flat.

use std::fmt;
use std::ops::ControlFlow;

use pipeloss_friction::{Batch, Correlation, Fanning, Flow};
use pipeloss_input::{Header, Options, Place, Row, Source, Stream};

use super::error::Error;
use super::fields::{COLUMNS, Fields};
use super::settings::Settings;
use super::tally::{Doubt, Tally, Warning};

const CHUNK_ROWS: usize = 1 << 16;

/// A table with a `reynolds` column, and perhaps `flow_index` and `relative_roughness`.
///
/// ```
/// use std::ops::ControlFlow;
/// use pipeloss_analysis::friction::{Rows, Settings};
/// use pipeloss_input::Source;
///
/// let table = Source::bytes("flows.csv", "Re\n800\n1600\n");
/// let mut rows = Rows::open(table, &Default::default(), &Settings::default())?;
/// let mut factors = Vec::new();
/// while let Some(chunk) = rows.next_chunk(&mut |_| ControlFlow::Continue(()))? {
///     factors.extend(chunk.flatten().map(|(_, fanning)| fanning.value()));
/// }
/// assert_eq!(factors, [0.02, 0.01]);
/// # Ok::<(), pipeloss_analysis::friction::Error>(())
/// ```
pub struct Rows {
    stream: Stream,
    model: Correlation,
    band: bool,
    fields: Fields,
    chunk: Chunk,
    tally: Tally,
    has_complete_row: bool,
}

impl Rows {
    /// Reads the header, and finds the columns.
    pub fn open(source: Source, options: &Options, settings: &Settings) -> Result<Self, Error> {
        let stream = options.reader(&COLUMNS)?.stream(source)?;
        Ok(Self {
            model: settings.model,
            band: settings.band,
            fields: Fields::find(stream.header(), settings)?,
            chunk: Chunk::default(),
            tally: Tally::new(stream.header().place().clone()),
            has_complete_row: false,
            stream,
        })
    }

    /// The table's header.
    pub fn header(&self) -> &Header {
        self.stream.header()
    }

    /// The correlation.
    pub fn model(&self) -> Correlation {
        self.model
    }

    /// Whether each row is to have the law's own [band](Correlation::band).
    pub fn has_band(&self) -> bool {
        self.band
    }

    /// The values that stand in for absent columns, by name.
    pub fn fixed(&self) -> Vec<(&'static str, f64)> {
        self.fields.fixed()
    }

    /// Whether the file says that its data are made up.
    pub fn is_synthetic(&self) -> bool {
        self.stream.is_synthetic()
    }

    /// Shows each of the next rows to `see`, until it breaks or 65,536 are read, and solves them.
    ///
    /// The chunk has an item for each of those rows, which is `None` if the row has a blank.
    pub fn next_chunk<'a>(
        &'a mut self,
        see: &mut dyn FnMut(&Row) -> ControlFlow<()>,
    ) -> Result<Option<impl Iterator<Item = Option<(Flow, Fanning)>> + use<'a>>, Error> {
        self.chunk.clear();
        while let Some(row) = self.stream.next_row()? {
            let flow = self.fields.flow(&row, &mut self.tally)?;
            if let Some(flow) = &flow {
                let warn = |warning| self.tally.add(row.line(), Doubt::Range(warning));
                self.model.check(flow, warn);
            }
            self.chunk.push(flow, row.line());
            if see(&row).is_break() || self.chunk.flows.len() == CHUNK_ROWS {
                break;
            }
        }
        let place = self.stream.header().place();
        self.has_complete_row |= !self.chunk.lines.is_empty();
        if !self.chunk.flows.is_empty() {
            self.chunk.solve(self.model, place)?;
            Ok(Some(self.chunk.results()))
        } else if self.has_complete_row {
            Ok(None)
        } else {
            Err(Error::NoCompleteRow(place.clone()))
        }
    }

    /// The doubts about the rows so far, which are complete after the last chunk.
    pub fn warnings(&self) -> Vec<Warning> {
        let of_reader = self.stream.warnings().iter().cloned().map(Warning::Input);
        of_reader.chain(self.tally.warnings.clone()).collect()
    }
}

impl fmt::Debug for Rows {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut rows = formatter.debug_struct("Rows");
        rows.field("stream", &self.stream).finish_non_exhaustive()
    }
}

/// Rows that are solved together. All but `flows` skip the rows without a flow.
#[derive(Default)]
struct Chunk {
    flows: Vec<Option<Flow>>,
    lines: Vec<u64>,
    reynolds: Vec<f64>,
    flow_index: Vec<f64>,
    relative_roughness: Vec<f64>,
    fanning: Vec<Fanning>,
}

impl Chunk {
    #[inline]
    fn push(&mut self, flow: Option<Flow>, line: u64) {
        self.flows.push(flow);
        if let Some(flow) = flow {
            self.lines.push(line);
            self.reynolds.push(flow.reynolds());
            self.flow_index.push(flow.flow_index());
            self.relative_roughness.push(flow.relative_roughness());
        }
    }

    fn solve(&mut self, model: Correlation, place: &Place) -> Result<(), Error> {
        let batch = Batch::new(&self.reynolds)
            .with_flow_index(&self.flow_index)?
            .with_relative_roughness(&self.relative_roughness)?;
        self.fanning.resize(self.lines.len(), Fanning::default());
        let solved = model.fanning_batch(&batch, &mut self.fanning);
        solved.map_err(|error| match error {
            pipeloss_friction::Error::Point { index, cause, .. } => {
                Error::Row(place.clone().with_line(self.lines[index]), *cause)
            }
            other => other.into(),
        })
    }

    fn results(&self) -> impl Iterator<Item = Option<(Flow, Fanning)>> {
        let mut solved = self.fanning.iter().copied();
        let with_factor = move |&flow: &Option<Flow>| Some((flow?, solved.next()?));
        self.flows.iter().map(with_factor)
    }

    fn clear(&mut self) {
        self.flows.clear();
        self.lines.clear();
        self.reynolds.clear();
        self.flow_index.clear();
        self.relative_roughness.clear();
    }
}

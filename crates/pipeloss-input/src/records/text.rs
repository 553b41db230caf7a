//! A text file as records.

use crate::columns::number;
use crate::columns::wanted::Wanted;
use crate::records::decode::Decoder;
use crate::records::lines::Lines;
use crate::records::record::Record;
use crate::records::sniff;
use crate::records::split::Splitter;
use crate::{Error, Limit, Place, Warning};

/// How many lines one quoted cell may run over.
const LINES_IN_A_CELL: usize = 100;

/// The rows of a text file that are not empty.
pub(crate) struct Text {
    lines: Lines,
    splitter: Splitter,
    place: Place,
    joined: String,
}

impl Text {
    pub(crate) fn new(
        decoder: Decoder,
        place: Place,
        separator: Option<u8>,
        wanted: &Wanted,
    ) -> Result<Self, Error> {
        let mut lines = Lines::new(decoder, place.clone());
        let head = lines.head()?;
        let declared = head.split(['\n', '\r']).next().and_then(sniff::declared);
        let separator = separator
            .or(declared)
            .unwrap_or_else(|| sniff::separator(head, wanted));
        if declared.is_some() {
            lines.next()?;
        }
        Ok(Self {
            lines,
            splitter: Splitter::new(separator),
            place,
            joined: String::new(),
        })
    }

    pub(crate) fn separator(&self) -> u8 {
        self.splitter.separator
    }

    pub(crate) fn warning(&self) -> Option<Warning> {
        self.lines.decoder.warning()
    }

    /// Fills `record` with the next row. Returns whether there was one.
    pub(crate) fn read(&mut self, record: &mut Record) -> Result<bool, Error> {
        let mut empty_bytes = 0;
        for empty_lines in 0..=Limit::Rows.most() {
            let Some((number, line)) = self.lines.next()? else {
                return Ok(false);
            };
            empty_bytes += line.len();
            record.line = number;
            if let Some(open) = self
                .splitter
                .split(line, record)
                .filter(|_| !line.starts_with('#'))
            {
                line.clone_into(&mut self.joined);
                self.finish_quoted(open, record)?;
            }
            let width = record.cells().width();
            if width as u64 > Limit::Columns.most() {
                return Err(Limit::Columns.passed(&self.place.at(number)));
            }
            if width > 0 {
                record.after_gap = empty_lines > 0;
                return Ok(true);
            }
            Limit::FileBytes.check(empty_bytes, &self.place)?;
        }
        Err(Limit::Rows.passed(&self.place))
    }

    /// Adds lines until the cell that starts at `open` closes.
    fn finish_quoted(&mut self, mut open: usize, record: &mut Record) -> Result<(), Error> {
        let place = self.place.at(record.line);
        let separator = char::from(self.separator());
        for _ in 0..LINES_IN_A_CELL {
            let Some((_, line)) = self.lines.next()? else {
                break;
            };
            // Two stray quotes, such as ditto marks, would make one cell of the rows between them.
            let is_row = |text: &str| {
                separator != ' '
                    && text.contains(separator)
                    && text.split(separator).any(number::is_number)
            };
            if self.joined[open..]
                .lines()
                .chain(line.split('"').next())
                .any(is_row)
            {
                break;
            }
            self.joined.extend(["\n", line]);
            Limit::LineBytes.check(self.joined.len(), &place)?;
            match self.splitter.split(&self.joined, record) {
                Some(still_open) => open = still_open,
                None => return Ok(()),
            }
        }
        Err(Error::UnclosedQuote { place })
    }
}

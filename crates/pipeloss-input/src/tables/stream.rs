//! One table, a row at a time.

use std::fmt;
use std::sync::Arc;

use crate::shapes::title::Title;
use crate::tables::scanner::Scanner;
use crate::tables::settings::Settings;
use crate::tables::sheet::Block;
use crate::{Column, Error, Header, Row, Warning};

/// One table, read a row at a time with no allocation for each. Text takes constant memory.
///
/// ```
/// use pipeloss_input::{Column, Reader, Source};
///
/// let mut stream = Reader::new(&[Column::REYNOLDS]).stream(Source::bytes("re.csv", "Re\n1e4\n2e4\n"))?;
/// let reynolds = stream.header().require(&Column::REYNOLDS)?;
/// let mut sum = 0.0;
/// while let Some(row) = stream.next_row()? {
///     sum += row.number(&reynolds)?.unwrap_or(0.0);
/// }
/// assert_eq!(sum, 3e4);
/// # Ok::<(), pipeloss_input::Error>(())
/// ```
pub struct Stream {
    pub(crate) scanner: Scanner,
    pub(crate) header: Arc<Header>,
    pub(crate) title: Option<Title>,
    has_rows: bool,
    finished: bool,
}

impl Stream {
    /// Moves to the first table that has a wanted column.
    pub(crate) fn new(mut scanner: Scanner, settings: &Settings) -> Result<Self, Error> {
        let mut first_unwanted = None;
        while let Some(Block { header, title, .. }) = scanner.next_table()? {
            if header.is_wanted() {
                settings.check_choices(&[&header])?;
                scanner.warnings.extend(header.warnings());
                return Ok(Self {
                    scanner,
                    header,
                    title,
                    has_rows: false,
                    finished: false,
                });
            }
            scanner.warnings.push(unwanted(&header));
            first_unwanted.get_or_insert(header);
        }
        let header = first_unwanted.ok_or_else(|| scanner.nothing_found())?;
        settings.check_choices(&[&header])?;
        let columns = settings.wanted.wishes.iter().map(|wish| &wish.column);
        let numeric: Vec<&Column> = columns.filter(|column| column.is_numeric()).collect();
        Err(header.missing(&numeric))
    }

    /// The table's header.
    pub fn header(&self) -> &Header {
        &self.header
    }

    /// The next row, or `None` after the last. Blocks that repeat the header count as one table.
    #[inline]
    pub fn next_row(&mut self) -> Result<Option<Row<'_>>, Error> {
        while !self.finished {
            if self.scanner.next_row()? {
                self.has_rows = true;
                return Ok(Some(Row {
                    header: &self.header,
                    cells: self.scanner.row(),
                }));
            }
            self.next_block()?;
        }
        Ok(None)
    }

    /// Whether the file's name, or a comment or title so far, says that the data is synthetic.
    pub fn is_synthetic(&self) -> bool {
        self.scanner.findings.synthetic
    }

    /// What the reader left out or guessed. It is complete once `next_row` has given `None`.
    pub fn warnings(&self) -> &[Warning] {
        &self.scanner.warnings
    }

    fn next_block(&mut self) -> Result<(), Error> {
        while let Some(Block { header, title, .. }) = self.scanner.next_table()? {
            if !header.is_wanted() {
                self.scanner.warnings.push(unwanted(&header));
                continue;
            }
            if header.place.sheet() != self.header.place.sheet()
                || header.headings != self.header.headings
            {
                return Err(Error::SeveralTables {
                    first: self.header.place.clone(),
                    second: header.place.clone(),
                });
            }
            if let Some(title) = title {
                let reason = "a title; the rows below it were read as part of the same table";
                self.scanner
                    .findings
                    .left_out
                    .add(&header.place.at(title.line), reason);
            }
            return Ok(());
        }
        self.finished = true;
        self.scanner.finish();
        if self.has_rows {
            Ok(())
        } else {
            Err(Error::NoTable {
                place: self.scanner.file.clone(),
                choice: None,
            })
        }
    }
}

fn unwanted(header: &Header) -> Warning {
    Warning::Skipped {
        place: header.place.clone(),
        reason: "this table has none of the columns wanted",
    }
}

impl fmt::Debug for Stream {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter
            .debug_struct("Stream")
            .field("header", &self.header)
            .finish_non_exhaustive()
    }
}

//! Down the rows of one table, leaving out those that are not data.

use std::sync::Arc;

use crate::columns::number::is_number;
use crate::columns::wanted::Wanted;
use crate::shapes::body::{Body, Class};
use crate::shapes::layout::is_rule;
use crate::shapes::run::{Run, Survey, Then};
use crate::shapes::summary::Summary;
use crate::tables::cursor::{Cursor, Findings};
use crate::tables::window::LOOK_AHEAD;
use crate::{Column, Error, Header};

/// How far down a table the reader is.
pub(crate) struct Walk {
    pub(crate) header: Arc<Header>,
    body: Body,
    wanted: Arc<Wanted>,
    run: Run,
    /// The rows given since the header or the last title.
    rows: u64,
    /// Whether a title stood right below the header.
    has_inner_titles: bool,
    after_summary: bool,
}

impl Walk {
    pub(crate) fn new(header: Arc<Header>, body: Body, wanted: Arc<Wanted>) -> Self {
        Self {
            header,
            body,
            wanted,
            run: Run::default(),
            rows: 0,
            has_inner_titles: false,
            after_summary: false,
        }
    }

    /// Moves the cursor onto the table's next row. Returns whether there was one.
    #[inline]
    pub(crate) fn next_row(
        &mut self,
        cursor: &mut Cursor,
        findings: &mut Findings,
    ) -> Result<bool, Error> {
        while let Some(next) = cursor.window.ahead(1)?.front() {
            let class = self.body.classify(next.cells());
            // With no header to repeat, a gap or a row of another shape starts the next table.
            let is_other = || {
                next.after_gap
                    || class == Class::Note
                    || class != Class::Data && !self.body.fits(next.cells())
            };
            if self.body.is_bare && self.rows > 0 && is_other() {
                break;
            }
            if class != Class::Data {
                if !self.is_in_table(cursor)? {
                    break;
                }
                if self.leaves_out(class, cursor, findings)? {
                    continue;
                }
            }
            cursor.take();
            self.body
                .check_fit(cursor.window.current.cells(), &cursor.place)?;
            (self.rows, self.after_summary) = (self.rows + 1, false);
            return Ok(true);
        }
        Ok(false)
    }

    pub(crate) fn is_bare(&self) -> bool {
        self.body.is_bare
    }

    /// If titles ended the last block and this header goes on below them, says how many rows they take.
    pub(crate) fn resume(&mut self) -> Option<usize> {
        let Then::NewTitle(count) = self.run.then else {
            return None;
        };
        self.has_inner_titles |= self.rows == 0;
        (self.run, self.rows) = (Run::default(), 0);
        Some(count)
    }

    /// Whether the next row, which is not plain data, still belongs to this table.
    fn is_in_table(&mut self, cursor: &mut Cursor) -> Result<bool, Error> {
        if self.run.rows == 0 && self.run.then == Then::Data {
            let (rows, expects_titles) = (
                cursor.window.ahead(LOOK_AHEAD)?,
                self.rows == 0 || self.has_inner_titles,
            );
            self.run = Survey {
                rows,
                body: &self.body,
                wanted: &self.wanted,
                expects_titles,
            }
            .run();
        }
        let is_in = self.run.rows > 0;
        self.run.rows -= usize::from(is_in);
        Ok(is_in)
    }

    /// Skips the next row unless it may be data, in which case the caller judges its cells.
    fn leaves_out(
        &mut self,
        class: Class,
        cursor: &mut Cursor,
        findings: &mut Findings,
    ) -> Result<bool, Error> {
        const TEXT: Option<&str> = Some("text, not data");
        let previous_is_skipped = cursor.skipped_rows > 0;
        let (previous, rows) = cursor.window.around(2)?;
        let row = rows[0].cells();
        let reason = match class {
            Class::Comment => self.body.is_commented_row(row).then_some("commented out"),
            Class::Note if is_rule(row) && (self.rows == 0 || row.count() == 1) => None,
            Class::Note => TEXT,
            // Words set off below the last of the data are a footnote.
            Class::Words
                if self.run.then == Then::End
                    && self.rows > 0
                    && (rows[0].after_gap || previous_is_skipped) =>
            {
                TEXT
            }
            Class::Summary(index, kind) => {
                let (word, next) = (row.get(index), rows.get(1));
                let is_repeated = std::iter::once(previous)
                    .chain(next)
                    .any(|other| other.cells().get(index) == word);
                let is_last = next.is_none_or(|next| {
                    next.after_gap || self.body.classify(next.cells()) != Class::Data
                });
                // Where the other rows have a number, no word is a sample's name.
                let neighbour = if self.rows > 0 { Some(previous) } else { next };
                let is_among_numbers =
                    neighbour.is_some_and(|other| is_number(other.cells().get(index)));
                if !self.body.numeric.contains(&index)
                    && !is_among_numbers
                    && (is_repeated || !self.sums_up(kind, is_last))
                {
                    return Ok(false);
                }
                Some(kind.reason())
            }
            Class::Data | Class::Mixed | Class::Words => return Ok(false),
        };
        cursor.skip(findings)?;
        self.after_summary = matches!(class, Class::Summary(..));
        if let Some(reason) = reason {
            findings.left_out.add(&cursor.here(), reason);
        }
        Ok(true)
    }

    /// Whether a label marks a summary here. `Total` may also name a sample, and `max` a case.
    fn sums_up(&self, kind: Summary, is_last: bool) -> bool {
        self.after_summary
            || match kind {
                Summary::Total => self.rows >= 1,
                Summary::MudResult => self.rows >= 2 && self.header.has(&Column::DIAL_READING),
                Summary::Statistic => self.rows >= 2 && is_last,
                Summary::Extreme => false,
            }
    }
}

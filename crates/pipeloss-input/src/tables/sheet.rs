//! From one table to the next, on a sheet or in a text file.

use std::sync::Arc;

use crate::columns::number::{Marks, is_number};
use crate::columns::wanted::Wanted;
use crate::tables::body::Body;
use crate::tables::cursor::{Cursor, Findings};
use crate::tables::layout::{Candidate, Layout, is_detail};
use crate::tables::settings::Settings;
use crate::tables::title::Title;
use crate::tables::top::Top;
use crate::tables::walk::Walk;
use crate::tables::window::{Feed, LOOK_AHEAD};
use crate::{Decimal, Error, Header, LeftOut, Place};

/// The start of a table.
pub(crate) struct Block {
    pub(crate) header: Arc<Header>,
    pub(crate) title: Option<Title>,
}

pub(crate) struct Sheet {
    pub(crate) cursor: Cursor,
    wanted: Arc<Wanted>,
    decimal: Option<Decimal>,
    table: Option<Walk>,
}

impl Sheet {
    pub(crate) fn new(feed: Feed, place: Place, settings: &Settings) -> Self {
        Self {
            cursor: Cursor::new(feed, place),
            wanted: Arc::clone(&settings.wanted),
            decimal: settings.decimal,
            table: None,
        }
    }

    /// Moves onto the table's next row. Returns whether there was one.
    #[inline]
    pub(crate) fn next_row(&mut self, findings: &mut Findings) -> Result<bool, Error> {
        match &mut self.table {
            Some(table) => table.next_row(&mut self.cursor, findings),
            None => Ok(false),
        }
    }

    /// Moves to the next table, once `next_row` has come to the end of the last.
    pub(crate) fn next_table(&mut self, findings: &mut Findings) -> Result<Option<Block>, Error> {
        let mut title = None;
        if let Some(table) = &mut self.table
            && let Some(count) = table.resume()
        {
            (0..count).try_for_each(|_| self.cursor.skip_title(&mut title, findings))?;
            return Ok(Some(Block {
                header: Arc::clone(&table.header),
                title,
            }));
        }
        let earlier = self.table.take().map(|table| table.header.marks);
        let (mut has_above, mut strays) = (false, LeftOut::default());
        loop {
            let rows = self.cursor.window.ahead(LOOK_AHEAD)?;
            let Some(first) = rows.front() else {
                return Ok(None);
            };
            has_above &= !first.after_gap;
            if let Some(layout) = (Candidate {
                rows,
                at: 0,
                wanted: &self.wanted,
            })
            .layout()
            {
                findings.left_out.merge(&strays);
                let header = self.start(layout, has_above, earlier)?;
                return Ok(Some(Block { header, title }));
            }
            self.cursor.skip_title(&mut title, findings)?;
            let row = self.cursor.window.current.cells();
            has_above = !row.is_comment() && !is_detail(row);
            let numbers = row.filled().filter(|cell| is_number(cell)).count();
            if has_above && numbers >= 2 && 2 * numbers >= row.filled().count() {
                strays.add(&self.cursor.here(), "no header above");
            }
        }
    }

    /// Takes the header that is next. `earlier` is the decimal mark of the table before.
    fn start(
        &mut self,
        layout: Layout,
        has_above: bool,
        earlier: Option<Marks>,
    ) -> Result<Arc<Header>, Error> {
        let Cursor { window, place, .. } = &mut self.cursor;
        let separator = window.separator();
        let (previous, rows) = window.around(LOOK_AHEAD)?;
        let top = Top {
            rows,
            above: has_above.then(|| previous.cells()),
            layout: &layout,
        };
        let mut header = top.header(place, &self.wanted);
        let shown = self.decimal.map(Marks::Known).or_else(|| top.marks());
        header.marks = shown.or(earlier).unwrap_or(match separator {
            Some(b',') => Marks::LikelyPoint,
            _ => Marks::Unknown,
        });
        let body = Body::new(rows[0].clone(), layout.numeric, separator);
        if let Some(offset) = layout.units.filter(|_| body.is_spaced()) {
            body.check_fit(rows[offset].cells(), place)?;
        }
        (0..=layout.units.unwrap_or(0)).for_each(|_| window.advance());
        let header = Arc::new(header);
        self.table = Some(Walk::new(
            Arc::clone(&header),
            body,
            Arc::clone(&self.wanted),
        ));
        Ok(header)
    }
}

//! A position on a sheet, and what is learnt from the rows passed over.

use crate::records::split::SPACES;
use crate::shapes::preamble::Preamble;
use crate::shapes::title::says_synthetic;
use crate::tables::window::{Feed, Window};
use crate::{Error, LeftOut, Limit, Place};

/// Long notes count as several, so that [`Limit::Notes`] also bounds their bytes to 4 MB.
const BYTES_IN_A_NOTE: usize = 420;

/// What the reader learns on its way through a file.
#[derive(Default)]
pub(crate) struct Findings {
    pub(crate) left_out: LeftOut,
    pub(crate) synthetic: bool,
    /// The first rows of numbers with no header above, and how many cells they have.
    pub(crate) bare_numbers: Option<(Place, usize)>,
    /// The sheets that were read across the page.
    pub(crate) turned: Vec<Place>,
}

pub(crate) struct Cursor {
    pub(crate) window: Window,
    pub(crate) place: Place,
    /// The rows passed over since the last one taken.
    pub(crate) skipped_rows: usize,
    skipped_bytes: usize,
}

impl Cursor {
    pub(crate) fn new(feed: Feed, place: Place) -> Self {
        Self {
            window: Window::new(feed),
            place,
            skipped_rows: 0,
            skipped_bytes: 0,
        }
    }

    /// Moves onto a row of data.
    #[inline]
    pub(crate) fn take(&mut self) {
        self.window.advance();
        (self.skipped_rows, self.skipped_bytes) = (0, 0);
    }

    /// Moves onto a row that is not data.
    pub(crate) fn skip(&mut self, findings: &mut Findings) -> Result<(), Error> {
        self.window.advance();
        let row = self.window.current.cells();
        findings.synthetic =
            findings.synthetic || says_synthetic(&row.filled().collect::<Vec<_>>().join(" "));
        self.skipped_rows += 1;
        self.skipped_bytes += row.bytes();
        Limit::Notes.check(
            self.skipped_rows.max(self.skipped_bytes / BYTES_IN_A_NOTE),
            &self.place,
        )
    }

    /// Skips a row above a table, and notes what it says.
    pub(crate) fn skip_above(
        &mut self,
        preamble: &mut Preamble,
        findings: &mut Findings,
    ) -> Result<(), Error> {
        self.skip(findings)?;
        preamble.read(
            self.window.current.cells(),
            self.window.separator() == Some(SPACES),
        );
        Ok(())
    }

    /// The place of the current row.
    pub(crate) fn here(&self) -> Place {
        self.place.at(self.window.current.line)
    }
}

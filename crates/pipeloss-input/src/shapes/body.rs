//! What each row below a header is.

use crate::columns::number::{is_missing, is_number, is_quantity, looks_numeric};
use crate::records::record::{Cells, Record};
use crate::records::split::SPACES;
use crate::shapes::layout::{is_detail, is_rule, is_step_detail, is_void};
use crate::shapes::summary::Summary;
use crate::{Error, Place};

/// What a row looks like on its own.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Class {
    /// Numbers, and no words where numbers belong.
    Data,
    /// Numbers, and words where more belong.
    Mixed,
    /// Numbers, and a word such as `Total` in this cell.
    Summary(usize, Summary),
    /// No numbers where they belong, in a row shaped like the others.
    Words,
    /// A lone piece of text, a detail, or a drawn line.
    Note,
    Comment,
}

/// The shape of the rows of one table.
#[derive(Debug, Clone)]
pub(crate) struct Body {
    /// The columns whose numbers mark a row as data.
    pub(crate) numeric: Vec<usize>,
    header: Record,
    separator: Option<u8>,
    /// Whether the header would pass for data, as a row of Fann speeds does.
    header_has_numbers: bool,
    /// Whether the header is made up, as the file has none.
    pub(crate) is_bare: bool,
}

impl Body {
    pub(crate) fn new(
        header: Record,
        numeric: Vec<usize>,
        separator: Option<u8>,
        is_bare: bool,
    ) -> Self {
        let header_has_numbers = numeric
            .iter()
            .map(|&index| header.cells().get(index))
            .any(|name| looks_numeric(name) || is_quantity(name));
        Self {
            numeric,
            header,
            separator,
            header_has_numbers,
            is_bare,
        }
    }

    #[inline]
    pub(crate) fn classify(&self, row: Cells<'_>) -> Class {
        let is_plain = self
            .numeric
            .iter()
            .all(|&index| looks_numeric(row.get(index)))
            && !self.header_has_numbers
            && (row.count() == self.numeric.len()
                || !is_detail(row) && !row.is_comment() && self.summary_cell(row).is_none());
        if is_plain {
            Class::Data
        } else {
            self.classify_unusual(row)
        }
    }

    fn classify_unusual(&self, row: Cells<'_>) -> Class {
        let under = self.numeric.iter().map(|&index| row.get(index));
        let (numbers, words) = under.fold((0, 0), |(numbers, words), cell| match cell {
            _ if looks_numeric(cell) || is_quantity(cell) => (numbers + 1, words),
            _ => (numbers, words + usize::from(!is_missing(cell))),
        });
        let is_numbered = || row.is_numbered() && !self.numeric.contains(&0);
        if row.is_comment() && !(numbers > 0 && is_numbered()) {
            return Class::Comment;
        }
        if numbers == 0 && is_void(row) {
            return Class::Data;
        }
        if is_step_detail(row) || self.is_lone_condition(row) {
            return Class::Note;
        }
        if self.header_has_numbers && self.repeats_header(row) {
            return Class::Words;
        }
        if is_detail(row) && self.summary_cell(row).is_none() && !self.is_full(row, numbers)
            || is_rule(row)
        {
            return Class::Note;
        }
        match (numbers, self.summary_cell(row)) {
            (0, _) if self.is_lone_text(row) => Class::Note,
            (0, _) => Class::Words,
            (_, Some((index, kind))) => Class::Summary(index, kind),
            (_, None) if words > 0 && self.is_spaced() && !self.fits(row) => Class::Note,
            (_, None) if words > 0 => Class::Mixed,
            (_, None) => Class::Data,
        }
    }

    /// A label within the table. One in the notes beside it says nothing of the row.
    #[inline]
    fn summary_cell(&self, row: Cells<'_>) -> Option<(usize, Summary)> {
        let last = self.numeric.last().copied().unwrap_or(0);
        let is_within = |index: usize| {
            (last..=index).all(|at| at == last || !self.header.cells().get(at).is_empty())
        };
        let mut words = row
            .iter()
            .enumerate()
            .filter(|(_, cell)| !looks_numeric(cell));
        words.find_map(|(index, cell)| {
            Some((index, Summary::of(cell).filter(|_| is_within(index))?))
        })
    }

    pub(crate) fn repeats_header(&self, row: Cells<'_>) -> bool {
        row.filled().eq(self.header.cells().filled())
    }

    pub(crate) fn is_spaced(&self) -> bool {
        self.separator == Some(SPACES)
    }

    #[inline]
    pub(crate) fn check_fit(&self, row: Cells<'_>, sheet: &Place) -> Result<(), Error> {
        if self.fits(row) {
            return Ok(());
        }
        Err(Error::RaggedRow {
            place: sheet.at(row.line),
            cells: row.width(),
            expected: self.header.cells().width(),
        })
    }

    /// Whether each of the row's cells is sure to be under its header. An unquoted decimal comma
    /// shifts cells to the right, and a blank among aligned columns shifts them to the left.
    #[inline]
    pub(crate) fn fits(&self, row: Cells<'_>) -> bool {
        let header = self.header.cells();
        row.count() == header.count()
            || match self.separator {
                None => true,
                Some(SPACES) => false,
                Some(_) => row.count() < header.count() || row.width() <= header.width(),
            }
    }

    /// Whether a comment is a row of this table with `#` put before it.
    pub(crate) fn is_commented_row(&self, row: Cells<'_>) -> bool {
        let is_value = |&index: &usize| is_number(row.get(index).trim_start_matches(['#', ' ']));
        self.numeric.iter().any(is_value) && self.fits(row)
    }

    /// Whether the row is as wide as the header and has all its numbers.
    fn is_full(&self, row: Cells<'_>, numbers: usize) -> bool {
        numbers == self.numeric.len() && row.width() == self.header.cells().width()
    }

    /// Whether the row is a title such as `40 °C` or `0.5%`, which would pass for a value.
    fn is_lone_condition(&self, row: Cells<'_>) -> bool {
        self.numeric.len() > 1 && row.width() == 1 && row.get(0).ends_with(['C', '℃', 'F', '%'])
    }

    fn is_lone_text(&self, row: Cells<'_>) -> bool {
        let is_lone = if self.is_spaced() {
            !self.fits(row)
        } else {
            row.filled().count() == 1
        };
        let is_text = row
            .filled()
            .any(|cell| !is_missing(cell) && !is_number(cell));
        is_lone && is_text && self.header.cells().width() > 1
    }
}

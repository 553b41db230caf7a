//! Whether a table starts at a row, and where its units are.

use std::collections::VecDeque;

use crate::Column;
use crate::columns::heading::{is_no_unit, is_unit_cell, key};
use crate::columns::number::{is_missing, is_number, is_quantity};
use crate::columns::wanted::Wanted;
use crate::records::record::{Cells, Record};
use crate::tables::window::LOOK_AHEAD;

/// How many rows of words may stand between a header and its numbers.
pub(crate) const ROWS_BELOW_HEADER: usize = 4;
/// How far a table of no wanted column looks for one that has some.
const ROWS_OF_DETAILS: usize = 100;

/// The top of a table.
pub(crate) struct Layout {
    /// How many rows below the header its units are.
    pub(crate) units: Option<usize>,
    /// The columns whose numbers mark a row as data.
    pub(crate) numeric: Vec<usize>,
    /// How many rows below the header the samples' names are, as Origin writes them.
    pub(crate) captions: Option<usize>,
    /// Whether it has no header, and starts with its first row of numbers.
    pub(crate) is_bare: bool,
}

impl Layout {
    fn new(units: Option<usize>, numeric: Vec<usize>) -> Self {
        Self {
            units,
            numeric,
            captions: None,
            is_bare: false,
        }
    }
}

/// The rows from a possible header on.
#[derive(Clone, Copy)]
pub(crate) struct Candidate<'a> {
    pub(crate) rows: &'a VecDeque<Record>,
    pub(crate) at: usize,
    pub(crate) wanted: &'a Wanted,
}

impl<'a> Candidate<'a> {
    /// The table that starts here, if one does.
    pub(crate) fn layout(self) -> Option<Layout> {
        // Matching names is slow, and a long text with no digit near or far is prose.
        let mut sample = self
            .rows
            .iter()
            .take(ROWS_OF_DETAILS / 4)
            .chain(self.rows.back());
        if self.rows.len() >= LOOK_AHEAD && !sample.any(|row| row.cells().has_digit()) {
            return None;
        }
        self.named()
            .or_else(|| self.unnamed())
            .or_else(|| self.without_numbers())
    }

    /// A header that names wanted columns, with numbers below them and no better header between.
    pub(crate) fn named(self) -> Option<Layout> {
        let numeric = self.named_columns(self.header());
        if numeric.is_empty() {
            return None;
        }
        let (mut units, mut words) = (None, 0);
        for (offset, row) in self.below() {
            let under = numeric.iter().map(|&index| row.get(index));
            if units.is_none() && offset <= ROWS_BELOW_HEADER && is_units_row(row) {
                units = Some(offset);
            } else if row.is_comment() && !row.is_numbered() {
                words += usize::from(self.header().is_comment());
            } else if under.clone().any(is_quantity) && !is_detail(row)
                || units.is_some() && is_void(row)
            {
                // A comment is a header only if it sits right on top of rows like it.
                let fits = !self.header().is_comment()
                    || words == 0 && row.width() == self.header().width();
                let is_rival = is_fann_header(row) && self.named_columns(row).len() > numeric.len()
                    || self.heads_first_column(offset);
                let captions = self.captions(units, offset, &numeric);
                return (fits && !is_rival).then(|| Layout {
                    captions,
                    ..Layout::new(units, numeric)
                });
            } else if !under.clone().all(is_missing) || !row.filled().any(is_number) {
                words += 1;
                if words > ROWS_BELOW_HEADER && !under.clone().all(is_missing)
                    || self.named_columns(row).len() >= numeric.len()
                {
                    return None;
                }
            }
        }
        None
    }

    /// A row of words with a row of numbers below it, as in a test that the caller does not want.
    pub(crate) fn unnamed(self) -> Option<Layout> {
        let header = self.header();
        let is_words = !header.is_comment() && !is_rule(header) && !header.filled().any(is_number);
        if !is_words || is_detail(header) && header.filled().count() < 3 {
            return None;
        }
        let below = self
            .below()
            .take(2 * ROWS_BELOW_HEADER)
            .filter(|(_, row)| !row.is_comment() && !is_rule(*row));
        let words = below
            .clone()
            .take(3)
            .position(|(_, row)| row.filled().any(is_number))?;
        let mut below = below.skip_while(|(offset, row)| {
            words == 2 && *offset == 1 && row.filled().count() < header.filled().count()
        });
        let units = match words {
            0 => None,
            // `RPM, Dial` passes for units, and is the header itself.
            _ => Some(
                below
                    .next()
                    .filter(|(_, row)| is_units_row(*row) && self.named_columns(*row).len() < 2)?
                    .0,
            ),
        };
        let (_, first) = below.next()?;
        let numeric: Vec<usize> = (0..first.width())
            .filter(|&index| is_number(first.get(index)))
            .collect();
        let is_name = |name: &str| !is_missing(name) && !name.starts_with('#');
        let is_table = match numeric
            .iter()
            .filter(|&&index| is_name(header.get(index)))
            .count()
        {
            0 => false,
            // `Operator, Ann` above `Gap, 0.5` is a list of details, unless more such rows follow.
            1 => {
                header.filled().count() >= first.width().min(2)
                    && below
                        .next()
                        .is_none_or(|(_, second)| is_number(second.get(numeric[0])))
                    && !self.is_followed_by_named()
            }
            _ => true,
        };
        // With names of one letter, only a bracket tells `h, L` as units from `h, L` as names.
        let is_units = || {
            header
                .filled()
                .all(|cell| is_no_unit(cell) || cell.starts_with(['[', '(']))
        };
        // A data sheet's rows name quantities too, but head no numbers.
        let is_header = || !self.named_columns(first).is_empty() && self.is_followed_by_named();
        (is_table && !is_units() && !is_detail(first) && !is_header())
            .then_some(Layout::new(units, numeric))
    }

    /// A header of nothing but wanted names above rows without numbers, whose cells the caller
    /// can then complain of.
    fn without_numbers(self) -> Option<Layout> {
        let header = self.header();
        let numeric = self.named_columns(header);
        if numeric.len() < header.filled().count().clamp(1, 2)
            || header.is_comment()
            || self.is_followed_by_named()
        {
            return None;
        }
        let (offset, next) = self.below().next()?;
        let units = is_units_row(next).then_some(offset);
        Some(Layout::new(units, numeric))
    }

    /// Rows of numbers with no header, if the user said which is which. Unless the table before had
    /// none either, one such row is too little to go on.
    pub(crate) fn bare(self, is_continued: bool) -> Option<Layout> {
        let numeric = self.wanted.chosen_positions();
        let is_row = |row: Cells<'_>| {
            numeric.iter().all(|&index| is_quantity(row.get(index))) && !is_detail(row)
        };
        let is_table = !numeric.is_empty()
            && is_row(self.header())
            && (is_continued
                || self.below().next().is_some_and(|(_, row)| is_row(row))
                    && !self.is_followed_by_named());
        is_table.then(|| Layout {
            is_bare: true,
            ..Layout::new(None, numeric)
        })
    }

    /// The row of samples' names between a header and its numbers at `first`: below the units, or
    /// below a header that is merged over them.
    fn captions(self, units: Option<usize>, first: usize, numeric: &[usize]) -> Option<usize> {
        let offset = units.unwrap_or(0) + 1;
        let row = self
            .rows
            .get(self.at + offset)
            .filter(|_| offset + 1 == first)?
            .cells();
        let is_set_off = units.is_some() || row.get(numeric[0]).is_empty() && !is_detail(row);
        (is_set_off && row.filled().count() > 1 && is_captions(row)).then_some(offset)
    }

    /// Whether the row at `offset` names a first column that this one leaves blank, as
    /// `Shear rate, 0.5, 1` does below a `Viscosity` that is merged over two concentrations.
    fn heads_first_column(self, offset: usize) -> bool {
        let first = |offset: usize| {
            self.rows
                .get(self.at + offset)
                .map_or("", |row| row.cells().get(0))
        };
        offset == 1
            && first(0).is_empty()
            && !is_quantity(first(1))
            && is_number(first(2))
            && self.wanted.names_number(first(1))
    }

    fn header(self) -> Cells<'a> {
        self.rows[self.at].cells()
    }

    fn below(self) -> impl Iterator<Item = (usize, Cells<'a>)> + Clone {
        self.rows
            .range(self.at..)
            .map(Record::cells)
            .enumerate()
            .skip(1)
    }

    fn is_followed_by_named(self) -> bool {
        let later = (self.at + 1..self.rows.len()).take(ROWS_OF_DETAILS);
        later
            .map(|at| Self { at, ..self })
            .any(|later| later.named().is_some())
    }

    fn named_columns(self, row: Cells<'_>) -> Vec<usize> {
        let has_speeds = self.wanted.get(&Column::DIAL_READING).is_some() && is_fann_header(row);
        let is_named = |cell: &str| {
            has_speeds && fann_speed(cell).is_some()
                || !cell.is_empty() && !is_number(cell) && self.wanted.names_number(cell)
        };
        (0..row.width())
            .filter(|&index| is_named(row.get(index)))
            .collect()
    }
}

/// Whether a row is a detail of the export, such as `Points:, 25`.
#[inline]
pub(crate) fn is_detail(row: Cells<'_>) -> bool {
    row.get(0).ends_with([':', '：'])
}

/// Whether a row is one of the details that TRIOS writes between steps, without a colon.
pub(crate) fn is_step_detail(row: Cells<'_>) -> bool {
    row.width() <= 2
        && ["step name", "number of points"]
            .iter()
            .any(|name| name.eq_ignore_ascii_case(row.get(0)))
}

/// Whether a row only numbers a reading that the instrument did not take, as `7 (invalid)` does.
pub(crate) fn is_void(row: Cells<'_>) -> bool {
    let mut filled = row.filled();
    let Some((number, remark)) = filled.next().and_then(|cell| cell.split_once(['(', '（']))
    else {
        return false;
    };
    number.trim().parse::<u32>().is_ok() && remark.ends_with([')', '）']) && filled.all(is_missing)
}

fn is_captions(row: Cells<'_>) -> bool {
    !row.is_comment()
        && !is_rule(row)
        && row
            .filled()
            .all(|cell| !is_missing(cell) && !is_number(cell))
}

/// Whether a row only draws a line.
pub(crate) fn is_rule(row: Cells<'_>) -> bool {
    row.filled()
        .all(|cell| cell.len() >= 3 && cell.bytes().all(|byte| b"-=_:+* ".contains(&byte)))
}

pub(crate) fn is_units_row(row: Cells<'_>) -> bool {
    let cells = row.filled().map(|cell| cell.trim_start_matches(['#', ' ']));
    let said = cells.filter(|cell| {
        !is_no_unit(cell) && *cell != "1" && !matches!(key(cell).as_str(), "unit" | "units")
    });
    if said.clone().any(is_number) || is_rule(row) {
        return false;
    }
    let (units, others) = said.fold((0, 0), |(units, others), cell| match is_unit_cell(cell) {
        true => (units + 1, others),
        false => (units, others + 1),
    });
    // `1` is the unit of a pure number, but without real units beside it, it is a value.
    let has_ones = row.filled().any(|cell| cell == "1");
    units >= others && (units >= others + 2 || !has_ones) && (!row.is_comment() || units > others)
}

/// Whether a row lists a Fann 35's speeds, above readings in wide form.
fn is_fann_header(row: Cells<'_>) -> bool {
    let has = |speed| row.filled().any(|cell| fann_speed(cell) == Some(speed));
    has(600)
        && has(300)
        && row
            .filled()
            .all(|cell| fann_speed(cell).is_some() || !is_number(cell))
}

/// The speed in a header such as `600`, `R600` or `600 rpm`.
fn fann_speed(cell: &str) -> Option<u32> {
    let speed = cell.trim_matches(|c: char| !c.is_ascii_digit());
    let speed = speed.strip_suffix(".0").unwrap_or(speed).parse().ok()?;
    [1, 2, 3, 6, 10, 20, 30, 60, 90, 100, 180, 200, 300, 600]
        .contains(&speed)
        .then_some(speed)
}

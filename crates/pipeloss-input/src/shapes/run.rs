//! What ends a run of rows that are not plain data.

use std::collections::VecDeque;

use crate::columns::number::{is_quantity, looks_numeric};
use crate::columns::wanted::Wanted;
use crate::records::record::Record;
use crate::shapes::body::{Body, Class};
use crate::shapes::layout::{Candidate, ROWS_BELOW_HEADER, is_void};
use crate::shapes::title::{Title, TitleKind};
use crate::tables::window::LOOK_AHEAD;

#[derive(Clone, Copy, Default)]
pub(crate) struct Run {
    /// How many of its rows still belong to this table.
    pub(crate) rows: usize,
    pub(crate) then: Then,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Then {
    #[default]
    Data,
    End,
    NewHeader,
    /// This many rows of titles, then more rows under the same header.
    NewTitle(usize),
}

/// The rows ahead, the first of which is not plain data.
pub(crate) struct Survey<'a> {
    pub(crate) rows: &'a VecDeque<Record>,
    pub(crate) body: &'a Body,
    pub(crate) wanted: &'a Wanted,
    /// Whether a lone piece of text starts a block even with no empty row above it.
    pub(crate) expects_titles: bool,
}

impl Survey<'_> {
    pub(crate) fn run(&self) -> Run {
        let Self { rows, body, .. } = *self;
        let sees_the_end = rows.len() < LOOK_AHEAD;
        // A header needs the rows below it in sight too.
        let reach = if sees_the_end {
            rows.len()
        } else {
            LOOK_AHEAD / 2
        };
        let (mut preamble, mut only_notes) = (None, true);
        for (at, record) in rows.range(..reach).enumerate() {
            let row = record.cells();
            let class = body.classify(row);
            match class {
                Class::Data if only_notes && self.is_titled(at) => {
                    return Run {
                        rows: 0,
                        then: Then::NewTitle(at),
                    };
                }
                Class::Data => {
                    return Run {
                        rows: at,
                        then: Then::Data,
                    };
                }
                // Details of the next test start with their name, as in `Temperature, 25`.
                Class::Mixed
                    if body
                        .numeric
                        .first()
                        .is_some_and(|&first| first > 0 || is_quantity(row.get(0))) =>
                {
                    preamble = None
                }
                Class::Summary(..) => preamble = None,
                Class::Note | Class::Comment => preamble = preamble.or(Some(at)),
                Class::Mixed | Class::Words => {
                    preamble = preamble.or(record.after_gap.then_some(at))
                }
            }
            only_notes &=
                matches!(class, Class::Note | Class::Comment) && !body.is_commented_row(row);
            if self.is_header(at, class, preamble.is_some()) {
                return Run {
                    rows: preamble.unwrap_or(at),
                    then: Then::NewHeader,
                };
            }
        }
        Run {
            rows: reach,
            then: if sees_the_end { Then::End } else { Then::Data },
        }
    }

    /// Whether the first `count` rows, all notes, name the rows that follow.
    fn is_titled(&self, count: usize) -> bool {
        let titles = self
            .rows
            .range(..count)
            .filter_map(|row| Title::of(row.cells(), self.body.is_spaced()));
        match titles.map(|title| title.kind).max() {
            Some(TitleKind::Keyed) => true,
            Some(TitleKind::Plain) => self.expects_titles || self.rows[0].after_gap,
            Some(TitleKind::Comment) | None => false,
        }
    }

    fn is_header(&self, at: usize, class: Class, is_set_off: bool) -> bool {
        let candidate = Candidate {
            rows: self.rows,
            at,
            wanted: self.wanted,
        };
        // Matching names is slow, and a long run of blanks should not pay for it.
        let mut below = self.rows.range(at + 1..).take(ROWS_BELOW_HEADER + 2);
        let mut has_numbers_below = || {
            below.any(|row| {
                is_void(row.cells())
                    || row
                        .cells()
                        .filled()
                        .any(|cell| looks_numeric(cell) || is_quantity(cell))
            })
        };
        match class {
            Class::Comment => {
                self.body.repeats_header(self.rows[at].cells()) && candidate.named().is_some()
            }
            // A step with no readings still has its header.
            Class::Words if self.body.repeats_header(self.rows[at].cells()) => true,
            Class::Words | Class::Note if has_numbers_below() => {
                let is_other_test = || {
                    candidate
                        .unnamed()
                        .is_some_and(|layout| layout.numeric.len() > 1)
                };
                candidate.named().is_some() || is_set_off && is_other_test()
            }
            _ => false,
        }
    }
}

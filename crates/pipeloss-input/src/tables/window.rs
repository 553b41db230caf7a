//! A sheet's records, with a view of those ahead.

use std::collections::VecDeque;
use std::mem;

use crate::Error;
use crate::records::record::{Record, Records};
use crate::records::text::Text;

/// How many rows ahead are looked at, for a header or for the decimal mark.
pub(crate) const LOOK_AHEAD: usize = 1000;

/// Where records come from.
pub(crate) enum Feed {
    Text(Box<Text>),
    /// A workbook's sheet, and how many of its rows were taken.
    Stored(Records, usize),
}

/// A queue of records. Once it has filled, it allocates no more.
pub(crate) struct Window {
    pub(crate) feed: Feed,
    /// The record last taken.
    pub(crate) current: Record,
    ahead: VecDeque<Record>,
    spare: Vec<Record>,
}

impl Window {
    pub(crate) fn new(feed: Feed) -> Self {
        Self {
            feed,
            current: Record::default(),
            ahead: VecDeque::new(),
            spare: Vec::new(),
        }
    }

    /// The separator, unless it is a workbook's sheet.
    pub(crate) fn separator(&self) -> Option<u8> {
        match &self.feed {
            Feed::Text(text) => Some(text.separator()),
            Feed::Stored(..) => None,
        }
    }

    /// The next `count` records or more, unless the sheet ends first.
    #[inline]
    pub(crate) fn ahead(&mut self, count: usize) -> Result<&VecDeque<Record>, Error> {
        while self.ahead.len() < count {
            // Read in place, since moving a record that was just written stalls the processor.
            let record = self
                .ahead
                .push_back_mut(self.spare.pop().unwrap_or_default());
            let read = self.feed.read(record);
            if !matches!(read, Ok(true)) {
                self.ahead.pop_back();
                read?;
                break;
            }
        }
        Ok(&self.ahead)
    }

    /// The current record, and the next `count` or more.
    pub(crate) fn around(&mut self, count: usize) -> Result<(&Record, &VecDeque<Record>), Error> {
        self.ahead(count)?;
        Ok((&self.current, &self.ahead))
    }

    /// The records already in sight, to put others in their place.
    pub(crate) fn in_sight(&mut self) -> &mut VecDeque<Record> {
        &mut self.ahead
    }

    /// Makes the first record ahead the current one.
    #[inline]
    pub(crate) fn advance(&mut self) {
        if let Some(next) = self.ahead.pop_front() {
            self.spare.push(mem::replace(&mut self.current, next));
        }
    }
}

impl Feed {
    #[inline]
    fn read(&mut self, record: &mut Record) -> Result<bool, Error> {
        match self {
            Self::Text(text) => text.read(record),
            Self::Stored(records, taken) if *taken < records.len() => {
                record.set(records.get(*taken));
                record.after_gap = taken
                    .checked_sub(1)
                    .is_some_and(|last| records.get(last).line + 1 < record.line);
                *taken += 1;
                Ok(true)
            }
            Self::Stored(..) => Ok(false),
        }
    }
}

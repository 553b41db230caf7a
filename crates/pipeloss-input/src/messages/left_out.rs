//! The tally of rows that were not used.

use std::collections::HashMap;

use crate::{Error, Place, Warning};

/// How many runs of lines a warning names before it only counts.
const NAMED_RUNS: usize = 12;

/// Counts and names the rows left out of a result, by reason.
///
/// Rows with the same reason share a warning, so a reason should not quote the row's values.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct LeftOut {
    groups: Vec<Group>,
    positions: HashMap<(Place, String), usize>,
    latest: usize,
}

#[derive(Debug, Clone, PartialEq)]
struct Group {
    sheet: Place,
    reason: String,
    count: u64,
    runs: Vec<(u64, u64)>,
}

impl LeftOut {
    /// Notes that the row at `place` was left out, for a reason such as "the stress is negative".
    pub fn add(&mut self, place: &Place, reason: &str) {
        let line = place.line();
        let group = self.group(place.at(0), reason);
        group.count += 1;
        let has_room = group.runs.len() < NAMED_RUNS;
        match group.runs.last_mut() {
            Some((_, last)) if line.checked_sub(1) == Some(*last) => *last = line,
            _ if has_room => group.runs.push((line, line)),
            _ => {}
        }
    }

    /// How many rows were left out.
    pub fn count(&self) -> u64 {
        self.groups.iter().map(|group| group.count).sum()
    }

    /// One warning for each reason and sheet.
    pub fn warnings(&self) -> Vec<Warning> {
        self.groups.iter().map(Group::warning).collect()
    }

    /// The warnings if `kept` rows remain, and an error if none does.
    pub fn warnings_if_kept(&self, kept: usize) -> Result<Vec<Warning>, Error> {
        match (kept, self.warnings()) {
            (0, reasons) => Err(Error::NoCompleteRow { reasons }),
            (_, warnings) => Ok(warnings),
        }
    }

    /// Adds the rows of another tally, which come after this one's.
    pub(crate) fn merge(&mut self, later: &Self) {
        for theirs in &later.groups {
            let ours = self.group(theirs.sheet.clone(), &theirs.reason);
            ours.count += theirs.count;
            ours.runs.extend(&theirs.runs);
            ours.runs.truncate(NAMED_RUNS);
        }
    }

    fn group(&mut self, sheet: Place, reason: &str) -> &mut Group {
        let is_it = |group: &Group| group.reason == reason && group.sheet == sheet;
        if !self.groups.get(self.latest).is_some_and(is_it) {
            let key = (sheet.clone(), reason.to_owned());
            self.latest = *self.positions.entry(key).or_insert(self.groups.len());
            if self.latest == self.groups.len() {
                self.groups.push(Group {
                    sheet,
                    reason: reason.into(),
                    count: 0,
                    runs: Vec::new(),
                });
            }
        }
        &mut self.groups[self.latest]
    }
}

impl Group {
    fn warning(&self) -> Warning {
        let name = |&(first, last): &(u64, u64)| {
            if first == last {
                first.to_string()
            } else {
                format!("{first}-{last}")
            }
        };
        let runs: Vec<String> = self.runs.iter().map(name).collect();
        let plural = if self.count == 1 { "" } else { "s" };
        let mut lines = format!("{}{plural} {}", self.sheet.line_word(), runs.join(", "));
        let named: u64 = self.runs.iter().map(|(first, last)| last - first + 1).sum();
        if self.count > named {
            lines += &format!(" and {} more", self.count - named);
        }
        Warning::RowsLeftOut {
            place: self.sheet.clone(),
            count: self.count,
            lines,
            reason: self.reason.clone(),
        }
    }
}

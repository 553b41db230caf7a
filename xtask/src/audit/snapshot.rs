//! One page of plain aligned text, with a count of the statuses on it.

use pipeloss_report::{Cell, Table, wrap};

use super::Status;

const TEXT_WIDTH: usize = 100;

/// How many printed cells got each status.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(crate) struct Tally {
    pub(crate) reproduced: usize,
    pub(crate) transcribed: usize,
    pub(crate) differing: usize,
    pub(crate) derived: usize,
    pub(crate) needing_data: usize,
}

pub(crate) struct Snapshot {
    pub(crate) name: String,
    pub(crate) title: String,
    pub(crate) tally: Tally,
    blocks: Vec<String>,
    causes: Vec<String>,
}

impl Snapshot {
    /// `name` is the file's, such as `falconi-table-1`.
    pub(crate) fn new(name: impl Into<String>, title: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            title: title.into(),
            tally: Tally::default(),
            blocks: Vec::new(),
            causes: Vec::new(),
        }
    }

    pub(crate) fn paragraph(&mut self, text: &str) {
        self.blocks.push(wrap(text, TEXT_WIDTH));
    }

    pub(crate) fn table(&mut self, caption: &str, table: &Table) {
        self.blocks
            .push(wrap(caption, TEXT_WIDTH) + "\n" + &table.to_text());
    }

    /// Counts one printed cell, and gives the text for its status column. Each cause of a
    /// difference is listed once, at the foot of the page.
    pub(crate) fn status(&mut self, status: Status) -> Cell {
        self.status_of_cells(status, 1)
    }

    /// The same for several printed cells that share a status, such as a column.
    pub(crate) fn status_of_cells(&mut self, status: Status, cells: usize) -> Cell {
        let (count, text) = match status {
            Status::Reproduced => (&mut self.tally.reproduced, "reproduced".into()),
            Status::Transcribed => (&mut self.tally.transcribed, "transcribed".into()),
            Status::Derived => (&mut self.tally.derived, "derived".into()),
            Status::NeedsData => (&mut self.tally.needing_data, "needs data".into()),
            Status::Differs(cause) => {
                let index = self
                    .causes
                    .iter()
                    .position(|known| *known == cause)
                    .unwrap_or_else(|| {
                        self.causes.push(cause);
                        self.causes.len() - 1
                    });
                (
                    &mut self.tally.differing,
                    format!("differs [{}]", index + 1),
                )
            }
        };
        *count += cells;
        Cell::from(text)
    }

    pub(crate) fn to_text(&self) -> String {
        let mut blocks = vec![format!(
            "{}\n{}\n",
            self.title,
            "=".repeat(self.title.chars().count())
        )];
        blocks.extend(self.blocks.iter().cloned());
        if !self.causes.is_empty() {
            let causes = self.causes.iter().zip(1..).map(|(cause, number)| {
                format!(
                    "[{number}] {}\n",
                    wrap(cause, TEXT_WIDTH - 4)
                        .trim_end()
                        .replace('\n', "\n    ")
                )
            });
            blocks.push(causes.collect());
        }
        let Tally {
            reproduced,
            transcribed,
            differing,
            derived,
            needing_data,
        } = self.tally;
        if self.tally != Tally::default() {
            blocks.push(format!(
                "Printed cells: {reproduced} reproduced, {transcribed} transcribed, {differing} differing, \
                 {derived} derived from other cells, {needing_data} needing unpublished data.\n"
            ));
        }
        blocks.join("\n")
    }
}

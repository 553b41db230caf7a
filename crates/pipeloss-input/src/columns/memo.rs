//! Answers about cells, kept because a file of many tests repeats its headers.

use std::collections::HashMap;
use std::sync::{Mutex, PoisonError};

const MOST_CELLS: usize = 4096;
const LONGEST_CELL: usize = 200;

#[derive(Debug, Default)]
pub(crate) struct Memo(Mutex<HashMap<String, bool>>);

/// A copy is about to be asked other questions, so it starts afresh.
impl Clone for Memo {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl Memo {
    pub(crate) fn answer(&self, cell: &str, work_out: impl FnOnce() -> bool) -> bool {
        let mut known = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(&answer) = known.get(cell) {
            return answer;
        }
        if known.len() >= MOST_CELLS {
            known.clear();
        }
        let answer = work_out();
        if cell.len() <= LONGEST_CELL {
            known.insert(cell.into(), answer);
        }
        answer
    }
}

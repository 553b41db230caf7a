//! The readings of a file, sorted into the curves that are fitted.

use pipeloss_input::Place;
use pipeloss_rheology::Reading;
use pipeloss_units::Temperature;

use crate::pipe_reading::{PipeReading, Usable};

#[derive(Clone, Copy)]
pub(crate) struct Point {
    pub(crate) reading: Reading,
    pub(crate) pipe: Option<PipeReading>,
    pub(crate) from_dial: bool,
}

/// One reading's place in the file, and what was there.
pub(crate) struct Entry {
    pub(crate) place: Place,
    pub(crate) temperature: Option<Temperature>,
    pub(crate) point: Usable<Point>,
}

/// The readings that are fitted together.
pub(crate) struct Sample {
    pub(crate) name: String,
    pub(crate) temperature: Option<Temperature>,
    pub(crate) entries: Vec<Entry>,
}

/// One fluid: a sample for each temperature it was measured at.
pub(crate) struct Series {
    pub(crate) name: String,
    pub(crate) samples: Vec<Sample>,
}

impl Sample {
    pub(crate) fn points(&self) -> impl Iterator<Item = &Point> {
        self.entries
            .iter()
            .filter_map(|entry| entry.point.as_ref().ok())
    }

    /// Leaves out each reading that is still in use and that `rejects` picks.
    pub(crate) fn leave_out(&mut self, reason: &str, mut rejects: impl FnMut(&Point) -> bool) {
        for entry in &mut self.entries {
            if entry.point.as_ref().is_ok_and(&mut rejects) {
                entry.point = Err(reason.into());
            }
        }
    }
}

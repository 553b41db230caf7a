//! A marched stretch, read from its inlet end whichever way the fluid went.

use super::march::{EXTRA_MASS, Passage};
use super::stepper::State;

pub(super) struct Course<'a> {
    passage: &'a Passage,
    length: f64,
    reverse: bool,
    /// The step last read, beside which the next one lies.
    step: usize,
}

impl<'a> Course<'a> {
    pub(super) const fn new(passage: &'a Passage, length: f64, reverse: bool) -> Self {
        Self {
            passage,
            length,
            reverse,
            step: 0,
        }
    }

    /// Losses grow along the flow, so in reverse they fall with the offset, as the pressure drop
    /// does. The extra mass is turned to grow with it.
    #[inline]
    pub(super) fn at(&mut self, offset: f64) -> State {
        let travelled = if self.reverse {
            self.length - offset
        } else {
            offset
        };
        let steps = &self.passage.steps;
        let mut state = if travelled == self.length {
            self.passage.exit
        } else {
            while steps
                .get(self.step + 1)
                .is_some_and(|next| next.start <= travelled)
            {
                self.step += 1;
            }
            while self.step > 0 && steps[self.step].start > travelled {
                self.step -= 1;
            }
            steps[self.step].at(travelled)
        };
        if self.reverse {
            state[EXTRA_MASS] = -state[EXTRA_MASS];
        }
        state
    }
}

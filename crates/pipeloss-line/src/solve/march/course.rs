//! A marched stretch, read from its inlet end whichever way the fluid went.

use super::passage::{EXTRA_MASS, LOSSES, Passage, TEMPERATURE};
use crate::solve::stepper::{State, Step};

pub(crate) struct Course<'a> {
    passage: &'a Passage,
    length: f64,
    reverse: bool,
    /// The step last read.
    step: Step<3>,
}

/// The temperature, the friction and the extra mass.
///
/// Losses grow along the flow, so in reverse they fall with the offset, as the pressure drop does.
/// The extra mass is turned to grow with it.
fn summed(state: State, reverse: bool) -> [f64; 3] {
    let [viscous, mixing, fittings] = LOSSES;
    let extra_mass = if reverse {
        -state[EXTRA_MASS]
    } else {
        state[EXTRA_MASS]
    };
    [
        state[TEMPERATURE],
        state[viscous] + state[mixing] + state[fittings],
        extra_mass,
    ]
}

impl<'a> Course<'a> {
    pub(crate) fn new(passage: &'a Passage, length: f64, reverse: bool) -> Self {
        let step = passage.steps[0].map(|state| summed(state, reverse));
        Self {
            passage,
            length,
            reverse,
            step,
        }
    }

    /// The temperature, the friction and the extra mass at an offset from the inlet end.
    #[inline(always)]
    pub(crate) fn at(&mut self, offset: f64) -> [f64; 3] {
        let travelled = if self.reverse {
            self.length - offset
        } else {
            offset
        };
        if travelled == self.length {
            return summed(self.passage.exit, self.reverse);
        }
        if travelled < self.step.start || travelled > self.step.start + self.step.length {
            self.seek(travelled);
        }
        self.step.at(travelled)
    }

    fn seek(&mut self, travelled: f64) {
        let steps = &self.passage.steps;
        let index = steps
            .partition_point(|step| step.start <= travelled)
            .saturating_sub(1);
        self.step = steps[index].map(|state| summed(state, self.reverse));
    }
}

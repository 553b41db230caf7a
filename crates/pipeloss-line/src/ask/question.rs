//! What is asked of a line.

use pipeloss_units::VolumeFlow;

use crate::{Balance, Schedule};

/// Which of pressure drop, flow and diameter is to be found, given the other two.
#[derive(Debug, Clone, Copy, PartialEq)]
#[non_exhaustive]
pub enum Question {
    /// The pressure drop at this flow.
    PressureDrop(VolumeFlow),
    /// The flow that meets this pressure.
    Flow(Balance),
    /// The smallest diameter, and the pipe of this schedule, that carry the flow on this pressure.
    Diameter(VolumeFlow, Balance, Schedule),
}

//! What a gas must be able to do for a line.

use std::any::Any;

use pipeloss_units::PressureDifference;

use super::course::Course;
use super::opaque::{Kept, Opaque};
use crate::{Balance, Error, Fluid, Line, Solution};

/// What to find. Flows are in kg/s.
#[derive(Debug, Clone, Copy)]
#[allow(clippy::exhaustive_enums)]
pub enum Goal {
    /// The pressures at a flow.
    Pressures(f64),
    /// The flow that meets a pressure.
    Flow(Balance),
    /// The bore at which a flow meets a pressure.
    Bore(f64, Balance),
}

/// A fluid whose density follows its pressure.
pub trait Medium: Kept {
    /// Marches the line, with warnings unless it is a draw of a band.
    fn solve(&self, course: Course<'_>, goal: Goal) -> Result<Solution, Error>;
}

/// Makes a fluid stand for a gas. Its own density is then that of a standard cubic metre.
pub fn carrying(mut fluid: Fluid, medium: impl Medium) -> Fluid {
    fluid.gas = Some(Opaque::new(Box::new(medium) as Box<dyn Medium>));
    fluid
}

/// A line's gas, if it is a `T`.
pub fn medium_of<T: Medium>(line: &Line) -> Option<&T> {
    (of(line)? as &dyn Any).downcast_ref()
}

pub(super) fn of(line: &Line) -> Option<&dyn Medium> {
    Some(&**line.fluid.gas.as_ref()?.get::<Box<dyn Medium>>()?)
}

/// The pressure of a balance, and whether it is from end to end.
pub fn parts_of(balance: Balance) -> (PressureDifference, bool) {
    (balance.pressure(), matches!(balance, Balance::EndToEnd(_)))
}

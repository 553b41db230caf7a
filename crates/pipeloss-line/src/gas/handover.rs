//! Where a line's questions pass to its gas.

use pipeloss_units::{Length, Quantity, VolumeFlow};

use super::course::Course;
use super::medium::{self, Goal};
use crate::error::require;
use crate::solve::local::Motion;
use crate::{Balance, Error, Line, Solution, warnings};

impl Line {
    /// Whether it carries a gas. Its flows are then in standard m³/s: those of an ideal gas at
    /// 15 °C and one atmosphere.
    pub const fn carries_gas(&self) -> bool {
        self.fluid.gas.is_some()
    }

    fn hand_over(&self, goal: Goal) -> Result<Solution, Error> {
        let gas = medium::of(self).ok_or(Error::Overflow)?;
        gas.solve(Course::new(self)?, goal)
    }

    pub(crate) fn gas_at(&self, motion: Motion) -> Result<Solution, Error> {
        require(
            motion.direction() > 0.0,
            "a gas flows from the inlet to the outlet; give a flow above zero, or reverse the line",
        )?;
        self.hand_over(Goal::Pressures(motion.mass_flow()))
    }

    pub(crate) fn gas_flow_for(&self, balance: Balance) -> Result<Solution, Error> {
        self.warned(self.hand_over(Goal::Flow(balance))?)
    }

    pub(crate) fn gas_bore_for(
        &self,
        flow_rate: VolumeFlow,
        balance: Balance,
    ) -> Result<(Length, Solution), Error> {
        require(
            flow_rate.si() > 0.0,
            "the flow to size for must be above zero",
        )?;
        let solution = self.hand_over(Goal::Bore(self.motion(flow_rate)?.mass_flow(), balance))?;
        let sized = self.segments.iter().position(|segment| segment.to_be_sized);
        let diameter = solution.segments[sized.unwrap_or(0)].diameter;
        Ok((
            diameter,
            self.clone().with_diameter(diameter)?.warned(solution)?,
        ))
    }

    fn warned(&self, mut solution: Solution) -> Result<Solution, Error> {
        if self.deviation.is_drawn() {
            return Ok(solution);
        }
        solution.warnings =
            warnings::find::warnings(self, self.motion(solution.flow_rate)?, &solution)?;
        Ok(solution)
    }
}

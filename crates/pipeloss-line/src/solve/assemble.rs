//! A line at a given flow: the fluid's journey, and the pressures that follow from it.

use pipeloss_units::internal::finite;
use pipeloss_units::{Quantity, VolumeFlow};

use super::ends;
use super::local::Motion;
use super::march::Detail;
use super::route::{Journey, elements};
use super::walk::Walk;
use crate::error::require;
use crate::{Error, Line, Solution, warnings};

impl Line {
    /// The pressures and temperatures at a flow, which is measured at the inlet temperature.
    ///
    /// A negative flow runs from outlet to inlet. At zero flow a heated line is at ambient
    /// temperature, and only gravity acts.
    pub fn solve(&self, flow_rate: VolumeFlow) -> Result<Solution, Error> {
        self.solve_motion(self.motion(flow_rate)?)
    }

    /// The stopped line on the point of moving. Its pressure drop is the restart pressure:
    /// 4 τ_y L/D, K₁ τ_y/16 for each fitting, and the weight of the fluid. A heated line is at
    /// ambient temperature, and an isothermal one at its own.
    ///
    /// A gel that has rested can be far stronger than its flow curve's yield stress.
    pub fn restart(&self) -> Result<Solution, Error> {
        self.solve_motion(Motion::Resting(1.0))
    }

    /// As [`restart`](Self::restart), from outlet to inlet.
    pub fn restart_in_reverse(&self) -> Result<Solution, Error> {
        self.solve_motion(Motion::Resting(-1.0))
    }

    pub(crate) fn motion(&self, flow_rate: VolumeFlow) -> Result<Motion, Error> {
        let mass_flow = finite("flow_rate", flow_rate.si(), " m3/s")?
            * self.fluid.density_at(self.entry_temperature()?)?.si();
        Ok(if mass_flow == 0.0 {
            Motion::Resting(0.0)
        } else {
            Motion::Flowing(mass_flow)
        })
    }

    pub(crate) fn solve_motion(&self, motion: Motion) -> Result<Solution, Error> {
        let mut solution = self.solve_unchecked(motion)?;
        solution.warnings = warnings::find::warnings(self, motion, &solution)?;
        Ok(solution)
    }

    /// The same without warnings, for the many trials of a search.
    pub(crate) fn solve_unchecked(&self, motion: Motion) -> Result<Solution, Error> {
        self.solve_in(motion, Detail::Full)
    }

    /// The same with no segment's flows, and perhaps few points: for its pressures and stations alone.
    pub(crate) fn totals(&self, motion: Motion) -> Result<Solution, Error> {
        self.solve_in(motion, Detail::Totals)
    }

    fn solve_in(&self, motion: Motion, detail: Detail) -> Result<Solution, Error> {
        if self.carries_gas() {
            return self.gas_at(motion);
        }
        self.check_consistent()?;
        let (mut journey, mut walk) = (
            Journey::new(self, motion, detail)?,
            Walk::new(self, motion, detail),
        );
        if motion.direction() < 0.0 && motion.mass_flow() > 0.0 {
            require(
                self.pumps().next().is_none(),
                "the flow would run backwards through a pump; take the pump out, or reverse the line",
            )?;
            let legs = elements(self).into_iter().rev();
            let legs = legs.map(|element| journey.pass(element, None));
            for leg in legs.collect::<Result<Vec<_>, _>>()?.into_iter().rev() {
                walk.take(leg)?;
            }
        } else {
            for element in elements(self) {
                walk.take(journey.pass(element, Some(walk.pressure()))?)?;
            }
        }
        let (mut solution, fixed) = walk.finish();
        if motion.mass_flow() > 0.0 {
            let entry_density = self.fluid.density_at(self.entry_temperature()?)?.si();
            let mass_flow = motion.direction() * motion.mass_flow();
            solution.flow_rate = VolumeFlow::from_si(mass_flow / entry_density);
        }
        solution.outlet_temperature = self.knows_temperature().then_some(journey.temperature);
        ends::anchor(self, &mut solution, motion.direction() < 0.0, fixed)?;
        Ok(solution)
    }
}

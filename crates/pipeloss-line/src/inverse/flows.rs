//! The flows at which a line meets a given pressure.

use std::f64::consts::FRAC_PI_4;

use pipeloss_units::internal::finite;
use pipeloss_units::{PressureDifference, Quantity, STANDARD_GRAVITY, VolumeFlow};

use super::scan::{Grid, Scan, Trial};
use crate::error::require;
use crate::limits::FASTEST;
use crate::solve::local::Motion;
use crate::{Balance, Error, Line, Pump, Solution, Warning};

/// The slowest mean velocity of the regular search, in m/s. A lone root below it is still found.
const SLOWEST: f64 = 1e-5;

impl Balance {
    /// Adds a warning to a root that is only a jump across the pressure.
    pub(crate) fn checked(self, mut solution: Solution) -> Solution {
        let shortfall = self.shortfall(&solution);
        if shortfall.abs()
            > 1e-5 * (solution.terms().viscous().si().abs() + self.pressure().si().abs())
        {
            solution.warnings.push(Warning::PressureNotMet {
                shortfall: PressureDifference::from_si(shortfall),
            });
        }
        solution
    }

    /// How much more pressure the solution needs than there is, in Pa.
    pub(crate) fn shortfall(self, solution: &Solution) -> f64 {
        let boost = if matches!(self, Self::EndToEnd(_)) {
            solution.boost()
        } else {
            PressureDifference::ZERO
        };
        (solution.pressure_drop() - boost - self.pressure()).si()
    }
}
/// The share by which a liquid's density may change along a line, over some 100 K.
const DENSITY_SWING: f64 = 0.1;

/// A flow at which the pressures balance.
#[derive(Debug, Clone, PartialEq)]
pub struct OperatingPoint {
    solution: Solution,
    stable: bool,
}

impl OperatingPoint {
    /// The line at this flow.
    pub const fn solution(&self) -> &Solution {
        &self.solution
    }

    /// Whether a little more flow would need more pressure than there is. If not, the flow runs
    /// away from this point: it speeds up, or it slows, cools and may stall.
    pub const fn is_stable(&self) -> bool {
        self.stable
    }
}

impl Line {
    /// Every flow that meets a pressure, lowest first. There is at least one.
    ///
    /// A cooling line can have several, since a slow flow is cold and thick. A fluid whose yield
    /// stress bears the pressure has a flow of zero. The search ends at 100 m/s.
    pub fn flows_for(&self, balance: Balance) -> Result<Vec<OperatingPoint>, Error> {
        finite("the pressure", balance.pressure().si(), " Pa")?;
        if self.carries_gas() {
            let solution = self.gas_flow_for(balance)?;
            return Ok(vec![OperatingPoint {
                solution,
                stable: true,
            }]);
        }
        self.balanced(balance).every_flow(balance)
    }

    fn every_flow(&self, balance: Balance) -> Result<Vec<OperatingPoint>, Error> {
        let at_rest = |share| {
            self.totals(Motion::Resting(share))
                .map(|solution| balance.shortfall(&solution))
        };
        let (to_start_backwards, to_start) = (at_rest(-1.0)?, at_rest(1.0)?);
        let has_pumps = self.pumps().next().is_some();
        let mut found = Vec::new();
        if at_rest(0.0)? > 0.0 && !has_pumps {
            found = self.flowing(balance, -1.0, -to_start_backwards)?;
            found.reverse();
        }
        let stays_at_rest = to_start_backwards <= 0.0 && to_start >= 0.0;
        if stays_at_rest {
            found.extend(self.held(balance)?);
        }
        found.extend(self.flowing(balance, 1.0, to_start)?);

        let moves = found
            .iter()
            .any(|point| point.solution.flow_rate != VolumeFlow::ZERO);
        if has_pumps && !moves && to_start >= 0.0 && matches!(balance, Balance::EndToEnd(_)) {
            return Err(self.too_weak(balance)?);
        }
        if has_pumps && to_start_backwards > 0.0 {
            let problem = "the pressure does not even lift the fluid, so the flow would run backwards through a pump; allow more";
            require(!found.is_empty(), problem)?;
            let warning = Warning::PumpsCannotStart {
                shortfall: PressureDifference::from_si(to_start),
            };
            found
                .iter_mut()
                .for_each(|point| point.solution.warnings.push(warning.clone()));
        }
        if found.is_empty() && stays_at_rest {
            let starting = self.solve_unchecked(Motion::Resting(1.0))?;
            let points = starting.points.iter();
            let highest = points.max_by(|a, b| a.elevation.si().total_cmp(&b.elevation.si()));
            let summit = starting.slack.first().map(|run| run.from);
            return Err(Error::SummitNotCleared {
                distance: summit
                    .or(highest.map(|point| point.distance))
                    .unwrap_or_default(),
                shortfall: PressureDifference::from_si(to_start),
            });
        }
        if found.is_empty() {
            let largest_flow = VolumeFlow::from_si(FASTEST * self.least_area()?);
            return Err(Error::NoFlow {
                pressure_drop: balance.pressure(),
                largest_flow,
            });
        }
        match found
            .iter()
            .rfind(|point| point.stable)
            .and_then(|point| self.off_curve(&point.solution))
        {
            Some(error) if matches!(balance, Balance::EndToEnd(_)) => Err(error),
            _ => Ok(found),
        }
    }

    /// The highest stable flow that meets a pressure, if it is above half of `near`.
    ///
    /// This spares the search through slow flows, which are the dearest to solve.
    pub(crate) fn highest_flow(&self, balance: Balance, near: VolumeFlow) -> Option<VolumeFlow> {
        let slowest = 0.5 * near.si() / self.least_area().ok()?;
        if self.carries_gas() || slowest < SLOWEST {
            return None;
        }
        let line = self.balanced(balance);
        let scan = line
            .scan_flows(balance, 1.0, slowest, line.stray().ok()?)
            .ok()?;
        let highest = scan.roots().last()?.ok()?;
        highest
            .rising
            .then_some(VolumeFlow::from_si(highest.argument))
    }

    /// The line at rest, with the yield stress and any fixed loss bearing just what they must.
    ///
    /// There is no such state where it is a summit that stops the flow, since the column parts there.
    fn held(&self, balance: Balance) -> Result<Option<OperatingPoint>, Error> {
        let [backwards, forwards] = [-1.0, 1.0].map(|way| self.totals(Motion::Resting(way)));
        let (backwards, forwards) = (backwards?, forwards?);
        let if_full = |stopped: &Solution| balance.shortfall(stopped) - stopped.slack_loss().si();
        let (to_start_backwards, to_start) = (if_full(&backwards), if_full(&forwards));
        let strength = to_start - to_start_backwards;
        let share = if strength > 0.0 {
            (-(to_start + to_start_backwards) / strength).clamp(-1.0, 1.0)
        } else {
            0.0
        };
        let mut solution = self.solve_motion(Motion::Resting(share))?;
        if !solution.slack.is_empty() || to_start < 0.0 || to_start_backwards > 0.0 {
            return Ok(None);
        }
        if strength > 0.0 {
            let starting = if share < 0.0 { backwards } else { forwards };
            let restart = starting.pressure_drop();
            let warning = if starting.terms().viscous() == PressureDifference::ZERO {
                Warning::BelowFixedLoss { restart }
            } else {
                Warning::BelowRestartPressure { restart }
            };
            solution.warnings.insert(0, warning);
        }
        let stable = true;
        Ok(Some(OperatingPoint { solution, stable }))
    }

    /// The flows in one direction, slowest first. `limit` is the shortfall as the flow stops.
    fn flowing(
        &self,
        balance: Balance,
        direction: f64,
        limit: f64,
    ) -> Result<Vec<OperatingPoint>, Error> {
        let mut scan = self.scan_flows(balance, direction, SLOWEST, self.stray()?)?;
        scan.extend_towards_zero(limit);
        // Where the samples end short of the pressure, the failure that ended them is the answer.
        if let Some(failure) = scan
            .failure
            .take()
            .filter(|_| scan.samples.last().is_none_or(|last| last.1 < 0.0))
        {
            return Err(failure);
        }
        scan.roots()
            .map(|root| {
                let root = root?;
                Ok(OperatingPoint {
                    solution: balance
                        .checked(self.solve(VolumeFlow::from_si(direction * root.argument))?),
                    stable: root.rising,
                })
            })
            .collect()
    }

    fn scan_flows(
        &self,
        balance: Balance,
        direction: f64,
        slowest: f64,
        stray: Option<f64>,
    ) -> Result<Scan<impl Fn(f64) -> Result<Trial, Error> + Sync + Send>, Error> {
        let trial = move |flow: f64| {
            let solution = self.totals(self.motion(VolumeFlow::from_si(direction * flow))?)?;
            Ok(Trial {
                value: direction * balance.shortfall(&solution),
                friction: solution.friction(),
            })
        };
        let area = self.least_area()?;
        let grid = Grid {
            low: slowest * area,
            high: FASTEST * area,
            per_decade: self.samples_per_decade(),
            stray,
        };
        Ok(Scan::new(trial, grid))
    }

    /// How far the weight of the fluid can rise and fall again with the flow, in Pa, as its
    /// density follows the temperature. Nothing bounds a pump's head, which may do the same.
    fn stray(&self) -> Result<Option<f64>, Error> {
        let droops = |pump: &Pump| {
            pump.set()
                .is_some_and(|set| set.curve().rises() || set.rpm().is_some())
        };
        let heights = || self.elevation.points.iter().map(|point| point.1);
        let relief = heights().fold(f64::MIN, f64::max) - heights().fold(f64::MAX, f64::min);
        let density = self.fluid.density_at(self.entry_temperature()?)?.si();
        let stray = DENSITY_SWING * density * STANDARD_GRAVITY * relief;
        Ok((!self.pumps().any(droops)).then_some(stray))
    }

    /// Plain friction rises with flow, so only heat, a pump curve or the mixing term can fold.
    pub(crate) fn samples_per_decade(&self) -> f64 {
        if self.cools_and_thickens()
            || self.mixing.is_some()
            || self.pumps().any(|pump| pump.set().is_some())
        {
            24.0
        } else {
            2.0
        }
    }

    fn least_area(&self) -> Result<f64, Error> {
        let least = self.segments.iter().try_fold(f64::MAX, |least, segment| {
            segment.bore().map(|bore| bore.min(least))
        })?;
        Ok(FRAC_PI_4 * least * least)
    }

    fn too_weak(&self, balance: Balance) -> Result<Error, Error> {
        let nearest_flowing = self
            .scan_flows(balance, 1.0, SLOWEST, None)?
            .samples
            .into_iter()
            .min_by(|a, b| a.1.total_cmp(&b.1));
        let stopped = self.solve_unchecked(Motion::Resting(1.0))?;
        let nearest = match nearest_flowing {
            Some((flow, shortfall)) if shortfall < balance.shortfall(&stopped) => {
                self.solve(VolumeFlow::from_si(flow))?
            }
            _ => stopped,
        };
        let needed = nearest.pressure_drop() - balance.pressure();
        Ok(Error::PumpTooWeak {
            flow_rate: nearest.flow_rate,
            available: nearest.boost(),
            needed,
        })
    }

    /// A curve that is one of EPANET's laws holds past its points, for as long as it gives any head.
    fn off_curve(&self, solution: &Solution) -> Option<Error> {
        self.pumps().zip(&solution.pumps).find_map(|(pump, duty)| {
            let (low, high) = duty.range_missed()?;
            let holds = pump.set()?.curve().is_power_law() && duty.head.si() > 0.0;
            let flow_rate = duty.flow_rate;
            (!holds).then_some(Error::OffPumpCurve {
                flow_rate,
                low,
                high,
            })
        })
    }
}

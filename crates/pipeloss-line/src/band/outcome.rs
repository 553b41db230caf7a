//! An answer's question, put to one draw.

use std::f64::consts::FRAC_PI_4;

use libm::exp;
use pipeloss_units::{Quantity, VolumeFlow};

use super::draw::Drawing;
use super::nearby::{Found, root};
use crate::ask::answer::Answer;
use crate::ask::question::Question;
use crate::ask::restart::against_delivery;
use crate::limits::WIDEST;
use crate::model::balance::Balance;
use crate::model::line::Line;
use crate::solve::local::Motion;
use crate::solve::solution::Solution;

/// The step in ln(flow) or ln(bore) over which the answer's own slope is taken.
const NUDGE: f64 = 0.01;
/// Where the search starts if the answer is at rest, in m/s.
const USUAL_VELOCITY: f64 = 2.0;

/// One draw. A part that has no solution is `None`.
pub(super) struct Outcome {
    /// What was asked, in SI.
    pub(super) asked: Option<f64>,
    /// The line as it runs: at the answer's own bore, where that was the question.
    pub(super) running: Option<Solution>,
    pub(super) restart: Option<Solution>,
    /// One bit for each check that the design fails.
    pub(super) failures: Option<u32>,
}

/// An answer, ready to be worked out again for any draw.
pub(super) struct Asking<'a> {
    pub(super) answer: &'a Answer,
    pub(super) drawing: Drawing,
    /// Where the search for a flow starts, in m³/s.
    start: f64,
    /// The shortfall's rise with ln(flow), or its fall with ln(bore), in Pa.
    slope: f64,
}

pub(super) fn solve(line: &Line, flow: f64) -> Option<Solution> {
    let motion = line.motion(VolumeFlow::from_si(flow)).ok()?;
    line.solve_unchecked(motion).ok()
}

impl<'a> Asking<'a> {
    pub(super) fn of(answer: &'a Answer) -> Self {
        let (line, solution) = (answer.line(), answer.solution());
        let (flow, bore) = (
            solution.flow_rate().si(),
            solution.segments()[0].diameter().si(),
        );
        let rise = |balance: Balance, nudged: Option<Solution>| {
            Some((balance.shortfall(&nudged?) - balance.shortfall(solution)).abs() / NUDGE)
        };
        let slope = match answer.question() {
            Question::PressureDrop(_) => None,
            Question::Flow(balance) => rise(balance, solve(line, flow * exp(-NUDGE))),
            Question::Diameter(_, balance, _) => rise(
                balance,
                widened(answer, NUDGE).and_then(|line| solve(&line, flow)),
            ),
        };
        let usual = USUAL_VELOCITY * FRAC_PI_4 * bore * bore;
        Self {
            answer,
            drawing: Drawing::of(line),
            start: if flow == 0.0 {
                usual.copysign(solution.terms().viscous().si())
            } else {
                flow
            },
            slope: slope.unwrap_or(0.0),
        }
    }

    pub(super) fn outcome(&self, deviates: &[f64]) -> Outcome {
        let line = self
            .drawing
            .apply(self.answer.line().clone(), deviates)
            .ok();
        let flow = self.answer.solution().flow_rate().si();
        let at_own_flow = || solve(line.as_ref()?, flow);
        let (asked, running) = match self.answer.question() {
            Question::PressureDrop(_) => {
                let running = at_own_flow();
                (
                    running.as_ref().map(|own| own.pressure_drop().si()),
                    running,
                )
            }
            Question::Flow(balance) => {
                let nearby = || self.flow(line.as_ref()?, balance);
                let afresh = || {
                    let solution = line.as_ref()?.gas_flow_for(balance).ok()?;
                    Some((solution.flow_rate().si(), solution))
                };
                self.either(nearby, afresh).unzip()
            }
            Question::Diameter(_, balance, _) => {
                let afresh = || self.gas_bore(line.as_ref()?, balance);
                (
                    self.either(|| self.bore(deviates, balance), afresh),
                    at_own_flow(),
                )
            }
        };
        let restart = self
            .answer
            .restart()
            .and_then(|_| against_delivery(line.as_ref()?, self.answer.solution()).ok());
        let failures = match self.answer.sizing() {
            Some(_) => self.design_failures(deviates),
            None => (line.as_ref().zip(running.as_ref()))
                .map(|(line, running)| line.verdict(running, restart.as_ref()).failures()),
        };
        Outcome {
            asked,
            running,
            restart,
            failures,
        }
    }

    /// A gas that chokes need not meet its pressure, so there its own search takes over.
    fn either<T>(
        &self,
        nearby: impl FnOnce() -> Option<T>,
        afresh: impl FnOnce() -> Option<T>,
    ) -> Option<T> {
        match &self.answer.solution().gas {
            None => nearby(),
            Some(gas) if gas.is_choked => afresh(),
            Some(_) => nearby().or_else(afresh),
        }
    }

    /// As [`bore`](Self::bore), from the line as it is drawn.
    fn gas_bore(&self, line: &Line, balance: Balance) -> Option<f64> {
        let sized = line.segments.iter().position(|segment| segment.to_be_sized);
        let as_built = line.segments[sized.unwrap_or(0)].bore().ok()?;
        let (needed, _) = line
            .gas_bore_for(self.answer.solution().flow_rate(), balance)
            .ok()?;
        Some(needed.si() * self.answer.sizing()?.diameter().si() / as_built)
    }

    /// After sizing, the checks are of the standard pipe and not of the smallest bore.
    fn design_failures(&self, deviates: &[f64]) -> Option<u32> {
        let (line, own) = self.answer.design();
        let line = self.drawing.apply(line.clone(), deviates).ok()?;
        let running = solve(&line, own.flow_rate().si())?;
        let stopped = (self.answer.restart()).and_then(|_| against_delivery(&line, own).ok());
        Some(line.verdict(&running, stopped.as_ref()).failures())
    }

    /// The stable flow that the answer's own leads to, which may be none, or the other way.
    fn flow(&self, line: &Line, balance: Balance) -> Option<(f64, Solution)> {
        for start in [self.start, -self.start] {
            let trial = |place| {
                let solution = solve(line, start * exp(place))?;
                Some((start.signum() * balance.shortfall(&solution), solution))
            };
            match root(trial, self.slope, f64::INFINITY) {
                Found::At(place, solution) => return Some((start * exp(place), solution)),
                Found::Nowhere => return None,
                Found::Below => {}
            }
            let about_to_turn = line
                .solve_unchecked(Motion::Resting(-start.signum()))
                .ok()?;
            let turns = start.signum() * balance.shortfall(&about_to_turn) > 0.0;
            if !turns || line.pumps().next().is_some() {
                break;
            }
        }
        Some((0.0, solve(line, 0.0)?))
    }

    /// The bore to order, which the draw's own error in the bore then moves.
    fn bore(&self, deviates: &[f64], balance: Balance) -> Option<f64> {
        let flow = self.answer.solution().flow_rate().si();
        let trial = |place| {
            let line = self
                .drawing
                .apply(widened(self.answer, place)?, deviates)
                .ok()?;
            let totals = line
                .totals(line.motion(VolumeFlow::from_si(flow)).ok()?)
                .ok()?;
            Some((-balance.shortfall(&totals), ()))
        };
        let Found::At(place, ()) = root(trial, self.slope, f64::NEG_INFINITY) else {
            return None;
        };
        Some(self.answer.sizing()?.diameter().si() * exp(place)).filter(|&bore| bore <= WIDEST)
    }
}

/// The sized line with ln(bore) greater by `place`.
fn widened(answer: &Answer, place: f64) -> Option<Line> {
    let bore = answer.sizing()?.diameter() * exp(place);
    answer.line().clone().with_diameter(bore).ok()
}

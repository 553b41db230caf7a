//! From draws to a band.

use std::ops::ControlFlow;

use pipeloss_uncertainty::{Sampler, central};
use pipeloss_units::{Quantity, VolumeFlow};

use super::along::{Places, State};
use super::outcome::{Asking, Outcome};
use super::result::{Band, Subject};
use crate::ask::answer::Answer;
use crate::ask::question::Question;
use crate::error::Error;
use crate::solve::solution::Solution;
use crate::warnings::warning::Warning;

/// What is kept of one draw, in SI.
struct Kept {
    asked: Option<f64>,
    pressure_drop: Option<f64>,
    outlet: Option<f64>,
    restart: Option<f64>,
    regimes: Option<u8>,
    is_at_rest: bool,
    failures: Option<u32>,
    along: Option<Vec<State>>,
}

/// One bit for each regime that the line passes through.
fn regimes(solution: &Solution) -> u8 {
    let flows = solution.segments().iter().flat_map(|loss| &loss.flows);
    let regimes = flows.filter_map(|flow| flow.regime());
    regimes.fold(0, |bits, regime| bits | 1 << regime as u8)
}

/// The central 90% of values, stretched to hold `own`. One with no solution ranks beyond the rest
/// on the side of `worst`'s sign, and an end among those falls back to the furthest that has one.
pub(super) fn ends<Q: Quantity>(
    own: Q,
    values: impl Iterator<Item = Option<f64>>,
    worst: f64,
) -> [Q; 2] {
    let values: Vec<_> = values
        .map(|value| value.unwrap_or(f64::INFINITY.copysign(worst)))
        .collect();
    let own = own.si();
    let solved = || values.iter().copied().filter(|value| value.is_finite());
    let (least, most) = (solved().fold(own, f64::min), solved().fold(own, f64::max));
    let [low, high] = central(&values).unwrap_or([own; 2]);
    [low.clamp(least, own), high.clamp(own, most)].map(Q::from_si)
}

impl Answer {
    /// The 90% band from every error of the laws and the inputs. One seed always gives one result.
    pub fn band(&self, seed: u64) -> Result<Band, Error> {
        self.band_with(seed, |_, _| ControlFlow::Continue(()))
    }

    /// The same, telling `progress` the draws done and their total. It ends with
    /// [`Error::Stopped`] if that breaks.
    pub fn band_with(
        &self,
        seed: u64,
        mut progress: impl FnMut(usize, usize) -> ControlFlow<()>,
    ) -> Result<Band, Error> {
        let (asking, own) = (Asking::of(self), self.solution());
        let places = Places::of(own);
        let keep = |outcome: Outcome| {
            let running = outcome.running.as_ref();
            Kept {
                asked: outcome.asked,
                failures: outcome.failures,
                pressure_drop: running.map(|own| own.pressure_drop().si()),
                outlet: running.and_then(|own| Some(own.outlet_temperature()?.si())),
                restart: outcome.restart.map(|own| own.pressure_drop().si()),
                regimes: running.map(regimes),
                is_at_rest: running.is_some_and(|own| own.flow_rate() == VolumeFlow::ZERO),
                along: running.map(|running| places.read(running)),
            }
        };
        let total = Band::DRAWS + asking.swing_count();
        let model = |deviates: &[f64]| keep(asking.outcome(deviates));
        let draws = Sampler::new(seed)
            .run(Band::DRAWS, asking.drawing.dimensions, model, |done| {
                progress(done, total)
            })
            .map_err(|_| Error::Stopped)?;
        let swings = asking.swings(keep, |done| progress(Band::DRAWS + done, total))?;

        let all = |read: fn(&Kept) -> Option<f64>| draws.iter().map(read);
        let count = |test: &dyn Fn(&Kept) -> bool| draws.iter().filter(|draw| test(draw)).count();
        let forward = if own.flow_rate() < VolumeFlow::ZERO {
            -1.0
        } else {
            1.0
        };
        let asks_flow = matches!(self.question(), Question::Flow(_));
        let along: Vec<_> = draws
            .iter()
            .filter_map(|draw| draw.along.as_deref())
            .collect();
        let own_regimes = regimes(own);
        let mut band = Band {
            pressure_drop: (!asks_flow)
                .then(|| ends(own.pressure_drop(), all(|draw| draw.pressure_drop), forward)),
            flow_rate: asks_flow.then(|| ends(own.flow_rate(), all(|draw| draw.asked), -forward)),
            diameter: (self.sizing())
                .map(|sizing| ends(sizing.diameter(), all(|draw| draw.asked), 1.0)),
            outlet_temperature: (own.outlet_temperature())
                .filter(|_| self.line().thermal().is_some())
                .map(|own| ends(own, all(|draw| draw.outlet), -1.0)),
            restart_pressure: (self.restart_pressure())
                .map(|own| ends(own, all(|draw| draw.restart), forward)),
            pressures: typed(places.offsets(&along, 0)),
            temperatures: typed(places.offsets(&along, 1)),
            subject: Subject::PressureDrop,
            drivers: Vec::new(),
            seed,
            changed_regime: count(&|draw| {
                !draw.is_at_rest && draw.regimes.is_some_and(|bits| bits != own_regimes)
            }),
            stalled: count(&|draw| asks_flow && draw.is_at_rest),
            unsolved: count(&|draw| draw.asked.is_none() || draw.regimes.is_none()),
            failures: draws.iter().filter_map(|draw| draw.failures).collect(),
            warnings: Vec::new(),
        };
        band.rank_drivers(&asking, &swings, forward);
        let (stalled, unsolved, draws) = (band.stalled, band.unsolved, Band::DRAWS);
        if stalled > 0 && own.flow_rate() != VolumeFlow::ZERO {
            band.warnings.push(Warning::DrawsStall { stalled, draws });
        }
        if unsolved > 0 {
            band.warnings
                .push(Warning::DrawsUnsolved { unsolved, draws });
        }
        Ok(band)
    }
}

fn typed<Q: Quantity>(ends: Vec<[f64; 2]>) -> Vec<[Q; 2]> {
    ends.into_iter().map(|ends| ends.map(Q::from_si)).collect()
}

impl Band {
    fn rank_drivers(&mut self, asking: &Asking<'_>, swings: &[Kept], forward: f64) {
        fn worst<Q: Quantity>(ends: Option<[Q; 2]>, side: f64) -> f64 {
            ends.map_or(0.0, |ends| ends[usize::from(side > 0.0)].si())
        }
        let (answer, solution) = (asking.answer, asking.answer.solution());
        let (subject, own, unsolved) = match (answer.sizing(), self.flow_rate) {
            (Some(sizing), _) => (
                Subject::Diameter,
                sizing.diameter().si(),
                worst(self.diameter, 1.0),
            ),
            (_, Some(_)) => (
                Subject::FlowRate,
                solution.flow_rate().si(),
                worst(self.flow_rate, -forward),
            ),
            _ => (
                Subject::PressureDrop,
                solution.pressure_drop().si(),
                worst(self.pressure_drop, forward),
            ),
        };
        let asked: Vec<_> = swings.iter().map(|swing| swing.asked).collect();
        (self.subject, self.drivers) = (subject, asking.influences(own, &asked, unsolved));
        if let (true, Some(own)) = (self.drivers.is_empty(), answer.restart_pressure()) {
            let restarts: Vec<_> = swings.iter().map(|swing| swing.restart).collect();
            self.subject = Subject::RestartPressure;
            self.drivers =
                asking.influences(own.si(), &restarts, worst(self.restart_pressure, forward));
        }
    }
}

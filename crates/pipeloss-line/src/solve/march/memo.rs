//! What one solve remembers of the flow in each kind of pipe.
//!
//! At one mass flow, friction depends on the temperature alone. So once a kind of pipe has been
//! asked about often enough, a [`Patch`] answers for a whole span of temperatures, in every segment
//! of that kind. A span with a bend in it, as at a change of regime, is halved or solved directly.

use std::f64::consts::PI;

use pipeloss_units::Quantity;

use super::patch::{Patch, Values};
use crate::solve::local::Conduit;
use crate::{Error, LocalFlow, Segment};

/// A patch's error, as a share.
const TOLERANCE: f64 = 1e-8;
/// The widest span, and the narrowest that is halved, in K.
const SPANS: (f64, f64) = (16.0, 0.5);
/// A patch costs nine solves, so a span that may not repay them first waits for this many.
const PATIENCE: u32 = 10;
/// One step's solves, which are all that a short segment unlike any other takes.
const ONE_STEP: u32 = 7;
/// The kinds of pipe remembered at once.
const KINDS: usize = 12;

/// What the march needs at one temperature.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Sample {
    /// The viscous, mixing and fittings gradients, in Pa/m.
    pub(crate) gradients: [f64; 3],
    pub(crate) density: f64,
    /// The heat lost per metre and kelvin of excess, in W/(m·K).
    pub(crate) conductance: f64,
}

#[derive(Default)]
pub(crate) struct Memo<'a> {
    kinds: Vec<Kind<'a>>,
    replaced: usize,
}

struct Kind<'a> {
    segment: &'a Segment,
    solves: u32,
    /// The last flow that was solved directly.
    last: Option<LocalFlow>,
    spans: Vec<Span>,
    /// The span last used.
    recent: usize,
}

struct Span {
    ends: [f64; 2],
    /// The direct solves left before a patch is tried.
    patience: u32,
    patch: Option<Box<Patch>>,
}

/// Whether two segments have the same [`Values`] at every temperature.
fn is_alike(a: &Segment, b: &Segment) -> bool {
    let films_agree = a.heat_path() == b.heat_path()
        && (a.heat_path().is_none() || (a.ambient == b.ambient && a.wall == b.wall));
    (a.diameter, a.roughness, a.law, a.drag_reduction)
        == (b.diameter, b.roughness, b.law, b.drag_reduction)
        && films_agree
}

impl<'a> Memo<'a> {
    pub(crate) fn of<'b>(
        &'b mut self,
        conduit: &'b Conduit<'a>,
        segment: &'a Segment,
    ) -> Flows<'a, 'b> {
        let known = self
            .kinds
            .iter()
            .position(|kind| is_alike(kind.segment, segment));
        let index = known.unwrap_or_else(|| {
            let kind = Kind {
                segment,
                solves: 0,
                last: None,
                spans: Vec::new(),
                recent: 0,
            };
            if self.kinds.len() < KINDS {
                self.kinds.push(kind);
                return self.kinds.len() - 1;
            }
            self.replaced = (self.replaced + 1) % KINDS;
            self.kinds[self.replaced] = kind;
            self.replaced
        });
        let line = conduit.line;
        let given = line.thermal().filter(|_| segment.heat_path().is_none());
        let given = given.map(|thermal| segment.heat_transfer_with(thermal, thermal.inlet, None));
        Flows {
            given: given.map(|coefficient| conductance(conduit, coefficient.si())),
            varies: line.fluid.changes_with_temperature(),
            conduit,
            kind: &mut self.kinds[index],
        }
    }
}

fn conductance(conduit: &Conduit<'_>, coefficient: f64) -> f64 {
    conduit.line.deviation.heat_transfer(coefficient) * PI * conduit.diameter
}

/// The flow in one segment, at any temperature.
pub(crate) struct Flows<'a, 'b> {
    pub(crate) conduit: &'b Conduit<'a>,
    kind: &'b mut Kind<'a>,
    /// The conductance, unless a film makes it depend on the flow.
    given: Option<f64>,
    varies: bool,
}

impl Flows<'_, '_> {
    /// The flow, solved directly.
    pub(crate) fn exact(&mut self, kelvins: f64) -> Result<LocalFlow, Error> {
        let flow = match self.kind.last {
            Some(last) if last.kelvins == kelvins => last,
            Some(last) if !self.varies && self.conduit.motion.mass_flow() > 0.0 => {
                LocalFlow { kelvins, ..last }
            }
            _ => self.conduit.flow_at(kelvins)?,
        };
        self.kind.last = Some(flow);
        Ok(flow)
    }

    pub(crate) fn sample(&mut self, kelvins: f64) -> Result<Sample, Error> {
        let values = match self.patch(kelvins) {
            Some(patch) => patch.at(kelvins),
            None => self.values(kelvins)?,
        };
        let [
            viscous,
            mixing,
            density,
            conductance,
            laminar_head,
            plain_stress,
        ] = values;
        let fittings = self
            .conduit
            .fittings_gradient(density, laminar_head, plain_stress);
        Ok(Sample {
            gradients: [viscous, mixing, fittings],
            density,
            conductance: self.given.unwrap_or(conductance),
        })
    }

    fn values(&mut self, kelvins: f64) -> Result<Values, Error> {
        self.kind.solves += 1;
        let flow = self.exact(kelvins)?;
        let thermal = self.conduit.line.thermal().filter(|_| self.given.is_none());
        let coefficient = thermal.map(|thermal| self.kind.segment.heat_transfer_at(thermal, &flow));
        let conductance = coefficient.map_or(0.0, |own| conductance(self.conduit, own.si()));
        let [viscous, mixing, laminar_head, plain_stress] = flow.parts;
        Ok([
            viscous,
            mixing,
            flow.density,
            conductance,
            laminar_head,
            plain_stress,
        ])
    }

    fn patch(&mut self, kelvins: f64) -> Option<&Patch> {
        let holds = |span: &Span| (span.ends[0]..=span.ends[1]).contains(&kelvins);
        if !self.kind.spans.get(self.kind.recent).is_some_and(holds) {
            if self.kind.solves < ONE_STEP || !self.varies || !(1.0..1e4).contains(&kelvins) {
                return None;
            }
            let known = self.kind.spans.iter().position(holds);
            self.kind.recent = known.unwrap_or_else(|| self.open_span(kelvins));
        }
        let index = self.kind.recent;
        match &mut self.kind.spans[index] {
            Span { patch: Some(_), .. } => {}
            Span { patience: 0, .. } => self.fit(index),
            Span { patience, .. } => *patience -= 1,
        }
        // A span that was halved may no longer hold the temperature, and then has no patch.
        self.kind.spans[index].patch.as_deref()
    }

    /// Adds the span about a temperature, which ends at any corner of the fluid's table.
    fn open_span(&mut self, kelvins: f64) -> usize {
        let line = self.conduit.line;
        let [colder, warmer] = [false, true].map(|above| line.fluid.next_corner(kelvins, above));
        let (origin, width) = match (colder, warmer) {
            (Some(low), Some(high)) => (low, (high - low) / ((high - low) / SPANS.0).ceil()),
            _ => (colder.or(warmer).unwrap_or(0.0), SPANS.0),
        };
        let low = origin + width * (((kelvins - origin) / width).ceil() - 1.0);
        self.kind.spans.push(Span {
            ends: [low.min(kelvins), (low + width).max(kelvins)],
            // A draw's looser march takes few steps.
            patience: if line.deviation.is_drawn() {
                PATIENCE
            } else {
                0
            },
            patch: None,
        });
        self.kind.spans.len() - 1
    }

    #[cold]
    fn fit(&mut self, index: usize) {
        let [low, high] = self.kind.spans[index].ends;
        let tolerance = TOLERANCE * self.conduit.line.deviation.slack();
        let patch = Patch::fit([low, high], tolerance, |kelvins| self.values(kelvins).ok());
        let waiting = |ends| Span {
            ends,
            patience: PATIENCE,
            patch: None,
        };
        match patch {
            Some(patch) => self.kind.spans[index].patch = Some(Box::new(patch)),
            None if high - low < SPANS.1 => self.kind.spans[index].patience = u32::MAX,
            None => {
                self.kind.spans[index] = waiting([low, low.midpoint(high)]);
                self.kind.spans.push(waiting([low.midpoint(high), high]));
            }
        }
    }
}

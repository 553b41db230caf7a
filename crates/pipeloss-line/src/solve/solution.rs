//! What a solved line reports.

use pipeloss_friction::Regime;
use pipeloss_heavy_oil::Terms;
use pipeloss_units::{
    Length, Power, Pressure, PressureDifference, Quantity, Temperature, VolumeFlow,
};

use crate::gas::opaque::Opaque;
use crate::{HeaterDuty, LocalFlow, Point, PumpDuty, Slack, Warning};

/// A line at one flow.
///
/// Pressure drops run from inlet to outlet, so friction is negative in reverse flow.
#[derive(Debug, Clone, PartialEq)]
pub struct Solution {
    pub(crate) flow_rate: VolumeFlow,
    pub(crate) outlet_temperature: Option<Temperature>,
    pub(crate) pump_efficiency: Option<f64>,
    pub(crate) segments: Vec<SegmentLoss>,
    pub(crate) points: Vec<Point>,
    pub(crate) pumps: Vec<PumpDuty>,
    pub(crate) heaters: Vec<HeaterDuty>,
    pub(crate) slack: Vec<Slack>,
    pub(crate) warnings: Vec<Warning>,
    pub(crate) gas: Option<GasTotals>,
}

/// What the line itself needs of a gas's march.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct GasTotals {
    /// Of the compressors.
    pub(crate) boost: PressureDifference,
    pub(crate) power: Power,
    pub(crate) is_choked: bool,
    pub(crate) detail: Opaque,
}

impl Solution {
    pub(crate) const fn empty() -> Self {
        Self {
            flow_rate: VolumeFlow::ZERO,
            outlet_temperature: None,
            pump_efficiency: None,
            segments: Vec::new(),
            points: Vec::new(),
            pumps: Vec::new(),
            heaters: Vec::new(),
            slack: Vec::new(),
            warnings: Vec::new(),
            gas: None,
        }
    }

    /// The flow, at the inlet temperature.
    pub const fn flow_rate(&self) -> VolumeFlow {
        self.flow_rate
    }

    /// All that the line loses: the four terms, fittings, changes of bore and slack flow. Pumps are
    /// not netted off: the inlet's pressure less the outlet's is this less [`boost`](Self::boost).
    pub fn pressure_drop(&self) -> PressureDifference {
        self.terms().total() + self.fittings() + self.bore_changes() + self.slack_loss()
    }

    /// Falconi's four terms over the whole line.
    pub fn terms(&self) -> Terms {
        self.segments
            .iter()
            .fold(Terms::default(), |sum, segment| sum + segment.terms)
    }

    /// The loss in all fittings.
    pub fn fittings(&self) -> PressureDifference {
        self.sum(SegmentLoss::fittings)
    }

    /// The loss in all contractions and expansions. Their velocity head is in the acceleration term.
    pub fn bore_changes(&self) -> PressureDifference {
        self.sum(SegmentLoss::bore_change)
    }

    /// The fall that runs to waste where the line is slack.
    pub fn slack_loss(&self) -> PressureDifference {
        self.sum(SegmentLoss::slack_loss)
    }

    /// The size of the viscous, mixing and fittings' losses together, in Pa.
    pub(crate) fn friction(&self) -> f64 {
        let terms = self.terms();
        (terms.viscous() + terms.mixing() + self.fittings())
            .si()
            .abs()
    }

    fn sum(&self, part: fn(&SegmentLoss) -> PressureDifference) -> PressureDifference {
        let parts = self.segments.iter().map(part);
        parts.fold(PressureDifference::ZERO, |sum, part| sum + part)
    }

    /// Where the line does not run full, from the inlet on.
    ///
    /// This needs the pressure at the end that delivers: given, or set by the question.
    pub fn slack(&self) -> &[Slack] {
        &self.slack
    }

    /// The pressure at the end that delivers which would keep a slack line full throughout.
    pub fn back_pressure(&self) -> Option<Pressure> {
        let each = self.slack.iter().map(Slack::back_pressure);
        each.max_by(|a, b| a.si().total_cmp(&b.si()))
    }

    /// The pressure that the pump or compressor stations add.
    pub fn boost(&self) -> PressureDifference {
        let compressors = self.gas.as_ref().map(|gas| gas.boost).unwrap_or_default();
        self.pumps
            .iter()
            .fold(compressors, |sum, pump| sum + pump.boost)
    }

    /// The pressure at the inlet, before any pump there, if an end pressure was given.
    pub fn inlet_pressure(&self) -> Option<Pressure> {
        self.points.first()?.pressure
    }

    /// The pressure at the outlet, if an end pressure was given.
    pub fn outlet_pressure(&self) -> Option<Pressure> {
        self.points.last()?.pressure
    }

    /// The temperature at which the fluid leaves, if the line has a temperature.
    pub const fn outlet_temperature(&self) -> Option<Temperature> {
        self.outlet_temperature
    }

    /// The power given to the fluid: each pump's, and Q Δp for any drop that the pumps leave to be
    /// supplied at the entry. It is zero where gravity alone drives the flow. For a gas it is the
    /// compressors' power alone.
    pub fn hydraulic_power(&self) -> Power {
        self.pumps
            .iter()
            .fold(self.entry_power(), |sum, pump| sum + pump.hydraulic_power())
    }

    /// The hydraulic power over the efficiencies, if all are known.
    pub fn shaft_power(&self) -> Option<Power> {
        let entry = match self.pump_efficiency {
            Some(efficiency) => self.entry_power() / efficiency,
            // At an operating point the pumps leave only rounding error.
            None if !self.pumps.is_empty()
                && self.entry_power() <= self.hydraulic_power() * 1e-6 =>
            {
                self.entry_power()
            }
            None => return None,
        };
        self.pumps
            .iter()
            .try_fold(entry, |sum, pump| Some(sum + pump.shaft_power()?))
    }

    fn entry_power(&self) -> Power {
        if let Some(gas) = &self.gas {
            return gas.power;
        }
        let power = self.flow_rate.si() * (self.pressure_drop() - self.boost()).si();
        Power::from_si(if power > 0.0 { power } else { 0.0 })
    }

    /// Each segment's loss, from the inlet on.
    pub fn segments(&self) -> &[SegmentLoss] {
        &self.segments
    }

    /// Points from inlet to outlet: each corner of the profile, both sides of each joint and
    /// station, and enough between to make 200 or more.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// What each pump does, from the inlet on.
    pub fn pumps(&self) -> &[PumpDuty] {
        &self.pumps
    }

    /// What each heater does, from the inlet on.
    pub fn heaters(&self) -> &[HeaterDuty] {
        &self.heaters
    }

    /// Reasons to trust the result less.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    pub(crate) fn warns_like(&self, warning: &Warning) -> bool {
        let mut known = self.warnings.iter();
        known.any(|known| known.is_same_kind(warning))
    }
}

/// What one segment loses.
#[derive(Debug, Clone, PartialEq)]
pub struct SegmentLoss {
    pub(crate) diameter: Length,
    pub(crate) terms: Terms,
    pub(crate) fittings: PressureDifference,
    pub(crate) bore_change: PressureDifference,
    pub(crate) slack_loss: PressureDifference,
    /// The flow at each step of the march, from the inlet end. There is at least one.
    pub(crate) flows: Vec<LocalFlow>,
    pub(crate) knows_temperature: bool,
}

impl SegmentLoss {
    /// The inner diameter.
    pub const fn diameter(&self) -> Length {
        self.diameter
    }

    /// The four terms, the fittings, the change of bore and slack flow together.
    pub fn pressure_drop(&self) -> PressureDifference {
        self.terms.total() + self.fittings + self.bore_change + self.slack_loss
    }

    /// Falconi's four terms.
    pub const fn terms(&self) -> Terms {
        self.terms
    }

    /// The loss in its fittings.
    pub const fn fittings(&self) -> PressureDifference {
        self.fittings
    }

    /// The loss in the contraction or expansion at its start.
    pub const fn bore_change(&self) -> PressureDifference {
        self.bore_change
    }

    /// The fall that runs to waste where it is slack.
    pub const fn slack_loss(&self) -> PressureDifference {
        self.slack_loss
    }

    /// The flow at the end nearer the inlet.
    pub fn start(&self) -> &LocalFlow {
        &self.flows[0]
    }

    /// The flow at the end nearer the outlet.
    pub fn end(&self) -> &LocalFlow {
        &self.flows[self.flows.len() - 1]
    }

    /// Whether the fluid is laminar or at rest all along it.
    pub fn is_laminar(&self) -> bool {
        self.flows
            .iter()
            .all(|flow| flow.regime().is_none_or(|regime| regime == Regime::Laminar))
    }

    /// The temperatures at its start and end, if the line has a temperature.
    pub fn temperatures(&self) -> Option<(Temperature, Temperature)> {
        let of = |flow: &LocalFlow| Temperature::from_kelvins(flow.kelvins);
        self.knows_temperature
            .then(|| (of(self.start()), of(self.end())))
    }
}

//! The band of an answer.

use pipeloss_units::{Length, PressureDifference, Temperature, TemperatureDifference, VolumeFlow};

use super::influence::Influence;
use crate::warnings::warning::Warning;

/// The result that a band's drivers are ranked by.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Subject {
    /// The pressure drop.
    PressureDrop,
    /// The flow.
    FlowRate,
    /// The smallest bore.
    Diameter,
    /// The restart pressure, for a line that no one error would set moving.
    RestartPressure,
}

/// The low and high ends between which each result lies, nine times in ten.
///
/// The ends always hold the answer itself. A draw with no solution ranks as the worst: the most
/// pressure, the least flow, the widest bore and the coldest outlet.
#[derive(Debug, Clone, PartialEq)]
pub struct Band {
    pub(super) pressure_drop: Option<[PressureDifference; 2]>,
    pub(super) flow_rate: Option<[VolumeFlow; 2]>,
    pub(super) diameter: Option<[Length; 2]>,
    pub(super) outlet_temperature: Option<[Temperature; 2]>,
    pub(super) restart_pressure: Option<[PressureDifference; 2]>,
    pub(super) pressures: Vec<[PressureDifference; 2]>,
    pub(super) temperatures: Vec<[TemperatureDifference; 2]>,
    pub(super) subject: Subject,
    pub(super) drivers: Vec<Influence>,
    pub(super) seed: u64,
    pub(super) changed_regime: usize,
    pub(super) stalled: usize,
    pub(super) unsolved: usize,
    /// One bit for each check that fails, in each draw that has a solution.
    pub(crate) failures: Vec<u32>,
    pub(super) warnings: Vec<Warning>,
}

impl Band {
    /// The probability that a band holds the truth.
    pub const PROBABILITY: f64 = pipeloss_uncertainty::PROBABILITY;
    /// The draws that a band is taken from.
    pub const DRAWS: usize = 512;

    /// The pressure drop, unless the flow was the question. In sizing it is that of the bore found.
    pub const fn pressure_drop(&self) -> Option<[PressureDifference; 2]> {
        self.pressure_drop
    }

    /// The flow, if that was the question.
    pub const fn flow_rate(&self) -> Option<[VolumeFlow; 2]> {
        self.flow_rate
    }

    /// The smallest bore, if that was the question.
    pub const fn diameter(&self) -> Option<[Length; 2]> {
        self.diameter
    }

    /// The outlet temperature, if the line has a heat balance.
    pub const fn outlet_temperature(&self) -> Option<[Temperature; 2]> {
        self.outlet_temperature
    }

    /// The restart pressure, if the answer has one.
    pub const fn restart_pressure(&self) -> Option<[PressureDifference; 2]> {
        self.restart_pressure
    }

    /// How far the pressure may lie below and above the answer's, at each of its
    /// [points](crate::Solution::points). Draws with no solution are not in it.
    pub fn pressure_offsets(&self) -> &[[PressureDifference; 2]] {
        &self.pressures
    }

    /// The same for the temperature.
    pub fn temperature_offsets(&self) -> &[[TemperatureDifference; 2]] {
        &self.temperatures
    }

    /// What the drivers are ranked by.
    pub const fn subject(&self) -> Subject {
        self.subject
    }

    /// Each error that moves the subject, largest first.
    pub fn drivers(&self) -> &[Influence] {
        &self.drivers
    }

    /// The seed of the draws.
    pub const fn seed(&self) -> u64 {
        self.seed
    }

    /// The draws in which the line passes through other regimes than the answer's.
    pub const fn changed_regime(&self) -> usize {
        self.changed_regime
    }

    /// The draws in which the pressure does not move the line.
    pub const fn stalled(&self) -> usize {
        self.stalled
    }

    /// The draws with no solution.
    pub const fn unsolved(&self) -> usize {
        self.unsolved
    }

    /// What the draws show that the answer does not.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }
}

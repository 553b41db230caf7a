//! All the checks together.

use super::check::{Check, CheckId, Need, Status};
use super::design::Design;
use super::limits::Limits;
use crate::model::line::Line;
use crate::solve::solution::Solution;

/// Whether a design holds: one [`Check`] for each [`CheckId`].
#[derive(Debug, Clone, PartialEq)]
pub struct Verdict {
    checks: Vec<Check>,
}

impl Line {
    /// Sets the limits for its checks.
    #[must_use]
    pub fn with_limits(self, limits: Limits) -> Self {
        Self { limits, ..self }
    }

    /// Checks the line as it runs, and as it restarts if its fluid has a yield stress.
    pub(crate) fn verdict(&self, running: &Solution, stopped: Option<&Solution>) -> Verdict {
        let design = Design::new(self, running);
        let checks = CheckId::ALL.iter().map(|id| match id {
            CheckId::Pressure => design.pressure(),
            CheckId::ShutIn if self.carries_gas() => design.gas_shut_in(),
            // Only a gas as dense as a liquid is given a bulk modulus.
            CheckId::Surge if self.carries_gas() && self.fluid.bulk_modulus().is_none() => {
                Check::not_applicable(*id)
            }
            CheckId::Slack if self.carries_gas() => Check::not_applicable(*id),
            CheckId::ShutIn => design.shut_in(),
            CheckId::Surge => design.surge(),
            CheckId::Npsh => design.npsh(),
            CheckId::Slack => design.slack(),
            CheckId::Restart => {
                stopped.map_or(Check::not_applicable(*id), |own| design.restart(own))
            }
            CheckId::Velocity => design.velocity(),
            CheckId::Temperature => design.temperature(),
        });
        Verdict {
            checks: checks.collect(),
        }
    }
}

impl Verdict {
    /// Every check, in the order of [`CheckId::ALL`].
    pub fn checks(&self) -> &[Check] {
        &self.checks
    }

    /// One check.
    pub fn check(&self, id: CheckId) -> &Check {
        &self.checks[id as usize]
    }

    /// The worst of its checks'.
    pub fn status(&self) -> Status {
        let each = self.checks.iter().map(Check::status);
        each.max().unwrap_or(Status::NotApplicable)
    }

    /// The checks that came out this way.
    pub fn with_status(&self, status: Status) -> impl Iterator<Item = &Check> {
        (self.checks.iter()).filter(move |check| check.status() == status)
    }

    pub(super) fn lacking_restart(mut self) -> Self {
        self.checks[CheckId::Restart as usize] =
            Check::of(CheckId::Restart, [], [Some(Need::Restart)]);
        self
    }

    /// One bit for each check that fails.
    pub(crate) fn failures(&self) -> u32 {
        let failed = self.with_status(Status::Failed);
        failed.fold(0, |bits, check| bits | 1 << check.id() as u32)
    }

    /// Adds how often each check fails among the `failures` of a band's draws.
    pub(crate) fn among(self, failures: &[u32]) -> Self {
        let judged = |check: Check| {
            let failing = failures
                .iter()
                .filter(|&bits| bits >> check.id() as u32 & 1 == 1);
            let share = failing.count() as f64 / failures.len().max(1) as f64;
            check.with_failing_share(share)
        };
        Self {
            checks: self.checks.into_iter().map(judged).collect(),
        }
    }
}

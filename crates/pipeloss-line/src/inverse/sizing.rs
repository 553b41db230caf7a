//! The smallest pipe that carries a flow.

use std::f64::consts::FRAC_PI_4;

use pipeloss_units::internal::{check, finite};
use pipeloss_units::{Length, Pressure, PressureDifference, Quantity, VolumeFlow};

use super::scan::{Grid, Scan, Trial};
use super::standard::Standard;
use crate::error::require;
use crate::limits::{FASTEST, WIDEST};
use crate::{Balance, Error, Line, PipeSize, Schedule, Segment, Solution};

/// The smallest bore that suffices, and the standard pipe to buy.
#[derive(Debug, Clone, PartialEq)]
pub struct Sizing {
    diameter: Length,
    solution: Solution,
    pub(crate) standard: Option<Standard>,
}

impl Sizing {
    /// The smallest inner diameter that keeps to the pressure.
    pub const fn diameter(&self) -> Length {
        self.diameter
    }

    /// The line with that diameter.
    pub const fn solution(&self) -> &Solution {
        &self.solution
    }

    /// The smallest standard pipe that keeps to the pressure too, if there is one, and the line
    /// made of it. Where a segment has a grade, the schedule's wall is thickened until it holds.
    pub fn standard(&self) -> Option<(PipeSize, &Solution)> {
        self.holding()
            .map(|standard| (standard.size, &standard.solution))
    }

    /// What that standard pipe's wall holds, in the weakest of the segments that have a grade.
    pub fn standard_rating(&self) -> Option<Pressure> {
        let sized = self
            .standard_line()?
            .segments
            .iter()
            .filter(|segment| segment.to_be_sized);
        sized
            .filter_map(Segment::rating)
            .min_by(|a, b| a.si().total_cmp(&b.si()))
    }

    /// The line made of that standard pipe.
    pub fn standard_line(&self) -> Option<&Line> {
        self.holding().map(|standard| &standard.line)
    }

    fn holding(&self) -> Option<&Standard> {
        self.standard.as_ref().filter(|standard| standard.holds)
    }
}

impl Line {
    /// The smallest diameter at which a flow needs no more than the pressure there is.
    ///
    /// It is given to the segments as by [`with_diameter`](Self::with_diameter). The search runs
    /// from the bore at which the flow makes 100 m/s, up to 5 m.
    pub fn size_for(
        &self,
        flow_rate: VolumeFlow,
        balance: Balance,
        schedule: Schedule,
    ) -> Result<Sizing, Error> {
        finite("the pressure", balance.pressure().si(), " Pa")?;
        if self.carries_gas() {
            let (diameter, solution) = self.gas_bore_for(flow_rate, balance)?;
            let standard = Standard::choose(self, flow_rate, balance, schedule, diameter)?;
            return Ok(Sizing {
                diameter,
                solution,
                standard,
            });
        }
        let narrowest = (flow_rate.si() / (FRAC_PI_4 * FASTEST)).sqrt();
        let allowed = "above zero, and within what a 5 m pipe carries";
        check(
            "the flow to size for",
            flow_rate.si(),
            " m3/s",
            narrowest > 0.0 && narrowest < WIDEST,
            allowed,
        )?;
        let with_bore = |bore| self.balanced(balance).with_diameter(Length::from_si(bore));
        let motion = self.motion(flow_rate)?;
        let trial = |bore| {
            let solution = with_bore(bore)?.totals(motion)?;
            Ok(Trial {
                value: balance.shortfall(&solution),
                friction: solution.friction(),
            })
        };
        let grid = Grid {
            low: narrowest,
            high: WIDEST,
            per_decade: 2.0 * self.samples_per_decade(),
            stray: None,
        };
        let scan = Scan::new(trial, grid);

        let Some(&(best_bore, least)) = scan.samples.iter().min_by(|a, b| a.1.total_cmp(&b.1))
        else {
            return Err(scan.failure.unwrap_or(Error::Overflow));
        };
        require(
            scan.samples[0].1 > 0.0,
            "the pressure suffices even at an absurd velocity; check the pressure, the flow and the lengths",
        )?;
        let Some(root) = scan.roots().next() else {
            let best = with_bore(best_bore)?.solve(flow_rate)?;
            let allowed = best.pressure_drop() - PressureDifference::from_si(least);
            return Err(Error::NoDiameter {
                least: best.pressure_drop(),
                gravity: best.terms().gravity() + best.slack_loss(),
                allowed,
            });
        };
        let diameter = Length::from_si(root?.argument);

        let standard = Standard::choose(
            &self.balanced(balance),
            flow_rate,
            balance,
            schedule,
            diameter,
        )?;
        Ok(Sizing {
            diameter,
            solution: balance.checked(with_bore(diameter.si())?.solve(flow_rate)?),
            standard,
        })
    }
}

//! The checks of the line at rest: shut in, and about to restart.

use pipeloss_units::{PressureDifference, Quantity, STANDARD_ATMOSPHERE, STANDARD_GRAVITY};

use super::check::{Bound, Check, CheckId, Detail, LimitSource, Need, Reading};
use super::design::Design;
use crate::model::balance::Balance;
use crate::model::line::KnownPressure;
use crate::model::station::Drive;
use crate::solve::local::Motion;
use crate::solve::point::Point;
use crate::solve::solution::Solution;

/// A pump with no flow through it. Pressures are in Pa.
#[derive(Clone, Copy)]
struct Stalled {
    distance: f64,
    /// What it adds, unless it gives whatever its set-point takes.
    shut_off: Option<f64>,
    set_point: f64,
}

impl Stalled {
    /// Its discharge, while its control holds.
    fn raises(&self, suction: f64) -> f64 {
        let unchecked = suction + self.shut_off.unwrap_or(f64::INFINITY);
        unchecked.min(self.set_point).max(suction)
    }

    /// Its discharge against a closed valve, where throttling no longer holds a curve down.
    fn dead_heads(&self, suction: f64) -> f64 {
        (self.shut_off).map_or(self.raises(suction), |shut_off| suction + shut_off)
    }

    /// The least suction from which it reaches `discharge`.
    fn needs(&self, discharge: f64) -> f64 {
        let added = if discharge > self.set_point {
            0.0
        } else {
            self.shut_off.unwrap_or(f64::INFINITY)
        };
        (discharge - added).max(STANDARD_ATMOSPHERE.si().min(discharge))
    }
}

impl Design<'_> {
    fn stalled_pumps(&self) -> Vec<Stalled> {
        let pumps = self.line.pumps().zip(self.running.pumps());
        let stalled = pumps.map(|(pump, running)| {
            let at_rest = pump.duty(
                self.line,
                Motion::Resting(0.0),
                running.temperatures[0],
                None,
            );
            let shut_off = at_rest.map_or(running.boost(), |duty| duty.boost()).si();
            Stalled {
                distance: running.distance().si(),
                shut_off: (pump.drive != Drive::Ample).then_some(shut_off),
                set_point: pump.set_point.map_or(f64::INFINITY, Quantity::si),
            }
        });
        stalled.collect()
    }

    /// The weight of the liquid in each segment once it has cooled, in Pa/m.
    fn weights(&self) -> Vec<f64> {
        let segments = self.line.segments().iter().zip(self.running.segments());
        let weights = segments.map(|(segment, loss)| {
            let ambient =
                (self.line.thermal()).map(|thermal| segment.ambient.unwrap_or(thermal.ambient));
            let cooled = ambient.and_then(|ambient| self.line.fluid().density_at(ambient).ok());
            cooled.unwrap_or(loss.end().density()).si() * STANDARD_GRAVITY
        });
        weights.collect()
    }

    /// The far valve is closed, the entry keeps its running pressure, and the pumps run on. With
    /// no end pressure given, the highest point is at one atmosphere and the pumps are off.
    pub(super) fn shut_in(&self) -> Check {
        let (weights, places): (_, Vec<_>) = (self.weights(), self.places().collect());
        // Each place's pressure above the inlet's, by weight alone.
        let mut standing = vec![0.0];
        for pair in places.windows(2) {
            let fall = (pair[0].1.elevation() - pair[1].1.elevation()).si();
            standing.push(standing[standing.len() - 1] + weights[pair[1].0] * fall);
        }
        let at_summit = standing.iter().copied().fold(0.0, f64::min);
        let (inlet, outlet) = (
            self.running.inlet_pressure(),
            self.running.outlet_pressure(),
        );
        let inlet = match inlet.zip(outlet) {
            Some((_, outlet)) if self.is_reversed() => outlet.si() - standing[standing.len() - 1],
            Some((inlet, _)) => inlet.si(),
            None => STANDARD_ATMOSPHERE.si() - at_summit,
        };
        let pumps = outlet.map_or(Vec::new(), |_| self.stalled_pumps());
        let (mut pumps, mut added) = (pumps.iter().peekable(), 0.0);
        let rounding = 1e-9 * self.line.length().si();
        let readings = places.iter().enumerate().map(|(place, &(index, point))| {
            let still = inlet + standing[place];
            // A pump at a joint delivers into the segment after it.
            let goes_on = places.get(place + 1).is_some_and(|next| next.0 == index);
            let reach = point.distance().si() + if goes_on { rounding } else { -rounding };
            while let Some(pump) = pumps.next_if(|pump| pump.distance <= reach) {
                added = pump.dead_heads(still + added) - still;
            }
            let detail = Detail::ShutIn {
                column: PressureDifference::from_si(standing[place] - at_summit),
                pumps: PressureDifference::from_si(added),
            };
            Reading {
                detail: Some(detail),
                ..self.held(index, point, still + added)
            }
        });
        Check::of(
            CheckId::ShutIn,
            readings,
            [self.needs_end_pressure(), self.needs_allowed()],
        )
    }

    /// A gas settles to its own weight behind the closed valve, with the inlet at its running
    /// pressure and each compressor at its ratio or set-point.
    pub(super) fn gas_shut_in(&self) -> Check {
        let inlet = self.running.inlet_pressure().unwrap_or_default();
        let still = self
            .line
            .clone()
            .with_inlet_pressure(inlet)
            .and_then(|line| line.solve_unchecked(Motion::Resting(0.0)));
        let places = still
            .iter()
            .flat_map(|still| self.line.points_by_segment(still));
        let readings = places
            .filter_map(|(index, point)| Some(self.held(index, point, point.pressure()?.si())));
        Check::of(
            CheckId::ShutIn,
            readings,
            [
                still.is_err().then_some(Need::Restart),
                self.needs_allowed(),
            ],
        )
    }

    /// Follows the least pressure that moves the line upstream from the end that delivers, and
    /// holds it to the pipe's limit everywhere and to the supply at the entry.
    pub(super) fn restart(&self, stopped: &Solution) -> Check {
        let mut places: Vec<(usize, &Point)> = self.line.points_by_segment(stopped).collect();
        if !self.is_reversed() {
            places.reverse();
        }
        let boils = self.line.fluid().vapour_pressure().unwrap_or_default().si();
        let (mut pumps, length) = (self.stalled_pumps(), self.line.length().si());
        let (mut needed, mut readings) = (self.back_pressure(), Vec::new());
        readings.extend(
            places
                .first()
                .map(|&(index, point)| self.held(index, point, needed)),
        );
        for pair in places.windows(2) {
            let [(_, after), (index, point)] = [pair[0], pair[1]];
            // Both sides of a station stand at one distance, and its pump is reckoned with here.
            if point.distance() != after.distance() {
                let passed =
                    |pump: &mut Stalled| pump.distance > point.distance().si() + 1e-9 * length;
                while let Some(pump) = pumps.pop_if(passed) {
                    needed = pump.needs(needed);
                }
                needed = (needed + (after.below_inlet() - point.below_inlet()).si()).max(boils);
                readings.push(self.held(index, point, needed));
            }
        }
        let supply = self.supply(&pumps);
        let entry = readings.last().filter(|_| supply.is_some()).copied();
        readings.extend(entry.map(|entry| Reading {
            bound: supply,
            ..entry
        }));
        let unlimited = self.needs_allowed().filter(|_| supply.is_none());
        Check::of(CheckId::Restart, readings, [unlimited])
    }

    /// The pressure in Pa where the line delivers, if the case holds it, or else one atmosphere.
    fn back_pressure(&self) -> f64 {
        let delivery = match self.is_reversed() {
            true => self.running.inlet_pressure(),
            false => self.running.outlet_pressure(),
        };
        let held = delivery.filter(|_| self.holds_both_ends() || !self.holds_entry());
        held.unwrap_or(STANDARD_ATMOSPHERE).si()
    }

    fn holds_entry(&self) -> bool {
        let known = self.line.known_pressure;
        known.is_some_and(|known| matches!(known, KnownPressure::Inlet(_)) != self.is_reversed())
    }

    fn holds_both_ends(&self) -> bool {
        matches!(self.line.balance, Some(Balance::EndToEnd(_)))
    }

    /// The most that the entry can give, with the pumps that stand there.
    fn supply(&self, pumps: &[Stalled]) -> Option<Bound> {
        if let Some(given) = self.line.limits.restart_pressure {
            return Some(Bound::AtMost(given.si(), LimitSource::Given));
        }
        let entry = match self.is_reversed() {
            true => self.running.outlet_pressure(),
            false => self.running.inlet_pressure(),
        };
        let is_limited = self.holds_entry() || self.holds_both_ends() || !pumps.is_empty();
        let entry = entry.filter(|_| is_limited)?.si();
        let most = pumps
            .iter()
            .fold(entry, |suction, pump| pump.raises(suction));
        Some(Bound::AtMost(most, LimitSource::Supply))
    }
}

//! From the fluid's journey to pressures: gravity, acceleration, and the points along the line.

use pipeloss_heavy_oil::Terms;
use pipeloss_units::{
    Length, Pressure, PressureDifference, Quantity, STANDARD_GRAVITY, Temperature,
};

use super::local::Motion;
use super::march::{Course, Detail, LOSSES, Passage};
use super::route::{Leg, Stretch};
use crate::model::fitting::Mouth;
use crate::{Error, Line, Point, SegmentLoss, Solution};

/// No two points are further apart than the line's length over this, so that a lowest or highest
/// pressure between the profile's own points is found too.
const MIN_POINTS: f64 = 200.0;

/// A walk from inlet to outlet that adds up the pressure lost.
pub(super) struct Walk<'a> {
    line: &'a Line,
    reverse: bool,
    knows_temperature: bool,
    spacing: f64,
    /// The interval of the elevation profile that the walk is in.
    interval: usize,
    /// The rating of the pipe that the walk is in.
    allowed_pressure: Option<Pressure>,
    /// The inlet's pressure less that at the end of the last leg.
    drop: f64,
    /// The velocity head where the last stretch ended, in Pa.
    head: f64,
    /// Whether a pump stands between the last stretch and the next.
    pumped: bool,
    /// How many points lie before the last set-point's discharge.
    fixed: usize,
    solution: Solution,
}

impl<'a> Walk<'a> {
    pub(super) fn new(line: &'a Line, motion: Motion, detail: Detail) -> Self {
        // Only slack flow makes a sum depend on the points between the corners.
        let is_dense = detail == Detail::Full || line.known_pressure.is_some();
        let between = if is_dense { MIN_POINTS } else { 1.0 };
        let points = line.elevation.points.len() + 2 * line.segments.len() + between as usize;
        Self {
            line,
            reverse: motion.direction() < 0.0,
            spacing: line.length().si() / between,
            knows_temperature: line.knows_temperature(),
            interval: 0,
            allowed_pressure: None,
            drop: 0.0,
            head: 0.0,
            pumped: false,
            fixed: 0,
            solution: Solution {
                pump_efficiency: line.pump_efficiency,
                segments: Vec::with_capacity(line.segments.len()),
                points: Vec::with_capacity(points),
                ..Solution::empty()
            },
        }
    }

    /// The pressure reached in a full line, from the inlet's if that is given and else from zero.
    pub(super) fn pressure(&self) -> Pressure {
        self.line.inlet_pressure().unwrap_or_default() - PressureDifference::from_si(self.drop)
    }

    pub(super) fn take(&mut self, leg: Leg) -> Result<(), Error> {
        match leg {
            Leg::Stretch(stretch, passage) => self.stretch(stretch, passage)?,
            Leg::Pump(duty, has_set_point) => {
                self.station(duty.distance, duty.temperatures, duty.boost.si());
                self.solution.pumps.push(duty);
                self.pumped = true;
                if has_set_point {
                    self.fixed = self.solution.points.len() - 1;
                }
            }
            Leg::Heater(duty) => {
                let [entry, exit] = duty.temperatures;
                self.station(
                    duty.distance,
                    if self.reverse {
                        [exit, entry]
                    } else {
                        [entry, exit]
                    },
                    0.0,
                );
                self.solution.heaters.push(duty);
            }
        }
        Ok(())
    }

    fn station(&mut self, distance: Length, [before, after]: [Temperature; 2], boost: f64) {
        let elevation = self.elevation(distance.si());
        self.mark(distance.si(), elevation, before.si(), self.drop);
        self.drop -= boost;
        // What leaves a station is judged by the pipe it enters.
        self.allowed_pressure = None;
        self.mark(distance.si(), elevation, after.si(), self.drop);
    }

    fn stretch(&mut self, stretch: Stretch, mut passage: Passage) -> Result<(), Error> {
        let (reverse, line) = (self.reverse, self.line);
        let mut course = Course::new(&passage, stretch.length, reverse);
        let ([first_kelvins, first_friction, mut extra_mass], last) =
            (course.at(0.0), course.at(stretch.length));
        let mut heads = passage
            .densities
            .map(|density| 0.5 * passage.mass_flux * passage.mass_flux / density);
        if reverse {
            heads.reverse();
        }
        let acceleration = 2.0 * (heads[1] - heads[0]);
        // Between the ends, that very small term is taken to follow the temperature.
        let warming = last[0] - first_kelvins;
        let per_kelvin = if warming.abs() > 1e-6 {
            acceleration / warming
        } else {
            0.0
        };

        let (mut offset, mut elevation) = (0.0, self.elevation(stretch.start));
        self.allowed_pressure = line.allowed_in(&line.segments[stretch.segment]);
        let (speeding_up, bore_change) = self.joint(stretch.segment, heads[0])?;
        if stretch.segment == 0 && speeding_up != 0.0 {
            self.mark(stretch.start, elevation, first_kelvins, self.drop);
        }
        self.drop += speeding_up + bore_change;
        self.mark(stretch.start, elevation, first_kelvins, self.drop);
        let mut gravity = 0.0;
        while offset < stretch.length {
            let (next, height) = self.next_stop(stretch, offset);
            let [kelvins, friction, mass] = course.at(next);
            let density = passage.densities[0] + (mass - extra_mass) / (next - offset);
            gravity += density * STANDARD_GRAVITY * (height - elevation);
            (offset, elevation, extra_mass) = (next, height, mass);
            let sped = if next < stretch.length {
                per_kelvin * (kelvins - first_kelvins)
            } else {
                acceleration
            };
            let drop = self.drop + (friction - first_friction + gravity + sped);
            self.mark(stretch.start + offset, elevation, kelvins, drop);
        }
        // Hills that end where they began leave only rounding, which would show as -3e-15 bar.
        if gravity.abs() < 1e-15 * passage.densities[0] * STANDARD_GRAVITY * stretch.length {
            gravity = 0.0;
        }
        self.drop += last[1] - first_friction + gravity + acceleration;
        (self.head, self.pumped) = (heads[1], false);

        let direction = if reverse { -1.0 } else { 1.0 };
        let pascals = PressureDifference::from_pascals;
        let [viscous, mixing, fittings] =
            LOSSES.map(|loss| pascals(direction * passage.exit[loss]));
        let terms = Terms::new(
            viscous,
            mixing,
            pascals(speeding_up + acceleration),
            pascals(gravity),
        );
        if reverse {
            passage.flows.reverse();
        }
        if let Some(loss) = self.solution.segments.get_mut(stretch.segment) {
            (loss.terms, loss.fittings) = (loss.terms + terms, loss.fittings + fittings);
            loss.flows.append(&mut passage.flows);
        } else {
            let diameter = Length::from_si(line.segments[stretch.segment].bore()?);
            let knows_temperature = line.knows_temperature();
            self.solution.segments.push(SegmentLoss {
                diameter,
                terms,
                fittings,
                bore_change: pascals(bore_change),
                slack_loss: PressureDifference::ZERO,
                flows: passage.flows,
                knows_temperature,
            });
        }
        Ok(())
    }

    /// The velocity head gained and the pressure lost on entering a segment that has `head`, in Pa.
    fn joint(&self, index: usize, head: f64) -> Result<(f64, f64), Error> {
        let segment = &self.line.segments[index];
        if index < self.solution.segments.len() {
            return Ok((0.0, 0.0));
        }
        let Some(before) = self.solution.segments.last() else {
            let from_tank = segment.has_mouth(Mouth::Entrance);
            return Ok((if from_tank { head } else { 0.0 }, 0.0));
        };
        let ratio = segment.bore()? / before.diameter.si();
        if ratio == 1.0 {
            return Ok((0.0, 0.0));
        }
        let areas = ratio * ratio;
        let head_before = head * areas * areas;
        let k = segment.bore_change_loss(areas, self.reverse, self.pumped);
        let loss = self.line.deviation.fittings(k * head.max(head_before));
        Ok((head - head_before, if self.reverse { -loss } else { loss }))
    }

    /// The offset and elevation of the next place to stop: a corner of the profile, the stretch's
    /// end, or an even step to either.
    fn next_stop(&mut self, stretch: Stretch, offset: f64) -> (f64, f64) {
        let points = &self.line.elevation.points[..];
        // Corners within rounding of a stop are not stopped at again.
        let slack = 1e-9 * stretch.length;
        while self.interval + 2 < points.len()
            && points[self.interval + 1].0 - stretch.start <= offset + slack
        {
            self.interval += 1;
        }
        let (corner, height) = points[self.interval + 1];
        let corner = corner - stretch.start;
        let is_ahead = corner > offset + slack && corner < stretch.length - slack;
        let goal = if is_ahead { corner } else { stretch.length };
        let next = if goal - offset > self.spacing * (1.0 + 1e-6) {
            offset + (goal - offset) / ((goal - offset) / self.spacing - 1e-6).ceil()
        } else if is_ahead {
            return (corner, height);
        } else {
            goal
        };
        (next, self.elevation(stretch.start + next))
    }

    /// The elevation at a distance no nearer the inlet than the last one asked for.
    fn elevation(&mut self, distance: f64) -> f64 {
        let points = &self.line.elevation.points;
        while self.interval + 2 < points.len() && points[self.interval + 1].0 <= distance {
            self.interval += 1;
        }
        let ((start, low), (end, high)) = (points[self.interval], points[self.interval + 1]);
        if distance >= end {
            high
        } else {
            low + (high - low) * ((distance - start) / (end - start))
        }
    }

    #[inline(always)]
    fn mark(&mut self, distance: f64, elevation: f64, kelvins: f64, drop: f64) {
        self.solution.points.push(Point {
            distance: Length::from_si(distance),
            elevation: Length::from_si(elevation),
            temperature: self
                .knows_temperature
                .then_some(Temperature::from_kelvins(kelvins)),
            below_inlet: PressureDifference::from_si(drop),
            pressure: None,
            allowed_pressure: self.allowed_pressure,
        });
    }

    /// The line as if it ran full, and how many of its points have their pressure from the inlet alone.
    pub(super) fn finish(mut self) -> (Solution, usize) {
        let into_tank = self
            .line
            .segments
            .last()
            .is_some_and(|last| last.has_mouth(Mouth::Exit));
        let Solution {
            points, segments, ..
        } = &mut self.solution;
        if let (true, Some(&end), Some(last)) = (into_tank, points.last(), segments.last_mut()) {
            let (none, head) = (
                PressureDifference::ZERO,
                PressureDifference::from_si(self.head),
            );
            last.terms = last.terms + Terms::new(none, none, -head, none);
            let below_inlet = end.below_inlet - head;
            points.push(Point { below_inlet, ..end });
        }
        (self.solution, self.fixed)
    }
}

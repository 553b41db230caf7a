//! Steps along one leg, until it ends or the gas can go no further.

use std::array::from_fn;

use pipeloss_line::internal::{Attempt, Step, attempt_with};
use pipeloss_math::find_root;

use super::balance::{DENSITY, DISTANCE, Heat, LOSSES, Leg, Local, SIZE, TEMPERATURE, Vector};
use crate::{Error, Fluid};

/// The error allowed in one step, as a share of each quantity.
const TOLERANCE: f64 = 1e-8;
/// A step that changes density and temperature by less than this share takes the trapezoid rule,
/// for a sixth of the work. Most steps between the points of a survey are such.
const SLIGHT: f64 = 2e-3;
/// In a rough march, such steps borrow the properties of a state up to this share away.
const CLOSE_BY: f64 = 5e-3;
/// The most that a step may change the density, as a share.
const BOLDEST: f64 = 0.25;
/// With less headroom the march runs in a variable that does not steepen where the flow chokes.
const NEAR_CHOKING: f64 = 0.7;
const BISECTIONS: usize = 24;
const MAX_ATTEMPTS: usize = 20_000;

/// Why the gas goes no further.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Halt {
    Chokes,
    Boils,
    Condenses,
    /// Its properties cannot be computed.
    Lost,
}

/// One accepted step. Its losses and pack count from its own start.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Stride {
    step: Step<SIZE>,
    /// How much of the step was taken.
    taken: f64,
    pub(crate) pressure: f64,
    pub(crate) end: Vector,
}

impl Stride {
    /// The vector at a distance from the leg's start that lies within this stride.
    pub(crate) fn at(&self, distance: f64) -> Vector {
        let middle = self.step.at(0.5 * self.taken)[DISTANCE];
        let (start, end) = (self.step.at(0.0)[DISTANCE], self.end[DISTANCE]);
        if distance >= end {
            return self.end;
        }
        let is_even = (middle - start.midpoint(end)).abs() <= 1e-12 * end;
        let along = if is_even {
            self.taken * (distance - start) / (end - start)
        } else {
            find_root(
                |along| self.step.at(along)[DISTANCE] - distance,
                0.0,
                self.taken,
            )
            .unwrap_or(0.0)
        };
        self.step.at(along)
    }

    /// The pressure at a vector within this stride.
    pub(crate) fn pressure_at(&self, vector: &Vector) -> f64 {
        self.pressure - vector[LOSSES].iter().sum::<f64>()
    }
}

pub(crate) struct March<'a> {
    pub(crate) fluid: &'a Fluid,
    pub(crate) leg: &'a Leg<'a>,
    pub(crate) local: Local,
    /// The last place whose real properties were worked out.
    pub(crate) known: Local,
    /// The state itself, which after a slight step is a little off that of `local`.
    pub(crate) state: [f64; 3],
    pub(crate) pressure: f64,
    pub(crate) strides: Vec<Stride>,
    pub(crate) natural: f64,
    /// How many times the usual error it may have.
    pub(crate) slack: f64,
}

impl March<'_> {
    /// Marches up one incline to a distance, or says what stops it first.
    pub(crate) fn advance_to(&mut self, goal: f64, incline: f64) -> Result<Option<Halt>, Error> {
        let slight = if self.slack > 1.0 {
            10.0 * SLIGHT
        } else {
            SLIGHT
        };
        for _ in 0..MAX_ATTEMPTS {
            let heat = self.leg.heat_at(&self.local, incline);
            let (left, headroom) = (goal - self.state[DISTANCE], self.local.headroom(heat));
            if left <= 0.0 {
                return Ok(None);
            } else if headroom <= 0.0 {
                return Ok(Some(Halt::Chokes));
            }
            let by_distance = headroom > NEAR_CHOKING;
            let slopes = |local: &Local| {
                let slopes = self.leg.slopes(local, heat, incline);
                let pace = if by_distance { slopes[DISTANCE] } else { 1.0 };
                (slopes.map(|slope| slope / pace), pace > 0.5 * NEAR_CHOKING)
            };
            let slope_at = |state: [f64; 3]| {
                let local = self.local_at(state)?;
                let (slopes, sound) = slopes(&local);
                sound.then_some((slopes, local)).ok_or(None)
            };
            let (slope, start) = (slopes(&self.local).0, self.start());
            let change = |i: usize| (slope[i] / start[i]).abs();
            let (haste, rate) = (
                change(DENSITY).max(change(TEMPERATURE)),
                self.local.cooling_rate(heat),
            );
            let reach = if by_distance {
                left
            } else {
                1.1 * left / headroom
            };
            let is_slight = by_distance && left * haste.max(0.2 * rate) < slight;
            let size = reach.min(self.natural).min(BOLDEST / haste).min(3.0 / rate);
            let trial = if is_slight && size == left {
                trapezoid(size, start, slope, |state| match self.close_by(state) {
                    Some(local) => Ok((slopes(&local).0, local)),
                    None => slope_at(state),
                })
            } else {
                attempt_with(0.0, size, start, slope, slope_at)
            };
            // A long trial step can reach a state that the flow never does, and fail there.
            let error = trial
                .as_ref()
                .map_or(f64::INFINITY, |trial| self.scaled_error(trial));
            let growth = if error == 0.0 {
                5.0
            } else {
                (0.9 * libm::pow(error, -0.2)).clamp(0.2, 5.0)
            };
            match trial {
                Ok(mut trial) if error <= 1.0 => {
                    self.natural =
                        (size * growth).max(if size == reach { self.natural } else { 0.0 });
                    if by_distance && size == left {
                        trial.end[DISTANCE] = goal;
                    }
                    if let Some(halt) = self.accept(&trial, heat, goal) {
                        return Ok(Some(halt));
                    }
                }
                Err(Some(cause)) if size * haste < 1e-12 => return Err(cause),
                _ if size * haste < 1e-12 => break,
                _ => self.natural = size * growth,
            }
        }
        Ok(Some(Halt::Lost))
    }

    fn start(&self) -> Vector {
        from_fn(|i| self.state.get(i).copied().unwrap_or(0.0))
    }

    fn close_by(&self, [density, temperature, _]: [f64; 3]) -> Option<Local> {
        let gas = &self.known.gas;
        let away =
            (density / gas.density - 1.0).abs() + (temperature / gas.temperature - 1.0).abs();
        let is_pipe = self.leg.flux[0] == self.leg.flux[1];
        (self.slack > 1.0 && is_pipe && gas.real.is_some() && away < CLOSE_BY)
            .then(|| self.known.shifted(density, temperature))
    }

    /// The error is none where the gas has no such state.
    pub(crate) fn local_at(
        &self,
        [density, temperature, distance]: [f64; 3],
    ) -> Result<Local, Option<Error>> {
        let gas = self.fluid.at_density(density, temperature).ok_or(None)?;
        self.leg.local(gas, distance).map_err(Some)
    }

    fn scaled_error(&self, trial: &Attempt<Local, SIZE>) -> f64 {
        let (error, end) = (trial.error.map(f64::abs), trial.end.map(f64::abs));
        let lost = end[LOSSES]
            .iter()
            .sum::<f64>()
            .max(1e-3 * self.pressure)
            .min(self.pressure);
        let shares = [
            error[DENSITY] / end[DENSITY],
            error[TEMPERATURE] / end[TEMPERATURE],
            error[DISTANCE] / self.leg.length,
            0.1 * error[LOSSES].iter().sum::<f64>() / lost,
        ];
        let all = shares.iter().sum::<f64>() / (TOLERANCE * self.slack);
        if all.is_nan() { f64::INFINITY } else { all }
    }

    /// Takes a step as far as its goal, or as choking or a change of phase.
    fn accept(&mut self, trial: &Attempt<Local, SIZE>, heat: Heat, goal: f64) -> Option<Halt> {
        let step = trial.step;
        let local_at = |along: f64| self.local_at(head(&step.at(along))).ok();
        let (mut taken, mut last, mut halt) = (step.length, trial.end_detail, None);
        let cut_where = |taken: &mut f64, ahead: &dyn Fn(f64) -> f64| {
            *taken = find_root(ahead, 0.0, *taken).unwrap_or(0.0);
            local_at(*taken).unwrap_or(trial.end_detail)
        };
        if last.headroom(heat) <= 0.0 {
            last = cut_where(&mut taken, &|along| {
                local_at(along).map_or(-1.0, |local| local.headroom(heat))
            });
            halt = Some(Halt::Chokes);
        }
        let mut end = if taken == step.length {
            trial.end
        } else {
            step.at(taken)
        };
        if end[DISTANCE] > goal {
            last = cut_where(&mut taken, &|along| goal - step.at(along)[DISTANCE]);
            (end, halt) = (step.at(taken), None);
            end[DISTANCE] = goal;
        }
        if let Some(boils) = self.fluid.splits(&last.gas) {
            let is_whole = |along| {
                local_at(along).is_some_and(|local| self.fluid.splits(&local.gas).is_none())
            };
            let mut beyond = taken;
            taken = 0.0;
            for _ in 0..BISECTIONS {
                let middle = taken.midpoint(beyond);
                *(if is_whole(middle) {
                    &mut taken
                } else {
                    &mut beyond
                }) = middle;
            }
            (last, end) = (local_at(taken).unwrap_or(last), step.at(taken));
            halt = Some(if boils { Halt::Boils } else { Halt::Condenses });
        }
        let stride = Stride {
            step,
            taken,
            pressure: self.pressure,
            end,
        };
        (self.local, self.state, self.pressure) = (last, head(&end), stride.pressure_at(&end));
        // The pressure is the sum of the losses, which keeps a small drop's digits. This stops the
        // density drifting from it over many steps.
        let drift = (self.pressure - last.shifted(end[DENSITY], end[TEMPERATURE]).gas.pressure)
            / last.gas.stiffness;
        if drift.abs() < 1e-6 * self.slack * end[DENSITY] {
            self.state[DENSITY] += drift;
        }
        if last.gas.real.is_some() {
            self.known = last;
        }
        self.strides.push(stride);
        halt
    }
}

fn head(vector: &Vector) -> [f64; 3] {
    from_fn(|i| vector[i])
}

/// One step by the mean of the slopes at its start and at Euler's end.
fn trapezoid<E>(
    size: f64,
    start: Vector,
    slope: Vector,
    slope_at: impl Fn([f64; 3]) -> Result<(Vector, Local), E>,
) -> Result<Attempt<Local, SIZE>, E> {
    let (end_slope, end_detail) = slope_at(from_fn(|i| start[i] + size * slope[i]))?;
    let step = Step::straight(
        0.0,
        size,
        start,
        from_fn(|i| slope[i].midpoint(end_slope[i])),
    );
    Ok(Attempt {
        step,
        end: step.at(size),
        end_slope,
        end_detail,
        error: [0.0; SIZE],
    })
}

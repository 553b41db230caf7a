//! Temperature and friction along a stretch of one segment, in the direction of flow.
//!
//! Neither depends on elevation, so the steps follow the heat balance alone, and the profile's
//! points are read from the continuous solution afterwards.

use std::f64::consts::PI;

use pipeloss_units::{Quantity, Temperature};

use crate::solve::local::{Conduit, Motion};
use crate::solve::stepper::{Attempt, State, Step, attempt};
use crate::{Error, Fluid, LocalFlow, Segment};

/// The error allowed in one step, as a share of the friction so far.
const FRICTION_TOLERANCE: f64 = 1e-8;
/// The error allowed in one step, in K.
const TEMPERATURE_TOLERANCE: f64 = 1e-7;
/// Within this many kelvins of equilibrium the rest of a stretch is one straight step. Without
/// that, a creeping flow would need a step for each of its very short cooling lengths.
const SETTLED: f64 = 1e-6;
/// A step this many kelvins from a corner of the fluid's table is at it.
const AT_CORNER: f64 = 1e-6;
/// The steps tried in one stretch, and as many more for each corner of the fluid's table.
const MAX_ATTEMPTS: (usize, usize) = (1500, 60);

/// The state's components: K; three losses in Pa; and the integral of density above the entry's.
pub(crate) const TEMPERATURE: usize = 0;
pub(crate) const LOSSES: [usize; 3] = [1, 2, 3];
pub(crate) const EXTRA_MASS: usize = 4;

/// A marched stretch, with distances counted from where the fluid enters it.
pub(crate) struct Passage {
    pub(crate) steps: Vec<Step>,
    /// The flow at the entry, and after each step.
    pub(crate) flows: Vec<LocalFlow>,
    pub(crate) exit: State,
    pub(crate) mass_flux: f64,
}

impl Passage {
    pub(crate) fn at(&self, distance: f64) -> State {
        let later = self.steps.partition_point(|step| step.start <= distance);
        self.steps[later.saturating_sub(1)].at(distance)
    }
}

/// The heat balance of one segment.
struct Cooling<'a> {
    ambient: f64,
    /// The inverse of the length over which an excess temperature falls by e, in 1/m.
    /// Only an inner or outer film makes it depend on the flow.
    rate_at: &'a dyn Fn(&LocalFlow) -> f64,
    specific_heat: f64,
}

pub(crate) fn march(
    conduit: &Conduit<'_>,
    segment: &Segment,
    length: f64,
    entry: Temperature,
) -> Result<Passage, Error> {
    let Some(thermal) = conduit.line.thermal() else {
        return uniform(conduit, length, entry.si());
    };
    let ambient = segment.ambient.unwrap_or(thermal.ambient).si();
    let Motion::Flowing(mass_flow) = conduit.motion else {
        return uniform(conduit, length, ambient);
    };
    let specific_heat = thermal.specific_heat.si();
    let rate_at = |flow: &LocalFlow| {
        let heat_transfer = segment.heat_transfer_at(thermal, flow).si();
        let conductance =
            conduit.line.deviation.heat_transfer(heat_transfer) * PI * conduit.diameter;
        conductance / (mass_flow.abs() * specific_heat)
    };
    let cooling = Cooling {
        ambient,
        rate_at: &rate_at,
        specific_heat,
    };
    integrate(conduit, &cooling, length, entry.si())
}

fn uniform(conduit: &Conduit<'_>, length: f64, kelvins: f64) -> Result<Passage, Error> {
    let flow = conduit.flow_at(kelvins)?;
    let [viscous, mixing, fittings] = flow.gradients;
    let step = Step::straight(
        0.0,
        length,
        [kelvins, 0.0, 0.0, 0.0, 0.0],
        [0.0, viscous, mixing, fittings, 0.0],
    );
    Ok(Passage {
        steps: vec![step],
        flows: vec![flow],
        exit: step.at(length),
        mass_flux: conduit.mass_flux(),
    })
}

fn integrate(
    conduit: &Conduit<'_>,
    cooling: &Cooling<'_>,
    length: f64,
    entry: f64,
) -> Result<Passage, Error> {
    let first = conduit.flow_at(entry)?;
    let varies = conduit.line.fluid.changes_with_temperature();
    let slope_of = |flow: &LocalFlow| {
        let [viscous, mixing, fittings] = flow.gradients;
        let warming = (viscous + mixing + fittings) / (flow.density * cooling.specific_heat);
        [
            warming - (cooling.rate_at)(flow) * (flow.kelvins - cooling.ambient),
            viscous,
            mixing,
            fittings,
            flow.density - first.density,
        ]
    };
    let slope_at = |kelvins| {
        let flow = if varies {
            conduit.flow_at(kelvins)?
        } else {
            LocalFlow { kelvins, ..first }
        };
        Ok((slope_of(&flow), flow))
    };

    let (mut steps, mut flows) = (Vec::new(), vec![first]);
    let (mut state, mut slope) = ([entry, 0.0, 0.0, 0.0, 0.0], slope_of(&first));
    let mut rate = (cooling.rate_at)(&first);
    let (mut done, mut natural) = (0.0, (0.1 / rate).min(length));
    let mut failure = Error::Overflow;
    for _ in 0..MAX_ATTEMPTS.0 + MAX_ATTEMPTS.1 * conduit.line.fluid.measurements().len() {
        let left = length - done;
        if left > 0.0 && slope[TEMPERATURE].abs() < SETTLED * rate && left * rate > 1.0 {
            slope[TEMPERATURE] = 0.0;
            let step = Step::straight(done, left, state, slope);
            (state, done) = (step.at(length), length);
            steps.push(step);
        }
        if done >= length {
            return Ok(Passage {
                steps,
                flows,
                exit: state,
                mass_flux: conduit.mass_flux(),
            });
        }
        natural = natural.min(1.0 / rate);
        let to_corner = distance_to_corner(&conduit.line.fluid, &state, &slope, rate);
        let size = natural.min(left).min(to_corner);
        if done + size == done {
            break;
        }
        // A long trial step can reach a temperature that the flow never does, and fail there.
        let Ok(trial) =
            attempt(done, size, state, slope, slope_at).map_err(|error| failure = error)
        else {
            natural = 0.25 * size;
            continue;
        };
        let error = scaled_error(&trial) / conduit.line.deviation.slack();
        let accepted = error <= 1.0;
        if accepted {
            done = if size == left { length } else { done + size };
            (state, slope) = (trial.end, trial.end_slope);
            rate = (cooling.rate_at)(&trial.end_detail);
            steps.push(trial.step);
            flows.push(trial.end_detail);
        }
        // A step cut short by a corner says little of how long the next may be.
        if size < to_corner || !accepted {
            natural = size * growth(error);
        }
    }
    Err(failure)
}

fn growth(error: f64) -> f64 {
    if error.is_nan() {
        0.1
    } else {
        (0.9 * libm::pow(error, -0.2)).clamp(0.1, 5.0)
    }
}

/// How far it is to the next measured temperature, if the heat of friction held steady.
///
/// Properties bend there, and a step across a bend has far more error than its estimate shows.
fn distance_to_corner(fluid: &Fluid, state: &State, slope: &State, rate: f64) -> f64 {
    let (kelvins, warming) = (state[TEMPERATURE], slope[TEMPERATURE]);
    let Some(corner) = fluid.next_corner(kelvins + AT_CORNER.copysign(warming), warming > 0.0)
    else {
        return f64::INFINITY;
    };
    let straight = ((corner - kelvins) / warming).abs();
    match straight * rate {
        share if share < 1e-9 => straight,
        share if share < 1.0 => -libm::log1p(-share) / rate,
        _ => f64::INFINITY,
    }
}

/// The step's error over the error allowed.
fn scaled_error<T>(trial: &Attempt<T>) -> f64 {
    let sum = |state: &State| LOSSES.iter().map(|&loss| state[loss].abs()).sum::<f64>();
    let friction =
        sum(&trial.error) / (FRICTION_TOLERANCE * sum(&trial.end)).max(f64::MIN_POSITIVE);
    friction + trial.error[TEMPERATURE].abs() / TEMPERATURE_TOLERANCE
}

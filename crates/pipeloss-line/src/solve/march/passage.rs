//! Temperature and friction along a stretch of one segment, in the direction of flow.
//!
//! Neither depends on elevation, so the steps follow the heat balance alone, and the profile's
//! points are read from the continuous solution afterwards.

use pipeloss_units::{Quantity, Temperature};

use super::memo::{Flows, Sample};
use crate::solve::local::Motion;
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

/// How much of a solution is wanted.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Detail {
    /// All of it.
    Full,
    /// Its sums and stations, for a search. No segment has its flows.
    Totals,
    /// The same to a thousand times the error, for a slope's sign.
    Rough,
}

/// A marched stretch, with distances counted from where the fluid enters it.
pub(crate) struct Passage {
    pub(crate) steps: Vec<Step>,
    /// The flow at the entry and after each step, in [`Detail::Full`].
    pub(crate) flows: Vec<LocalFlow>,
    pub(crate) exit: State,
    /// At the entry and the exit.
    pub(crate) densities: [f64; 2],
    pub(crate) mass_flux: f64,
}

/// The heat balance of one segment.
struct Cooling {
    ambient: f64,
    specific_heat: f64,
    /// The inverse of the mass flow times the specific heat.
    per_capacity: f64,
}

pub(crate) fn march(
    flows: &mut Flows<'_, '_>,
    segment: &Segment,
    length: f64,
    entry: Temperature,
    detail: Detail,
) -> Result<Passage, Error> {
    let Some(thermal) = flows.conduit.line.thermal() else {
        return uniform(flows, length, entry.si(), detail);
    };
    let ambient = segment.ambient.unwrap_or(thermal.ambient).si();
    let Motion::Flowing(mass_flow) = flows.conduit.motion else {
        return uniform(flows, length, ambient, detail);
    };
    let specific_heat = thermal.specific_heat.si();
    let cooling = Cooling {
        ambient,
        specific_heat,
        per_capacity: 1.0 / (mass_flow.abs() * specific_heat),
    };
    integrate(flows, &cooling, length, entry.si(), detail)
}

fn uniform(
    flows: &mut Flows<'_, '_>,
    length: f64,
    kelvins: f64,
    detail: Detail,
) -> Result<Passage, Error> {
    let flow = flows.exact(kelvins)?;
    let [viscous, mixing, laminar_head, plain_stress] = flow.parts;
    let fittings = flows
        .conduit
        .fittings_gradient(flow.density, laminar_head, plain_stress);
    let step = Step::straight(
        0.0,
        length,
        [kelvins, 0.0, 0.0, 0.0, 0.0],
        [0.0, viscous, mixing, fittings, 0.0],
    );
    Ok(Passage {
        steps: vec![step],
        flows: Vec::from_iter((detail == Detail::Full).then_some(flow)),
        exit: step.at(length),
        densities: [flow.density; 2],
        mass_flux: flows.conduit.mass_flux(),
    })
}

fn integrate(
    flows: &mut Flows<'_, '_>,
    cooling: &Cooling,
    length: f64,
    entry: f64,
    detail: Detail,
) -> Result<Passage, Error> {
    let line = flows.conduit.line;
    let slack = if detail == Detail::Rough {
        1e3
    } else {
        line.deviation.slack()
    };
    let (mut steps, mut kept) = (Vec::with_capacity(1), Vec::new());
    if detail == Detail::Full {
        kept.reserve_exact(2);
        kept.push(flows.exact(entry)?);
    }
    let first = flows.sample(entry)?;
    // With the inverse of the length over which an excess temperature falls by e, in 1/m.
    let slope_of = |kelvins: f64, sample: Sample| {
        let ([viscous, mixing, fittings], density) = (sample.gradients, sample.density);
        let warming = (viscous + mixing + fittings) / (density * cooling.specific_heat);
        let rate = sample.conductance * cooling.per_capacity;
        let net = warming - rate * (kelvins - cooling.ambient);
        (
            [net, viscous, mixing, fittings, density - first.density],
            rate,
        )
    };
    let (mut state, (mut slope, mut rate)) = ([entry, 0.0, 0.0, 0.0, 0.0], slope_of(entry, first));
    let (mut done, mut natural) = (0.0, (0.1 / rate).min(length));
    let mut failure = Error::Overflow;
    for _ in 0..MAX_ATTEMPTS.0 + MAX_ATTEMPTS.1 * line.fluid.measurements().len() {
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
                flows: kept,
                exit: state,
                densities: [first.density, first.density + slope[EXTRA_MASS]],
                mass_flux: flows.conduit.mass_flux(),
            });
        }
        natural = natural.min(1.0 / rate);
        let to_corner = distance_to_corner(&line.fluid, &state, &slope, rate, left);
        let size = natural.min(left).min(to_corner);
        if done + size == done {
            break;
        }
        let slope_at = |kelvins| Ok(slope_of(kelvins, flows.sample(kelvins)?));
        // A long trial step can reach a temperature that the flow never does, and fail there.
        let Ok(trial) =
            attempt(done, size, state, slope, slope_at).map_err(|error| failure = error)
        else {
            natural = 0.25 * size;
            continue;
        };
        let error = scaled_error(&trial) / slack;
        let accepted = error <= 1.0;
        if accepted {
            done = if size == left { length } else { done + size };
            (state, slope) = (trial.end, trial.end_slope);
            rate = trial.end_detail;
            steps.push(trial.step);
            if detail == Detail::Full {
                kept.push(flows.exact(state[TEMPERATURE])?);
            }
        }
        // A step cut short by a corner says little of how long the next may be.
        if done < length && (size < to_corner || !accepted) {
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
fn distance_to_corner(fluid: &Fluid, state: &State, slope: &State, rate: f64, left: f64) -> f64 {
    let (kelvins, warming) = (state[TEMPERATURE], slope[TEMPERATURE]);
    let Some(corner) = fluid.next_corner(kelvins + AT_CORNER.copysign(warming), warming > 0.0)
    else {
        return f64::INFINITY;
    };
    let straight = ((corner - kelvins) / warming).abs();
    match straight * rate {
        _ if straight > left => f64::INFINITY,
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

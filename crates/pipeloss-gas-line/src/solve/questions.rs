//! Finding the flow, the inlet pressure or the bore that meets an outlet pressure.

use std::f64::consts::FRAC_PI_4;
use std::ops::RangeInclusive;

use libm::pow;
use pipeloss_gas::internal::too_much_flow;
use pipeloss_units::{MassFlow, Pressure, Quantity};

use super::march::Halt;
use super::run::{AT_OUTLET, Run};
use super::search::search;
use crate::Error;
use crate::fluid::Thermo;

/// A friction factor to start a search from.
const USUAL_DARCY: f64 = 0.012;
/// The widest bore tried, in m.
const WIDEST: f64 = 5.0;
/// The highest inlet pressure tried, in Pa.
const HIGHEST: f64 = 250e6;
const SQUARED_FLOWS: RangeInclusive<f64> = 1e-60..=1e40;

/// What the gas must be brought to, in Pa.
#[derive(Debug, Clone, Copy)]
pub(crate) enum Target {
    /// The pressure beyond the outlet, which a choked flow stays above.
    Outlet(f64),
    /// What the pipe loses, whatever the compressors add.
    Drop(f64),
}

impl Target {
    fn outlet(self, run: &Run) -> f64 {
        match self {
            Self::Outlet(pressure) => pressure,
            Self::Drop(drop) => (run.inlet.pressure + run.boost() - drop).max(0.0),
        }
    }

    /// Above zero if the run leaves pressure to spare. It passes zero smoothly where the run meets
    /// the target or just chokes at the outlet.
    pub(crate) fn surplus(self, run: &Run) -> f64 {
        let (outlet, scale) = (self.outlet(run), run.inlet.pressure * run.inlet.pressure);
        let over = |square: f64| (square - outlet * outlet) / scale;
        match run.halt {
            Some(Halt::Chokes) => room(run) + over(run.gas.pressure * run.gas.pressure).min(0.0),
            Some(_) => over(run.outlet_squared()),
            None => over(run.outlet_squared()).min(room(run)),
        }
    }

    /// The surplus with no flow, which must be above zero for any to start.
    pub(crate) fn surplus_at_rest(self, rest: Run) -> Result<f64, Error> {
        match self.surplus(&rest) {
            surplus if surplus > 0.0 => Ok(surplus),
            _ => Err(Error::NoFlow {
                outlet_pressure: Pressure::from_si(self.outlet(&rest)),
                at_rest: Pressure::from_si(rest.complete()?.gas.pressure),
            }),
        }
    }
}

/// The share of the line that the gas could go further, or has still to go.
fn room(run: &Run) -> f64 {
    0.1 * AT_OUTLET
        + if run.halt.is_some() {
            -run.left()
        } else {
            run.spare.min(1e3)
        }
}

/// A line that can be marched. Every value is in SI.
pub(crate) trait System {
    /// The gas at the inlet, at a pressure.
    fn inlet(&self, pressure: f64) -> Result<Thermo, Error>;

    fn run(&self, inlet: Thermo, mass_flow: f64) -> Result<Run, Error>;

    /// The sum of L/D⁵, for a first guess.
    fn slenderness(&self) -> f64;

    /// How many times the usual error a march may have. Above 1, an error need not be explained.
    fn slack(&self) -> f64 {
        1.0
    }

    /// The run at a flow. If that chokes the line, the error gives the most that passes.
    fn outlet_for(&self, inlet: f64, mass_flow: f64) -> Result<Run, Error> {
        match self.run(self.inlet(inlet)?, mass_flow)?.complete() {
            Err(choked @ Error::ChokedWithin { .. }) if self.slack() == 1.0 => {
                Err(self.most(inlet)?.map_or(choked, |most| {
                    too_much_flow(
                        MassFlow::from_si(mass_flow),
                        MassFlow::from_si(most.mass_flow),
                    )
                    .into()
                }))
            }
            run => run,
        }
    }

    /// The greatest flow that the line carries as one phase. It may halt just short of the outlet.
    fn most(&self, inlet: f64) -> Result<Option<Run>, Error> {
        let inlet = self.inlet(inlet)?;
        let trial = |square: f64| self.run(inlet, square.sqrt()).map(|run| (room(&run), run));
        let guess = inlet.pressure * inlet.density / self.resistance();
        Ok(search(guess, SQUARED_FLOWS, 1e-11, trial)?
            .pop()
            .map(|trial| trial.detail))
    }

    fn flow_for(&self, inlet: f64, target: Target) -> Result<Run, Error> {
        let inlet = self.inlet(inlet)?;
        let surplus = target.surplus_at_rest(self.run(inlet, 0.0)?)?;
        let guess = surplus * inlet.pressure * inlet.density / self.resistance();
        Ok(
            meet("flow", target, guess, SQUARED_FLOWS, surplus, |square| {
                self.run(inlet, square.sqrt())
            })?
            .1,
        )
    }

    fn inlet_for(&self, outlet: f64, mass_flow: f64) -> Result<Run, Error> {
        let thin = self.inlet(outlet.max(1.0))?;
        let loss = self.resistance() * mass_flow * mass_flow * thin.pressure / thin.density;
        // The search is for 1/p², since the surplus must fall as its argument grows.
        let (square, range) = (outlet * outlet + loss, 1.0 / (HIGHEST * HIGHEST)..=1e30);
        let run = |inverse: f64| self.run(self.inlet(1.0 / inverse.sqrt())?, mass_flow);
        Ok(meet(
            "inlet pressure",
            Target::Outlet(outlet),
            1.0 / square,
            range,
            loss / square,
            run,
        )?
        .1)
    }

    /// (p₁² - p₂²) ρ/p over the square of the mass flow, roughly.
    fn resistance(&self) -> f64 {
        USUAL_DARCY * self.slenderness() / (FRAC_PI_4 * FRAC_PI_4)
    }
}

/// The bore at which a flow meets the target, and the run. `length` is that of the pipe to be sized.
pub(crate) fn bore_for(
    inlet: Thermo,
    mass_flow: f64,
    target: Target,
    [length, narrowest]: [f64; 2],
    run_with: impl Fn(f64, f64) -> Result<Run, Error>,
) -> Result<(f64, Run), Error> {
    let surplus = target.surplus_at_rest(run_with(WIDEST, 0.0)?)?;
    let loss = USUAL_DARCY * length * mass_flow * mass_flow / (FRAC_PI_4 * FRAC_PI_4);
    let guess = surplus * inlet.pressure * inlet.density / loss;
    let range = pow(WIDEST, -5.0)..=pow(narrowest.clamp(1e-6, WIDEST), -5.0);
    let run = |slenderness| run_with(pow(slenderness, -0.2), mass_flow);
    let (found, run) = meet("diameter up to 5 m", target, guess, range, surplus, run)?;
    Ok((pow(found, -0.2), run))
}

/// The argument at which a run meets the target. `scale` is the size of the surplus with no flow.
pub(crate) fn meet(
    unknown: &'static str,
    target: Target,
    guess: f64,
    range: RangeInclusive<f64>,
    scale: f64,
    run: impl Fn(f64) -> Result<Run, Error>,
) -> Result<(f64, Run), Error> {
    let trial = |argument| {
        let run = run(argument)?;
        // A rough march is met as roughly, unless it is to choke just at the outlet.
        let surplus = target.surplus(&run);
        let is_met =
            run.slack > 1.0 && run.halt.is_none() && surplus.abs() < 1e-5 * scale.min(room(&run));
        Ok((if is_met { 0.0 } else { surplus }, run))
    };
    let trials = search(guess, range, 1e-11 * scale.min(1.0) + 1e-15, trial)?;
    let mut nearest = None;
    // At a jump, whatever halts the gas on either side of it is the answer.
    for trial in trials {
        let (argument, miss) = (trial.argument, trial.value.abs());
        let run = trial.detail.complete()?;
        if miss <= 1e-3 * scale + 1e-13 {
            nearest = Some((argument, run));
        }
    }
    let (argument, mut run) = nearest.ok_or(Error::NotFound { unknown })?;
    if !run.is_choked() {
        run.arrive_at(target.outlet(&run));
    }
    Ok((argument, run))
}

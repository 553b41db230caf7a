//! What it takes to start the line again once it has stopped.

use pipeloss_units::{Pressure, PressureDifference, Quantity, Stress};

use crate::{Balance, Circumstance, Error, Line, Solution, Warning};

/// The stopped line about to move the way it runs, if the fluid has a yield stress at rest.
pub(super) fn of(line: &Line, running: &Solution, warnings: &mut Vec<Warning>) -> Option<Solution> {
    let mut measurements = line.fluid().measurements().iter();
    measurements.find(|measured| measured.curve().yield_stress() > Stress::ZERO)?;
    let restart = against_delivery(line, running);
    let restart = Warning::unless_done("the restart pressure", restart, warnings)?;
    if restart.terms().viscous() == PressureDifference::ZERO {
        return None;
    }
    let is_news = |warning: &&Warning| match warning {
        Warning::TemperatureNotMeasured { .. } | Warning::AboveAllowedPressure { .. } => {
            !running.warnings().contains(warning)
        }
        _ => !running.warns_like(warning),
    };
    let news = restart.warnings().iter().filter(is_news);
    warnings.extend(news.map(|warning| warning.under(Circumstance::Restart)));

    let unpumped = |solution: &Solution| solution.pressure_drop() - solution.boost();
    let shortfall = unpumped(&restart) - unpumped(running);
    if !running.pumps().is_empty() && shortfall > running.boost() * 1e-9 {
        let boost = restart.boost();
        warnings.push(Warning::RestartNeedsMore { boost, shortfall });
    }
    Some(restart)
}

/// The delivery end keeps its pressure, and the other end must rise to whatever it takes.
pub(crate) fn against_delivery(line: &Line, running: &Solution) -> Result<Solution, Error> {
    let known =
        |pressure: Option<Pressure>| pressure.filter(|pressure| pressure.si() >= 0.0).into_iter();
    if running.terms().viscous() < PressureDifference::ZERO {
        known(running.inlet_pressure())
            .try_fold(line.clone(), Line::with_inlet_pressure)?
            .restart_in_reverse()
    } else if line.has_set_point() {
        // A set-point is reckoned from the inlet's pressure, which so must stand.
        let ends = running.pressure_drop() - running.boost();
        line.balanced(Balance::EndToEnd(ends)).restart()
    } else {
        known(running.outlet_pressure())
            .try_fold(line.clone(), Line::with_outlet_pressure)?
            .restart()
    }
}

//! From pressures below the inlet's to absolute ones, by what is known of the ends.

use std::f64::consts::FRAC_PI_4;

use pipeloss_pump::available_suction_head;
use pipeloss_units::{Pressure, PressureDifference, Quantity, Velocity};

use super::slack;
use crate::model::fitting::Mouth;
use crate::model::line::KnownPressure;
use crate::{Balance, Error, Line, Solution};

/// Settles any slack flow after the first `fixed` points, and gives each point and pump its pressure.
pub(super) fn anchor(
    line: &Line,
    solution: &mut Solution,
    reverse: bool,
    fixed: usize,
) -> Result<(), Error> {
    let length = solution.points.len();
    let full_drop = solution.points[length - 1].below_inlet;
    let delivery = delivery(line, solution, reverse);
    if let Some(delivery) = delivery.filter(|_| !reverse || fixed == 0) {
        slack::settle(line, solution, delivery.si(), reverse, fixed);
    }
    let drop = full_drop + solution.slack_loss();
    let inlet = line.known_pressure.map(|known| match known {
        KnownPressure::Inlet(pressure) => pressure,
        KnownPressure::Outlet(pressure) => pressure + drop,
    });
    let duties: f64 = solution.heaters.iter().map(|heater| heater.duty.si()).sum();
    let power = solution.shaft_power().unwrap_or(solution.hydraulic_power());
    let pressures = inlet.unwrap_or_default() + drop + solution.pressure_drop();
    if !(pressures.si() + power.si() + duties).is_finite() {
        return Err(Error::Overflow);
    }
    let Some(inlet) = inlet else {
        solution
            .pumps
            .iter_mut()
            .for_each(|pump| pump.suction = None);
        return Ok(());
    };
    for point in &mut solution.points {
        point.pressure = Some(inlet - point.below_inlet);
    }
    // A search meets the given pressure only to its rounding, which would show as -6e-16 barg.
    let last = if reverse {
        0
    } else {
        solution.points.len() - 1
    };
    let reached = &mut solution.points[last].pressure;
    let is_met = |given: &Pressure| {
        (*given - reached.unwrap_or_default()).si().abs() < 1e-7 * given.si().max(inlet.si())
    };
    *reached = delivery.filter(is_met).or(*reached);
    suctions(line, solution, inlet)
}

/// The pressure where the fluid leaves, if it is known.
fn delivery(line: &Line, solution: &Solution, reverse: bool) -> Option<Pressure> {
    let end_to_end = || match line.balance? {
        Balance::EndToEnd(difference) => Some(difference),
        Balance::PressureDrop(drop) => Some(drop - solution.boost()),
    };
    match (line.known_pressure?, reverse) {
        (KnownPressure::Outlet(pressure), false) | (KnownPressure::Inlet(pressure), true) => {
            Some(pressure)
        }
        (KnownPressure::Inlet(inlet), false) => Some(inlet - end_to_end()?),
        (KnownPressure::Outlet(outlet), true) => Some(outlet + end_to_end()?),
    }
}

/// The walk left each suction as that of a full line, from the inlet's pressure if given or else from zero.
fn suctions(line: &Line, solution: &mut Solution, inlet: Pressure) -> Result<(), Error> {
    let shift = inlet - line.inlet_pressure().unwrap_or_default();
    for pump in &mut solution.pumps {
        let before = solution.slack.iter().filter(|run| run.to <= pump.distance);
        let lost = before.fold(PressureDifference::ZERO, |sum, run| sum + run.loss);
        let suction = pump.suction.unwrap_or_default() + shift - lost;
        pump.suction = Some(suction);
        let Some(vapour) = line.fluid.vapour_pressure() else {
            continue;
        };
        let in_tank = pump.distance.si() == 0.0 && line.segments[0].has_mouth(Mouth::Entrance);
        let bore = line.segments[line.segment_before(pump.distance)].bore()?;
        let speed = pump.flow_rate.si() / (FRAC_PI_4 * bore * bore);
        let velocity = Velocity::from_si(if in_tank { 0.0 } else { speed });
        let density = line.fluid.density_at(pump.temperatures[0])?;
        pump.available_head = Some(available_suction_head(suction, vapour, density, velocity)?);
    }
    Ok(())
}

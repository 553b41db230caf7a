//! Warnings about the pressure along the line.

use pipeloss_units::{PressureDifference, Quantity, STANDARD_ATMOSPHERE};

use crate::solve::local::Motion;
use crate::{Line, Point, Solution, Warning};

/// Oil thickens by roughly 0.2% a bar, which this span in Pa makes too much to ignore.
const WIDEST_USUAL_SPAN: f64 = 300e5;
/// A search leaves a slack line within this many Pa of its vapour pressure.
const AT_VAPOUR_PRESSURE: f64 = 10.0;

pub(super) fn warnings(line: &Line, motion: Motion, solution: &Solution) -> Vec<Warning> {
    [
        too_high(solution),
        slack(line, solution),
        too_low(line, motion, solution),
        above_delivery(line, solution),
        span(solution),
    ]
    .into_iter()
    .flatten()
    .collect()
}

fn greatest(solution: &Solution, measure: impl Fn(&Point) -> Option<f64>) -> Option<&Point> {
    let measured = solution
        .points
        .iter()
        .filter_map(|point| Some((measure(point)?, point)));
    measured
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .map(|(_, point)| point)
}

pub(super) fn too_high(solution: &Solution) -> Option<Warning> {
    let point = greatest(solution, |point| {
        Some((point.pressure? - point.allowed_pressure?).si())
    })?;
    let (pressure, allowed) = (point.pressure?, point.allowed_pressure?);
    (pressure.si() > allowed.si() * (1.0 + 1e-9)).then_some(Warning::AboveAllowedPressure {
        distance: point.distance,
        pressure,
        allowed,
    })
}

fn slack(line: &Line, solution: &Solution) -> Option<Warning> {
    Some(Warning::Slack {
        first: *solution.slack.first()?,
        count: solution.slack.len(),
        back_pressure: solution.back_pressure()?,
        vapour_pressure: line.fluid.vapour_pressure(),
    })
}

fn too_low(line: &Line, motion: Motion, solution: &Solution) -> Option<Warning> {
    // An inlet pump's suction is low by design, and can be judged only against a known pressure.
    let judged = |point: &Point| {
        point.pressure.is_some() || solution.pumps.is_empty() || point.distance.si() > 0.0
    };
    let lowest = greatest(solution, |point| {
        judged(point).then_some(point.below_inlet.si())
    })?;
    let (distance, given) = (lowest.distance, line.fluid.vapour_pressure());
    let vapour_pressure = given.unwrap_or_default();
    let Some(pressure) = lowest.pressure else {
        let delivery = if motion.direction() < 0.0 {
            solution.points.first()?
        } else {
            solution.points.last()?
        };
        let deficit = lowest.below_inlet - delivery.below_inlet;
        let boils = deficit.si() > (STANDARD_ATMOSPHERE - vapour_pressure).si().max(0.0);
        return boils.then_some(Warning::NeedsBackPressure { distance, deficit });
    };
    let is_slack = !solution.slack.is_empty();
    if pressure.si() < vapour_pressure.si() - if is_slack { AT_VAPOUR_PRESSURE } else { 0.0 } {
        return Some(Warning::BelowVapourPressure {
            distance,
            pressure,
            vapour_pressure,
        });
    }
    // The slack lets "1 bar" stand for the atmosphere.
    (given.is_none() && !is_slack && pressure.si() < 0.98 * STANDARD_ATMOSPHERE.si())
        .then_some(Warning::BelowAtmosphere { distance, pressure })
}

fn above_delivery(line: &Line, solution: &Solution) -> Option<Warning> {
    let (reached, asked) = (solution.outlet_pressure()?, line.behind_valve?);
    (reached > asked).then_some(Warning::AboveDelivery { reached, asked })
}

fn span(solution: &Solution) -> Option<Warning> {
    let (least, most) = solution
        .points
        .iter()
        .fold((0.0f64, 0.0f64), |(least, most), point| {
            (
                least.min(point.below_inlet.si()),
                most.max(point.below_inlet.si()),
            )
        });
    (most - least > WIDEST_USUAL_SPAN).then_some(Warning::HighPressure {
        span: PressureDifference::from_si(most - least),
    })
}

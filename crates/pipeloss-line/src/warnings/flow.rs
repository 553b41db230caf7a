//! Warnings about the flow in the segments.

use pipeloss_friction::Regime;
use pipeloss_units::{PressureDifference, Quantity, Temperature};

use crate::model::fitting::Mouth;
use crate::solve::drag::is_past_asymptote;
use crate::solve::local::Motion;
use crate::solve::route::friction_near;
use crate::{Fitting, Line, LocalFlow, Segment, Solution, Warning};

/// In m/s.
const FASTEST_USUAL: f64 = 10.0;
/// The velocity heads that a flat inlet profile costs as it develops, in laminar and other flow.
const DEVELOPING_HEADS: [f64; 2] = [1.25, 0.1];

pub(super) fn warnings(line: &Line, motion: Motion, solution: &Solution) -> Vec<Warning> {
    let mut warnings = Vec::new();
    for (index, (segment, loss)) in line.segments.iter().zip(&solution.segments).enumerate() {
        for warning in loss
            .flows
            .iter()
            .flat_map(|flow| at_one_place(line, index, segment, flow))
        {
            merge(&mut warnings, warning, index);
        }
    }
    let has_entrance = line.segments[0].has_mouth(Mouth::Entrance);
    warnings.extend(
        undeveloped(motion, solution)
            .filter(|_| !has_entrance || solution.segments[0].is_laminar()),
    );
    warnings.extend(unstable(line, motion, solution));
    warnings
}

fn at_one_place(line: &Line, index: usize, segment: &Segment, flow: &LocalFlow) -> Vec<Warning> {
    let (segments, temperature) = (|| vec![index], Temperature::from_kelvins(flow.kelvins));
    let mut found = Vec::new();
    if let Some(between) = line.fluid.yield_stress_gap(temperature, flow.wall_stress()) {
        found.push(Warning::YieldStressUncertain {
            segments: segments(),
            between,
        });
    }
    let Some(friction) = flow.friction else {
        return found;
    };
    found.extend(
        friction
            .warnings()
            .into_iter()
            .map(|cause| Warning::Friction {
                segments: segments(),
                cause,
            }),
    );
    if let Some(cause) = line
        .mixing
        .and_then(|term| term.warning_at(flow.reynolds()))
    {
        found.push(Warning::Mixing {
            segments: segments(),
            cause,
        });
    }
    let shear_rate = flow.wall_shear_rate();
    if let Some((low, high)) = line.fluid.shear_range_missed(shear_rate, temperature) {
        found.push(Warning::ShearRateNotMeasured {
            segments: segments(),
            shear_rate,
            low,
            high,
        });
    }
    if friction.regime() != Regime::Turbulent
        && segment.fittings.iter().any(Fitting::needs_turbulence)
    {
        found.push(Warning::FittingNotTurbulent {
            segments: segments(),
        });
    }
    if segment.drag_reduction > 0.0 {
        let fanning = flow.fanning().unwrap_or_default().value();
        if friction.regime() != Regime::Turbulent {
            found.push(Warning::DragReducerIdle {
                segments: segments(),
            });
        } else if is_past_asymptote(flow.reynolds(), fanning) {
            found.push(Warning::DragReductionTooGreat {
                segments: segments(),
            });
        }
    }
    if flow.velocity.abs() > FASTEST_USUAL {
        found.push(Warning::HighVelocity {
            segments: segments(),
            velocity: flow.velocity(),
        });
    }
    found
}

/// Keeps one warning of each kind, which lists every segment it arose in.
fn merge(warnings: &mut Vec<Warning>, warning: Warning, index: usize) {
    match warnings
        .iter_mut()
        .find(|known| known.is_same_kind(&warning))
    {
        Some(
            Warning::Friction { segments, .. }
            | Warning::Mixing { segments, .. }
            | Warning::ShearRateNotMeasured { segments, .. }
            | Warning::YieldStressUncertain { segments, .. }
            | Warning::HighVelocity { segments, .. }
            | Warning::DragReducerIdle { segments }
            | Warning::DragReductionTooGreat { segments }
            | Warning::FittingNotTurbulent { segments },
        ) => segments.extend((segments.last() != Some(&index)).then_some(index)),
        _ => warnings.push(warning),
    }
}

fn head(flow: &LocalFlow) -> f64 {
    0.5 * flow.density * flow.velocity * flow.velocity
}

fn undeveloped(motion: Motion, solution: &Solution) -> Option<Warning> {
    let entry = if motion.direction() < 0.0 {
        solution.segments.last()?.end()
    } else {
        solution.segments.first()?.start()
    };
    let extra = DEVELOPING_HEADS[usize::from(entry.regime()? != Regime::Laminar)] * head(entry);
    (extra > 0.05 * solution.friction()).then_some(Warning::Undeveloped {
        extra: PressureDifference::from_si(extra),
    })
}

/// Only a fluid that thickens as it cools can need less pressure for more flow.
fn unstable(line: &Line, motion: Motion, solution: &Solution) -> Option<Warning> {
    let (Motion::Flowing(mass_flow), true) = (motion, line.cools_and_thickens()) else {
        return None;
    };
    // A rough march at 1% more flow settles all but a curve that is nearly level.
    let mut ratio =
        friction_near(line, 1.01 * mass_flow, &solution.pumps).ok()? / solution.friction();
    if (ratio - 1.0).abs() < 2e-4 {
        ratio = line
            .totals(Motion::Flowing(1.001 * mass_flow))
            .ok()?
            .friction()
            / solution.friction();
    }
    (ratio < 1.0 - 1e-6).then_some(Warning::FallingCurve)
}

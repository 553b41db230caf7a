//! Pressure and Mach number along the pipe.

use pipeloss_analysis::gas::Answer;
use pipeloss_report::{Axis, Figure, Plot, Series};
use pipeloss_units::{Kind, UnitSystem};

use super::text::absolute_pressure;
use crate::shown::{Show, Shown};

pub(super) fn figure(answer: &Answer, units: UnitSystem) -> Figure {
    let (distance, pressure) = (units.of(Kind::Length), absolute_pressure(units));
    let along = || Axis::linear(distance.label("distance"));
    let curve = || {
        answer
            .curve()
            .iter()
            .map(|point| (distance.value(point.distance()), point))
    };

    let pressures = curve().map(|(x, point)| (x, pressure.value(point.pressure())));
    let pressures = Plot::new(
        "Pressure",
        along(),
        Axis::linear(pressure.label("pressure")),
    )
    .with_series(Series::line("", pressures));

    let mut machs = Plot::new(
        "Mach number",
        along(),
        Axis::linear("Mach number").with_included(0.0),
    )
    .with_series(Series::line(
        "",
        curve().map(|(x, point)| (x, point.mach())),
    ));
    let (limit, outlet) = (answer.limiting_mach(), answer.outlet());
    if outlet.mach() > 0.3 * limit {
        let end = distance.value(outlet.distance());
        machs.push(Series::guide("choking", [(0.0, limit), (end, limit)]));
    }

    let choked = if answer.is_choked() { ", choked" } else { "" };
    let note = format!(
        "{} of {}{choked}",
        answer.model().name(),
        units.show(answer.mass_flow())
    );
    Figure::new([pressures, machs]).with_note(note)
}

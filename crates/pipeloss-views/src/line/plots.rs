//! Plots along the line, and its system curve.

use pipeloss_analysis::line::Answered;
use pipeloss_line::{Balance, Point, Question, Solution, SweepPoint, Warning};
use pipeloss_report::{Axis, Plot, Series};
use pipeloss_units::{Kind, UnitSystem};

use super::band::{self, SHADING};
use super::page::gauge;
use crate::shown::Shown;

pub(super) fn all(page: &Answered, units: UnitSystem) -> Vec<Plot> {
    let solution = page.answer().solution();
    let along = |title: &str, label: String| {
        Plot::new(
            title,
            Axis::linear(units.distance().label("distance")),
            Axis::linear(label),
        )
    };
    let trace = |value: &dyn Fn(&Point) -> Option<f64>| -> Vec<_> {
        solution
            .points()
            .iter()
            .filter_map(|point| Some((units.distance().value(point.distance()), value(point)?)))
            .collect()
    };
    let (gauge, [drop, heat, height]) = (
        gauge(units),
        [Kind::PressureDifference, Kind::Temperature, Kind::Length].map(|kind| units.of(kind)),
    );

    let mut plots = Vec::new();
    if solution.inlet_pressure().is_some() {
        let pressure = trace(&|point| Some(gauge.value(point.pressure()?)));
        let mut plot = along("Pressure", gauge.label("pressure"))
            .with_optional(band::about_pressure(page, &pressure, units))
            .with_series(Series::line("pressure", pressure));
        let allowed = trace(&|point| Some(gauge.value(point.allowed_pressure()?)));
        let vapour = trace(&|_| Some(gauge.value(page.answer().line().fluid().vapour_pressure()?)));
        for (name, limit) in [("allowed", allowed), ("vapour pressure", vapour)]
            .into_iter()
            .filter(|limit| !limit.1.is_empty())
        {
            plot.push(Series::dashed(name, limit));
        }
        plots.push(plot);
    } else {
        let relative = trace(&|point| Some(drop.value(-point.below_inlet())));
        plots.push(
            along("Pressure", drop.label("pressure less the inlet's"))
                .with_optional(band::about_pressure(page, &relative, units))
                .with_series(Series::line("", relative)),
        );
    }
    if solution.outlet_temperature().is_some() {
        let temperature = trace(&|point| Some(heat.value(point.temperature()?)));
        plots.push(
            along("Temperature", heat.label("temperature"))
                .with_optional(
                    band::about_temperature(page, &temperature, units)
                        .map(|band| band.with_colour(1)),
                )
                .with_series(Series::line("", temperature).with_colour(1)),
        );
    }
    let elevation = trace(&|point| Some(height.value(point.elevation())));
    plots.push(
        along("Elevation", height.label("elevation"))
            .with_series(Series::line("", elevation).with_colour(2)),
    );
    plots.push(system_curve(page, units));
    plots.extend(band::plot(page, units));
    plots
}

fn system_curve(page: &Answered, units: UnitSystem) -> Plot {
    let (flow, drop) = (
        units.of(Kind::VolumeFlow),
        units.of(Kind::PressureDifference),
    );
    let points = page.answer().system_curve();
    let mut plot = Plot::new(
        "System curve",
        Axis::linear(flow.label("flow")).with_included(0.0),
        Axis::linear(drop.label("pressure drop")).with_included(0.0),
    );

    let places = page.band_of_curve(&points).into_iter();
    let places =
        places.map(|(at, [low, high])| (flow.value(at), drop.value(low), drop.value(high)));
    if page.band().is_some() {
        plot.push(Series::band(SHADING, places).with_colour(0));
    }

    let extrapolated = |point: &SweepPoint| {
        point
            .warnings()
            .iter()
            .any(|warning| matches!(warning, Warning::TemperatureNotMeasured { .. }))
    };
    let (mut names, mut joint) = (["line's loss", "at unmeasured temperatures"], None);
    for run in points.chunk_by(|a, b| extrapolated(a) == extrapolated(b)) {
        let own = run.iter().filter_map(|point| {
            Some((
                flow.value(point.flow_rate()),
                drop.value(point.pressure_drop()?),
            ))
        });
        let curve: Vec<_> = joint.into_iter().chain(own).collect();
        joint = curve.last().copied();
        let dashed = extrapolated(&run[0]);
        let name = std::mem::take(&mut names[usize::from(dashed)]);
        plot.push(
            if dashed {
                Series::dashed(name, curve)
            } else {
                Series::line(name, curve)
            }
            .with_colour(0),
        );
    }

    if let Question::Flow(balance) | Question::Diameter(_, balance, _) = page.case().question() {
        let on_curve = |point: &&SweepPoint| {
            !point
                .warnings()
                .iter()
                .any(|warning| matches!(warning, Warning::OffPumpCurve { .. }))
        };
        let available = points.iter().filter_map(|point| {
            let pressure = match balance {
                Balance::EndToEnd(ends) => ends + Some(point).filter(on_curve)?.boost()?,
                _ => page.answer().solution().pressure_drop(),
            };
            Some((flow.value(point.flow_rate()), drop.value(pressure)))
        });
        plot.push(Series::line("pressure available", available).with_colour(2));
    }
    let spot = |solution: &Solution| {
        (
            flow.value(solution.flow_rate()),
            drop.value(solution.pressure_drop()),
        )
    };
    let spots = |stable| {
        page.answer()
            .flows()
            .iter()
            .filter(move |point| point.is_stable() == stable)
            .map(|point| spot(point.solution()))
    };
    plot.push(
        Series::markers(
            "operating point",
            spots(true).chain([spot(page.answer().solution())]),
        )
        .with_colour(6),
    );
    if spots(false).next().is_some() {
        plot.push(Series::markers("unstable", spots(false)).with_colour(1));
    }
    plot
}

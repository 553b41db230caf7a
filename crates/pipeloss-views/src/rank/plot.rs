//! Measured and predicted friction on log axes, over a parity plot.

use pipeloss_analysis::rank::{Observation, Ranked, Scores};
use pipeloss_friction::Flow;
use pipeloss_report::{Axis, Figure, Plot, Series, significant};

use crate::measured::{self, log_spaced, parity};

const MODELS_SHOWN: usize = 3;
/// More markers than this only hide each other and swell the file.
const MAX_MARKERS: usize = 1500;
/// Beyond this many pairs of n and roughness, a curve for each would be a tangle.
const MAX_CURVES: usize = 6;

pub(super) fn figure(ranked: &Ranked) -> Figure {
    let (rows, scores) = (ranked.data().observations(), ranked.pooled());
    let stride = rows.len().div_ceil(MAX_MARKERS);
    let shown: Vec<&Observation> = rows.iter().step_by(stride).collect();
    let leaders = scores
        .ranked()
        .take(MODELS_SHOWN)
        .enumerate()
        .map(|(colour, (_, score))| {
            let points = shown
                .iter()
                .zip(score.predicted().iter().step_by(stride))
                .map(|(row, &predicted)| (row.fanning(), predicted));
            (score.correlation().id(), colour, points.collect())
        });

    let plots = [
        friction_chart(&shown, scores),
        parity("Fanning factor", leaders.collect()),
    ];
    let omitted = (stride > 1).then(|| format!("One row in {stride} is drawn."));
    measured::figure(plots, ranked.is_synthetic(), omitted)
}

/// The rows with the best model: as a curve for each n and roughness if they are few.
fn friction_chart(rows: &[&Observation], scores: &Scores) -> Plot {
    let best = scores.best().correlation();
    let mut plot = Plot::new(
        format!("Measurements and the best model, {best}"),
        Axis::log("Reynolds number"),
        Axis::log("Fanning factor"),
    );
    let measured = |rows: &[&Observation]| -> Vec<_> {
        rows.iter()
            .map(|row| (row.flow().reynolds(), row.fanning()))
            .collect()
    };
    let predicted = |flow: Flow| Some((flow.reynolds(), best.fanning(&flow).ok()?.value()));

    let kind = |row: &Observation| (row.flow().flow_index(), row.flow().relative_roughness());
    let mut sorted = rows.to_vec();
    sorted.sort_by(|a, b| {
        kind(a)
            .partial_cmp(&kind(b))
            .unwrap_or(std::cmp::Ordering::Equal)
    });
    let curves: Vec<_> = sorted.chunk_by(|a, b| kind(a) == kind(b)).collect();
    if curves.len() > MAX_CURVES {
        plot.push(Series::markers("measured", measured(rows)).with_colour(MODELS_SHOWN));
        return plot.with_series(
            Series::markers(
                best.id(),
                rows.iter().filter_map(|row| predicted(row.flow())),
            )
            .with_colour(0),
        );
    }
    for (colour, curve) in curves.into_iter().enumerate() {
        let (n, roughness) = kind(curve[0]);
        let mut name = format!("n = {}", significant(n, 3));
        name.extend((roughness > 0.0).then(|| format!(", ε/D = {}", significant(roughness, 2))));
        let flow_at = |reynolds| {
            Flow::new(reynolds)
                .ok()?
                .with_flow_index(n)
                .ok()?
                .with_relative_roughness(roughness)
                .ok()
        };
        let line = log_spaced(curve.iter().map(|row| row.flow().reynolds()))
            .filter_map(flow_at)
            .filter_map(predicted);
        plot.push(Series::markers(name, measured(curve)).with_colour(colour));
        plot.push(Series::line("", line).with_colour(colour));
    }
    plot
}

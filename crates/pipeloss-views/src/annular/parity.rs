//! Predicted against measured f_i, as in Liu's Figure 11.

use pipeloss_analysis::annular::{Assessment, Score};
use pipeloss_report::{Axis, Figure, Plot, Series};

use crate::measured::span;

pub(super) fn figure(report: &Assessment) -> Figure {
    let figure = Figure::new(report.scores().iter().map(plot));
    match report.synthetic() {
        Some(note) => figure.with_note(format!("Note: {note}")),
        None => figure,
    }
}

fn plot(score: &Score) -> Plot {
    let (low, high) = span(score.pairs().iter().map(|pair| pair.0));
    let ends = [low / 1.1, high * 1.1];
    let diagonal = |factor: f64| ends.map(|end| (end, factor * end));
    let id = score.id();
    let error = 100.0 * score.metrics().mean_relative_error().unwrap_or_default();
    Plot::new(
        format!("{id}: mean error {error:.1}%"),
        Axis::log("measured f_i"),
        Axis::log("predicted f_i"),
    )
    .with_series(Series::markers(id, score.pairs().iter().copied()))
    .with_series(Series::line("exact", diagonal(1.0)))
    .with_series(Series::guide("±50%", diagonal(1.0 + Score::BAND)))
    .with_series(Series::guide("", diagonal(1.0 - Score::BAND)))
}

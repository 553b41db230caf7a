//! The convergence and parity plots.

use pipeloss_analysis::svr::{Scored, Trained};
use pipeloss_report::{Axis, Figure, Plot, Series};
use pipeloss_svr::Column;

use crate::measured::{self, span};

pub(super) fn figure(trained: &Trained) -> Figure {
    let (model, history) = (trained.training().model(), trained.training().history());
    let mut plots = Vec::new();
    if history.len() > 1 {
        plots.push(convergence(history));
    }
    let split: Vec<_> = [trained.train()]
        .into_iter()
        .chain(trained.test())
        .collect();
    plots.push(parity("Predicted against given", model.target(), &split));
    if !trained.left_out().is_empty() {
        let sources: Vec<_> = trained.left_out().iter().collect();
        plots.push(parity(
            "Each source, left out of training",
            model.target(),
            &sources,
        ));
    }
    measured::figure(plots, model.is_synthetic(), None)
}

fn convergence(history: &[f64]) -> Plot {
    let points = (1..)
        .map(f64::from)
        .zip(history.iter().copied())
        .filter(|(_, error)| error.is_finite());
    Plot::new(
        "Best cross-validation error",
        Axis::linear("generation"),
        Axis::linear("mean squared error, scaled"),
    )
    .with_series(Series::line("", points))
}

fn parity(title: &str, target: &Column, sets: &[&Scored]) -> Plot {
    let axis = |word: &str| {
        let label = format!("{word} {target}");
        if target.is_log() {
            Axis::log(label)
        } else {
            Axis::linear(label)
        }
    };
    let (low, high) = span(sets.iter().flat_map(|set| set.pairs()).map(|pair| pair.0));
    let mut plot = Plot::new(title, axis("given"), axis("predicted"));
    plot.push(Series::guide("no error", [(low, low), (high, high)]));
    for set in sets {
        plot.push(Series::markers(set.name(), set.pairs().iter().copied()));
    }
    plot
}

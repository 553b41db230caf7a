//! What the plots of measurements beside a model share.

use pipeloss_report::{Axis, Figure, Plot, Series};
use pipeloss_units::Style;

/// As many as there are colours.
const MAX_SAMPLES: usize = 12;
const CURVE_STEPS: u32 = 60;

/// A name, a colour, and points of (measured, predicted).
pub(crate) type Pairs<'a> = (&'a str, usize, Vec<(f64, f64)>);

/// Predicted against measured, with the diagonal and a band of 10%. The first series is on top.
pub(crate) fn parity(quantity: &str, series: Vec<Pairs>) -> Plot {
    let mut plot = Plot::new(
        "Parity",
        Axis::log(format!("measured {quantity}")),
        Axis::log(format!("predicted {quantity}")),
    );
    let (low, high) = span(
        series
            .iter()
            .flat_map(|(_, _, points)| points)
            .map(|point| point.0),
    );
    for (name, factor) in [("exact and ±10%", 1.0), ("", 0.9), ("", 1.1)] {
        plot.push(Series::guide(
            name,
            [(low, factor * low), (high, factor * high)],
        ));
    }
    for (name, colour, points) in series.into_iter().rev() {
        plot.push(Series::markers(name, points).with_colour(colour));
    }
    plot
}

/// Evenly spaced on a log axis, from the least of `values` to the greatest.
pub(crate) fn log_spaced(values: impl Iterator<Item = f64>) -> impl Iterator<Item = f64> {
    let (low, high) = span(values);
    (0..=CURVE_STEPS)
        .map(move |step| low * libm::pow(high / low, f64::from(step) / f64::from(CURVE_STEPS)))
}

/// The least and the greatest.
pub(crate) fn span(values: impl Iterator<Item = f64>) -> (f64, f64) {
    values.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), value| {
        (low.min(value), high.max(value))
    })
}

/// As many samples as one plot can tell apart, and a note if there are more.
pub(crate) fn first_samples<T>(all: &[T], style: Style) -> (&[T], Option<String>) {
    let (count, setting) = (all.len(), style.setting("sample"));
    let note = format!("The first {MAX_SAMPLES} of {count} samples; pick others with {setting}.");
    (
        &all[..count.min(MAX_SAMPLES)],
        (count > MAX_SAMPLES).then_some(note),
    )
}

/// Plots over a note of whether the data are made up, and of what is not drawn.
pub(crate) fn figure(
    plots: impl IntoIterator<Item = Plot>,
    synthetic: bool,
    omitted: Option<String>,
) -> Figure {
    let synthetic = synthetic.then(|| "Synthetic data.".to_owned());
    let notes: Vec<_> = synthetic.into_iter().chain(omitted).collect();
    match notes[..] {
        [] => Figure::new(plots),
        _ => Figure::new(plots).with_note(notes.join(" ")),
    }
}

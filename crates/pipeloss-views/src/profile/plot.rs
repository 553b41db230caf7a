//! The models and the measurements on one pair of axes.

use pipeloss_analysis::profile::Profiles;
use pipeloss_profile::{Error, Model};
use pipeloss_report::{Axis, Figure, Plot, Series, significant};

use super::tables::fractional_caution;

const STEPS: u32 = 160;

pub(super) fn figure(report: &Profiles) -> Figure {
    let conditions = report.conditions();
    let title = format!(
        "Velocity profile at Re {} ({})",
        significant(conditions.reynolds(), 4),
        conditions.regime()
    );
    let mut plot = Plot::new(
        title,
        Axis::linear("r/R, from the axis to the wall"),
        Axis::linear("velocity over bulk velocity"),
    );
    // The two fractional curves all but coincide, so one stands for both.
    let hidden = if report.chosen().model() == Model::FractionalExact {
        Model::Fractional
    } else {
        Model::FractionalExact
    };
    for profile in report
        .compared()
        .iter()
        .filter(|profile| profile.model() != hidden)
    {
        let (id, points) = (
            profile.model().id(),
            curve(|radius| profile.u_over_mean(radius)),
        );
        let chosen = profile.model() == report.chosen().model();
        plot.push(if chosen {
            Series::line(id, points)
        } else {
            Series::dashed(id, points)
        });
    }
    if let Some(measured) = report.measured() {
        let fitted = measured.fit().fractional();
        let name = format!("fitted, α = {}", significant(fitted.alpha(), 3));
        plot.push(Series::dashed(
            name,
            curve(|radius| fitted.u_over_mean(radius)),
        ));
        let name = if measured.is_synthetic() {
            "synthetic data"
        } else {
            "measured"
        };
        plot.push(Series::markers(
            name,
            measured.traverse().points().iter().copied(),
        ));
    }
    Figure::new([plot]).with_note(fractional_caution(report).unwrap_or_default())
}

/// The points crowd towards the wall, where a turbulent profile is steep.
fn curve(u_over_mean: impl Fn(f64) -> Result<f64, Error>) -> Vec<(f64, f64)> {
    (0..=STEPS)
        .map(|step| f64::from(step) / f64::from(STEPS))
        .map(|depth| 1.0 - depth * depth)
        .filter_map(|radius| Some((radius, u_over_mean(radius).ok()?)))
        .collect()
}

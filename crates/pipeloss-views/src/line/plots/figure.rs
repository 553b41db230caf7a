//! An answer's plots, for one figure.

use pipeloss_analysis::line::Answered;
use pipeloss_report::Plot;
use pipeloss_units::UnitSystem;

use super::{along, curves};
use crate::line::band;

pub(crate) fn all(page: &Answered, units: UnitSystem) -> Vec<Plot> {
    let mut plots = along::all(page, units);
    plots.push(curves::pumps(page, units).unwrap_or_else(|| curves::system(page, units)));
    plots.extend(band::plot(page, units));
    plots
}

//! One row of the report.

use pipeloss_report::Cell;

/// One measured figure, and the bound it must keep if it has one.
pub(crate) struct Check {
    pub(crate) what: String,
    pub(crate) measured: Cell,
    pub(crate) bound: Option<(String, bool)>,
}

impl Check {
    /// An error, as a share, that must not pass `bound`.
    pub(crate) fn at_most(what: impl Into<String>, error: f64, bound: f64) -> Self {
        Self::holds(
            what,
            Cell::percent(error, 3),
            format!("at most {}", Cell::percent(bound, 3)),
            error <= bound,
        )
    }

    /// An error, as a share, that is shown with no bound.
    pub(crate) fn reported(what: impl Into<String>, error: f64) -> Self {
        Self {
            what: what.into(),
            measured: Cell::percent(error, 3),
            bound: None,
        }
    }

    /// Any other finding, with its bound in words.
    pub(crate) fn holds(
        what: impl Into<String>,
        measured: impl Into<Cell>,
        bound: impl Into<String>,
        passes: bool,
    ) -> Self {
        Self {
            what: what.into(),
            measured: measured.into(),
            bound: Some((bound.into(), passes)),
        }
    }
}

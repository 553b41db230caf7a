use std::collections::{BTreeMap, BTreeSet};
use std::ops::RangeInclusive;

use crate::data::split::fold_rows;
use crate::error::require;
use crate::{Error, Swarm};

/// How to train an ε-SVR with the kernel `exp(-γ |x - x'|²)`.
///
/// linfa's `Fit::fit` gives the [`Model`](crate::Model); [`Svr::train`] also gives the record of
/// the search. Features and target are scaled to 0 to 1 over the rows given, and C, γ and ε apply
/// to the scaled values. Columns take the dataset's names, or else `x1`, `x2`, … and `y`.
///
/// The defaults are those of Liu, Feng & Chen, *Water* 13 (2021) 3609, section 3.3: 4 folds,
/// ε = 0.01, C and γ from 1e-3 to 1e3, and the default [`Swarm`].
#[derive(Debug, Clone, PartialEq)]
pub struct Svr {
    pub(crate) epsilon: f64,
    pub(crate) c_range: RangeInclusive<f64>,
    pub(crate) gamma_range: RangeInclusive<f64>,
    pub(crate) folds: usize,
    pub(crate) swarm: Swarm,
    pub(crate) seed: u64,
    pub(crate) log_columns: BTreeSet<String>,
    pub(crate) units: BTreeMap<String, String>,
    pub(crate) synthetic: bool,
    pub(crate) portable: bool,
    pub(crate) memory_limit: u64,
}

impl Default for Svr {
    fn default() -> Self {
        Self {
            epsilon: 0.01,
            c_range: 1e-3..=1e3,
            gamma_range: 1e-3..=1e3,
            folds: 4,
            swarm: Swarm::default(),
            seed: 0,
            log_columns: BTreeSet::new(),
            units: BTreeMap::new(),
            synthetic: false,
            portable: false,
            memory_limit: 2_000_000_000,
        }
    }
}

impl Svr {
    /// Sets the half-width of the tube within which an error costs nothing, as a share of the
    /// target's range: at least 0 and below 0.5, where the tube would hold every row.
    pub fn with_epsilon(self, epsilon: f64) -> Result<Self, Error> {
        require(
            (0.0..0.5).contains(&epsilon),
            "epsilon",
            epsilon,
            "at least 0 and below 0.5",
        )?;
        Ok(Self { epsilon, ..self })
    }

    /// Sets the range searched for the penalty C, within 1e-6 to 1e6. Equal ends fix C, and with
    /// γ fixed too there is no search.
    pub fn with_c_range(self, c_range: RangeInclusive<f64>) -> Result<Self, Error> {
        check_range("C", &c_range)?;
        Ok(Self { c_range, ..self })
    }

    /// Sets the range searched for the kernel's γ, within 1e-6 to 1e6. Equal ends fix γ.
    pub fn with_gamma_range(self, gamma_range: RangeInclusive<f64>) -> Result<Self, Error> {
        check_range("gamma", &gamma_range)?;
        Ok(Self {
            gamma_range,
            ..self
        })
    }

    /// Sets the number of cross-validation folds, from 2 to 100.
    pub fn with_folds(self, folds: usize) -> Result<Self, Error> {
        require(
            (2..=100).contains(&folds),
            "the number of folds",
            folds as f64,
            "from 2 to 100",
        )?;
        Ok(Self { folds, ..self })
    }

    /// Sets the swarm, which flies over log C and log γ.
    pub fn with_swarm(self, swarm: Swarm) -> Self {
        Self { swarm, ..self }
    }

    /// Seeds the folds and the swarm. The default is 0.
    pub fn with_seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Puts the named features, or the target, on a log scale. Their values must be above 0.
    pub fn with_log_columns(mut self, names: impl IntoIterator<Item = impl Into<String>>) -> Self {
        self.log_columns.extend(names.into_iter().map(Into::into));
        self
    }

    /// Records in the model the unit that a column's values are in.
    pub fn with_unit(mut self, column: impl Into<String>, unit: impl Into<String>) -> Self {
        self.units.insert(column.into(), unit.into());
        self
    }

    /// Marks the data as made up. The model then warns with every prediction.
    pub fn with_synthetic(self, synthetic: bool) -> Self {
        Self { synthetic, ..self }
    }

    /// Has this crate's solver fit the final model too. linfa-svm uses the platform's `exp`, so
    /// only this gives the same bits on every platform.
    pub fn with_portable(self, portable: bool) -> Self {
        Self { portable, ..self }
    }

    /// Sets the most memory the search may use, in bytes. The default, 2 GB, allows about 9,000
    /// rows. Fewer threads are used where all would not fit.
    pub fn with_memory_limit(self, memory_limit: u64) -> Self {
        Self {
            memory_limit,
            ..self
        }
    }

    /// The rows that each fold holds out of a dataset of `rows` rows, counted from 0.
    pub fn fold_rows(&self, rows: usize) -> Vec<Vec<usize>> {
        fold_rows(rows, self.folds, self.seed)
    }
}

/// Beyond these limits rounding in `Σ β K` nears the solver's tolerance.
pub(crate) fn check_parameter(name: &'static str, value: f64) -> Result<(), Error> {
    require(
        (1e-6..=1e6).contains(&value),
        name,
        value,
        "from 1e-6 to 1e6",
    )
}

fn check_range(name: &'static str, range: &RangeInclusive<f64>) -> Result<(), Error> {
    check_parameter(name, *range.start())?;
    check_parameter(name, *range.end())?;
    require(
        !range.is_empty(),
        "the start of the range",
        *range.start(),
        "no more than its end",
    )
}

/// Why a model could not be trained, applied or loaded.
///
/// Fields named `row` count from 0; messages count from 1.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A setting is outside what it may be.
    #[error("{name} is {}, but must be {expected}", format!("{value:?}").trim_end_matches(".0"))]
    #[non_exhaustive]
    Setting {
        /// The setting.
        name: &'static str,
        /// The value given.
        value: f64,
        /// What is allowed.
        expected: &'static str,
    },
    /// There are no rows, or no feature columns.
    #[error("the data have {rows} rows and {features} features; give at least one of each")]
    #[non_exhaustive]
    Empty {
        /// Rows given.
        rows: usize,
        /// Feature columns given.
        features: usize,
    },
    /// Two things that go together differ in length.
    #[error("expected {expected} {what} but found {found}")]
    #[non_exhaustive]
    Shape {
        /// What was counted.
        what: &'static str,
        /// How many are needed.
        expected: usize,
        /// How many were given.
        found: usize,
    },
    /// Some fold would be empty.
    #[error("{rows} training rows cannot fill {folds} folds; add rows or use fewer folds")]
    #[non_exhaustive]
    FewerRowsThanFolds {
        /// Training rows.
        rows: usize,
        /// Folds asked for.
        folds: usize,
    },
    /// Leaving a source out would leave nothing to train on.
    #[error("leaving each source out needs at least 2 sources, but the data have {sources}")]
    #[non_exhaustive]
    TooFewSources {
        /// Distinct sources found.
        sources: usize,
    },
    /// A value is NaN, infinite or too large to scale.
    #[error("row {}: `{column}` is {value:?}; give a finite number below 1e300", row + 1)]
    #[non_exhaustive]
    NotFinite {
        /// The row.
        row: usize,
        /// The column's name.
        column: String,
        /// The value.
        value: f64,
    },
    /// A column on a log scale holds zero or less.
    #[error("row {}: `{column}` is {value:?}, but a column on a log scale must be above 0", row + 1)]
    #[non_exhaustive]
    NotPositive {
        /// The row.
        row: usize,
        /// The column's name.
        column: String,
        /// The value.
        value: f64,
    },
    /// The target never varies.
    #[error(
        "the target `{column}` is {value:?} in every training row, so there is nothing to learn"
    )]
    #[non_exhaustive]
    ConstantTarget {
        /// The target's name.
        column: String,
        /// Its only value.
        value: f64,
    },
    /// No feature varies.
    #[error("every feature is the same in all training rows; add a column that varies")]
    ConstantFeatures,
    /// A column named in the settings or the model is not in the data.
    #[error("no column is named `{column}`; the data have {}", available.join(", "))]
    #[non_exhaustive]
    MissingColumn {
        /// The name looked for.
        column: String,
        /// The names the data have.
        available: Vec<String>,
    },
    /// Two columns share a name.
    #[error("two columns are named `{column}`; rename or drop one")]
    #[non_exhaustive]
    DuplicateColumn {
        /// The shared name.
        column: String,
    },
    /// The kernel matrices would pass the memory limit.
    #[error(
        "training on {rows} rows needs {} MB, over the limit of {} MB; use fewer rows or raise the limit",
        needed.div_ceil(1_000_000), limit / 1_000_000
    )]
    #[non_exhaustive]
    TooLarge {
        /// Training rows.
        rows: usize,
        /// Bytes needed on one thread.
        needed: u64,
        /// Bytes allowed.
        limit: u64,
    },
    /// The system would not grant the memory for the kernel matrices.
    #[error(
        "training on {rows} rows needs {} MB, which the system refused; use fewer rows",
        needed.div_ceil(1_000_000)
    )]
    #[non_exhaustive]
    OutOfMemory {
        /// Training rows.
        rows: usize,
        /// Bytes needed on one thread.
        needed: u64,
    },
    /// The solver reached its iteration cap.
    #[error("the fit at C = {c:?}, gamma = {gamma:?} did not converge; lower the largest C")]
    #[non_exhaustive]
    NotConverged {
        /// The penalty.
        c: f64,
        /// The kernel's γ.
        gamma: f64,
    },
    /// The function given to the swarm was nowhere finite.
    #[error("the objective was not finite at any point tried; check it and the bounds")]
    NoFiniteValue,
    /// A prediction is too large for a floating-point number.
    #[error("row {}: the prediction overflows; rescale the target and train again", row + 1)]
    #[non_exhaustive]
    Overflow {
        /// The row.
        row: usize,
    },
    /// The text is not an intact model file.
    #[error("not an intact SVR model: {reason}; restore the file or train again")]
    #[non_exhaustive]
    DamagedModel {
        /// What is wrong with it.
        reason: String,
    },
    /// The model file comes from a later release.
    #[error(
        "the model has format version {version}, but this release reads up to {supported}; upgrade to open it"
    )]
    #[non_exhaustive]
    NewerModel {
        /// The file's version.
        version: u64,
        /// The newest version this release reads.
        supported: u64,
    },
    /// The model file is over the size limit.
    #[error("the model is over {} MB, the most a model file may hold; check the file, or train on fewer rows or features", limit / 1_000_000)]
    #[non_exhaustive]
    OversizedModel {
        /// Bytes allowed.
        limit: usize,
    },
    /// linfa reported an error.
    #[error("linfa failed: {0}")]
    Linfa(String),
    /// The caller's progress callback stopped the search.
    #[error("the search was stopped")]
    Stopped,
}

impl From<linfa::Error> for Error {
    fn from(error: linfa::Error) -> Self {
        Self::Linfa(error.to_string())
    }
}

/// Passes a setting that is `valid`. Write the test so that NaN fails it.
pub(crate) fn require(
    valid: bool,
    name: &'static str,
    value: f64,
    expected: &'static str,
) -> Result<(), Error> {
    let error = Error::Setting {
        name,
        value,
        expected,
    };
    if valid { Ok(()) } else { Err(error) }
}

pub(crate) fn require_count(
    what: &'static str,
    expected: usize,
    found: usize,
) -> Result<(), Error> {
    let error = Error::Shape {
        what,
        expected,
        found,
    };
    if expected == found {
        Ok(())
    } else {
        Err(error)
    }
}

use std::fmt;

/// Which solver fitted the final model, and why.
///
/// linfa-svm is given the rows that this crate's solver finds to be support vectors, since the
/// others do not change the solution. Its fit is then checked on every row.
///
/// No clock is involved. linfa-svm's algorithm, SMO, is first rehearsed on a cached kernel, and
/// linfa-svm is called if that converges within 2.5e8 / rows iterations, or 2.5 million at most.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Solver {
    /// linfa-svm, at tolerance 1e-7, or at 1e-5 or 1e-6 where the last digits would be slow.
    LinfaSvm,
    /// This crate's solver, because linfa-svm would have been slow.
    OwnForSpeed,
    /// This crate's solver, because linfa-svm hit its iteration cap or missed the optimum.
    OwnAfterFailure,
    /// This crate's solver, as [`Svr::with_portable`](crate::Svr::with_portable) asked.
    OwnByRequest,
}

impl Solver {
    /// Every outcome.
    pub const ALL: &[Self] = &[
        Self::LinfaSvm,
        Self::OwnForSpeed,
        Self::OwnAfterFailure,
        Self::OwnByRequest,
    ];

    /// The name used in model files.
    pub fn id(self) -> &'static str {
        match self {
            Self::LinfaSvm => "linfa-svm",
            Self::OwnForSpeed => "own-for-speed",
            Self::OwnAfterFailure => "own-after-failure",
            Self::OwnByRequest => "own-by-request",
        }
    }

    /// The solver and the reason, in words.
    pub fn description(self) -> &'static str {
        match self {
            Self::LinfaSvm => "linfa-svm, which converges within its iteration budget",
            Self::OwnForSpeed => {
                "the search's own solver, as linfa-svm would exceed its iteration budget"
            }
            Self::OwnAfterFailure => {
                "the search's own solver, as linfa-svm refused the settings, hit its cap or missed the optimum"
            }
            Self::OwnByRequest => "the search's own solver, as a portable model was asked for",
        }
    }
}

impl fmt::Display for Solver {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.id())
    }
}

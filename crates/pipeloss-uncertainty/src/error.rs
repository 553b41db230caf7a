//! What can go wrong.

/// A spread that is none, or work that was stopped.
#[derive(Debug, Clone, Copy, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// A half-width is negative or not finite.
    #[error("a half-width must be finite and zero or more, not {value}")]
    HalfWidth {
        /// The half-width.
        value: f64,
    },
    /// There are no samples, or one is not finite.
    #[error("a spread needs at least one sample, and all must be finite")]
    Samples,
    /// The caller's progress function asked to stop.
    #[error("stopped before the end")]
    Stopped,
}

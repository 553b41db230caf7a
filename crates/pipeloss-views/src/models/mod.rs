//! The correlations and their ranges.

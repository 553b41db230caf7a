//! A line and its sweeps.

//! Velocity across the pipe.

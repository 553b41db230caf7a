//! Friction factors for one point or a table.

//! Support vector regression on a table.

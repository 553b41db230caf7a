//! Headers to columns: names, units and numbers.

pub(crate) mod by_unit;
pub(crate) mod column;
pub(crate) mod field;
pub(crate) mod header;
pub(crate) mod heading;
pub(crate) mod languages;
pub(crate) mod matching;
pub(crate) mod memo;
pub(crate) mod number;
pub(crate) mod role;
pub(crate) mod standard;
pub(crate) mod wanted;

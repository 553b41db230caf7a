//! Values given on the command line.

use std::str::FromStr;

use anyhow::{Context, Result};
use pipeloss_units::Error;

/// Reads a flag's quantity. A bad unit is bad input, not bad usage, so clap does not parse it.
pub(crate) fn quantity<Q: FromStr<Err = Error>>(flag: &str, text: &str) -> Result<Q> {
    text.parse().with_context(|| flag.to_owned())
}

/// Reads the quantity of a flag that may be absent.
pub(crate) fn optional<Q: FromStr<Err = Error>>(
    flag: &str,
    text: &Option<String>,
) -> Result<Option<Q>> {
    text.as_ref().map(|text| quantity(flag, text)).transpose()
}

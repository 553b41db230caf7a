//! Choosing a task's parts by name.

use anyhow::Result;

/// The entries that `name` picks, or all of them.
pub(crate) fn pick<'a, T>(
    entries: &'a [T],
    name: Option<&str>,
    name_of: fn(&T) -> &str,
) -> Result<Vec<&'a T>> {
    let picked: Vec<_> = entries
        .iter()
        .filter(|entry| name.is_none_or(|name| name_of(entry).starts_with(name)))
        .collect();
    let known: Vec<_> = entries.iter().map(name_of).collect();
    anyhow::ensure!(
        !picked.is_empty(),
        "nothing is named {:?}; use one of {}",
        name.unwrap_or_default(),
        known.join(", ")
    );
    Ok(picked)
}

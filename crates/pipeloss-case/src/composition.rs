//! A gas's composition from a laboratory's table.

use std::fmt;

use pipeloss_input::{Reader, Source};
use pipeloss_real_gas::Composition;
use pipeloss_units::{Style, Worded, display_as_worded};

/// One more row than the search for an analysis takes, so that it can say there are too many.
const ROWS: usize = 501;

/// A file that holds no gas analysis.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum CompositionError {
    /// It cannot be read as a table.
    Table(pipeloss_input::Error),
    /// Its cells are no analysis. The text is the file's name.
    Analysis(String, pipeloss_real_gas::Error),
}

/// Reads a gas analysis from a table in any form, and what the reader had to guess.
pub fn read_composition(
    reader: &Reader,
    source: Source,
) -> Result<(Composition, Vec<pipeloss_input::Warning>), CompositionError> {
    let name = source.name().to_owned();
    let (cells, warnings) = reader
        .read_cells(source, ROWS)
        .map_err(CompositionError::Table)?;
    match Composition::from_table(&cells) {
        Ok(composition) => Ok((composition, warnings)),
        Err(cause) => Err(CompositionError::Analysis(name, cause)),
    }
}

/// Whether a composition, as typed, names a file and does not list components.
pub fn names_composition_file(text: &str) -> bool {
    let ending = text.rsplit_once('.').map_or("", |(_, ending)| ending);
    let has_ending = (1..=4).contains(&ending.len())
        && ending.chars().all(|letter| letter.is_ascii_alphabetic());
    text == "-" || has_ending || (text.contains(['/', '\\']) && !text.contains('='))
}

impl Worded for CompositionError {
    fn word(&self, formatter: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        match self {
            Self::Table(cause) => cause.word(formatter, style),
            Self::Analysis(name, cause) => write!(formatter, "{name}: {}", cause.worded(style)),
        }
    }
}

display_as_worded!(CompositionError);

impl std::error::Error for CompositionError {}

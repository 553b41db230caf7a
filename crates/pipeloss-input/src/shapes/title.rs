//! What the lines around a table say about it.

use std::sync::LazyLock;

use crate::columns::heading::key;
use crate::columns::languages;
use crate::records::record::Cells;

/// The name of a test or block.
#[derive(Debug, Clone)]
pub(crate) struct Title {
    pub(crate) text: String,
    pub(crate) line: u64,
    pub(crate) kind: TitleKind,
}

/// How surely a line names what follows, the surest last.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum TitleKind {
    Comment,
    Plain,
    /// As in `Test: Mud A`.
    Keyed,
}

impl Title {
    /// Reads a row as a title. With `spaced`, its cells are only its words.
    pub(crate) fn of(cells: Cells<'_>, spaced: bool) -> Option<Self> {
        let mut filled: Vec<&str> = cells.filled().collect();
        let sentence = filled.join(" ");
        if spaced {
            filled = vec![&sentence];
        }
        let first = filled.first()?.trim_start_matches('#').trim();
        let (label, value) = match (first.split_once([':', '=', '：']), &filled[1..]) {
            (Some((label, value)), _) if !value.trim().is_empty() => (label, value.trim()),
            (_, [value]) => (first, *value),
            (_, []) => ("", first.trim_end_matches(':')),
            _ => return None,
        };
        let kind = match label {
            _ if is_name_key(label) => TitleKind::Keyed,
            "" if cells.is_comment() => TitleKind::Comment,
            "" => TitleKind::Plain,
            _ => return None,
        };
        let is_name = value.chars().any(char::is_alphanumeric) && !value.starts_with("```");
        is_name.then(|| Self {
            text: value.into(),
            line: cells.line,
            kind,
        })
    }
}

fn keys(words: &[&str]) -> Vec<String> {
    words.iter().map(|word| key(word)).collect()
}

/// Whether a detail such as `Test:` gives a name.
pub(crate) fn is_name_key(label: &str) -> bool {
    static KEYS: LazyLock<Vec<String>> = LazyLock::new(|| keys(languages::TEST_NAME));
    KEYS.contains(&key(label))
}

/// Whether a detail such as `Interval:` gives a step.
pub(crate) fn is_step_key(label: &str) -> bool {
    static KEYS: LazyLock<Vec<String>> = LazyLock::new(|| keys(languages::STEP));
    KEYS.contains(&key(label))
}

/// Whether the text calls something synthetic, that is, made up. A synthetic-based mud is real.
pub fn says_synthetic(text: &str) -> bool {
    let text = text.to_lowercase();
    let is_gap = |character: char| !character.is_alphanumeric();
    text.match_indices("synthetic").any(|(at, word)| {
        let before = text[..at].trim_end_matches(is_gap).rsplit(is_gap).next();
        let after = text[at + word.len()..]
            .trim_start_matches(is_gap)
            .split(is_gap)
            .next();
        !matches!(before, Some("not" | "non")) && !matches!(after, Some("based" | "base"))
    })
}

/// Whether a sheet still has the name that its program gave it.
pub(crate) fn is_default_sheet_name(name: &str) -> bool {
    let word = name.trim_end_matches(|c: char| c.is_ascii_digit() || c == ' ');
    [
        "Sheet", "Tabelle", "Feuil", "Hoja", "Foglio", "Planilha", "Blad", "Лист",
    ]
    .contains(&word)
}

//! A line to cells.

use std::io::{Cursor, SeekFrom};

use crate::columns::number;
use crate::records::record::Record;

/// Stands for any run of spaces and tabs.
pub(crate) const SPACES: u8 = b' ';

/// Cuts lines at one separator. Lines with quotes go to the `csv` crate, and the rest need no copy
/// of each cell.
pub(crate) struct Splitter {
    pub(crate) separator: u8,
    quoted: csv::Reader<Cursor<Vec<u8>>>,
    fields: csv::StringRecord,
}

impl Splitter {
    pub(crate) fn new(separator: u8) -> Self {
        let quoted = csv::ReaderBuilder::new()
            .has_headers(false)
            .flexible(true)
            .delimiter(separator)
            .from_reader(Cursor::default());
        Self {
            separator,
            quoted,
            fields: csv::StringRecord::new(),
        }
    }

    /// Fills `record`. If a quoted cell is still open at the end, returns where its text starts,
    /// and the record holds the line with its quotes taken literally.
    pub(crate) fn split(&mut self, line: &str, record: &mut Record) -> Option<usize> {
        if self.separator == b',' && record.set_numerals(line) {
            return None;
        }
        let mut open = None;
        if memchr::memchr(b'"', line.as_bytes()).is_some() {
            let well_formed;
            (open, well_formed) = self.load(line);
            if open.is_none() && well_formed && self.read_loaded(record).is_ok() {
                return None;
            }
        }
        match self.separator {
            SPACES => split_aligned(line, record),
            separator => record.set_split(line, separator),
        }
        open
    }

    /// Hands the line to `csv`, less the spaces before opening quotes, which it would take as text.
    ///
    /// Also says whether each closing quote ends its cell: `csv` would read `"50"0` as 500.
    fn load(&mut self, line: &str) -> (Option<usize>, bool) {
        let buffer = self.quoted.get_mut().get_mut();
        buffer.clear();
        let bytes = line.as_bytes();
        let is_blank = |byte: &&u8| matches!(byte, b' ' | b'\t') && **byte != self.separator;
        let (mut open, mut last_closed, mut copied) = (None, None, 0);
        let mut well_formed = true;
        for quote in memchr::memchr_iter(b'"', bytes) {
            if let Some(start) = open.take() {
                last_closed = Some((start, quote));
                let next = bytes[quote + 1..].iter().find(|byte| !is_blank(byte));
                well_formed &= next.is_none_or(|&byte| byte == b'"' || byte == self.separator);
            } else if let Some((start, _)) = last_closed.filter(|&(_, end)| end + 1 == quote) {
                open = Some(start);
            } else {
                let cell = quote - bytes[..quote].iter().rev().take_while(is_blank).count();
                if cell == 0 || bytes[cell - 1] == self.separator {
                    buffer.extend_from_slice(&bytes[copied..cell]);
                    (open, copied) = (Some(quote + 1), quote);
                }
            }
        }
        buffer.extend_from_slice(&bytes[copied..]);
        (open, well_formed)
    }

    fn read_loaded(&mut self, record: &mut Record) -> csv::Result<()> {
        self.quoted
            .seek_raw(SeekFrom::Start(0), csv::Position::new())?;
        self.quoted.read_record(&mut self.fields)?;
        record.clear();
        for field in &self.fields {
            if self.separator != SPACES || !field.is_empty() {
                record.push(field, false);
            }
        }
        Ok(())
    }
}

/// Cuts columns lined up with spaces. Where gaps are wide, one space joins the words of a name.
fn split_aligned(line: &str, record: &mut Record) {
    let line = line.trim_matches([' ', '\t']);
    let has_wide_gaps = line.trim_start_matches(['#', ' ']).contains("  ") || line.contains('\t');
    let is_bracketed = |word: &str| word.starts_with(['[', '(']);
    record.clear();
    let (mut start, mut end, mut previous) = (0, 0, "");
    let mut position = 0;
    for word in line.split([' ', '\t']) {
        let at = position;
        position += word.len() + 1;
        if word.is_empty() {
            continue;
        }
        let cell = &line[start..end];
        let is_open = cell.rfind(['[', '(']) > cell.rfind([']', ')']) && cell.len() < 100;
        let is_phrase = has_wide_gaps
            && (!number::is_number(previous) || previous.len() < cell.len())
            && !(number::is_number(previous) && number::is_number(word))
            && !is_bracketed(previous);
        let is_unit = is_bracketed(word) && !is_bracketed(previous);
        let joins = cell == "#"
            || (&line[end..at] == " " && cell.len() < 100 && (is_open || is_unit || is_phrase));
        if !joins && !cell.is_empty() {
            record.push(cell, false);
            start = at;
        }
        (end, previous) = (at + word.len(), word);
    }
    record.push(&line[start..end], false);
}

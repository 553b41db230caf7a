//! Which separator a text file uses.

use std::cmp::Reverse;

use crate::columns::number;
use crate::columns::wanted::Wanted;
use crate::records::record::Record;
use crate::records::split::{SPACES, Splitter};

/// In order of preference: a comma is also a decimal mark, so it only wins outright.
const MARKS: [u8; 4] = *b"\t;|,";
const LINES: usize = 300;

/// The separator that Excel's `sep=;` line declares.
pub(crate) fn declared(line: &str) -> Option<u8> {
    let line = line.trim_matches('"');
    let (key, rest) = line.split_at_checked(4)?;
    let mark = rest.bytes().next().filter(|&mark| is_separator(mark))?;
    (key.eq_ignore_ascii_case("sep=") && rest.bytes().all(|byte| byte == mark)).then_some(mark)
}

pub(crate) fn is_separator(byte: u8) -> bool {
    b"\t ".contains(&byte) || (byte.is_ascii_punctuation() && !b"\".+-#".contains(&byte))
}

/// The separator under which most of the digits in `head` make numbers.
pub(crate) fn separator(head: &str, wanted: &Wanted) -> u8 {
    let lines = head
        .split(['\n', '\r'])
        .filter(|line| !line.trim().is_empty());
    let lines: Vec<&str> = lines
        .filter(|line| !line.starts_with("# "))
        .take(LINES)
        .collect();
    if is_one_column(&lines, wanted) {
        return b'\t';
    }
    let marked = MARKS.map(|mark| Evidence::new(&lines, mark));
    let best = marked
        .iter()
        .min_by_key(|evidence| Reverse((evidence.digits, evidence.cut_lines)));
    let best = best.unwrap_or(&marked[0]);
    let spaced = Evidence::new(&lines, SPACES);
    let spaces_win = spaced.digits > 0
        && (best.digits == 0
            || best.separator == b','
                && !best.headed
                && spaced.digits + usize::from(spaced.headed) > best.digits)
        && !(best.headed && best.digits == 0 && best.cut_lines == lines.len());
    if spaces_win { SPACES } else { best.separator }
}

/// A lone column's decimal commas and spaced thousands would pass for separators.
fn is_one_column(lines: &[&str], wanted: &Wanted) -> bool {
    let first_number = lines
        .iter()
        .position(|line| number::is_quantity(line.trim()));
    first_number.is_some_and(|first| {
        let above = &lines[first.saturating_sub(2)..first];
        let is_whole = |line: &str| !line.bytes().any(|byte| MARKS.contains(&byte));
        above.iter().all(|line| is_whole(line))
            && above.iter().any(|line| wanted.names_number(line.trim()))
    })
}

struct Evidence {
    separator: u8,
    /// Digits in cells that are numbers, on lines that the separator cuts.
    digits: usize,
    /// Lines that it cuts, counted only while there are no such digits to go by.
    cut_lines: usize,
    /// Whether some line of words has a cell for each of the last row of numbers.
    headed: bool,
}

impl Evidence {
    fn new(lines: &[&str], separator: u8) -> Self {
        let (mut splitter, mut record) = (Splitter::new(separator), Record::default());
        let (mut digits, mut cut_lines, mut words_width, mut numbers_width) = (0, 0, 0, 0);
        for line in lines {
            splitter.split(line, &mut record);
            let cells = record.cells();
            if cells.count() < 2 {
                continue;
            }
            cut_lines += 1;
            let numbers = cells.filled().filter(|cell| number::is_quantity(cell));
            match numbers
                .flat_map(str::chars)
                .filter(|c| c.is_numeric())
                .count()
            {
                0 => words_width = words_width.max(cells.width()),
                count => (digits, numbers_width) = (digits + count, cells.width()),
            }
        }
        Self {
            separator,
            digits,
            cut_lines: if digits == 0 { cut_lines } else { 0 },
            headed: words_width >= numbers_width.max(2),
        }
    }
}

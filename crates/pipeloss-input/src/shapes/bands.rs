//! Tables side by side whose headers are on different rows.

use std::collections::VecDeque;
use std::ops::Range;

use crate::columns::number::looks_numeric;
use crate::columns::wanted::Wanted;
use crate::records::record::Record;

/// A whole sheet with such tables put one below the other. Each row keeps its line.
pub(crate) fn stacked(rows: &VecDeque<Record>, wanted: &Wanted) -> Option<VecDeque<Record>> {
    let bands = bands(rows);
    if bands.len() < 2 {
        return None;
    }
    // Each band that has headers, with their lines. Notes go with the table to their left.
    let mut tables: Vec<(usize, Vec<u64>)> = Vec::new();
    for band in &bands {
        let is_header = |row: &&Record| {
            let words = band
                .clone()
                .map(|index| row.cells().get(index))
                .filter(|cell| !cell.is_empty() && !looks_numeric(cell));
            words.filter(|cell| wanted.names_number(cell)).count() >= 2
        };
        let headers: Vec<u64> = rows.iter().filter(is_header).map(|row| row.line).collect();
        if !headers.is_empty() {
            tables.push((if tables.is_empty() { 0 } else { band.start }, headers));
        }
    }
    if tables.windows(2).all(|pair| pair[0].1 == pair[1].1) {
        return None;
    }
    let ends = tables
        .iter()
        .skip(1)
        .map(|table| table.0)
        .chain(bands.last().map(|band| band.end));
    let mut sheet = VecDeque::new();
    for (start, end) in tables.iter().map(|table| table.0).zip(ends) {
        let mut after_gap = true;
        for row in rows {
            let mut record = Record::default();
            (record.line, record.after_gap) = (row.line, after_gap || row.after_gap);
            (start..end)
                .for_each(|index| record.push(row.cells().get(index), row.cells().is_typed(index)));
            after_gap = record.cells().width() == 0;
            sheet.extend((!after_gap).then_some(record));
        }
    }
    Some(sheet)
}

/// The runs of columns between those that are empty in every row.
fn bands(rows: &VecDeque<Record>) -> Vec<Range<usize>> {
    let mut filled = Vec::new();
    for row in rows.iter().map(Record::cells) {
        filled.resize(filled.len().max(row.width()), false);
        filled
            .iter_mut()
            .zip(row.iter())
            .for_each(|(filled, cell)| *filled |= !cell.is_empty());
    }
    let mut start = 0;
    let runs = filled.chunk_by(|a, b| a == b).filter_map(|run| {
        start += run.len();
        run[0].then_some(start - run.len()..start)
    });
    runs.collect()
}

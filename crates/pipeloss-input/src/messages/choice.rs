//! What a user must pick before a table can be read.

use pipeloss_units::Kind;

use crate::Place;

/// The likeliest row of headers, and the column or unit that it leaves open.
///
/// Answer with [`Options::with_column`](crate::Options::with_column), giving a header's position
/// as in `#3`, or with [`Options::with_unit`](crate::Options::with_unit).
///
/// ```
/// use pipeloss_input::{Column, Reader, Source};
///
/// let refusal = Reader::new(&[Column::REYNOLDS]).read(Source::bytes("t.csv", "a,b\n1,2\n")).unwrap_err();
/// let choice = refusal.choice().unwrap();
/// assert_eq!(choice.headers(), ["a", "b"]);
/// assert_eq!(choice.columns(), ["reynolds"]);
/// assert!(!choice.wants_unit());
/// ```
#[derive(Debug, Clone, PartialEq)]
pub struct Choice {
    place: Place,
    headers: Vec<String>,
    index: Option<usize>,
    columns: Vec<String>,
    wants_unit: bool,
    kind: Option<Kind>,
}

impl Choice {
    pub(crate) fn of_header(
        place: &Place,
        headers: &[String],
        index: Option<usize>,
        columns: &[String],
    ) -> Box<Self> {
        Box::new(Self {
            place: place.clone(),
            headers: headers.into(),
            index,
            columns: columns.into(),
            wants_unit: false,
            kind: None,
        })
    }

    pub(crate) fn of_unit(
        place: &Place,
        headers: &[String],
        index: usize,
        column: &str,
        kind: Option<Kind>,
    ) -> Box<Self> {
        let mut choice = Self::of_header(place, headers, Some(index), &[column.into()]);
        (choice.wants_unit, choice.kind) = (true, kind);
        choice
    }

    /// Where the headers are.
    pub fn place(&self) -> &Place {
        &self.place
    }

    /// Every header of that row, in order. Some may be empty.
    pub fn headers(&self) -> &[String] {
        &self.headers
    }

    /// Which of [`headers`](Self::headers) is in doubt, if it is one of them.
    pub fn index(&self) -> Option<usize> {
        self.index
    }

    /// The names of the columns that want a header, or of the one that wants a unit.
    pub fn columns(&self) -> &[String] {
        &self.columns
    }

    /// Whether the header is settled, and only its unit is open.
    pub fn wants_unit(&self) -> bool {
        self.wants_unit
    }

    /// What that unit must measure, unless the column is a rotor's speed or a dial's reading.
    pub fn kind(&self) -> Option<Kind> {
        self.kind
    }
}

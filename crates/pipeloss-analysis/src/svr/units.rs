//! A model's units against a table's.

use pipeloss_input::{Field, Header, Reader};
use pipeloss_units::{Kind, Unit};

use super::error::Error;

/// A column's unit as the table or the options give it, unless that says there is none.
pub(super) fn unit_of<'a>(
    reader: &Reader,
    header: &'a Header,
    field: &Field,
) -> Result<Option<&'a str>, Error> {
    let (name, label) = (field.name(), header.label(field.index()));
    // The header reports a chosen unit only under the column's own label. A reader that refuses a
    // unit for `name` has been given one already.
    if name != label && reader.clone().with_unit(name, "-").is_err() {
        return Err(Error::UnitUnderOtherName(
            header.place().clone(),
            name.into(),
            label.into(),
        ));
    }
    let says_none = |text: &&str| {
        ["", "-", "–", "1", "dimensionless", "none"].contains(&text.to_lowercase().as_str())
    };
    Ok(header
        .unit_text(field.index())
        .filter(|text| !says_none(text)))
}

/// Takes a table's values to the unit a model was trained in.
#[derive(Clone, Copy)]
pub(super) struct Conversion(Option<(Unit, Unit)>);

impl Conversion {
    /// There is one if the units are the same, or convert in only one way.
    pub(super) fn new(given: Option<&str>, trained: Option<&str>) -> Option<Self> {
        if given == trained {
            Some(Self(None))
        } else {
            Self::only_one(given?, trained?)
        }
    }

    /// A model does not know its columns' kinds, and °F converts one way as a temperature and
    /// another as a difference.
    fn only_one(from: &str, to: &str) -> Option<Self> {
        let as_kind = |&kind| {
            Some(Self(Some((
                Unit::parse(from, kind).ok()?,
                Unit::parse(to, kind).ok()?,
            ))))
        };
        let mut readings = Kind::ALL.iter().filter_map(as_kind);
        let first = readings.next()?;
        let agrees = |other: Self| [1.0, 2.0].iter().all(|&x| other.apply(x) == first.apply(x));
        readings.all(agrees).then_some(first)
    }

    pub(super) fn apply(self, value: f64) -> f64 {
        self.0
            .map_or(value, |(from, to)| to.from_si(from.to_si(value)))
    }
}

//! The numbers of an assay, whichever way its table is laid out.

use pipeloss_input::Place;
use pipeloss_units::Temperature;

/// A bath holds closer than this, in K, so readings within it are repeats.
const SAME_TEMPERATURE: f64 = 0.25;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Property {
    Kinematic,
    Dynamic,
    Density,
    /// Held as the density at 60 °F, as is a specific gravity.
    Api,
    SpecificGravity,
    PourPoint,
}

impl Property {
    pub(super) fn is_viscosity(self) -> bool {
        matches!(self, Self::Kinematic | Self::Dynamic)
    }
}

#[derive(Debug, Clone, Copy)]
pub(super) struct Value {
    pub(super) property: Property,
    /// Always known for a viscosity.
    pub(super) temperature: Option<Temperature>,
    pub(super) si: f64,
}

/// All that a file says of one oil.
#[derive(Debug)]
pub(crate) struct Oil {
    pub(crate) name: String,
    /// What a second column calls it, such as its number in a database.
    pub(crate) id: Option<String>,
    pub(crate) left_out: Vec<(Place, &'static str)>,
    pub(super) values: Vec<Value>,
}

impl Oil {
    /// The values that `wanted` picks, in a group for each temperature, coldest first.
    pub(super) fn by_temperature(&self, wanted: impl Fn(Property) -> bool) -> Vec<Repeats> {
        let mut values: Vec<Value> = self.values.clone();
        values.retain(|value| wanted(value.property) && value.temperature.is_some());
        values.sort_by(|a, b| kelvins(a).total_cmp(&kelvins(b)));
        let mut groups: Vec<Repeats> = Vec::new();
        for value in values {
            match groups.last_mut() {
                Some(group) if kelvins(&value) - kelvins(&group.0[0]) <= SAME_TEMPERATURE => {
                    group.0.push(value);
                }
                _ => groups.push(Repeats(vec![value])),
            }
        }
        groups
    }

    pub(super) fn all(&self) -> Repeats {
        Repeats(self.values.clone())
    }
}

fn kelvins(value: &Value) -> f64 {
    value.temperature.unwrap_or_default().kelvins()
}

/// Values at one temperature.
pub(super) struct Repeats(Vec<Value>);

impl Repeats {
    pub(super) fn temperature(&self) -> Temperature {
        Temperature::from_kelvins(mean(self.0.iter().map(kelvins)).unwrap_or_default())
    }

    pub(super) fn mean(&self, property: Property) -> Option<f64> {
        mean(self.of(property))
    }

    /// The greatest over the least.
    pub(super) fn spread(&self, property: Property) -> Option<f64> {
        Some(self.of(property).reduce(f64::max)? / self.of(property).reduce(f64::min)?)
    }

    fn of(&self, property: Property) -> impl Iterator<Item = f64> {
        let values = self.0.iter();
        values.filter_map(move |value| (value.property == property).then_some(value.si))
    }
}

/// A running mean, which leaves equal values exactly as they are.
fn mean(values: impl Iterator<Item = f64>) -> Option<f64> {
    let counted = values.zip(1_u32..);
    let step = |(mean, _), (next, count)| (mean + (next - mean) / f64::from(count), count);
    counted.reduce(step).map(|(mean, _)| mean)
}

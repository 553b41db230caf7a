//! serde for a rheology, as its law and that law's parameters in SI.

use alloc::vec::Vec;

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

use crate::{FlowCurve, Law, Rheology};

pipeloss_units::serde_as_text!(Law);

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Stored {
    law: Law,
    /// For a table, each point's shear rate and stress in turn.
    parameters: Vec<f64>,
}

impl Serialize for Rheology {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        FlowCurve::from(*self).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Rheology {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        let Stored { law, parameters } = Stored::deserialize(source)?;
        Self::from_parameters(law, &parameters).map_err(de::Error::custom)
    }
}

impl Serialize for FlowCurve {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (law, mut parameters) = (self.law(), self.parameters());
        for (rate, stress) in self.points().unwrap_or_default() {
            parameters.extend([rate.per_second(), stress.pascals()]);
        }
        if parameters.is_empty() {
            return Err(ser::Error::custom(
                "a curve between two temperatures has no parameters; store the measured ones",
            ));
        }
        Stored { law, parameters }.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for FlowCurve {
    fn deserialize<D: Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        let Stored { law, parameters } = Stored::deserialize(source)?;
        match (law, parameters.as_chunks()) {
            (Law::Table, (pairs, [])) => {
                Self::table_in_si(pairs.iter().map(|&[rate, stress]| (rate, stress)).collect())
            }
            _ => Self::from_parameters(law, &parameters),
        }
        .map_err(de::Error::custom)
    }
}

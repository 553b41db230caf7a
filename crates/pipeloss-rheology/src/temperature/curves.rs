//! Flow curves of any law at several temperatures.

use core::ops::RangeInclusive;

use alloc::vec::Vec;

use pipeloss_units::Temperature;

use super::table::{Points, RheologyTable, kelvins};
use crate::{Error, FlowCurve, Law, Rheology};

/// A flow curve by temperature.
///
/// The four laws of [`Law::ALL`] may be mixed, and are interpolated as in a [`RheologyTable`].
/// So are Casson's two parameters, like Bingham's. For the other laws, ln τ at each shear rate is
/// linear in 1/T, which holds up even where the readings did not fix the parameters. Beyond the
/// table that goes on until some slope on log axes has changed by half. From there the curve keeps
/// its shape, and follows the stress at 100 1/s.
#[derive(Debug, Clone, PartialEq)]
pub struct FlowCurveTable(Entries);

#[derive(Debug, Clone, PartialEq)]
enum Entries {
    Rheology(RheologyTable),
    /// Held as Bingham fluids.
    Casson(RheologyTable),
    Curves(Points<FlowCurve>),
}

impl FlowCurveTable {
    /// A table of two or more temperatures, in any order.
    pub fn new(points: impl IntoIterator<Item = (Temperature, FlowCurve)>) -> Result<Self, Error> {
        let points: Vec<_> = points.into_iter().collect();
        let simple =
            |(temperature, curve): &(_, FlowCurve)| Some((*temperature, curve.rheology()?));
        if let Some(entries) = points.iter().map(simple).collect::<Option<Vec<_>>>() {
            return Ok(Self(Entries::Rheology(RheologyTable::new(entries)?)));
        }
        let first = points[0].1.law();
        for (_, curve) in &points {
            let (other, count) = (curve.law(), curve.parameters().len());
            if other != first {
                return Err(Error::MixedLaws { first, other });
            }
            // A curve that is itself interpolated has no parameters to start from.
            if count != first.parameter_names().len() {
                return Err(Error::ParameterCount { law: first, count });
            }
        }
        if first != Law::Casson {
            return Ok(Self(Entries::Curves(Points::new(points)?)));
        }
        let as_bingham = |(temperature, curve): &(_, FlowCurve)| {
            let fluid = Rheology::from_parameters(Law::Bingham, &curve.parameters())?;
            Ok((*temperature, fluid))
        };
        let entries: Result<Vec<_>, Error> = points.iter().map(as_bingham).collect();
        Ok(Self(Entries::Casson(RheologyTable::new(entries?)?)))
    }

    /// The coldest and the warmest entry's temperatures.
    pub fn temperature_range(&self) -> RangeInclusive<Temperature> {
        match &self.0 {
            Entries::Rheology(table) | Entries::Casson(table) => table.temperature_range(),
            Entries::Curves(points) => points.range(),
        }
    }

    /// The curve at a temperature, extrapolated outside [`temperature_range`](Self::temperature_range).
    pub fn at(&self, temperature: Temperature) -> Result<FlowCurve, Error> {
        match &self.0 {
            Entries::Rheology(table) => Ok(table.at(temperature)?.into()),
            Entries::Casson(table) => {
                let fluid = table.at(temperature)?;
                FlowCurve::from_parameters(Law::Casson, &[fluid.yield_stress, fluid.consistency])
            }
            Entries::Curves(points) => match points.arrhenius(kelvins(temperature)?) {
                (only, _, 0.0) | (_, only, 1.0) => Ok(only.clone()),
                (cold, warm, share) => cold
                    .blended(warm, share)
                    .ok_or(Error::TooFarFromMeasured { temperature }),
            },
        }
    }
}

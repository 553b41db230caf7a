//! Properties measured at several temperatures, and the values between them.

use core::ops::RangeInclusive;

use alloc::vec::Vec;

use libm::{exp, log};
use pipeloss_units::internal::positive;
use pipeloss_units::{Density, Temperature};

use crate::{Error, Law, Rheology};

/// A fit gives a vanished yield stress as zero or as noise. Without a floor under the logarithm,
/// that noise would decide the whole interval.
const YIELD_FLOOR: f64 = 0.05;

/// Values at two or more temperatures, coldest first.
#[derive(Debug, Clone, PartialEq)]
pub(super) struct Points<T>(Vec<(f64, T)>);

impl<T> Points<T> {
    pub(super) fn new(points: impl IntoIterator<Item = (Temperature, T)>) -> Result<Self, Error> {
        let checked = |(temperature, value)| Ok((kelvins(temperature)?, value));
        let mut points = points
            .into_iter()
            .map(checked)
            .collect::<Result<Vec<_>, Error>>()?;
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
        if points.len() < 2 {
            return Err(Error::TooFewTemperatures {
                count: points.len(),
            });
        }
        match points.windows(2).find(|pair| pair[1].0 - pair[0].0 < 1e-6) {
            Some(pair) => Err(Error::RepeatedTemperature {
                temperature: Temperature::from_kelvins(pair[0].0),
            }),
            None => Ok(Self(points)),
        }
    }

    /// The two points either side of a temperature, or the nearest two.
    fn around(&self, kelvins: f64) -> [&(f64, T); 2] {
        let warmer = self
            .0
            .partition_point(|point| point.0 < kelvins)
            .clamp(1, self.0.len() - 1);
        [&self.0[warmer - 1], &self.0[warmer]]
    }

    /// The values [`around`](Self::around) a temperature, and its share of the way between them in 1/T.
    pub(super) fn arrhenius(&self, kelvins: f64) -> (&T, &T, f64) {
        let [(cold_kelvins, cold), (warm_kelvins, warm)] = self.around(kelvins);
        let share =
            (kelvins - cold_kelvins) * warm_kelvins / ((warm_kelvins - cold_kelvins) * kelvins);
        (cold, warm, share)
    }

    pub(super) fn range(&self) -> RangeInclusive<Temperature> {
        Temperature::from_kelvins(self.0[0].0)
            ..=Temperature::from_kelvins(self.0[self.0.len() - 1].0)
    }
}

pub(super) fn kelvins(temperature: Temperature) -> Result<f64, Error> {
    Ok(positive("temperature", temperature.kelvins(), " K")?)
}

/// A fluid's rheology by temperature.
///
/// Between two entries ln K and n are linear in 1/T, so the viscous stress at any one shear rate
/// follows Arrhenius's law. So does the yield stress plus a twentieth of the larger of the two,
/// which lets it melt away to zero. Beyond the table K and the yield stress continue along the last
/// interval, and n is held.
#[derive(Debug, Clone, PartialEq)]
pub struct RheologyTable(Points<Rheology>);

impl RheologyTable {
    /// A table of two or more temperatures, in any order.
    pub fn new(points: impl IntoIterator<Item = (Temperature, Rheology)>) -> Result<Self, Error> {
        Points::new(points).map(Self)
    }

    /// The coldest and the warmest entry's temperatures.
    pub fn temperature_range(&self) -> RangeInclusive<Temperature> {
        self.0.range()
    }

    /// The rheology at a temperature, extrapolated outside [`temperature_range`](Self::temperature_range).
    pub fn at(&self, temperature: Temperature) -> Result<Rheology, Error> {
        let (cold, warm, share) = self.0.arrhenius(kelvins(temperature)?);
        let geometric = |cold: f64, warm: f64| cold * exp(share * log(warm / cold));
        let floor = YIELD_FLOOR * cold.yield_stress.max(warm.yield_stress);
        let yield_stress = match share {
            0.0 => cold.yield_stress,
            1.0 => warm.yield_stress,
            _ if floor == 0.0 => 0.0,
            _ => (geometric(cold.yield_stress + floor, warm.yield_stress + floor) - floor).max(0.0),
        };
        let flow_index =
            cold.flow_index + share.clamp(0.0, 1.0) * (warm.flow_index - cold.flow_index);
        let law = if cold.law == warm.law {
            cold.law
        } else {
            Law::HerschelBulkley
        };
        Rheology::checked(
            law,
            yield_stress,
            geometric(cold.consistency, warm.consistency),
            flow_index,
        )
        .map_err(|_| Error::TooFarFromMeasured { temperature })
    }
}

/// A liquid's density by temperature, linear between entries and beyond them.
#[derive(Debug, Clone, PartialEq)]
pub struct DensityTable(Points<f64>);

impl DensityTable {
    /// A table of two or more temperatures, in any order.
    pub fn new(points: impl IntoIterator<Item = (Temperature, Density)>) -> Result<Self, Error> {
        let in_si = |(temperature, density): (_, Density)| {
            (temperature, density.kilograms_per_cubic_metre())
        };
        let points = Points::new(points.into_iter().map(in_si))?;
        points
            .0
            .iter()
            .try_for_each(|point| positive("density", point.1, " kg/m3").map(drop))?;
        Ok(Self(points))
    }

    /// The coldest and the warmest entry's temperatures.
    pub fn temperature_range(&self) -> RangeInclusive<Temperature> {
        self.0.range()
    }

    /// The density at a temperature, extrapolated outside [`temperature_range`](Self::temperature_range).
    pub fn at(&self, temperature: Temperature) -> Result<Density, Error> {
        let kelvins = kelvins(temperature)?;
        let [(cold_kelvins, cold), (warm_kelvins, warm)] = self.0.around(kelvins);
        let density =
            cold + (warm - cold) * (kelvins - cold_kelvins) / (warm_kelvins - cold_kelvins);
        positive("density", density, " kg/m3")
            .map(Density::from_kilograms_per_cubic_metre)
            .map_err(|_| Error::TooFarFromMeasured { temperature })
    }
}

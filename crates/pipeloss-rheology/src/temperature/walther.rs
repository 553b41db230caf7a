//! A petroleum liquid's viscosity at any temperature, from measurements at two or more.

use core::f64::consts::LN_10;
use core::ops::RangeInclusive;

use alloc::vec::Vec;

use libm::{exp, log};
use pipeloss_math::StraightLine;
use pipeloss_units::internal::check;
use pipeloss_units::{KinematicViscosity, Temperature};

use super::table::kelvins;
use crate::Error;

const CENTISTOKE: f64 = 1e-6;

/// Walther's law as ASTM D341 gives it: log log Z = A - B log T.
///
/// With ν in cSt, Z = ν + 0.7 + exp(-1.47 - 1.84 ν - 0.51 ν²). The law holds for Newtonian
/// petroleum liquids from 0.21 to 2e7 cSt, above the temperature at which wax appears.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Walther {
    cold_kelvins: f64,
    warm_kelvins: f64,
    cold_ordinate: f64,
    slope: f64,
}

impl Walther {
    /// The law through two measured viscosities, in either order.
    pub fn new(points: [(Temperature, KinematicViscosity); 2]) -> Result<Self, Error> {
        let [cold, warm] = if points[0].0 <= points[1].0 {
            points
        } else {
            [points[1], points[0]]
        };
        let (cold_kelvins, warm_kelvins) = (kelvins(cold.0)?, kelvins(warm.0)?);
        let (cold_ordinate, warm_ordinate) = (ordinate(cold.1)?, ordinate(warm.1)?);
        if warm_kelvins - cold_kelvins < 1e-6 {
            return Err(Error::RepeatedTemperature {
                temperature: cold.0,
            });
        }
        if warm_ordinate >= cold_ordinate {
            return Err(Error::ThickensWhenWarm {
                temperature: warm.0,
            });
        }
        let slope = (warm_ordinate - cold_ordinate) / log(warm_kelvins / cold_kelvins);
        Ok(Self {
            cold_kelvins,
            warm_kelvins,
            cold_ordinate,
            slope,
        })
    }

    /// The law by least squares in log log Z, through two or more measured viscosities.
    pub fn fit(
        points: impl IntoIterator<Item = (Temperature, KinematicViscosity)>,
    ) -> Result<Self, Error> {
        let on_chart = |(temperature, viscosity)| Ok((kelvins(temperature)?, ordinate(viscosity)?));
        let points: Vec<_> = points
            .into_iter()
            .map(on_chart)
            .collect::<Result<_, Error>>()?;
        let all = points.iter().map(|point| point.0);
        let cold_kelvins = all.clone().fold(f64::INFINITY, f64::min);
        let warm_kelvins = all.fold(0.0, f64::max);
        let line = StraightLine::fit(points.iter().map(|&(at, y)| (log(at / cold_kelvins), y)));
        let count = points.len().min(1);
        let line = line.ok_or(Error::TooFewTemperatures { count })?;
        if line.slope() >= 0.0 {
            let temperature = Temperature::from_kelvins(warm_kelvins);
            return Err(Error::ThickensWhenWarm { temperature });
        }
        Ok(Self {
            cold_kelvins,
            warm_kelvins,
            cold_ordinate: line.intercept(),
            slope: line.slope(),
        })
    }

    /// The standard's A and B, for logarithms to base ten and T in kelvins.
    pub fn constants(&self) -> (f64, f64) {
        let at_one_kelvin = self.cold_ordinate - self.slope * log(self.cold_kelvins);
        ((at_one_kelvin - log(LN_10)) / LN_10, -self.slope)
    }

    /// The coldest and the warmest measured temperature.
    pub fn temperature_range(&self) -> RangeInclusive<Temperature> {
        Temperature::from_kelvins(self.cold_kelvins)..=Temperature::from_kelvins(self.warm_kelvins)
    }

    /// The viscosity at a temperature, extrapolated outside [`temperature_range`](Self::temperature_range).
    pub fn at(&self, temperature: Temperature) -> Result<KinematicViscosity, Error> {
        let ordinate =
            self.cold_ordinate + self.slope * log(kelvins(temperature)? / self.cold_kelvins);
        let z = exp(exp(ordinate)) - 0.7;
        // The standard's own inverse of Z.
        let centistokes = z - exp(-0.7487 + z * (-3.295 + z * (0.6119 - 0.3193 * z)));
        if centistokes.is_finite() && centistokes > 0.0 {
            Ok(KinematicViscosity::from_square_metres_per_second(
                centistokes * CENTISTOKE,
            ))
        } else {
            Err(Error::TooFarFromMeasured { temperature })
        }
    }
}

/// ln ln Z. The base of the logarithms only shifts A.
fn ordinate(viscosity: KinematicViscosity) -> Result<f64, Error> {
    let value = viscosity.square_metres_per_second();
    let nu = value / CENTISTOKE;
    check(
        "viscosity",
        value,
        " m2/s",
        (0.21..=2e7).contains(&nu),
        "from 0.21 to 2e7 cSt for Walther's law",
    )?;
    Ok(log(log(nu + 0.7 + exp(-1.47 - 1.84 * nu - 0.51 * nu * nu))))
}

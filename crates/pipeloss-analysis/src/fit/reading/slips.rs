//! Values a thousand times off the plausible.

use std::fmt;

use pipeloss_units::internal::rounded;
use pipeloss_units::{Length, Stress, Style, Temperature, Viscosity, Worded, display_as_worded};

use super::curve::Sample;

/// At this wall stress, in Pa, a 100 mm pipe loses 8 bar in each metre.
const MOST_STRESS: f64 = 2e4;
/// In Pa·s. Liquid propane has twice as much.
const LEAST_VISCOSITY: f64 = 5e-5;
/// In m. No loop or capillary is so wide or so narrow.
const BORES: std::ops::Range<f64> = 2e-5..2.0;
/// In K: far below any liquid in a rheometer, and what a number meant as °C gives.
const LEAST_TEMPERATURE: f64 = 150.0;
/// A viscosity column may be corrected or rounded, but not by this factor.
const MOST_DISAGREEMENT: f64 = 1.8;

/// What is implausible about a curve. It is worded with the likely slip.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Slip {
    /// Its largest stress.
    Stress(Stress),
    /// Its least viscosity, which is below any liquid's.
    Viscosity(Viscosity),
    /// A pipe's bore.
    Bore(Length),
    /// Its temperature.
    Temperature(Temperature),
    /// Its viscosity column, as a multiple of its stress over its shear rate.
    Disagreement(f64),
}

impl Slip {
    pub(super) fn of_disagreement(ratio: f64) -> Option<Self> {
        (ratio > 0.0 && ratio.max(ratio.recip()) > MOST_DISAGREEMENT)
            .then_some(Self::Disagreement(ratio))
    }

    pub(super) fn find(sample: &Sample) -> impl Iterator<Item = Self> {
        let readings = || {
            sample.points().map(|point| {
                (
                    point.reading.shear_rate().per_second(),
                    point.reading.shear_stress().pascals(),
                )
            })
        };
        let stress = readings().map(|(_, stress)| stress).reduce(f64::max);
        let viscosity = readings().map(|(rate, stress)| stress / rate);
        let viscosities: Vec<f64> = viscosity.collect();
        let thin = viscosities.iter().copied().reduce(f64::min).filter(|_| {
            // A few readings at the instrument's floor are noise, not a slip.
            4 * viscosities
                .iter()
                .filter(|&&viscosity| viscosity < LEAST_VISCOSITY)
                .count()
                > viscosities.len()
        });
        let mut bores = sample
            .points()
            .filter_map(|point| Some(point.pipe?.diameter));
        let of_curve = bores
            .find(|bore| !BORES.contains(&bore.metres()))
            .map(Self::Bore)
            .or(stress
                .filter(|&stress| stress > MOST_STRESS)
                .map(|stress| Self::Stress(Stress::from_pascals(stress))))
            .or(thin.map(|viscosity| Self::Viscosity(Viscosity::from_pascal_seconds(viscosity))));
        let cold = sample
            .temperature
            .filter(|temperature| temperature.kelvins() < LEAST_TEMPERATURE);
        of_curve.into_iter().chain(cold.map(Self::Temperature))
    }
}

impl Worded for Slip {
    fn word(&self, f: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        let unit = |choice| style.setting_to("unit", choice);
        match *self {
            Self::Stress(stress) if stress.pascals() > 100.0 * MOST_STRESS => write!(
                f,
                "a stress of {} is beyond any liquid; if MPa stands for mPa or Pa, correct the header or add {}",
                style.quantity(stress),
                unit("shear_stress=mPa")
            ),
            Self::Stress(stress) => write!(
                f,
                "a stress of {} is a melt's, not a pipeline fluid's; check for mPa written as Pa, Pa as kPa, or mPa.s as Pa.s, and correct it with {}",
                style.quantity(stress),
                style.setting("unit")
            ),
            Self::Viscosity(viscosity) => write!(
                f,
                "a viscosity of {} is below any liquid's; check for Pa written as mPa, kPa as Pa, or Pa.s as mPa.s, and correct it with {}",
                style.quantity(viscosity),
                style.setting("unit")
            ),
            Self::Bore(bore) => write!(
                f,
                "a bore of {} is no test pipe's; if m and mm are mixed up, correct the header or add {}",
                style.quantity(bore),
                unit(if bore.metres() > 1.0 {
                    "diameter=mm"
                } else {
                    "diameter=m"
                })
            ),
            Self::Temperature(temperature) => write!(
                f,
                "a temperature of {} is too cold for a liquid; if K stands for °C, correct the header or add {}",
                style.quantity(temperature),
                unit("temperature=degC")
            ),
            Self::Disagreement(ratio) => write!(
                f,
                "the viscosity column is {} times the stress over the shear rate, which were fitted; if their units are the wrong ones, as with mPa for Pa, correct them with {}",
                rounded(ratio, 2),
                style.setting("unit")
            ),
        }
    }
}

display_as_worded!(Slip);

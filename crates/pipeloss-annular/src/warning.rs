//! Reasons to distrust a result.

use core::fmt;

use pipeloss_units::{
    Density, Kind, Length, Quantity, Style, UnitSystem, Velocity, Worded, display_as_worded,
};

use crate::Correlation;
use crate::error::{flux, short};
use crate::pattern::{ANNULAR_GAS_FLUX, WISPY_LIQUID_FLUX};

// The two quantities of `Warning::OutsideRange` that have a unit.
pub(crate) const DIAMETER: &str = "diameter in m";
pub(crate) const GAS_DENSITY: &str = "gas density in kg/m3";

/// A reason to distrust a result. Values are in SI.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum Warning {
    /// A value lies outside the conditions on which Liu et al. compared the correlations.
    #[non_exhaustive]
    OutsideRange {
        /// What the value is.
        quantity: &'static str,
        /// The value.
        value: f64,
        /// The bottom of the range.
        low: f64,
        /// The top of the range.
        high: f64,
    },
    /// The Hewitt-Roberts map puts the flow below the annular region.
    #[non_exhaustive]
    NotAnnular {
        /// ρ_G j_G², in Pa.
        momentum_flux: f64,
    },
    /// The Hewitt-Roberts map puts the flow in the wispy-annular region.
    #[non_exhaustive]
    Wispy {
        /// ρ_L j_L², in Pa.
        momentum_flux: f64,
    },
    /// The film takes up more than a quarter of the section.
    #[non_exhaustive]
    ThickFilm {
        /// t/D.
        relative_film_thickness: f64,
    },
    /// No film thickness was given.
    EstimatedFilm,
    /// The gas is fast enough for its expansion to matter, and no pressure was given.
    #[non_exhaustive]
    AccelerationLeftOut {
        /// The core's velocity, in m/s.
        velocity: f64,
    },
    /// A wavy film is predicted to drag less than a smooth dry wall.
    #[non_exhaustive]
    BelowSmoothPipe {
        /// The correlation.
        correlation: Correlation,
        /// Its f_i.
        fanning: f64,
        /// The Fanning factor of the gas alone in a smooth pipe.
        smooth: f64,
    },
    /// f_i is above 0.2, twice what Wallis gives for a film that takes a quarter of the section.
    #[non_exhaustive]
    ImplausiblyHigh {
        /// The correlation.
        correlation: Correlation,
        /// Its f_i.
        fanning: f64,
    },
    /// How far apart the correlations are. For water it is never less than a factor of 2.8.
    #[non_exhaustive]
    Disagreement {
        /// The correlation with the lowest f_i.
        lowest: Correlation,
        /// The one with the highest.
        highest: Correlation,
        /// The ratio of the two.
        spread: f64,
    },
}

display_as_worded!(Warning);

impl core::error::Error for Warning {}

impl Worded for Warning {
    fn word(&self, f: &mut fmt::Formatter<'_>, style: Style) -> fmt::Result {
        let units = style.units();
        match *self {
            Self::OutsideRange { quantity, value, low, high } => {
                let (quantity, convert): (_, &dyn Fn(f64) -> f64) = match (quantity, units) {
                    (DIAMETER, UnitSystem::Field) => ("diameter in inches", &|value| units.small_length().value(Length::from_si(value))),
                    (GAS_DENSITY, UnitSystem::Field) => ("gas density in lb/ft3", &|value| units.of(Kind::Density).value(Density::from_si(value))),
                    _ => (quantity, &|value| value),
                };
                let [value, low, high] = [value, low, high].map(convert).map(short);
                write!(
                    f,
                    "the {quantity} is {value}, outside the {low} to {high} on which the correlations \
                     were compared; check the result against a measurement"
                )
            }
            Self::NotAnnular { momentum_flux } => write!(
                f,
                "the flow is not annular on the Hewitt-Roberts map: the gas momentum flux is {}, and \
                 annular flow needs about {}; none of these correlations applies",
                flux(momentum_flux, style),
                flux(ANNULAR_GAS_FLUX, style)
            ),
            Self::Wispy { momentum_flux } => write!(
                f,
                "the flow is wispy-annular on the Hewitt-Roberts map: the liquid momentum flux is {}, \
                 above about {}; the correlations leave out the liquid in the core",
                flux(momentum_flux, style),
                flux(WISPY_LIQUID_FLUX, style)
            ),
            Self::ThickFilm { relative_film_thickness } => write!(
                f,
                "a film of {} diameters takes up over a quarter of the section; its waves may bridge \
                 the pipe, so check that the flow is annular",
                short(relative_film_thickness)
            ),
            Self::EstimatedFilm => f.write_str(
                "the film thickness is Henstock and Hanratty's estimate, whose error adds to that of each \
                 correlation that uses it; give a measured thickness if there is one",
            ),
            Self::AccelerationLeftOut { velocity } => write!(
                f,
                "at {} the expanding gas takes a share of the pressure gradient that is left out; \
                 give the pressure to include it",
                units.of(Kind::Velocity).rounded(Velocity::from_si(velocity), 3)
            ),
            Self::BelowSmoothPipe { correlation, fanning, smooth } => write!(
                f,
                "{correlation} gives f_i = {}, below a smooth dry pipe's {}; do not design on it",
                short(fanning),
                short(smooth)
            ),
            Self::ImplausiblyHigh { correlation, fanning } => write!(
                f,
                "{correlation} gives f_i = {}, implausibly high for annular flow; do not design on it",
                short(fanning)
            ),
            Self::Disagreement { lowest, highest, spread } => write!(
                f,
                "the correlations disagree: {highest} gives {} times what {lowest} does; \
                 measure a gradient to choose among them",
                short(spread)
            ),
        }
    }
}

//! Where the correlations have been tried, and where the flow is annular.
//!
//! Liu et al. give no range for any one correlation. These are the extremes of their Table 2, for
//! air and water at 20 °C and one atmosphere, rounded outwards.

use alloc::vec::Vec;

use crate::warning::{DIAMETER, GAS_DENSITY};
use crate::{Conditions, Groups, Pattern, Warning};

const THICK_FILM_SHARE: f64 = 0.25;

// The table names no fluids, so properties get a factor of two around air's and water's.
const AIR_LIKE_DENSITY: (f64, f64) = (0.6, 2.4);
const WATER_LIKE_VISCOSITY: (f64, f64) = (0.5, 2.0);

fn outside(quantity: &'static str, value: f64, (low, high): (f64, f64)) -> Option<Warning> {
    (value < low || value > high).then_some(Warning::OutsideRange {
        quantity,
        value,
        low,
        high,
    })
}

pub(crate) fn of_groups(groups: &Groups) -> Vec<Warning> {
    let relative_film_thickness = groups.relative_film_thickness();
    let thick = 1.0 - groups.core_share() > THICK_FILM_SHARE;
    [
        thick.then_some(Warning::ThickFilm {
            relative_film_thickness,
        }),
        outside("gas Reynolds number", groups.gas_reynolds(), (17e3, 290e3)),
        outside(
            "liquid Reynolds number",
            groups.liquid_reynolds(),
            (22.0, 5800.0),
        ),
        outside("gas Froude number", groups.gas_froude(), (16.0, 340.0)),
        outside(
            "liquid Froude number",
            groups.liquid_froude(),
            (0.0015, 0.38),
        ),
        outside(
            "liquid's viscosity over water's",
            groups.viscosity_ratio(),
            WATER_LIKE_VISCOSITY,
        ),
    ]
    .into_iter()
    .flatten()
    .collect()
}

pub(crate) fn of_conditions(conditions: &Conditions) -> Vec<Warning> {
    [
        hewitt_roberts(conditions),
        // The margin keeps "2 in" inside, whichever way its conversion rounds.
        outside(DIAMETER, conditions.diameter, (0.016 - 1e-9, 0.0508 + 1e-9)),
        outside(GAS_DENSITY, conditions.gas.density, AIR_LIKE_DENSITY),
    ]
    .into_iter()
    .flatten()
    .collect()
}

fn hewitt_roberts(conditions: &Conditions) -> Option<Warning> {
    match conditions.pattern() {
        Pattern::Annular => None,
        Pattern::Wispy => Some(Warning::Wispy {
            momentum_flux: conditions.liquid.momentum_flux(),
        }),
        Pattern::NotAnnular => Some(Warning::NotAnnular {
            momentum_flux: conditions.gas.momentum_flux(),
        }),
    }
}

//! How much of a band each error makes.

use std::ops::ControlFlow;

use pipeloss_uncertainty::{END_DEVIATE, Spread, in_batches, shares};

use super::draw::FIRST_PARAMETER;
use super::driver::{Basis, Driver};
use super::outcome::{Asking, Outcome};
use super::uncertainty::HalfWidth;
use crate::error::Error;

/// One driver's part in a [`Band`](crate::Band).
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Influence {
    driver: Driver,
    basis: Basis,
    half_width: Option<HalfWidth>,
    share: f64,
    ends: [f64; 2],
}

impl Influence {
    /// The error.
    pub const fn driver(&self) -> Driver {
        self.driver
    }

    /// Where its size comes from.
    pub const fn basis(&self) -> Basis {
        self.basis
    }

    /// Its half-width, if it is an input's or was given.
    pub const fn half_width(&self) -> Option<HalfWidth> {
        self.half_width
    }

    /// Its share of the variance, from how far it alone moves the result. The shares sum to one.
    pub const fn share(&self) -> f64 {
        self.share
    }

    /// The band that it alone would give the band's [subject](crate::Band::subject), in SI.
    pub const fn ends(&self) -> [f64; 2] {
        self.ends
    }
}

impl Asking<'_> {
    /// The trials that [`swings`](Self::swings) makes.
    pub(super) const fn swing_count(&self) -> usize {
        2 * self.drawing.dimensions + 1
    }

    /// What `read` makes of each deviate at its two ends with the rest at zero, and last of all at zero.
    pub(super) fn swings<T: Send>(
        &self,
        read: impl Fn(Outcome) -> T + Sync,
        progress: impl FnMut(usize) -> ControlFlow<()>,
    ) -> Result<Vec<T>, Error> {
        let trial = |index: usize| {
            let mut deviates = vec![0.0; self.drawing.dimensions];
            if let Some(deviate) = deviates.get_mut(index / 2) {
                *deviate = [-END_DEVIATE, END_DEVIATE][index % 2];
            }
            read(self.outcome(&deviates))
        };
        in_batches(self.swing_count(), trial, progress).map_err(|_| Error::Stopped)
    }

    /// The drivers that move a result at all, largest first. A swing that has no solution counts
    /// as `unsolved`, so that an error which breaks the line is not taken for a small one.
    pub(super) fn influences(
        &self,
        own: f64,
        swings: &[Option<f64>],
        unsolved: f64,
    ) -> Vec<Influence> {
        let Some(&Some(centre)) = swings.last() else {
            return Vec::new();
        };
        let mut spreads = vec![Spread::ZERO; Driver::ALL.len()];
        for (dimension, pair) in swings.chunks_exact(2).enumerate() {
            let [a, b] = [pair[0], pair[1]].map(|end| end.unwrap_or(unsolved) - centre);
            let spread = &mut spreads[dimension.min(FIRST_PARAMETER)];
            *spread = spread.plus(Spread::between(a.min(b), a.max(b)));
        }
        let sizes: Vec<_> = (spreads.iter().map(|spread| spread.ends()))
            .map(|[low, high]| libm::hypot(low, high))
            .collect();
        let parts = Driver::ALL.iter().zip(spreads).zip(shares(&sizes));
        let mut influences: Vec<_> = parts
            .filter(|((_, spread), _)| spread.width() > 1e-9 * centre.abs())
            .map(|((&driver, spread), share)| Influence {
                driver,
                basis: self.basis(driver),
                half_width: self.half_width(driver),
                share,
                ends: spread.ends().map(|end| own + end),
            })
            .collect();
        influences.sort_by(|a, b| b.share.total_cmp(&a.share));
        influences
    }

    fn half_width(&self, driver: Driver) -> Option<HalfWidth> {
        let line = self.answer.line();
        let is_unknown = driver == Driver::Roughness && line.assumes_steel();
        line.uncertainty.half_width(driver).filter(|_| !is_unknown)
    }

    fn basis(&self, driver: Driver) -> Basis {
        let (uncertainty, doubt) = (&self.answer.line().uncertainty, &self.drawing.doubt);
        let is_measured = match driver {
            _ if uncertainty.given(driver).is_some() => return Basis::Given,
            Driver::TurbulentLaw => false,
            Driver::Transition => doubt.is_newtonian,
            Driver::TemperatureExtrapolation => doubt.is_like_the_oils(),
            Driver::ShearExtrapolation => doubt.knows_shear_rates(),
            _ => uncertainty.half_width(driver).is_none(),
        };
        if is_measured {
            Basis::Measured
        } else {
            Basis::Assumed
        }
    }
}

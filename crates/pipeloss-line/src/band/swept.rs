//! The band at each point of a sweep.

use std::ops::ControlFlow;

use pipeloss_uncertainty::{Sampler, in_batches};
use pipeloss_units::{PressureDifference, Quantity, Temperature};

use super::draw::Drawing;
use super::outcome::solve;
use super::sample::ends;
use crate::ask::sweep::SweepPoint;
use crate::error::Error;
use crate::model::line::Line;

/// The 90% band at one point of a sweep, as a [`Band`](crate::Band) gives it.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct SweepBand {
    pressure_drop: [PressureDifference; 2],
    outlet_temperature: Option<[Temperature; 2]>,
    unsolved: usize,
}

impl SweepBand {
    /// The low and high pressure drops.
    pub const fn pressure_drop(&self) -> [PressureDifference; 2] {
        self.pressure_drop
    }

    /// The low and high outlet temperatures, if the line has a heat balance.
    pub const fn outlet_temperature(&self) -> Option<[Temperature; 2]> {
        self.outlet_temperature
    }

    /// The draws with no solution.
    pub const fn unsolved(&self) -> usize {
        self.unsolved
    }
}

impl Line {
    /// The band at each point of this line's [sweep](Self::sweep) that has a result.
    ///
    /// Every point takes the same `draws`, which are best a power of two. `progress` is told the
    /// draws done and their total, and ends the work with [`Error::Stopped`] if it breaks.
    pub fn sweep_bands<'a>(
        &self,
        points: impl ExactSizeIterator<Item = &'a SweepPoint>,
        draws: usize,
        seed: u64,
        mut progress: impl FnMut(usize, usize) -> ControlFlow<()>,
    ) -> Result<Vec<Option<SweepBand>>, Error> {
        let (drawing, total) = (Drawing::of(self), points.len().saturating_mul(draws));
        let deviates: Vec<_> = (0..draws)
            .map(|draw| Sampler::new(seed).deviates(draw, drawing.dimensions))
            .collect();
        let band = |(index, point): (usize, &SweepPoint)| {
            let Some(own) = point.pressure_drop() else {
                return Ok(None);
            };
            let line =
                (point.diameter().into_iter()).try_fold(self.clone(), Self::with_diameter)?;
            let line = (point.temperature().into_iter()).try_fold(line, Self::with_temperature)?;
            let flow = point.flow_rate().si();
            let one = |draw: usize| {
                let solution = solve(&drawing.apply(line.clone(), &deviates[draw]).ok()?, flow)?;
                Some((solution.pressure_drop().si(), solution.outlet_temperature()))
            };
            let results = in_batches(draws, one, |done| progress(index * draws + done, total))
                .map_err(|_| Error::Stopped)?;
            let drops = results.iter().map(|result| Some((*result)?.0));
            let outlets = results.iter().map(|result| Some((*result)?.1?.si()));
            Ok(Some(SweepBand {
                pressure_drop: ends(own, drops, flow),
                outlet_temperature: (point.outlet_temperature())
                    .filter(|_| line.thermal().is_some())
                    .map(|own| ends(own, outlets, -1.0)),
                unsolved: results.iter().filter(|result| result.is_none()).count(),
            }))
        };
        points.enumerate().map(band).collect()
    }
}

//! What the uncertainty of a fitted rheology does to the pressure drop.

use std::f64::consts::TAU;

use pipeloss_units::{PressureDifference, Quantity, VolumeFlow};
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use crate::{Error, Line, parallel};

const DRAWS: usize = 1000;
/// The draws left out at each end, for 95%.
const TAIL: usize = DRAWS / 40;

/// The central 95% of pressure drops over 1,000 draws of the fluid's parameters.
///
/// It covers the scatter of the rheometer's readings about the fitted law, and nothing else: not
/// the choice of law or correlation, bias in the instrument, how well the sample stands for the
/// oil, or errors in bore, roughness, density and heat transfer.
#[derive(Debug, Clone, PartialEq)]
pub struct Interval {
    ends: [(PressureDifference, Line); 2],
}

impl Interval {
    /// The lower end.
    pub const fn low(&self) -> PressureDifference {
        self.ends[0].0
    }

    /// The upper end.
    pub const fn high(&self) -> PressureDifference {
        self.ends[1].0
    }

    /// The lines that give the lower and upper ends, to ask them other questions.
    pub const fn lines(&self) -> [&Line; 2] {
        [&self.ends[0].1, &self.ends[1].1]
    }
}

impl Line {
    /// The interval at a flow, or `None` if no measurement of the fluid has a covariance.
    ///
    /// Parameters are drawn from a normal distribution, K and viscosity on a logarithmic scale, and
    /// independently at each measured temperature. One seed always gives one result.
    pub fn interval(&self, flow_rate: VolumeFlow, seed: u64) -> Result<Option<Interval>, Error> {
        if self
            .fluid
            .measurements()
            .iter()
            .all(|measurement| measurement.covariance_root.is_none())
        {
            return Ok(None);
        }
        let motion = self.motion(flow_rate)?;
        let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
        let seeds: Vec<u64> = (0..DRAWS).map(|_| random.r#gen()).collect();
        let drops = parallel::map(&seeds, |&seed| {
            Ok((
                self.drawn(seed)?.solve_unchecked(motion)?.pressure_drop(),
                seed,
            ))
        });
        let mut drops = drops.into_iter().collect::<Result<Vec<_>, Error>>()?;
        drops.sort_by(|a, b| a.0.si().total_cmp(&b.0.si()));
        let (low, high) = (drops[TAIL], drops[DRAWS - 1 - TAIL]);
        Ok(Some(Interval {
            ends: [(low.0, self.drawn(low.1)?), (high.0, self.drawn(high.1)?)],
        }))
    }

    fn drawn(&self, seed: u64) -> Result<Self, Error> {
        let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
        // Box and Muller's transform, on libm so that every platform draws alike.
        let mut normal = || {
            (-2.0 * libm::log(1.0 - random.r#gen::<f64>())).sqrt()
                * libm::cos(TAU * random.r#gen::<f64>())
        };
        let problem = "the fluid's parameters are too uncertain to draw from; fit a simpler law, or more readings";
        let fluid = self
            .fluid
            .drawn(&mut normal)
            .map_err(|_| Error::Inconsistent { problem })?;
        Ok(Self {
            fluid,
            ..self.clone()
        })
    }
}

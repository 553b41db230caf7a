//! The hydraulic gradient: pressures as heights of the liquid above the terrain.

use pipeloss_units::{
    Length, Pressure, PressureDifference, Quantity, STANDARD_ATMOSPHERE, STANDARD_GRAVITY,
};

use crate::model::line::Line;
use crate::solve::solution::Solution;

/// The heights at one of a solution's points, on the terrain's datum.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Heights {
    head: Length,
    limit: Option<Length>,
    /// In Pa/m.
    weight: f64,
}

impl Heights {
    /// Where the liquid would stand in an open tube.
    pub const fn head(&self) -> Length {
        self.head
    }

    /// Where it would stand at the most that the pipe may hold.
    pub const fn limit(&self) -> Option<Length> {
        self.limit
    }

    /// A change of pressure here, as a height of the liquid.
    pub fn height_of(&self, change: PressureDifference) -> Length {
        Length::from_si(change.si() / self.weight)
    }
}

impl Line {
    /// The heights at each point of one of its solutions. With no end pressure given, the lowest
    /// pressure is taken to be one atmosphere.
    pub fn hydraulic_gradient(&self, solution: &Solution) -> Vec<Heights> {
        let (least, at_inlet) = (
            solution.least_pressures(),
            solution.segments()[0].start().density(),
        );
        let heights = solution.points().iter().map(|point| {
            let local = (point.temperature()).and_then(|own| self.fluid().density_at(own).ok());
            let weight = local.unwrap_or(at_inlet).si() * STANDARD_GRAVITY;
            let height = |pressure: Pressure| {
                point.elevation() + Length::from_si((pressure - STANDARD_ATMOSPHERE).si() / weight)
            };
            Heights {
                head: height(least(point)),
                limit: point.allowed_pressure().map(height),
                weight,
            }
        });
        heights.collect()
    }
}

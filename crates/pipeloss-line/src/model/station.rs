//! Pumps and heaters along a line.

use pipeloss_units::internal::{not_negative, positive};
use pipeloss_units::{Length, Power, PressureDifference, Quantity, STANDARD_GRAVITY, Temperature};

use crate::error::efficiency;
use crate::{Error, PumpCurve};

/// A pump station. What it loses by inefficiency warms the fluid.
#[derive(Debug, Clone, PartialEq)]
pub struct Pump {
    pub(crate) distance: Length,
    boost: Boost,
    efficiency: Option<f64>,
}

#[derive(Debug, Clone, PartialEq)]
enum Boost {
    Fixed(PressureDifference),
    Curve(PumpCurve),
}

impl Pump {
    /// A pump at `distance` from the inlet that adds a fixed pressure.
    pub fn new(distance: Length, boost: PressureDifference) -> Result<Self, Error> {
        not_negative("boost", boost.si(), " Pa")?;
        Self::at(distance, Boost::Fixed(boost))
    }

    /// A pump at `distance` from the inlet that follows a curve.
    pub fn from_curve(distance: Length, curve: PumpCurve) -> Result<Self, Error> {
        Self::at(distance, Boost::Curve(curve))
    }

    fn at(distance: Length, boost: Boost) -> Result<Self, Error> {
        not_negative("the pump's distance", distance.si(), " m")?;
        Ok(Self {
            distance,
            boost,
            efficiency: None,
        })
    }

    /// Sets one efficiency for all flows, in place of the curve's or the line's.
    pub fn with_efficiency(self, share: f64) -> Result<Self, Error> {
        Ok(Self {
            efficiency: Some(efficiency(share)?),
            ..self
        })
    }

    pub(crate) fn curve(&self) -> Option<&PumpCurve> {
        match &self.boost {
            Boost::Fixed(_) => None,
            Boost::Curve(curve) => Some(curve),
        }
    }

    pub(crate) fn boost(&self, flow: f64, density: f64) -> f64 {
        match &self.boost {
            Boost::Fixed(boost) => boost.si(),
            Boost::Curve(curve) => density * STANDARD_GRAVITY * curve.head(flow),
        }
    }

    pub(crate) fn efficiency(&self, flow: f64) -> Option<f64> {
        self.efficiency.or_else(|| self.curve()?.efficiency(flow))
    }
}

/// A heater station. It never cools, and loses no pressure.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Heater {
    pub(crate) distance: Length,
    pub(crate) outlet: Temperature,
    pub(crate) max_duty: Option<Power>,
}

impl Heater {
    /// A heater at `distance` from the inlet that warms the fluid to `outlet`.
    pub fn new(distance: Length, outlet: Temperature) -> Result<Self, Error> {
        not_negative("the heater's distance", distance.si(), " m")?;
        positive("outlet", outlet.si(), " K")?;
        Ok(Self {
            distance,
            outlet,
            max_duty: None,
        })
    }

    /// Sets the most heat that it can give.
    pub fn with_max_duty(self, max_duty: Power) -> Result<Self, Error> {
        not_negative("max_duty", max_duty.si(), " W")?;
        Ok(Self {
            max_duty: Some(max_duty),
            ..self
        })
    }
}

#[derive(Debug, Clone, PartialEq)]
pub(crate) enum Station {
    Pump(Pump),
    Heater(Heater),
}

impl Station {
    pub(crate) fn distance(&self) -> f64 {
        match self {
            Self::Pump(pump) => pump.distance.si(),
            Self::Heater(heater) => heater.distance.si(),
        }
    }
}

//! What the stations of a solved line do.

use pipeloss_units::{Length, Power, PressureDifference, Quantity, Temperature, VolumeFlow};

/// A pump at one flow.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct PumpDuty {
    pub(crate) distance: Length,
    pub(crate) flow_rate: VolumeFlow,
    pub(crate) boost: PressureDifference,
    pub(crate) head: Length,
    pub(crate) efficiency: Option<f64>,
    /// Before and after.
    pub(crate) temperatures: [Temperature; 2],
}

impl PumpDuty {
    /// The pump's distance from the inlet.
    pub const fn distance(&self) -> Length {
        self.distance
    }

    /// The flow, at the temperature of its suction.
    pub const fn flow_rate(&self) -> VolumeFlow {
        self.flow_rate
    }

    /// The pressure it adds.
    pub const fn boost(&self) -> PressureDifference {
        self.boost
    }

    /// The same as a height of the fluid.
    pub const fn head(&self) -> Length {
        self.head
    }

    /// Its efficiency, if known.
    pub const fn efficiency(&self) -> Option<f64> {
        self.efficiency
    }

    /// Flow times boost.
    pub fn hydraulic_power(&self) -> Power {
        Power::from_si(self.flow_rate.si() * self.boost.si())
    }

    /// The hydraulic power over the efficiency, if known.
    pub fn shaft_power(&self) -> Option<Power> {
        Some(self.hydraulic_power() / self.efficiency?)
    }
}

/// A heater at one flow.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct HeaterDuty {
    pub(crate) distance: Length,
    pub(crate) duty: Power,
    /// Before and after, along the flow.
    pub(crate) temperatures: [Temperature; 2],
    pub(crate) at_limit: bool,
}

impl HeaterDuty {
    /// The heater's distance from the inlet.
    pub const fn distance(&self) -> Length {
        self.distance
    }

    /// The heat it gives.
    pub const fn duty(&self) -> Power {
        self.duty
    }

    /// The temperature at which the fluid reaches it.
    pub const fn inlet_temperature(&self) -> Temperature {
        self.temperatures[0]
    }

    /// The temperature at which the fluid leaves it.
    pub const fn outlet_temperature(&self) -> Temperature {
        self.temperatures[1]
    }
}

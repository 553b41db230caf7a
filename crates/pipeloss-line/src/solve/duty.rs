//! What the stations of a solved line do.

use pipeloss_pump::{Derating, Performance};
use pipeloss_units::{
    Length, Power, Pressure, PressureDifference, Quantity, Temperature, VolumeFlow,
};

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
    pub(crate) throttled: PressureDifference,
    pub(crate) performance: Option<Performance>,
    pub(crate) suction: Option<Pressure>,
    pub(crate) available_head: Option<Length>,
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

    /// What its curve gives beyond its discharge set-point, and a valve takes away.
    pub const fn throttled(&self) -> PressureDifference {
        self.throttled
    }

    /// The pressure before it, if the line has an end pressure.
    pub const fn suction(&self) -> Option<Pressure> {
        self.suction
    }

    /// The pressure after it, if the line has an end pressure.
    pub fn discharge(&self) -> Option<Pressure> {
        Some(self.suction? + self.boost)
    }

    /// The net positive suction head available. It needs an end pressure and the vapour pressure.
    pub const fn npsh_available(&self) -> Option<Length> {
        self.available_head
    }

    /// The net positive suction head that its curve requires, if it has that.
    pub fn npsh_required(&self) -> Option<Length> {
        self.performance?.required_suction_head()
    }

    /// The factors by which viscosity lowers its curve, if it has a best point.
    pub fn derating(&self) -> Option<Derating> {
        self.performance?.derating()
    }

    /// The factor by which viscosity lowers its head at this flow, if it has a best point.
    pub fn head_factor(&self) -> Option<f64> {
        self.derating().and(Some(self.performance?.head_factor()))
    }

    /// Whether its head comes from a curve.
    pub const fn follows_curve(&self) -> bool {
        self.performance.is_some()
    }

    /// The head that it develops, before any throttling.
    pub const fn head(&self) -> Length {
        self.head
    }

    /// Its efficiency, if known.
    pub const fn efficiency(&self) -> Option<f64> {
        self.efficiency
    }

    /// Flow times boost, with what is throttled.
    pub fn hydraulic_power(&self) -> Power {
        Power::from_si(self.flow_rate.si() * (self.boost + self.throttled).si())
    }

    /// The flows that its curve covers, if it runs outside them.
    pub(crate) fn range_missed(&self) -> Option<(VolumeFlow, VolumeFlow)> {
        let ((low, high), flow) = (self.performance?.flow_range(), self.flow_rate);
        let outside = flow < low * (1.0 - 1e-6) || flow > high * (1.0 + 1e-6);
        (outside && flow > VolumeFlow::ZERO).then_some((low, high))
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

//! Places along a solved line.

use pipeloss_units::{Length, Pressure, PressureDifference, Temperature};

/// One place along the line.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Point {
    pub(crate) distance: Length,
    pub(crate) elevation: Length,
    pub(crate) temperature: Option<Temperature>,
    pub(crate) below_inlet: PressureDifference,
    pub(crate) pressure: Option<Pressure>,
    pub(crate) allowed_pressure: Option<Pressure>,
}

impl Point {
    /// The distance from the inlet, along the pipe.
    pub const fn distance(&self) -> Length {
        self.distance
    }

    /// The profile's elevation or, without one, the height above the inlet.
    pub const fn elevation(&self) -> Length {
        self.elevation
    }

    /// The temperature, if the line has one.
    pub const fn temperature(&self) -> Option<Temperature> {
        self.temperature
    }

    /// The inlet's pressure less the pressure here.
    pub const fn below_inlet(&self) -> PressureDifference {
        self.below_inlet
    }

    /// The pressure allowed here, if one was given.
    pub const fn allowed_pressure(&self) -> Option<Pressure> {
        self.allowed_pressure
    }

    /// The pressure, if an end pressure was given.
    pub const fn pressure(&self) -> Option<Pressure> {
        self.pressure
    }
}

/// A length of line beyond a summit that runs part full, at the vapour pressure.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Slack {
    pub(crate) from: Length,
    pub(crate) to: Length,
    pub(crate) loss: PressureDifference,
    pub(crate) back_pressure: Pressure,
}

impl Slack {
    /// Its end nearer the inlet.
    pub const fn from(&self) -> Length {
        self.from
    }

    /// Its end nearer the outlet.
    pub const fn to(&self) -> Length {
        self.to
    }

    /// The pressure that its fall would have given back in a full line.
    pub const fn loss(&self) -> PressureDifference {
        self.loss
    }

    /// The pressure at the end that delivers which would fill it, and all the line after it.
    pub const fn back_pressure(&self) -> Pressure {
        self.back_pressure
    }
}

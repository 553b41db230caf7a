//! A line as a gas's march sees it. Every value is in SI.

use std::f64::consts::PI;

use pipeloss_rheology::Rheology;
use pipeloss_units::{Quantity, Viscosity};

use crate::error::require;
use crate::model::fitting::Mouth;
use crate::model::line::KnownPressure;
use crate::solve::local::{Conduit, Motion};
use crate::{Error, Line, LocalFlow, Segment};

/// A line that carries a gas.
#[derive(Clone, Copy)]
pub struct Course<'a>(pub(super) &'a Line);

impl<'a> Course<'a> {
    /// Refuses what only a liquid can have.
    pub fn new(line: &'a Line) -> Result<Self, Error> {
        line.check_consistent()?;
        require(
            line.stations.is_empty(),
            "a gas line has no pumps or heaters; use compressors",
        )?;
        let for_liquid = line.mixing.is_some()
            || line.pump_efficiency.is_some()
            || line
                .segments
                .iter()
                .any(|segment| segment.drag_reduction > 0.0);
        require(
            !for_liquid,
            "a mixing term, a pump efficiency and drag reduction are for a liquid; leave them out of a gas line",
        )?;
        require(
            line.known_pressure.is_some(),
            "a gas's density follows its pressure; give the inlet or outlet pressure",
        )?;
        require(
            line.knows_temperature(),
            "a gas's density follows its temperature; give a temperature or a heat balance",
        )?;
        Ok(Self(line))
    }

    /// The line itself.
    pub const fn line(self) -> &'a Line {
        self.0
    }

    /// The pressure that is given, and whether it is the inlet's.
    pub fn known_pressure(self) -> (f64, bool) {
        match self.0.known_pressure {
            Some(KnownPressure::Outlet(pressure)) => (pressure.si(), false),
            _ => (self.0.inlet_pressure().unwrap_or_default().si(), true),
        }
    }

    /// The temperature at the inlet.
    pub fn temperature(self) -> Result<f64, Error> {
        Ok(self.0.entry_temperature()?.si())
    }

    /// The terrain's corners, as distance and elevation.
    pub fn terrain(self) -> &'a [(f64, f64)] {
        &self.0.elevation.points
    }

    /// The segments that a found diameter is given to.
    pub fn sized(self) -> impl Iterator<Item = &'a Segment> + Clone {
        let all = self.0.segments.iter().all(|segment| !segment.to_be_sized);
        self.0
            .segments
            .iter()
            .filter(move |segment| all || segment.to_be_sized)
    }

    /// A segment's bore.
    pub fn bore(self, index: usize) -> Result<f64, Error> {
        self.0.segments[index]
            .bore()
            .map_err(|cause| cause.in_segment(index))
    }

    /// Whether the gas comes from rest in a vessel.
    pub fn starts_at_rest(self) -> bool {
        self.0.segments[0].has_mouth(Mouth::Entrance)
    }

    /// The velocity heads of the narrower bore that are lost on entering a segment from the last.
    pub fn joint_loss(self, index: usize, is_after_station: bool) -> Result<f64, Error> {
        let ratio = self.bore(index)? / self.bore(index - 1)?;
        let loss = self.0.segments[index].bore_change_loss(ratio * ratio, false, is_after_station);
        Ok(self.0.deviation.fittings(loss))
    }

    /// A segment at a mass flow.
    pub fn tube(self, index: usize, mass_flow: f64) -> Result<Tube<'a>, Error> {
        let segment = &self.0.segments[index];
        let motion = if mass_flow > 0.0 {
            Motion::Flowing(mass_flow)
        } else {
            Motion::Resting(0.0)
        };
        // The last exit loses just the velocity head, so the pipe's end is at the vessel's pressure.
        let conduit = if index + 1 == self.0.segments.len() && segment.has_mouth(Mouth::Exit) {
            let mut open = segment.clone();
            open.fittings
                .retain(|fitting| fitting.mouth != Some(Mouth::Exit));
            Conduit::new(self.0, &open, motion)
        } else {
            Conduit::new(self.0, segment, motion)
        };
        let conduit = conduit.map_err(|cause| cause.in_segment(index))?;
        Ok(Tube {
            conduit,
            segment,
            index,
        })
    }
}

/// One segment at one mass flow.
pub struct Tube<'a> {
    conduit: Conduit<'a>,
    segment: &'a Segment,
    index: usize,
}

impl Tube<'_> {
    /// The ambient temperature, if the line has a heat balance.
    pub fn ambient(&self) -> Option<f64> {
        let thermal = self.conduit.line.thermal()?;
        Some(self.segment.ambient.unwrap_or(thermal.ambient).si())
    }

    /// The flow where the gas has these properties.
    pub fn flow(&self, kelvins: f64, density: f64, viscosity: f64) -> Result<LocalFlow, Error> {
        let density = self.conduit.line.deviation.density(density);
        let newtonian = Rheology::newtonian(Viscosity::from_si(viscosity))?;
        let flow = self.conduit.flow_of(kelvins, density, newtonian.into());
        flow.map_err(|cause| cause.in_segment(self.index))
    }

    /// The pressure gradients of friction and fittings, and the heat through the wall for each
    /// metre, kelvin and kilogram.
    pub fn wall(&self, flow: &LocalFlow) -> [f64; 3] {
        let (conduit, [friction, _, laminar_head, stress]) = (&self.conduit, flow.parts);
        let coefficient = conduit.line.thermal().map_or(0.0, |thermal| {
            conduit
                .line
                .deviation
                .heat_transfer(self.segment.heat_transfer_at(thermal, flow).si())
        });
        let fittings = conduit.fittings_gradient(flow.density, laminar_head, stress);
        [
            friction,
            fittings,
            coefficient * PI * conduit.diameter / conduit.motion.mass_flow(),
        ]
    }
}

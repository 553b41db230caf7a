//! The description of a line.

use pipeloss_friction::TurbulentLaw;
use pipeloss_heavy_oil::MixingTerm;
use pipeloss_units::internal::{check, not_negative, positive};
use pipeloss_units::{Length, MassFlow, Pressure, Quantity, Temperature, VolumeFlow};

use crate::band::deviation::Deviation;
use crate::band::uncertainty::Uncertainty;
use crate::checks::limits::Limits;
use crate::error::{efficiency, require};
use crate::model::station::Station;
use crate::{Balance, ElevationProfile, Error, Fluid, Heater, Pump, Segment, Thermal};

/// A fluid in segments laid end to end.
///
/// Ask it [`solve`](Self::solve), [`flows_for`](Self::flows_for), [`size_for`](Self::size_for) or
/// [`restart`](Self::restart), and then how far to trust the answer with
/// [`opinions`](Self::opinions) and [`interval`](Self::interval).
#[derive(Debug, Clone, PartialEq)]
pub struct Line {
    pub(crate) fluid: Fluid,
    pub(crate) segments: Vec<Segment>,
    pub(crate) elevation: ElevationProfile,
    /// Nearest the inlet first.
    pub(crate) stations: Vec<Station>,
    pub(crate) heat: Heat,
    pub(crate) law: TurbulentLaw,
    pub(crate) mixing: Option<MixingTerm>,
    pub(crate) known_pressure: Option<KnownPressure>,
    /// With the known pressure it gives that at the other end, which a slack line delivers against.
    pub(crate) balance: Option<Balance>,
    /// The outlet pressure asked of placed stations, where even idle ones leave more than that.
    pub(crate) behind_valve: Option<Pressure>,
    pub(crate) allowed_pressure: Option<Pressure>,
    pub(crate) pump_efficiency: Option<f64>,
    pub(crate) limits: Limits,
    pub(crate) uncertainty: Uncertainty,
    pub(crate) deviation: Deviation,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Heat {
    Isothermal(Option<Temperature>),
    Balance(Thermal),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum KnownPressure {
    Inlet(Pressure),
    Outlet(Pressure),
}

impl Line {
    /// An isothermal line of one or more segments, from the inlet on.
    pub fn new(fluid: Fluid, segments: impl IntoIterator<Item = Segment>) -> Result<Self, Error> {
        let segments: Vec<_> = segments.into_iter().collect();
        require(!segments.is_empty(), "a line needs at least one segment")?;
        let line = Self {
            fluid,
            elevation: ElevationProfile::of_segments(&segments),
            segments,
            stations: Vec::new(),
            heat: Heat::Isothermal(None),
            law: TurbulentLaw::default(),
            mixing: None,
            known_pressure: None,
            balance: None,
            behind_valve: None,
            allowed_pressure: None,
            pump_efficiency: None,
            limits: Limits::default(),
            uncertainty: Uncertainty::default(),
            deviation: Deviation::default(),
        };
        positive("the line's length", line.length().si(), " m")?;
        Ok(line)
    }

    /// Switches the heat balance on.
    #[must_use]
    pub fn with_thermal(self, thermal: Thermal) -> Self {
        Self {
            heat: Heat::Balance(thermal),
            ..self
        }
    }

    /// Sets the inlet temperature, which an isothermal line keeps throughout.
    pub fn with_temperature(self, temperature: Temperature) -> Result<Self, Error> {
        positive("temperature", temperature.si(), " K")?;
        let heat = match self.heat {
            Heat::Isothermal(_) => Heat::Isothermal(Some(temperature)),
            Heat::Balance(thermal) => Heat::Balance(Thermal {
                inlet: temperature,
                ..thermal
            }),
        };
        Ok(Self { heat, ..self })
    }

    /// Takes elevations from a profile as long as the line, in place of the segments' rises.
    pub fn with_elevation(self, profile: &ElevationProfile) -> Result<Self, Error> {
        let level = self
            .segments
            .iter()
            .all(|segment| segment.rise == Length::ZERO);
        require(
            level,
            "both an elevation profile and a segment's rise are given; keep one of them",
        )?;
        Ok(Self {
            elevation: profile.fitted_to(self.length().si())?,
            ..self
        })
    }

    /// Adds a pump. Stations at one distance act in the order they were added.
    pub fn with_pump(self, pump: Pump) -> Result<Self, Error> {
        self.with_station(Station::Pump(pump))
    }

    /// Adds a heater, which needs the heat balance.
    pub fn with_heater(self, heater: Heater) -> Result<Self, Error> {
        self.with_station(Station::Heater(heater))
    }

    fn with_station(mut self, station: Station) -> Result<Self, Error> {
        let distance = station.distance();
        let on_line = distance <= self.length().si() * (1.0 + 1e-9);
        check(
            "the station's distance",
            distance,
            " m",
            on_line,
            "no more than the line's length",
        )?;
        let place = self
            .stations
            .partition_point(|other| other.distance() <= distance);
        self.stations.insert(place, station);
        Ok(self)
    }

    /// Sets the law of turbulent friction. Laminar flow is exact under any law.
    #[must_use]
    pub fn with_turbulent_law(self, law: impl Into<TurbulentLaw>) -> Self {
        Self {
            law: law.into(),
            ..self
        }
    }

    /// Adds Falconi's mixing term, whose a and b must belong to this fluid's K and n.
    #[must_use]
    pub fn with_mixing(self, mixing: MixingTerm) -> Self {
        Self {
            mixing: Some(mixing),
            ..self
        }
    }

    /// Fixes the pressure at the inlet, before any pump there, in place of one at the outlet.
    pub fn with_inlet_pressure(self, pressure: Pressure) -> Result<Self, Error> {
        not_negative("the inlet pressure", pressure.si(), " Pa absolute")?;
        Ok(Self {
            known_pressure: Some(KnownPressure::Inlet(pressure)),
            ..self
        })
    }

    /// Fixes the pressure at the outlet, in place of one at the inlet.
    pub fn with_outlet_pressure(self, pressure: Pressure) -> Result<Self, Error> {
        not_negative("the outlet pressure", pressure.si(), " Pa absolute")?;
        Ok(Self {
            known_pressure: Some(KnownPressure::Outlet(pressure)),
            ..self
        })
    }

    /// Sets the pressure that the pipe may bear, which needs an end pressure to be checked.
    pub fn with_allowed_pressure(self, pressure: Pressure) -> Result<Self, Error> {
        positive("the allowed pressure", pressure.si(), " Pa absolute")?;
        Ok(Self {
            allowed_pressure: Some(pressure),
            ..self
        })
    }

    /// Sets the efficiency of whatever drives the inlet, and of each pump without its own.
    pub fn with_pump_efficiency(self, share: f64) -> Result<Self, Error> {
        Ok(Self {
            pump_efficiency: Some(efficiency(share)?),
            ..self
        })
    }

    /// Gives this diameter to the segments that are to be sized or, if none is, to every segment.
    pub fn with_diameter(mut self, diameter: Length) -> Result<Self, Error> {
        positive("diameter", diameter.si(), " m")?;
        let all = self.segments.iter().all(|segment| !segment.to_be_sized);
        for segment in self
            .segments
            .iter_mut()
            .filter(|segment| all || segment.to_be_sized)
        {
            segment.diameter = Some(diameter);
        }
        Ok(self)
    }

    /// The fluid.
    pub const fn fluid(&self) -> &Fluid {
        &self.fluid
    }

    /// The segments, from the inlet on.
    pub fn segments(&self) -> &[Segment] {
        &self.segments
    }

    /// The length along the pipe.
    pub fn length(&self) -> Length {
        self.segments
            .iter()
            .fold(Length::ZERO, |sum, segment| sum + segment.length)
    }

    /// The volume flow at the inlet temperature that carries a mass flow.
    pub fn flow_rate_of(&self, mass_flow: MassFlow) -> Result<VolumeFlow, Error> {
        Ok(VolumeFlow::from_si(
            mass_flow.si() / self.fluid.density_at(self.entry_temperature()?)?.si(),
        ))
    }

    /// The most that a segment may hold: the lower of the pressure given and its wall's rating.
    pub fn allowed_in(&self, segment: &Segment) -> Option<Pressure> {
        let limits = [
            segment.allowed_pressure.or(self.allowed_pressure),
            segment.rating(),
        ];
        limits
            .into_iter()
            .flatten()
            .min_by(|a, b| a.si().total_cmp(&b.si()))
    }

    /// The heat balance, if it is switched on.
    pub fn thermal(&self) -> Option<&Thermal> {
        match &self.heat {
            Heat::Isothermal(_) => None,
            Heat::Balance(thermal) => Some(thermal),
        }
    }

    /// The same line, which knows the pressure that it is to meet.
    pub(crate) fn balanced(&self, balance: Balance) -> Self {
        Self {
            balance: Some(balance),
            ..self.clone()
        }
    }

    pub(crate) fn inlet_pressure(&self) -> Option<Pressure> {
        match self.known_pressure? {
            KnownPressure::Inlet(pressure) => Some(pressure),
            KnownPressure::Outlet(_) => None,
        }
    }

    pub(crate) fn has_set_point(&self) -> bool {
        self.pumps().any(|pump| pump.set_point.is_some())
    }

    /// The segment that leads up to a place, or at the inlet the first.
    pub(crate) fn segment_before(&self, distance: Length) -> usize {
        let mut end = 0.0;
        let reaches = |segment: &Segment| {
            end += segment.length.si();
            distance.si() <= end + 1e-9 * segment.length.si()
        };
        self.segments
            .iter()
            .position(reaches)
            .unwrap_or(self.segments.len() - 1)
    }

    pub(crate) fn cools_and_thickens(&self) -> bool {
        self.thermal().is_some() && self.fluid.depends_on_temperature()
    }

    pub(crate) fn knows_temperature(&self) -> bool {
        self.heat != Heat::Isothermal(None)
    }

    pub(crate) fn entry_temperature(&self) -> Result<Temperature, Error> {
        match self.heat {
            Heat::Balance(Thermal {
                inlet: temperature, ..
            })
            | Heat::Isothermal(Some(temperature)) => Ok(temperature),
            Heat::Isothermal(None) => {
                let problem = "the fluid's properties depend on temperature, and the line has none; give a temperature or a heat balance";
                require(!self.fluid.depends_on_temperature(), problem)
                    .map(|()| Fluid::STANDARD_TEMPERATURE)
            }
        }
    }

    pub(crate) fn pumps(&self) -> impl Iterator<Item = &Pump> {
        self.stations.iter().filter_map(|station| match station {
            Station::Pump(pump) => Some(pump),
            Station::Heater(_) => None,
        })
    }

    /// Refuses settings that would otherwise be silently ignored.
    pub(crate) fn check_consistent(&self) -> Result<(), Error> {
        let any_segment = |test: fn(&Segment) -> bool| self.segments.iter().any(test);
        let needs_heat = self.pumps().count() < self.stations.len()
            || any_segment(|segment| segment.ambient.is_some() || segment.heat_transfer.is_some());
        require(
            !needs_heat || self.thermal().is_some(),
            "a heater, or a segment's ambient, heat transfer or layers, needs the line's thermal data; add them",
        )?;
        require(
            !self.has_set_point() || self.inlet_pressure().is_some(),
            "a pump's discharge pressure leaves its boost open without the line's inlet pressure; give that, in place of the outlet's if the flow is given",
        )?;
        let has_limit = self.allowed_pressure.is_some()
            || any_segment(|segment| segment.allowed_pressure.is_some());
        require(
            !has_limit || self.known_pressure.is_some(),
            "the allowed pressure cannot be checked without an inlet or outlet pressure; give one",
        )
    }
}

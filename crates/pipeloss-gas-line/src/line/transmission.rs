//! A gas and its compressors, to put in a line.

use pipeloss_gas::Rate;
use pipeloss_line::internal::{Course, Goal, Medium, carrying, medium_of};
use pipeloss_line::{GasMessage, Line, Solution, Thermal};
use pipeloss_rheology::Rheology;
use pipeloss_units::{
    Density, HeatTransferCoefficient, Pressure, Quantity, Temperature, VolumeFlow,
};

use super::course::{Laid, reach};
use super::written;
use crate::equation::{checked_efficiency, standard_density};
use crate::fluid::Thermo;
use crate::{Compressor, Error, Fluid};

/// Assumed for the film inside a pipe's wall, unless the gas's conductivity is given.
const PRANDTL: f64 = 0.8;
/// A fluid denser than this, in kg/m³, can surge like a liquid.
const DENSE: f64 = 300.0;

/// A gas and its compressors. As a line's fluid it is asked all that a liquid is.
///
/// The line needs a temperature or a heat balance, and a pressure at one end. Its flows are in
/// standard m³/s, and [`Outcome`](crate::Outcome) reads what else a solution holds.
#[derive(Debug, Clone, PartialEq)]
pub struct Transmission {
    fluid: Fluid,
    typical: Thermo,
    /// In order of distance.
    compressors: Vec<Compressor>,
    efficiency: f64,
}

impl Transmission {
    /// The gas of a line with this pressure at one end, and this temperature at its inlet.
    ///
    /// That state serves only the film inside a heat path, and the surge of a dense fluid.
    pub fn new(
        fluid: impl Into<Fluid>,
        pressure: Pressure,
        temperature: Temperature,
    ) -> Result<Self, Error> {
        let fluid = fluid.into();
        let typical = fluid.at(pressure.si(), temperature.si())?;
        Ok(Self {
            fluid,
            typical,
            compressors: Vec::new(),
            efficiency: 1.0,
        })
    }

    /// A line's gas, if it carries one.
    pub fn of(line: &Line) -> Option<&Self> {
        medium_of(line)
    }

    /// Adds a compressor. Those at one distance act in the order they were added, as stages.
    #[must_use]
    pub fn with_compressor(mut self, compressor: Compressor) -> Self {
        let place = self
            .compressors
            .partition_point(|other| other.distance <= compressor.distance);
        self.compressors.insert(place, compressor);
        self
    }

    /// Sets the pipeline efficiency of Weymouth's and the Panhandle equations. The default is 1.
    pub fn with_efficiency(self, efficiency: f64) -> Result<Self, Error> {
        Ok(Self {
            efficiency: checked_efficiency(efficiency)?,
            ..self
        })
    }

    /// The gas.
    pub const fn fluid(&self) -> &Fluid {
        &self.fluid
    }

    /// A heat balance for this gas, which needs no specific heat.
    pub fn thermal(
        &self,
        inlet: Temperature,
        ambient: Temperature,
        heat_transfer: HeatTransferCoefficient,
    ) -> Result<Thermal, pipeloss_line::Error> {
        let specific_heat = self.typical.isobaric_heat();
        Thermal::new(
            inlet,
            ambient,
            heat_transfer,
            Quantity::from_si(specific_heat),
        )?
        .with_fluid_conductivity(Quantity::from_si(
            self.typical.viscosity * specific_heat / PRANDTL,
        ))
    }

    /// The fluid to give [`Line::new`].
    pub fn line_fluid(&self) -> Result<pipeloss_line::Fluid, pipeloss_line::Error> {
        let thin = Rheology::newtonian(Quantity::from_si(self.typical.viscosity))?;
        let mut fluid = pipeloss_line::Fluid::new(thin, self.standard_density())?;
        if self.typical.density > DENSE {
            fluid = fluid.with_bulk_modulus(Quantity::from_si(
                self.typical.density * self.typical.sound_squared(),
            ))?;
        }
        Ok(carrying(fluid, self.clone()))
    }

    /// The mass of a standard cubic metre: an ideal gas's at 15 °C and one atmosphere.
    pub fn standard_density(&self) -> Density {
        Density::from_si(standard_density(self.fluid.molar_mass().si()))
    }

    /// A rate as the flow to ask `line` about. An actual volume is at the inlet, and needs its pressure.
    pub fn flow_rate_of(
        &self,
        line: &Line,
        rate: impl Into<Rate>,
    ) -> Result<VolumeFlow, pipeloss_line::Error> {
        let course = Course::new(line)?;
        let mass_flow = match (rate.into(), course.known_pressure()) {
            (Rate::Mass(flow), _) => flow.si(),
            (Rate::Molar(flow), _) => flow.si() * self.fluid.molar_mass().si(),
            (Rate::InletVolume(flow), (inlet, true)) => {
                flow.si() * self.fluid.at(inlet, course.temperature()?)?.density
            }
            _ => {
                let problem = "an actual volume of gas needs the inlet pressure; give that, or the flow by mass (kg/s) or standard volume (Sm3/h, MMscfd)";
                return Err(Error::Inconsistent { problem }.into());
            }
        };
        Ok(VolumeFlow::from_si(
            mass_flow / self.standard_density().si(),
        ))
    }
}

impl Medium for Transmission {
    fn solve(&self, course: Course<'_>, goal: Goal) -> Result<Solution, pipeloss_line::Error> {
        let (run, sized) = reach(&self.fluid, &self.compressors, course, goal)?;
        let course = sized.as_ref().map_or(Ok(course), Course::new)?;
        let laid = Laid::new(&self.fluid, &self.compressors, course)?;
        Ok(written::solution(&laid, &run, self.efficiency)?)
    }
}

impl From<Error> for pipeloss_line::Error {
    fn from(error: Error) -> Self {
        match error {
            Error::Line(own) => *own,
            other => Self::Gas(GasMessage::new(other)),
        }
    }
}

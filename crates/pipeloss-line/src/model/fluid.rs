//! What flows in a line.

use std::str::FromStr;

use pipeloss_rheology::{DensityTable, FlowCurve, FlowCurveTable, Rheology, Walther};
use pipeloss_units::internal::{check, not_negative, positive};
use pipeloss_units::{
    Density, Pressure, PressureDifference, Quantity, ShearRate, Stress, Temperature, Viscosity,
};

use crate::error::require;
use crate::gas::opaque::Opaque;
use crate::limits::MAX_FLOW_INDEX;
use crate::model::shift::Shift;
use crate::{Error, Measurement};

/// A liquid: its rheology and density, constant or by temperature.
#[derive(Debug, Clone, PartialEq)]
pub struct Fluid {
    viscous: Viscous,
    density: FluidDensity,
    /// Coldest first, and empty for Walther's law.
    measurements: Vec<Measurement>,
    vapour_pressure: Option<Pressure>,
    /// Of a law that spans all temperatures.
    misfit: Option<f64>,
    pub(crate) pour_point: Option<Temperature>,
    bulk_modulus: Option<PressureDifference>,
    pub(crate) density_shift: Shift,
    /// The gas that it stands for.
    pub(crate) gas: Option<Opaque>,
}

#[derive(Debug, Clone, PartialEq)]
enum Viscous {
    Constant(FlowCurve),
    Table(FlowCurveTable),
    Walther(Walther),
}

/// A constant density or a table by temperature. Both convert into it.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub enum FluidDensity {
    /// The same at every temperature.
    Constant(Density),
    /// Interpolated by temperature.
    Table(DensityTable),
    /// A crude oil's density at 60 °F, as its API gravity gives it.
    ///
    /// It follows temperature by the volume correction for crude of API MPMS 11.1 (1980), as commonly
    /// quoted: the factor exp(-α ΔT (1 + 0.8 α ΔT)), with α = 341.0957/ρ² per °F.
    Crude(Density),
}

impl FluidDensity {
    /// The density at a temperature.
    pub fn at(&self, temperature: Temperature) -> Result<Density, Error> {
        match self {
            Self::Constant(density) => Ok(*density),
            Self::Table(table) => Ok(table.at(temperature)?),
            Self::Crude(standard) => {
                let fahrenheit = 1.8 * (temperature - Fluid::STANDARD_TEMPERATURE).si();
                let expansion = 341.0957 / (standard.si() * standard.si()) * fahrenheit;
                let density = standard.si() * libm::exp(-expansion * (1.0 + 0.8 * expansion));
                Ok(Density::from_si(positive("density", density, " kg/m3")?))
            }
        }
    }
}

/// Reads a density with its unit. An API gravity is a crude's density at 60 °F.
impl FromStr for FluidDensity {
    type Err = pipeloss_units::Error;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let is_gravity = text.to_ascii_lowercase().contains("api");
        text.parse().map(if is_gravity {
            Self::Crude
        } else {
            Self::Constant
        })
    }
}

impl From<Density> for FluidDensity {
    fn from(density: Density) -> Self {
        Self::Constant(density)
    }
}

impl From<DensityTable> for FluidDensity {
    fn from(table: DensityTable) -> Self {
        Self::Table(table)
    }
}

impl Fluid {
    /// 60 °F, at which a fluid that needs no temperature is taken when it is given none.
    pub const STANDARD_TEMPERATURE: Temperature = Temperature::from_celsius(28.0 / 1.8);

    /// A fluid with one rheology at every temperature. Its flow index is at most 2.
    pub fn new(rheology: Rheology, density: impl Into<FluidDensity>) -> Result<Self, Error> {
        Self::from_measurements([Measurement::new(rheology)], density)
    }

    /// A fluid from one measurement, or from several that each have a temperature and are
    /// interpolated as a [`FlowCurveTable`].
    pub fn from_measurements(
        measurements: impl IntoIterator<Item = Measurement>,
        density: impl Into<FluidDensity>,
    ) -> Result<Self, Error> {
        let mut measurements: Vec<_> = measurements.into_iter().collect();
        for Measurement { curve, .. } in &measurements {
            let name = match curve.rheology() {
                Some(_) => "flow_index",
                None => "the steepest slope of the fluid's pipe-flow curve on log axes",
            };
            let highest = curve.highest_flow_index();
            check(
                name,
                highest,
                "",
                highest <= MAX_FLOW_INDEX,
                "at most 2 in a line",
            )?;
        }
        let kelvins = |measurement: &Measurement| measurement.temperature.unwrap_or_default().si();
        measurements.sort_by(|a, b| kelvins(a).total_cmp(&kelvins(b)));
        let viscous = if let [only] = &measurements[..] {
            Viscous::Constant(only.curve.clone())
        } else {
            let entries: Vec<_> = measurements
                .iter()
                .filter_map(|entry| Some((entry.temperature?, entry.curve.clone())))
                .collect();
            require(
                entries.len() == measurements.len(),
                "each of several measurements needs its temperature",
            )?;
            Viscous::Table(FlowCurveTable::new(entries)?)
        };
        Self::assemble(viscous, density.into(), measurements)
    }

    /// A Newtonian fluid whose kinematic viscosity follows Walther's law.
    pub fn from_walther(law: Walther, density: impl Into<FluidDensity>) -> Result<Self, Error> {
        Self::assemble(Viscous::Walther(law), density.into(), Vec::new())
    }

    fn assemble(
        viscous: Viscous,
        density: FluidDensity,
        measurements: Vec<Measurement>,
    ) -> Result<Self, Error> {
        if let FluidDensity::Constant(density) | FluidDensity::Crude(density) = density {
            positive("density", density.si(), " kg/m3")?;
        }
        Ok(Self {
            viscous,
            density,
            measurements,
            vapour_pressure: None,
            misfit: None,
            pour_point: None,
            bulk_modulus: None,
            density_shift: Shift::default(),
            gas: None,
        })
    }

    /// Sets the vapour pressure, best taken at the line's warmest. A line warns below it.
    pub fn with_vapour_pressure(self, vapour_pressure: Pressure) -> Result<Self, Error> {
        not_negative("vapour_pressure", vapour_pressure.si(), " Pa absolute")?;
        Ok(Self {
            vapour_pressure: Some(vapour_pressure),
            ..self
        })
    }

    /// Sets the rms relative error of a law that spans all temperatures, as Walther's does.
    pub fn with_misfit(self, rms_relative_error: f64) -> Result<Self, Error> {
        let misfit = Some(not_negative("rms_error", rms_relative_error, "")?);
        Ok(Self { misfit, ..self })
    }

    /// The largest rms relative error known: its own, or a measurement's.
    pub fn misfit(&self) -> Option<f64> {
        let measured = self.measurements.iter().filter_map(Measurement::misfit);
        measured.chain(self.misfit).reduce(f64::max)
    }

    /// Sets the pour point. A line warns within 15 K of it, where wax may thicken the oil.
    pub fn with_pour_point(self, pour_point: Temperature) -> Result<Self, Error> {
        positive("pour_point", pour_point.si(), " K")?;
        let pour_point = Some(pour_point);
        Ok(Self { pour_point, ..self })
    }

    /// Sets the bulk modulus, which the surge check needs.
    pub fn with_bulk_modulus(mut self, modulus: PressureDifference) -> Result<Self, Error> {
        positive("bulk_modulus", modulus.si(), " Pa")?;
        self.bulk_modulus = Some(modulus);
        Ok(self)
    }

    /// The bulk modulus, if given.
    pub const fn bulk_modulus(&self) -> Option<PressureDifference> {
        self.bulk_modulus
    }

    /// The vapour pressure, if given.
    pub const fn vapour_pressure(&self) -> Option<Pressure> {
        self.vapour_pressure
    }

    /// The measurements, coldest first. A fluid from Walther's law has none.
    pub fn measurements(&self) -> &[Measurement] {
        &self.measurements
    }

    /// Whether the rheology or the density is given by temperature, and so needs one. An API gravity does not.
    pub fn depends_on_temperature(&self) -> bool {
        !matches!(
            (&self.viscous, &self.density),
            (
                Viscous::Constant(_),
                FluidDensity::Constant(_) | FluidDensity::Crude(_)
            )
        )
    }

    /// Whether temperature changes it at all.
    pub fn changes_with_temperature(&self) -> bool {
        self.depends_on_temperature()
            || self.gas.is_some()
            || matches!(self.density, FluidDensity::Crude(_))
    }

    /// The density at a temperature.
    pub fn density_at(&self, temperature: Temperature) -> Result<Density, Error> {
        let density = self.density.at(temperature)?.si();
        Ok(Density::from_si(self.density_shift.apply(density)))
    }

    /// The rheology at a temperature. It is an error for a law that only
    /// [`curve_at`](Self::curve_at) can give.
    pub fn rheology_at(&self, temperature: Temperature) -> Result<Rheology, Error> {
        let rheology = self.curve_at(temperature)?.rheology();
        rheology.ok_or(Error::Inconsistent {
            problem: "this needs a newtonian, power-law, bingham or herschel-bulkley fluid",
        })
    }

    /// The flow curve at a temperature.
    pub fn curve_at(&self, temperature: Temperature) -> Result<FlowCurve, Error> {
        Ok(match &self.viscous {
            Viscous::Constant(curve) => curve.clone(),
            Viscous::Table(table) => table.at(temperature)?,
            Viscous::Walther(law) => {
                let viscosity = law.at(temperature)?.si() * self.density_at(temperature)?.si();
                Rheology::newtonian(Viscosity::from_si(viscosity))?.into()
            }
        })
    }

    pub(crate) fn rheology_range(&self) -> Option<(Temperature, Temperature)> {
        match &self.viscous {
            Viscous::Constant(_) => None,
            Viscous::Table(table) => Some(table.temperature_range().into_inner()),
            Viscous::Walther(law) => Some(law.temperature_range().into_inner()),
        }
    }

    pub(crate) fn density_range(&self) -> Option<(Temperature, Temperature)> {
        match &self.density {
            FluidDensity::Constant(_) | FluidDensity::Crude(_) => None,
            FluidDensity::Table(table) => Some(table.temperature_range().into_inner()),
        }
    }

    /// Also the index of the first measurement at or above the temperature.
    fn count_colder_than(&self, temperature: Temperature) -> usize {
        self.measurements
            .partition_point(|entry| entry.temperature < Some(temperature))
    }

    /// The nearest measured temperature above or below `kelvins`, if the rheology is a table.
    pub(crate) fn next_corner(&self, kelvins: f64, above: bool) -> Option<f64> {
        if !matches!(self.viscous, Viscous::Table(_)) {
            return None;
        }
        let warmer = self.count_colder_than(Temperature::from_kelvins(kelvins));
        let index = if above {
            warmer
        } else {
            warmer.checked_sub(1)?
        };
        Some(self.measurements.get(index)?.temperature?.si())
    }

    /// The measured shear rates that `shear_rate` lies outside, at either neighbouring temperature.
    pub(crate) fn shear_range_missed(
        &self,
        shear_rate: ShearRate,
        temperature: Temperature,
    ) -> Option<(ShearRate, ShearRate)> {
        let colder = self
            .measurements
            .partition_point(|entry| entry.temperature <= Some(temperature));
        let warmer = self.count_colder_than(temperature);
        [colder.saturating_sub(1), warmer]
            .into_iter()
            .filter_map(|index| self.measurements.get(index)?.shear_rate_range)
            .find(|&(low, high)| !(low..=high).contains(&shear_rate))
    }

    /// The measured temperatures either side, if the yield stress between them is ill known and
    /// could be a tenth of the wall stress.
    pub(crate) fn yield_stress_gap(
        &self,
        temperature: Temperature,
        wall_stress: Stress,
    ) -> Option<(Temperature, Temperature)> {
        let warmer = self.count_colder_than(temperature);
        let (cold, warm) = (
            self.measurements.get(warmer.checked_sub(1)?)?,
            self.measurements.get(warmer)?,
        );
        let (from, to) = (cold.temperature?, warm.temperature?);
        let share = (temperature - from).si() / (to - from).si();
        let [high, low] = [cold, warm].map(|entry| entry.curve.yield_stress().si());
        let doubt = high * share.min(1.0 - share);
        (high > 20.0 * low && wall_stress.si() > 0.0 && doubt > 0.1 * wall_stress.si())
            .then_some((from, to))
    }

    /// The same fluid with each measurement's parameters drawn from its covariance.
    pub(crate) fn drawn(&self, normal: &mut impl FnMut() -> f64) -> Result<Self, Error> {
        let measurements = self
            .measurements
            .iter()
            .map(|entry| entry.drawn(normal))
            .collect::<Result<Vec<_>, _>>()?;
        let fluid = Self::from_measurements(measurements, self.density.clone())?;
        Ok(Self {
            viscous: fluid.viscous,
            measurements: fluid.measurements,
            ..self.clone()
        })
    }
}

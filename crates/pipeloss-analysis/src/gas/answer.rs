//! A solved gas pipe, whichever way it was solved.

use pipeloss_friction::Regime;
use pipeloss_gas::{Dmytriv, Model, Species};
use pipeloss_gas_line::Estimate;
use pipeloss_real_gas::Composition;
use pipeloss_units::{
    Darcy, Density, DisplayUnit, GAS_CONSTANT, Length, Mass, MassFlow, MolarFlow, MolarMass,
    Pressure, PressureDifference, Quantity, ReferenceState, Temperature, UnitSystem, Velocity,
    Viscosity, VolumeFlow,
};

use super::error::standard_unit;
use super::warning::Warning;

/// What was solved for.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Unknown {
    /// The inlet pressure.
    InletPressure,
    /// The outlet pressure.
    OutletPressure,
    /// The flow.
    Flow,
    /// The friction factor that a measurement implies.
    Darcy,
    /// The inner diameter.
    Diameter,
}

/// Declares a result whose fields only this job sets, each with its accessor.
macro_rules! result {
    ($(#[$doc:meta])* $name:ident { $($(#[$field_doc:meta])* $field:ident: $type:ty,)* }
     $($own:ident: $own_type:ty,)*) => {
        $(#[$doc])*
        #[derive(Debug, Clone, PartialEq)]
        pub struct $name {
            $(pub(super) $field: $type,)*
            $(pub(super) $own: $own_type,)*
        }

        impl $name {
            $($(#[$field_doc])* pub const fn $field(&self) -> $type { self.$field })*
        }
    };
}

result! {
    /// The gas at one place. Pressure and temperature are static.
    Point {
        /// The distance from the inlet.
        distance: Length,
        /// The absolute pressure.
        pressure: Pressure,
        /// The temperature.
        temperature: Temperature,
        /// The density.
        density: Density,
        /// The mean velocity.
        velocity: Velocity,
        /// The actual volume flow.
        flow_rate: VolumeFlow,
        /// The velocity over the speed of sound.
        mach: f64,
        /// The compressibility factor Z.
        compressibility: f64,
    }
}

result! {
    /// The properties that were used, at the inlet.
    Properties {
        /// The named gas, if it is one.
        species: Option<Species>,
        /// The molar mass.
        molar_mass: MolarMass,
        /// The ratio of heat capacities.
        heat_capacity_ratio: f64,
        /// The viscosity.
        viscosity: Viscosity,
        /// The compressibility factor Z.
        compressibility: f64,
    }
    composition: Option<Composition>,
}

impl Properties {
    /// What it is made of, if it was taken as a real gas.
    pub const fn composition(&self) -> Option<&Composition> {
        self.composition.as_ref()
    }
}

result! {
    /// The most that can flow from an inlet pressure.
    Limit {
        /// That flow.
        mass_flow: MassFlow,
        /// The outlet's pressure then.
        outlet_pressure: Pressure,
        /// Whether choking sets it, and not a change of phase.
        is_choking: bool,
    }
}

result! {
    /// A pipe with its pressures, flow and friction all known.
    Answer {
        /// What was solved for.
        unknown: Unknown,
        /// How the gas exchanges heat.
        model: Model,
        /// The inner diameter.
        diameter: Length,
        /// The wall's roughness, unless the friction factor was given.
        roughness: Option<Length>,
        /// The outlet pressure as given, which a choked line does not reach.
        back_pressure: Option<Pressure>,
        /// The mass flow.
        mass_flow: MassFlow,
        /// The friction factor that joins the pressures and the flow.
        darcy: Darcy,
        /// The pipe's own factor at this flow, which differs only from an implied one.
        expected_darcy: Darcy,
        /// The Reynolds number at the inlet.
        reynolds: f64,
        /// The regime at the inlet.
        regime: Regime,
        /// Whether the gas leaves at its limiting speed.
        is_choked: bool,
        /// How far the outlet is above the inlet.
        rise: Length,
        /// The gas that the pipe holds.
        line_pack: Mass,
        /// Whether the estimates are worth reading: the gas is natural, or an efficiency was given.
        asks_estimates: bool,
        /// The Mach number at which the outlet would choke.
        limiting_mach: f64,
        /// The mean free path over the diameter, at the outlet.
        outlet_knudsen: f64,
    }
    gas: Properties,
    limit: Limit,
    estimates: Vec<Estimate>,
    reference: Option<ReferenceState>,
    points: Vec<Point>,
    curve: Vec<Point>,
    dmytriv: Option<Dmytriv>,
    warnings: Vec<Warning>,
}

/// The shares of the length to plot. They crowd towards the outlet, where a choking line steepens.
pub(super) fn plotted_shares() -> impl Iterator<Item = f64> {
    const STEPS: u32 = 120;
    let left = (0..=STEPS)
        .rev()
        .map(|step| f64::from(step) / f64::from(STEPS));
    left.map(|left| 1.0 - left * left)
}

/// The mean over the length of a curve's points, by the trapezoid rule.
pub(super) fn mean(curve: &[Point], of: impl Fn(&Point) -> f64) -> f64 {
    let area = |ends: &[Point]| {
        (ends[1].distance - ends[0].distance).si() * of(&ends[0]).midpoint(of(&ends[1]))
    };
    curve.windows(2).map(area).sum::<f64>() / curve[curve.len() - 1].distance.si()
}

impl Answer {
    /// The gas.
    pub const fn gas(&self) -> &Properties {
        &self.gas
    }

    /// The most that can flow from this inlet pressure.
    pub const fn limit(&self) -> &Limit {
        &self.limit
    }

    /// What Weymouth's and the Panhandle equations give.
    pub fn estimates(&self) -> &[Estimate] {
        &self.estimates
    }

    /// The mean of p/ρ along the pipe.
    pub(super) fn mean_flow_work(&self) -> f64 {
        mean(&self.curve, |point| {
            point.pressure.si() / point.density.si()
        })
    }

    /// Evenly spaced places, from the inlet to the outlet.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// Places close enough to draw a curve through.
    pub fn curve(&self) -> &[Point] {
        &self.curve
    }

    /// The gas just inside the inlet.
    pub fn inlet(&self) -> &Point {
        &self.points[0]
    }

    /// The gas just inside the outlet.
    pub fn outlet(&self) -> &Point {
        &self.points[self.points.len() - 1]
    }

    /// The inlet's pressure less the outlet's.
    pub fn pressure_drop(&self) -> PressureDifference {
        self.inlet().pressure - self.outlet().pressure
    }

    /// The flow by amount.
    pub fn molar_flow(&self) -> MolarFlow {
        MolarFlow::from_si(self.mass_flow.si() / self.gas.molar_mass.si())
    }

    /// A unit of standard volume and its state: the one the flow was given at, or else the system's.
    pub fn standard(&self, units: UnitSystem) -> (DisplayUnit, ReferenceState) {
        standard_unit(self.reference, units)
    }

    /// The flow as an ideal gas at the SI [`standard`](Self::standard) state.
    pub fn standard_flow(&self) -> VolumeFlow {
        let state = self.standard(UnitSystem::Si).1;
        let energy = self.molar_flow().si() * GAS_CONSTANT * state.temperature().si();
        VolumeFlow::from_si(energy / state.pressure().si())
    }

    /// Dmytriv's coefficient at the outlet, if it was asked for.
    pub const fn dmytriv(&self) -> Option<&Dmytriv> {
        self.dmytriv.as_ref()
    }

    /// Reasons to trust the answer less.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }
}

//! The flow, from its Reynolds number or from a fluid in a pipe.

use std::f64::consts::FRAC_PI_4;

use pipeloss_profile::{Conditions, Model};
use pipeloss_rheology::Rheology;
use pipeloss_units::{
    AnyViscosity, Consistency, Density, Length, Quantity, Stress, Velocity, VolumeFlow,
};

use super::error::Error;
use crate::common::setters;

const SPEED: &[&str] = &["velocity", "flow_rate"];

const CONFLICTS: [(&str, &str); 9] = [
    ("re", "viscosity"),
    ("re", "consistency"),
    ("re", "yield_stress"),
    ("viscosity", "consistency"),
    ("viscosity", "n"),
    ("viscosity", "plug"),
    ("consistency", "plug"),
    ("velocity", "flow_rate"),
    ("roughness", "relative_roughness"),
];

const NEEDS: [(&str, &[&str]); 7] = [
    ("viscosity", &["density"]),
    ("consistency", &["n"]),
    ("consistency", &["density"]),
    ("density", &["diameter"]),
    ("density", SPEED),
    ("roughness", &["diameter"]),
    ("flow_rate", &["diameter"]),
];

/// A Reynolds number, or a fluid with its pipe and flow; and the model to show.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Settings {
    pub(super) model: Model,
    pub(super) points: Option<usize>,
    reynolds: Option<f64>,
    flow_index: Option<f64>,
    plug: Option<f64>,
    relative_roughness: Option<f64>,
    viscosity: Option<AnyViscosity>,
    consistency: Option<Consistency>,
    yield_stress: Option<Stress>,
    pub(super) density: Option<Density>,
    pub(super) diameter: Option<Length>,
    roughness: Option<Length>,
    velocity: Option<Velocity>,
    flow_rate: Option<VolumeFlow>,
}

impl Settings {
    setters! {
        /// Chooses the profile's law, which by default follows the regime.
        with_model(Model) => model;
        /// Sets how many points run from the axis to the wall: 21 by default.
        with_points(Option<usize>) => points;
        /// Sets the Reynolds number, Metzner and Reed's unless the fluid is Newtonian.
        with_reynolds(Option<f64>) => reynolds;
        /// Sets the fluid's flow index, which is 1 by default.
        with_flow_index(Option<f64>) => flow_index;
        /// With a Reynolds number, sets yield stress over wall stress.
        with_plug(Option<f64>) => plug;
        /// Sets roughness over diameter. The wall is smooth by default.
        with_relative_roughness(Option<f64>) => relative_roughness;
        /// Sets the viscosity, dynamic or kinematic, or with a yield stress the plastic viscosity.
        with_viscosity(Option<AnyViscosity>) => viscosity;
        /// Sets the consistency K, which needs a flow index.
        with_consistency(Option<Consistency>) => consistency;
        /// Sets the fluid's yield stress.
        with_yield_stress(Option<Stress>) => yield_stress;
        /// Sets the fluid's density.
        with_density(Option<Density>) => density;
        /// Sets the pipe's inner diameter.
        with_diameter(Option<Length>) => diameter;
        /// Sets the wall's roughness.
        with_roughness(Option<Length>) => roughness;
        /// Sets the bulk velocity.
        with_velocity(Option<Velocity>) => velocity;
        /// Sets the volume flow.
        with_flow_rate(Option<VolumeFlow>) => flow_rate;
    }

    /// The flow, and its bulk velocity if that is known.
    pub(super) fn flow(&self) -> Result<(Conditions, Option<Velocity>), Error> {
        self.check()?;
        let bore = self.diameter.map(Quantity::si);
        let from_rate = self
            .flow_rate
            .zip(bore)
            .map(|(rate, bore)| Velocity::from_si(rate.si() / (FRAC_PI_4 * bore * bore)));
        let velocity = self.velocity.or(from_rate);
        if velocity.is_some_and(|velocity| !velocity.si().is_normal()) {
            return Err(Error::Velocity);
        }
        let from_roughness = self
            .roughness
            .zip(bore)
            .map(|(roughness, bore)| roughness.si() / bore);

        let (reynolds, plug) = match (self.rheology()?, self.density, self.diameter, velocity) {
            (Some(rheology), Some(density), Some(diameter), Some(velocity)) => {
                let wall_stress = rheology.laminar_wall_stress(velocity, diameter)?;
                let reynolds = rheology
                    .local_power_law(wall_stress)?
                    .reynolds(density, velocity, diameter)?;
                (reynolds, rheology.yield_stress().si() / wall_stress.si())
            }
            _ => (
                self.reynolds.ok_or(Error::NoFlow)?,
                self.plug.unwrap_or(0.0),
            ),
        };
        let conditions = Conditions::new(reynolds)?
            .with_flow_index(self.flow_index.unwrap_or(1.0))?
            .with_plug(plug)?
            .with_relative_roughness(self.relative_roughness.or(from_roughness).unwrap_or(0.0))?;
        Ok((conditions, velocity))
    }

    fn check(&self) -> Result<(), Error> {
        let positive = [
            ("density", self.density.map(Quantity::si)),
            ("diameter", self.diameter.map(Quantity::si)),
            ("flow_rate", self.flow_rate.map(Quantity::si)),
            ("velocity", self.velocity.map(Quantity::si)),
        ];
        let others = [
            ("re", self.reynolds.is_some()),
            ("n", self.flow_index.is_some()),
            ("plug", self.plug.is_some()),
            ("relative_roughness", self.relative_roughness.is_some()),
            ("viscosity", self.viscosity.is_some()),
            ("consistency", self.consistency.is_some()),
            ("yield_stress", self.yield_stress.is_some()),
            ("roughness", self.roughness.is_some()),
        ];
        let sized = positive.map(|(name, value)| (name, value.is_some()));
        let given = |name: &&str| {
            sized
                .iter()
                .chain(&others)
                .any(|&known| known == (name, true))
        };
        if let Some(&(one, other)) = CONFLICTS
            .iter()
            .find(|(one, other)| given(one) && given(other))
        {
            return Err(Error::Conflict(one, other));
        }
        if let Some(&(name, any)) = NEEDS
            .iter()
            .find(|(name, any)| given(name) && !any.iter().any(given))
        {
            return Err(Error::Needs(name, any));
        }
        match positive
            .iter()
            .find(|(_, value)| value.is_some_and(|value| value <= 0.0 || value.is_nan()))
        {
            Some((name, _)) => Err(Error::NotPositive(name)),
            None => Ok(()),
        }
    }

    fn rheology(&self) -> Result<Option<Rheology>, Error> {
        let viscosity = self.viscosity.zip(self.density);
        let viscosity = viscosity.map(|(viscosity, density)| viscosity.dynamic(density));
        let yield_stress = self.yield_stress.unwrap_or(Stress::ZERO);
        Ok(Some(
            match (viscosity, self.consistency.zip(self.flow_index)) {
                (Some(viscosity), _) if yield_stress == Stress::ZERO => {
                    Rheology::newtonian(viscosity)?
                }
                (Some(viscosity), _) => Rheology::bingham(yield_stress, viscosity)?,
                (_, Some((consistency, n))) => {
                    Rheology::herschel_bulkley(yield_stress, consistency, n)?
                }
                _ => return Ok(None),
            },
        ))
    }
}

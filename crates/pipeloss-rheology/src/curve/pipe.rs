//! A flow curve's stress and shear rate, and its exact laminar flow in a round pipe.

use pipeloss_math::{exp, ln};
use pipeloss_units::internal::{finite, not_negative, positive};
use pipeloss_units::{
    Length, PressureGradient, ShearRate, Stress, Velocity, Viscosity, VolumeFlow,
};

use super::flow_curve::{FlowCurve, Form};
use super::shape::{Node, Shape, solve_rising};
use crate::error::computed;
use crate::laminar::{bore, flow_rate_under, pressure_gradient_of};
use crate::{Error, LocalPowerLaw};

/// An n′ this near 1 is Newtonian, whose friction law has a wider range.
const ROUNDING: f64 = 1e-9;

/// The curve's [`Shape`]. For a `Rheology` the caller returns that type's own answer instead.
macro_rules! shape_or {
    ($curve:ident, |$rheology:ident| $answer:expr) => {
        match &$curve.0 {
            Form::Rheology($rheology) => return $answer,
            Form::Casson(shape) => shape as &dyn Shape,
            Form::Smooth(.., shape) => &**shape,
            Form::Table(shape) => &**shape,
        }
    };
}

impl FlowCurve {
    /// The stress at a shear rate of zero or more.
    pub fn shear_stress(&self, shear_rate: ShearRate) -> Result<Stress, Error> {
        let shape = shape_or!(self, |fluid| fluid.shear_stress(shear_rate));
        match not_negative("shear_rate", shear_rate.per_second(), " 1/s")? {
            0.0 => Ok(self.yield_stress()),
            rate => self.stress_at(shape, ln(rate)),
        }
    }

    /// The size of the shear rate under a stress of either sign: zero up to the yield stress.
    pub fn shear_rate(&self, shear_stress: Stress) -> Result<ShearRate, Error> {
        let shape = shape_or!(self, |fluid| fluid.shear_rate(shear_stress));
        let stress = finite("shear_stress", shear_stress.pascals(), " Pa")?.abs();
        if stress <= self.yield_stress().pascals() {
            return Ok(ShearRate::ZERO);
        }
        computed("shear rate", exp(shape.log_rate(ln(stress)))).map(ShearRate::from_per_second)
    }

    /// τ/γ̇ at a shear rate above zero.
    pub fn apparent_viscosity(&self, shear_rate: ShearRate) -> Result<Viscosity, Error> {
        let rate = positive("shear_rate", shear_rate.per_second(), " 1/s")?;
        let viscosity = self.shear_stress(shear_rate)?.pascals() / rate;
        computed("apparent viscosity", viscosity).map(Viscosity::from_pascal_seconds)
    }

    /// The mean velocity of laminar flow under a wall stress, with its sign.
    ///
    /// It is 8V/D = (4/τ_w³) ∫τ² γ̇ dτ: in closed form, or within 1e-6 by quadrature for the laws of
    /// Cross and of Carreau and Yasuda.
    pub fn laminar_velocity(
        &self,
        wall_stress: Stress,
        diameter: Length,
    ) -> Result<Velocity, Error> {
        let shape = shape_or!(self, |fluid| fluid.laminar_velocity(wall_stress, diameter));
        let diameter = bore(diameter)?;
        let speed = match self.wall(shape, wall_stress) {
            Err(Error::BelowYield { .. }) => return Ok(Velocity::ZERO),
            wall => wall.map(|wall| 0.5 * diameter * wall.flow * exp(wall.u))?,
        };
        computed("velocity", speed.copysign(wall_stress.pascals()))
            .map(Velocity::from_metres_per_second)
    }

    /// The wall stress of laminar flow at a mean velocity, with its sign: zero at rest.
    pub fn laminar_wall_stress(
        &self,
        velocity: Velocity,
        diameter: Length,
    ) -> Result<Stress, Error> {
        let shape = shape_or!(self, |fluid| fluid.laminar_wall_stress(velocity, diameter));
        let velocity = finite("velocity", velocity.metres_per_second(), " m/s")?;
        let target = ln(2.0 * velocity.abs()) - ln(bore(diameter)?);
        if velocity == 0.0 {
            return Ok(Stress::ZERO);
        }
        let miss = |u| {
            let wall = shape.node(u);
            (u + ln(wall.flow) - target, wall.slope / wall.flow_index())
        };
        let slope = shape.log_stress(target + ln(4.0)).1;
        let stress = self.stress_at(
            shape,
            solve_rising(miss, target + ln(3.0 + 1.0 / slope).min(5.0)),
        )?;
        Ok(Stress::from_pascals(stress.pascals().copysign(velocity)))
    }

    /// The laminar flow that a frictional pressure gradient drives.
    pub fn laminar_flow_rate(
        &self,
        pressure_gradient: PressureGradient,
        diameter: Length,
    ) -> Result<VolumeFlow, Error> {
        flow_rate_under(pressure_gradient, diameter, |stress| {
            self.laminar_velocity(stress, diameter)
        })
    }

    /// The frictional pressure gradient of a laminar flow.
    pub fn laminar_pressure_gradient(
        &self,
        flow_rate: VolumeFlow,
        diameter: Length,
    ) -> Result<PressureGradient, Error> {
        pressure_gradient_of(flow_rate, diameter, |velocity| {
            self.laminar_wall_stress(velocity, diameter)
        })
    }

    /// n′ and K′ at a wall stress, whose size must pass the yield stress.
    pub fn local_power_law(&self, wall_stress: Stress) -> Result<LocalPowerLaw, Error> {
        let shape = shape_or!(self, |fluid| fluid.local_power_law(wall_stress));
        let wall = self.wall(shape, wall_stress)?;
        let flow_index = match wall.flow_index() {
            index if (index - 1.0).abs() < ROUNDING => 1.0,
            index => index,
        };
        let consistency = exp(wall.y - flow_index * (wall.u + ln(4.0 * wall.flow)));
        Ok(LocalPowerLaw {
            flow_index,
            consistency: computed("consistency", consistency)?,
        })
    }

    /// The area under the curve up to a stress, over that under a Newtonian fluid's through the
    /// same point. It is the α of Wilson and Thomas's turbulent law.
    pub fn area_ratio(&self, shear_stress: Stress) -> Result<f64, Error> {
        let shape = shape_or!(self, |fluid| {
            let stress = positive("shear_stress", shear_stress.pascals().abs(), " Pa")?;
            let plug = (fluid.yield_stress / stress).min(1.0);
            Ok(2.0 * (1.0 + fluid.flow_index * plug) / (1.0 + fluid.flow_index))
        });
        computed(
            "area ratio",
            2.0 - 2.0 * self.wall(shape, shear_stress)?.area,
        )
    }

    fn stress_at(&self, shape: &dyn Shape, log_rate: f64) -> Result<Stress, Error> {
        let stress = computed("shear stress", exp(shape.log_stress(log_rate).0))?;
        Ok(Stress::from_pascals(
            stress.max(self.yield_stress().pascals()),
        ))
    }

    fn wall(&self, shape: &dyn Shape, wall_stress: Stress) -> Result<Node, Error> {
        let stress = finite("wall_stress", wall_stress.pascals(), " Pa")?.abs();
        let yield_stress = self.yield_stress();
        if stress <= yield_stress.pascals() {
            return Err(Error::BelowYield {
                wall_stress,
                yield_stress,
            });
        }
        Ok(shape.node(computed("shear rate", shape.log_rate(ln(stress)))?))
    }
}

//! One measurement, and what a fluid predicts for it.

use core::f64::consts::PI;

use pipeloss_math::{exp, ln};
use pipeloss_units::internal::{check, positive};
use pipeloss_units::{Length, PressureGradient, ShearRate, Stress, Velocity, VolumeFlow};

use crate::{Error, FlowCurve, Rheology};

/// The shear rate at a Fann 35's bob, in 1/s per rpm, with rotor R1 and bob B1.
const FANN_RATE_PER_RPM: f64 = 1.7023;
/// With spring F1 the dial reads a Newtonian viscosity in mPa·s at 300 rpm.
const FANN_PASCALS_PER_DEGREE: f64 = 1e-3 * 300.0 * FANN_RATE_PER_RPM;

/// A stress measured at a known rate of flow, in a rheometer or in a pipe.
///
/// Its shear rate and stress each lie between 1e-12 and 1e12 in SI.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Reading {
    pub(super) rate: f64,
    pub(super) stress: f64,
    pub(super) in_pipe: bool,
    pub(super) log_rate: f64,
}

/// The derivatives of a predicted stress by τ_y, K and n.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Slopes {
    pub(super) yield_stress: f64,
    pub(super) consistency: f64,
    pub(super) flow_index: f64,
}

impl Reading {
    /// A point of a flow curve.
    pub fn new(shear_rate: ShearRate, shear_stress: Stress) -> Result<Self, Error> {
        Self::checked(shear_rate.per_second(), shear_stress.pascals(), false)
    }

    /// A Fann 35 dial reading in degrees, with the standard R1 rotor, B1 bob and F1 spring.
    ///
    /// γ̇ = 1.7023 1/s per rpm and τ = 0.5107 Pa per degree. As is customary, that is the shear rate
    /// a Newtonian fluid would have at the bob.
    pub fn fann_35(rpm: f64, dial_reading: f64) -> Result<Self, Error> {
        let rate = FANN_RATE_PER_RPM * positive("rpm", rpm, "")?;
        let stress = FANN_PASCALS_PER_DEGREE * positive("dial_reading", dial_reading, "")?;
        Self::checked(rate, stress, false)
    }

    /// Fully developed laminar flow in a pipe or capillary, without slip at the wall.
    ///
    /// It is fitted through [`Rheology::laminar_wall_stress`], so it needs no Rabinowitsch
    /// correction. The caller must know that the flow was laminar.
    pub fn laminar_pipe(
        diameter: Length,
        flow_rate: VolumeFlow,
        pressure_gradient: PressureGradient,
    ) -> Result<Self, Error> {
        let bore = positive("diameter", diameter.metres(), " m")?;
        let flow = positive("flow_rate", flow_rate.cubic_metres_per_second(), " m3/s")?;
        let gradient = positive(
            "pressure_gradient",
            pressure_gradient.pascals_per_metre(),
            " Pa/m",
        )?;
        Self::checked(
            32.0 * flow / (PI * bore * bore * bore),
            gradient * bore / 4.0,
            true,
        )
    }

    fn checked(rate: f64, stress: f64, in_pipe: bool) -> Result<Self, Error> {
        // These limits keep every sum of squares finite up to n = 10.
        for (name, value, unit) in [
            ("shear_rate", rate, " 1/s"),
            ("shear_stress", stress, " Pa"),
        ] {
            check(
                name,
                value,
                unit,
                (1e-12..=1e12).contains(&value),
                "from 1e-12 to 1e12",
            )?;
        }
        Ok(Self {
            rate,
            stress,
            in_pipe,
            log_rate: ln(rate),
        })
    }

    /// The shear rate. For a pipe it is the nominal one, 8V/D.
    pub const fn shear_rate(&self) -> ShearRate {
        ShearRate::from_per_second(self.rate)
    }

    /// The measured stress. For a pipe it is the wall stress, (dp/dx) D/4.
    pub const fn shear_stress(&self) -> Stress {
        Stress::from_pascals(self.stress)
    }

    /// The stress that `fluid` would show, or infinity if that cannot be computed.
    pub(super) fn predicted(&self, fluid: &Rheology) -> f64 {
        if !self.in_pipe || fluid.consistency == 0.0 {
            return fluid.yield_stress + fluid.consistency * self.power(fluid.flow_index);
        }
        // In a bore of 8 m the velocity equals 8V/D.
        fluid
            .laminar_wall_stress(
                Velocity::from_metres_per_second(self.rate),
                Length::from_metres(8.0),
            )
            .map_or(f64::INFINITY, Stress::pascals)
    }

    /// As [`predicted`](Self::predicted), for any law.
    pub(super) fn predicted_by(&self, curve: &FlowCurve) -> f64 {
        let stress = if self.in_pipe {
            let velocity = Velocity::from_metres_per_second(self.rate);
            curve.laminar_wall_stress(velocity, Length::from_metres(8.0))
        } else {
            curve.shear_stress(self.shear_rate())
        };
        stress.map_or(f64::INFINITY, Stress::pascals)
    }

    /// The derivatives by τ_y and K. The stress is of degree one in the two, so it equals
    /// τ_y ∂τ/∂τ_y + K ∂τ/∂K in a pipe as well.
    pub(super) fn linear_slopes(&self, fluid: &Rheology) -> (f64, f64) {
        let n = fluid.flow_index;
        if !self.in_pipe || fluid.consistency == 0.0 {
            return (1.0, self.power(n));
        }
        let stress = self.predicted(fluid);
        // K enters only as K (8V/D)ⁿ, so ∂ln τ/∂ln K = n′/n.
        let local = fluid.local_power_law(Stress::from_pascals(stress));
        let viscous_share = local.map_or(0.0, |local| local.flow_index() / n);
        let by_yield_stress = if fluid.yield_stress > 1e-8 * stress {
            stress * (1.0 - viscous_share) / fluid.yield_stress
        } else {
            (3.0 * n + 1.0) / (2.0 * n + 1.0)
        };
        (by_yield_stress, stress * viscous_share / fluid.consistency)
    }

    /// The derivative by n, given the one by K.
    pub(super) fn flow_index_slope(&self, fluid: &Rheology, by_consistency: f64) -> f64 {
        if !self.in_pipe {
            return fluid.consistency * by_consistency * self.log_rate;
        }
        let step = 1e-6 * fluid.flow_index;
        let at = |flow_index| {
            self.predicted(&Rheology {
                flow_index,
                ..*fluid
            })
        };
        (at(fluid.flow_index + step) - at(fluid.flow_index - step)) / (2.0 * step)
    }

    pub(super) fn slopes(&self, fluid: &Rheology) -> Slopes {
        let (yield_stress, consistency) = self.linear_slopes(fluid);
        Slopes {
            yield_stress,
            consistency,
            flow_index: self.flow_index_slope(fluid, consistency),
        }
    }

    fn power(&self, flow_index: f64) -> f64 {
        exp(flow_index * self.log_rate)
    }
}

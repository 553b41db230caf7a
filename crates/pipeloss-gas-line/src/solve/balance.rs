//! The balances of momentum and energy at one place.
//!
//! They are written for density and temperature, from which every property follows with no search.
//! With F the pressure gradient of friction, fittings and gravity, and q the heat of the wall and of
//! friction per kilogram and metre:
//!
//! (c² - u²) dρ/dx = -F - q (∂p/∂T)/c_v, and c_v dT/dx = q + T (∂p/∂T)/ρ² dρ/dx.
//!
//! At one temperature the second goes, q with it, and c² is ∂p/∂ρ.

use pipeloss_units::STANDARD_GRAVITY;

use crate::Error;
use crate::fluid::Thermo;

/// What is marched: kg/m³, K, m from the leg's start, four losses in Pa, and ∫ρ dx.
pub(crate) const SIZE: usize = 8;
pub(crate) type Vector = [f64; SIZE];
pub(crate) const DENSITY: usize = 0;
pub(crate) const TEMPERATURE: usize = 1;
pub(crate) const DISTANCE: usize = 2;
/// Friction, fittings, gravity and acceleration.
pub(crate) const LOSSES: std::ops::Range<usize> = 3..7;
pub(crate) const PACK: usize = 7;

/// Closer than this to the ambient temperature, in K, a slow flow is held there.
const SETTLED: f64 = 0.01;

/// What a wall does to the gas at a mass flux: the pressure gradients of friction and of fittings in
/// Pa/m, and U π D / ṁ in J/(kg·m·K).
pub(crate) type Wall<'a> = dyn Fn(&Thermo, f64) -> Result<[f64; 3], Error> + 'a;

/// How the gas exchanges heat.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Heat {
    /// It keeps its temperature.
    Held,
    Adiabatic,
    /// With surroundings at this temperature.
    Exchanged(f64),
}

/// A length of pipe, or a change of bore taken as one of length 1.
pub(crate) struct Leg<'a> {
    pub(crate) wall: &'a Wall<'a>,
    pub(crate) heat: Heat,
    pub(crate) length: f64,
    /// The mass flux at its start and end, in kg/(m²·s).
    pub(crate) flux: [f64; 2],
}

/// The gas at one place in a leg.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Local {
    pub(crate) gas: Thermo,
    pub(crate) flux: f64,
    pub(crate) drag: [f64; 2],
    conductance: f64,
}

impl Local {
    pub(crate) fn velocity(&self) -> f64 {
        self.flux / self.gas.density
    }

    /// The same at a state close by, to first order, without asking for its properties.
    pub(crate) fn shifted(&self, density: f64, temperature: f64) -> Self {
        let (gas, packing) = (&self.gas, density / self.gas.density);
        let pressure = gas.pressure
            + gas.stiffness * (density - gas.density)
            + gas.thermal_pressure * (temperature - gas.temperature);
        let thermal_pressure = gas.thermal_pressure * packing;
        Self {
            gas: Thermo {
                pressure,
                temperature,
                density,
                thermal_pressure,
                real: None,
                ..*gas
            },
            drag: self.drag.map(|gradient| gradient / packing),
            ..*self
        }
    }

    /// The square of the speed at which it chokes.
    fn limit(&self, heat: Heat) -> f64 {
        match heat {
            Heat::Held => self.gas.stiffness,
            _ => self.gas.sound_squared(),
        }
    }

    /// The inverse of the length over which an excess temperature falls by e.
    pub(crate) fn cooling_rate(&self, heat: Heat) -> f64 {
        match heat {
            Heat::Exchanged(_) => self.conductance / self.gas.isobaric_heat(),
            _ => 0.0,
        }
    }

    /// 1 - (u/c)², which is zero where it chokes.
    pub(crate) fn headroom(&self, heat: Heat) -> f64 {
        1.0 - self.velocity() * self.velocity() / self.limit(heat)
    }
}

impl Leg<'_> {
    pub(crate) fn local(&self, gas: Thermo, distance: f64) -> Result<Local, Error> {
        let flux = self.flux[0] + self.crowding() * distance;
        let [friction, fittings, conductance] = if flux > 0.0 {
            (self.wall)(&gas, flux)?
        } else {
            [0.0; 3]
        };
        Ok(Local {
            gas,
            flux,
            drag: [friction, fittings],
            conductance,
        })
    }

    fn crowding(&self) -> f64 {
        (self.flux[1] - self.flux[0]) / self.length
    }

    /// Each component's slope times the headroom, which stays finite where the flow chokes.
    pub(crate) fn slopes(&self, local: &Local, heat: Heat, incline: f64) -> Vector {
        let (gas, [friction, fittings], velocity) = (&local.gas, local.drag, local.velocity());
        let (headroom, limit) = (local.headroom(heat), local.limit(heat));
        let gravity = gas.density * STANDARD_GRAVITY * incline;
        let narrowing = velocity * self.crowding();
        let force = friction + fittings + gravity + narrowing;
        let (density, temperature) = match heat {
            Heat::Held => (-force / limit, 0.0),
            Heat::Adiabatic | Heat::Exchanged(_) => {
                let mut gain = (friction + fittings) / gas.density;
                if let Heat::Exchanged(ambient) = heat {
                    gain += local.conductance * (ambient - gas.temperature);
                }
                let density = -(force + gain * gas.thermal_pressure / gas.isochoric_heat) / limit;
                let squeeze = gas.temperature * gas.thermal_pressure / (gas.density * gas.density);
                (
                    density,
                    (headroom * gain + squeeze * density) / gas.isochoric_heat,
                )
            }
        };
        let acceleration = headroom * narrowing - velocity * velocity * density;
        let [friction, fittings, gravity, pack] =
            [friction, fittings, gravity, gas.density].map(|term| headroom * term);
        [
            density,
            temperature,
            headroom,
            friction,
            fittings,
            gravity,
            acceleration,
            pack,
        ]
    }

    /// The heat to march with from here. A flow so slow that the ground sets its temperature is held
    /// at that, or it would need a step for each of its very short cooling lengths.
    pub(crate) fn heat_at(&self, local: &Local, incline: f64) -> Heat {
        let rate = local.cooling_rate(self.heat);
        match self.heat {
            Heat::Exchanged(ambient) if rate * self.length > 100.0 => {
                let drift = self.slopes(local, Heat::Adiabatic, incline)[TEMPERATURE] / rate;
                let settled = drift.abs() < SETTLED
                    && (ambient - local.gas.temperature).abs() < 2.0 * SETTLED;
                if settled && local.headroom(Heat::Held) > 0.9 {
                    Heat::Held
                } else {
                    self.heat
                }
            }
            heat => heat,
        }
    }
}

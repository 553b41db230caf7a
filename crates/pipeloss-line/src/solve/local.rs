//! The flow at one place in a segment.

use std::f64::consts::FRAC_PI_4;

use pipeloss_friction::{PipeFlow, Regime, TurbulentLaw, WallFriction};
use pipeloss_rheology::FlowCurve;
use pipeloss_units::{
    Density, Fanning, Length, Quantity, ShearRate, Stress, Temperature, Velocity,
};

use super::drag;
use crate::model::curve::{AtWall, Curve};
use crate::{Error, Line, Segment};

/// What the fluid is doing.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Motion {
    /// A mass flow in kg/s, negative from outlet to inlet.
    Flowing(f64),
    /// At rest, with the wall bearing this share of the yield stress, from -1 to 1.
    Resting(f64),
}

impl Motion {
    pub(crate) fn direction(self) -> f64 {
        let (Self::Flowing(value) | Self::Resting(value)) = self;
        if value < 0.0 { -1.0 } else { 1.0 }
    }

    /// The size of the mass flow, in kg/s.
    pub(crate) fn mass_flow(self) -> f64 {
        match self {
            Self::Flowing(mass_flow) => mass_flow.abs(),
            Self::Resting(_) => 0.0,
        }
    }
}

/// The state of the flow at one place.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct LocalFlow {
    pub(crate) kelvins: f64,
    pub(crate) density: f64,
    pub(crate) at_wall: AtWall,
    pub(crate) velocity: f64,
    pub(crate) wall_stress: f64,
    pub(crate) friction: Option<WallFriction>,
    /// The sizes of the viscous and mixing gradients in Pa/m, and the two stresses in Pa that
    /// fittings scale with: the velocity head over Re, and the wall's without a drag reducer.
    pub(crate) parts: [f64; 4],
}

impl LocalFlow {
    /// The density.
    pub fn density(&self) -> Density {
        Density::from_si(self.density)
    }

    /// The mean velocity, negative in reverse flow.
    pub fn velocity(&self) -> Velocity {
        Velocity::from_si(self.velocity)
    }

    /// The size of the shear stress at the wall.
    pub fn wall_stress(&self) -> Stress {
        Stress::from_si(self.wall_stress)
    }

    /// The shear rate that the fluid has under the wall stress.
    pub fn wall_shear_rate(&self) -> ShearRate {
        self.at_wall
            .shear_rate(self.wall_stress())
            .unwrap_or(ShearRate::from_si(f64::MAX))
    }

    /// The Metzner-Reed number, from n′ and K′ at the wall stress. It is zero at rest.
    pub fn reynolds(&self) -> f64 {
        self.friction
            .map_or(0.0, |friction| friction.flow().reynolds())
    }

    /// The regime, unless the fluid is at rest.
    pub fn regime(&self) -> Option<Regime> {
        self.friction.map(|friction| friction.regime())
    }

    /// The friction factor, unless the fluid is at rest.
    pub fn fanning(&self) -> Option<Fanning> {
        self.friction.map(|friction| {
            Fanning::new(
                friction.fanning().value() * (self.wall_stress / friction.wall_stress().si()),
            )
        })
    }

    /// What the friction law gave, unless the fluid is at rest. In an [`Opinion`](crate::Opinion)
    /// that is scaled for roughness, this is before the scaling.
    pub const fn friction(&self) -> Option<WallFriction> {
        self.friction
    }
}

/// One segment under one motion: all that the local flow depends on but temperature.
pub(crate) struct Conduit<'a> {
    pub(crate) line: &'a Line,
    pub(crate) motion: Motion,
    pub(crate) diameter: f64,
    relative_roughness: f64,
    law: TurbulentLaw,
    scaled: bool,
    drag_reduction: f64,
    /// The fittings' K₁, K at infinite Re, equivalent length and fixed loss, per metre.
    fittings: [f64; 4],
}

impl<'a> Conduit<'a> {
    pub(crate) fn new(line: &'a Line, segment: &Segment, motion: Motion) -> Result<Self, Error> {
        let (diameter, length) = (segment.bore()?, segment.length.si());
        let all = segment.resistance(Length::from_si(diameter));
        let fittings = [all.laminar, all.turbulent, all.length.si(), all.fixed.si()];
        Ok(Self {
            line,
            motion,
            diameter,
            relative_roughness: segment.roughness.si() / diameter,
            law: segment.law.map_or(line.law, |other| other.law),
            scaled: segment.law.is_some_and(|other| other.scaled),
            drag_reduction: segment.drag_reduction,
            fittings: fittings.map(|whole| whole / length),
        })
    }

    /// The size of the mass flow per area, in kg/(m²·s).
    pub(crate) fn mass_flux(&self) -> f64 {
        self.motion.mass_flow() / (FRAC_PI_4 * self.diameter * self.diameter)
    }

    /// The size of the fittings' gradient in Pa/m, from the last two of a flow's parts.
    pub(crate) fn fittings_gradient(
        &self,
        density: f64,
        laminar_head: f64,
        plain_stress: f64,
    ) -> f64 {
        if self.fittings == [0.0; 4] {
            return 0.0;
        }
        let [laminar, turbulent, length, fixed] = self.fittings;
        let borne = match self.motion {
            Motion::Flowing(_) => 1.0,
            Motion::Resting(share) => share.abs(),
        };
        let head = 0.5 * self.mass_flux() * (self.mass_flux() / density);
        let as_pipe = length * 4.0 * plain_stress / self.diameter;
        let whole = laminar * laminar_head + turbulent * head + as_pipe + borne * fixed;
        self.line.deviation.fittings(whole)
    }

    /// The friction, and the wall stress in Pa.
    fn friction(&self, smooth: PipeFlow, curve: &Curve) -> Result<(WallFriction, f64), Error> {
        let rough = smooth.with_relative_roughness(self.relative_roughness)?;
        let friction = if self.scaled { smooth } else { rough }.wall_friction(curve, self.law)?;
        let by_default = |pipe: PipeFlow| {
            pipe.wall_friction(curve, TurbulentLaw::default())
                .map(|friction| friction.wall_stress().si())
        };
        let scale = if self.scaled {
            by_default(rough)? / by_default(smooth)?
        } else {
            1.0
        };
        Ok((friction, scale * friction.wall_stress().si()))
    }

    pub(crate) fn flow_at(&self, kelvins: f64) -> Result<LocalFlow, Error> {
        let temperature = Temperature::from_kelvins(kelvins);
        let density = self.line.fluid.density_at(temperature)?.si();
        self.flow_of(kelvins, density, self.line.fluid.curve_at(temperature)?)
    }

    /// The flow where the fluid has this density in kg/m³, and this flow curve.
    pub(crate) fn flow_of(
        &self,
        kelvins: f64,
        density: f64,
        rheology: FlowCurve,
    ) -> Result<LocalFlow, Error> {
        let (speed, deviation) = (self.mass_flux() / density, &self.line.deviation);
        let (wall_stress, friction, [mixing, laminar_head, plain_stress]) = match self.motion {
            Motion::Resting(share) => {
                // K₁/Re times the velocity head tends to this as the flow stops.
                let stress =
                    share.abs() * rheology.yield_stress().si() * deviation.at_rest(kelvins);
                (stress, None, [0.0, stress / 16.0, stress])
            }
            Motion::Flowing(_) => {
                let pipe = |share: f64| {
                    PipeFlow::new(
                        Density::from_si(share * density),
                        Velocity::from_si(speed),
                        Length::from_si(self.diameter),
                    )
                };
                let curve = Curve(&rheology);
                let drawn = deviation.wall_friction(
                    kelvins,
                    |share| pipe(share)?.with_relative_roughness(self.relative_roughness),
                    (&curve, self.law),
                    |stress| Some(curve.0.shear_rate(stress).ok()?.si()),
                );
                let (friction, stress) = match drawn {
                    Some(drawn) => drawn?,
                    None => self.friction(pipe(1.0)?, &curve)?,
                };
                let (reynolds, head) = (friction.flow().reynolds(), 0.5 * density * speed * speed);
                let darcy = self
                    .line
                    .mixing
                    .map(|term| term.darcy(reynolds))
                    .transpose()?
                    .unwrap_or_default();
                (
                    stress * drag::share_left(&friction, self.drag_reduction),
                    Some(friction),
                    [
                        darcy.value() * head / self.diameter,
                        head / reynolds,
                        stress,
                    ],
                )
            }
        };
        let parts = [
            4.0 * wall_stress / self.diameter,
            mixing,
            laminar_head,
            plain_stress,
        ];
        let velocity = self.motion.direction() * speed;
        if !(parts.iter().sum::<f64>() + velocity).is_finite() {
            return Err(Error::Overflow);
        }
        Ok(LocalFlow {
            kelvins,
            density,
            at_wall: AtWall::new(&rheology, wall_stress),
            velocity,
            wall_stress,
            friction,
            parts,
        })
    }
}

//! The chosen profile at evenly spaced radii, beside the others that suit the flow.

use pipeloss_friction::Regime;
use pipeloss_input::{Options, Source};
use pipeloss_profile::{Conditions, Fractional, Model, Profile};
use pipeloss_units::{Length, PressureGradient, Velocity};

use super::error::{Error, MOST_POINTS};
use super::measured::{self, Measured};
use super::settings::Settings;
use super::warning::Warning;

/// One flow's velocity profile, beside those of the other models that are meant for it.
#[derive(Debug, Clone, PartialEq)]
pub struct Profiles {
    conditions: Conditions,
    diameter: Option<Length>,
    velocity: Option<Velocity>,
    chosen: Profile,
    compared: Vec<Profile>,
    points: Vec<Point>,
    pressure_gradient: Option<PressureGradient>,
    measured: Option<Measured>,
    warnings: Vec<Warning>,
}

impl Profiles {
    /// Works out the flow and its profiles.
    pub fn new(settings: &Settings) -> Result<Self, Error> {
        let ((conditions, velocity), diameter) = (settings.flow()?, settings.diameter);
        let chosen = Profile::new(settings.model, &conditions)?;
        let mut warnings: Vec<_> = chosen
            .warnings()
            .iter()
            .cloned()
            .map(Warning::Profile)
            .collect();
        let beyond_plug_flow = conditions.plug() > 0.0 && conditions.regime() != Regime::Laminar;
        warnings.extend(beyond_plug_flow.then_some(Warning::LaminarWallStress));
        let pressure_gradient = match (settings.density, velocity, diameter) {
            (Some(density), Some(velocity), Some(diameter)) if !beyond_plug_flow => {
                Some(chosen.pressure_gradient(density, velocity, diameter)?)
            }
            _ => None,
        };

        let count = settings.points.unwrap_or(21);
        if !(2..=MOST_POINTS).contains(&count) {
            return Err(Error::Points(count));
        }
        let point = |index| {
            let r_over_radius = index as f64 / (count - 1) as f64;
            let u_over_mean = chosen.u_over_mean(r_over_radius)?;
            let shear = chosen.fractional().map(|order| order.shear(r_over_radius));
            Ok(Point {
                r_over_radius,
                u_over_mean,
                velocity: velocity.map(|bulk| bulk * u_over_mean),
                shear: shear.transpose()?,
            })
        };
        Ok(Self {
            points: (0..count).map(point).collect::<Result<_, Error>>()?,
            compared: compared(&conditions, chosen.model())?,
            conditions,
            diameter,
            velocity,
            chosen,
            pressure_gradient,
            measured: None,
            warnings,
        })
    }

    /// Reads a table of `r_over_radius` and `u_over_mean`, or the same with units, to score on.
    pub fn with_traverse(mut self, source: Source, options: &Options) -> Result<Self, Error> {
        let (reynolds, scales) = (self.conditions.reynolds(), (self.diameter, self.velocity));
        self.measured = Some(measured::read(
            source,
            options,
            reynolds,
            scales,
            &mut self.warnings,
        )?);
        Ok(self)
    }

    /// The flow, in dimensionless terms.
    pub fn conditions(&self) -> &Conditions {
        &self.conditions
    }

    /// The profile that was asked for.
    pub fn chosen(&self) -> &Profile {
        &self.chosen
    }

    /// That one and the others that are meant for this flow.
    pub fn compared(&self) -> &[Profile] {
        &self.compared
    }

    /// The chosen profile from the axis to the wall.
    pub fn points(&self) -> &[Point] {
        &self.points
    }

    /// A share of the radius as a length, if the diameter is known.
    pub fn radius(&self, share: f64) -> Option<Length> {
        self.diameter.map(|diameter| diameter * (share / 2.0))
    }

    /// The bulk velocity, if it is known.
    pub fn velocity(&self) -> Option<Velocity> {
        self.velocity
    }

    /// The pressure lost per length, if the density and the flow's dimensions give it.
    pub fn pressure_gradient(&self) -> Option<PressureGradient> {
        self.pressure_gradient
    }

    /// The plug's share of the radius, if the chosen profile has a plug.
    pub fn plug(&self) -> Option<f64> {
        Some(self.conditions.plug())
            .filter(|&plug| plug > 0.0 && self.chosen.model() == Model::Laminar)
    }

    /// A profile's fractional order, which is 1 for the Newtonian parabola.
    pub fn alpha(&self, profile: &Profile) -> Option<f64> {
        let parabola = profile.model() == Model::Laminar && self.conditions.is_newtonian();
        profile
            .fractional()
            .map(|order| order.alpha())
            .or(parabola.then_some(1.0))
    }

    /// The paper's fit to the depth at which a fractional profile crosses the parabola, over R.
    pub fn fitted_crossing_depth(&self) -> Option<f64> {
        self.chosen.fractional()?;
        Fractional::fitted_crossing_depth(self.conditions.reynolds()).ok()?
    }

    /// The traverse, if one was read.
    pub fn measured(&self) -> Option<&Measured> {
        self.measured.as_ref()
    }

    /// A profile's error on the traverse, as a share of the bulk velocity.
    pub fn rms_error(&self, profile: &Profile) -> Option<f64> {
        Some(self.measured()?.traverse().rms_error(profile))
    }

    /// Reasons to doubt the chosen profile and the fit.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }
}

/// The chosen model, and the others that are meant for this flow.
fn compared(conditions: &Conditions, chosen: Model) -> Result<Vec<Profile>, Error> {
    let regime = conditions.regime();
    let meant = |model: &&Model| match model {
        Model::Auto => false,
        _ if **model == chosen => true,
        Model::Laminar => regime != Regime::Turbulent,
        Model::Fractional | Model::FractionalExact => {
            regime != Regime::Laminar && conditions.is_newtonian()
        }
        _ => regime != Regime::Laminar,
    };
    Model::ALL
        .iter()
        .filter(meant)
        .map(|&model| Ok(Profile::new(model, conditions)?))
        .collect()
}

/// The chosen profile at one radius.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Point {
    r_over_radius: f64,
    u_over_mean: f64,
    velocity: Option<Velocity>,
    shear: Option<f64>,
}

impl Point {
    /// From 0 on the axis to 1 at the wall.
    pub fn r_over_radius(&self) -> f64 {
        self.r_over_radius
    }

    /// The velocity over the bulk velocity.
    pub fn u_over_mean(&self) -> f64 {
        self.u_over_mean
    }

    /// The velocity, if the bulk velocity is known.
    pub fn velocity(&self) -> Option<Velocity> {
        self.velocity
    }

    /// T of the fractional model's Eq. 15.
    pub fn shear(&self) -> Option<f64> {
        self.shear
    }
}

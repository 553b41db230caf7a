//! A line as it might really be.

use std::sync::Arc;

use pipeloss_uncertainty::{END_DEVIATE, Spread};
use pipeloss_units::{Length, Quantity, Temperature};

use super::deviation::{Deviation, Draw};
use super::driver::Driver;
use super::fluid_doubt::FluidDoubt;
use super::uncertainty::{HalfWidth, Uncertainty};
use crate::error::Error;
use crate::model::line::{Heat, Line};
use crate::model::shift::Shift;

/// A wall whose roughness was not given may be anything from smooth to new steel's, in m.
const NEW_STEEL: f64 = 45e-6;
/// The fluid's parameters take the deviates from here on, one each.
pub(super) const FIRST_PARAMETER: usize = Driver::FluidScatter as usize;

/// What all the draws of one line share.
pub(super) struct Drawing {
    pub(super) doubt: Arc<FluidDoubt>,
    /// The deviates that a draw takes.
    pub(super) dimensions: usize,
}

impl Drawing {
    pub(super) fn of(line: &Line) -> Self {
        let mut dimensions = FIRST_PARAMETER;
        let _ = line.fluid.drawn(&mut || {
            dimensions += 1;
            0.0
        });
        Self {
            doubt: Arc::new(FluidDoubt::of(&line.fluid)),
            dimensions,
        }
    }

    /// The line with every error at its deviate, all along it.
    pub(super) fn apply(&self, mut line: Line, deviates: &[f64]) -> Result<Line, Error> {
        let (own, parameters) = deviates.split_at(FIRST_PARAMETER);
        if !parameters.is_empty() {
            let mut parameters = parameters.iter().copied();
            line.fluid = line.fluid.drawn(&mut || parameters.next().unwrap_or(0.0))?;
        }
        let shifts = Driver::ALL.iter().zip(own).map(|(&driver, &deviate)| {
            Some(match line.uncertainty.half_width(driver)? {
                HalfWidth::Share(share) => {
                    Shift::Factor(libm::exp(Spread::relative(share).ok()?.at(deviate)))
                }
                HalfWidth::Amount(_, amount) => Shift::Offset(amount * deviate / END_DEVIATE),
            })
        });
        let deviation = Deviation::of(Draw {
            deviates: own.to_vec(),
            shifts: shifts.collect(),
            doubt: self.doubt.clone(),
        });

        let ambient = |value: Temperature| {
            Temperature::from_si(deviation.shift(Driver::Ambient).apply(value.si()))
        };
        let may_be_steel = line.assumes_roughness();
        let steel = NEW_STEEL * own[Driver::Roughness as usize].max(0.0) / END_DEVIATE;
        for segment in &mut line.segments {
            let bore = deviation.shift(Driver::Bore).apply(segment.bore()?);
            let roughness = match segment.roughness.si() {
                _ if may_be_steel && !segment.roughness_given => steel,
                roughness => deviation.shift(Driver::Roughness).apply(roughness),
            };
            segment.diameter = Some(Length::from_si(bore));
            segment.roughness = Length::from_si(roughness.min(0.49 * bore));
            segment.ambient = segment.ambient.map(ambient);
        }
        if let Heat::Balance(thermal) = &mut line.heat {
            thermal.ambient = ambient(thermal.ambient);
        }
        // A gas's own density is that of a standard volume, which is exact.
        if !line.carries_gas() {
            line.fluid.density_shift = deviation.shift(Driver::Density);
        }
        line.deviation = deviation;
        Ok(line)
    }
}

impl Line {
    /// Sets how well the inputs are known, for the [band](crate::Answer::band).
    #[must_use]
    pub fn with_uncertainty(self, uncertainty: Uncertainty) -> Self {
        Self {
            uncertainty,
            ..self
        }
    }

    /// How well the inputs are known.
    pub const fn uncertainty(&self) -> &Uncertainty {
        &self.uncertainty
    }

    /// What a solver in another crate must change, if this line is one draw of a band.
    #[doc(hidden)]
    pub const fn deviation(&self) -> &Deviation {
        &self.deviation
    }

    /// Whether some wall may be anything from smooth to new steel.
    pub(super) fn assumes_steel(&self) -> bool {
        self.assumes_roughness() && self.segments.iter().any(|own| !own.roughness_given)
    }

    /// Whether the roughness has its default half-width.
    fn assumes_roughness(&self) -> bool {
        let uncertainty = &self.uncertainty;
        uncertainty.given(Driver::Roughness).is_none()
            && uncertainty.half_width(Driver::Roughness).is_some()
    }
}

//! A fluid of any law, and its parameters.

use alloc::sync::Arc;
use alloc::vec;
use alloc::vec::Vec;

use pipeloss_units::internal::positive;
use pipeloss_units::{ShearRate, Stress};

use super::carreau::Carreau;
use super::casson::Casson;
use super::points::Points;
use super::smooth::Smooth;
use crate::{Error, Law, Rheology};

/// A draw that leaves a law's valid parameters is halved at most this often.
const MAX_HALVINGS: i32 = 30;

/// How a fluid of any [`Law`] shears at one temperature. It is cheap to clone.
///
/// A [`Rheology`] converts into it, and then gives the same numbers.
///
/// ```
/// use pipeloss_rheology::{FlowCurve, Law};
///
/// // η = 0.002 + 1/(1 + (0.5 γ̇)^0.8) Pa·s
/// let polymer = FlowCurve::from_parameters(Law::Cross, &[1.002, 0.002, 0.5, 0.8])?;
/// let gradient = polymer.laminar_pressure_gradient("2 m3/h".parse()?, "50 mm".parse()?)?;
/// assert!((gradient.pascals_per_metre() - 323.3).abs() < 0.05);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug, Clone, PartialEq)]
pub struct FlowCurve(pub(super) Form);

#[derive(Debug, Clone, PartialEq)]
pub(super) enum Form {
    Rheology(Rheology),
    Casson(Casson),
    Smooth(Law, Arc<[f64]>, Arc<Smooth>),
    Table(Arc<Points>),
}

impl From<Rheology> for FlowCurve {
    #[inline]
    fn from(rheology: Rheology) -> Self {
        Self::from_rheology(rheology)
    }
}

impl FlowCurve {
    /// As `From`, in a `const` context.
    #[inline]
    pub const fn from_rheology(rheology: Rheology) -> Self {
        Self(Form::Rheology(rheology))
    }

    /// A law from its own parameters in SI, in the order of [`Law::parameter_names`].
    ///
    /// The stress must rise at every shear rate, so Cross's law with an exponent of 1 or more needs
    /// an infinite-shear viscosity. A table is made by [`table`](Self::table).
    pub fn from_parameters(law: Law, parameters: &[f64]) -> Result<Self, Error> {
        let count = parameters.len();
        Ok(Self(match law {
            Law::Table => return Err(Error::PointCount { count: 0 }),
            _ if count != law.parameter_names().len() => {
                return Err(Error::ParameterCount { law, count });
            }
            Law::Casson => Form::Casson(Casson::new(parameters[0], parameters[1])?),
            Law::Cross | Law::CarreauYasuda => {
                let curve = Smooth::new(Carreau::checked(parameters)?, None);
                Form::Smooth(law, parameters.into(), curve.into())
            }
            _ => Form::Rheology(Rheology::from_parameters(law, parameters)?),
        }))
    }

    /// A curve through 2 to 10,000 points, in any order, whose stress rises with the shear rate.
    ///
    /// It is straight between them on log axes, and its end pieces go on beyond them. So it has no
    /// yield stress.
    pub fn table(points: impl IntoIterator<Item = (ShearRate, Stress)>) -> Result<Self, Error> {
        let in_si = |(rate, stress): (ShearRate, Stress)| (rate.per_second(), stress.pascals());
        Self::table_in_si(points.into_iter().map(in_si).collect())
    }

    pub(crate) fn table_in_si(points: Vec<(f64, f64)>) -> Result<Self, Error> {
        Ok(Self(Form::Table(Points::new(points)?.into())))
    }

    /// The law this fluid was described by.
    pub const fn law(&self) -> Law {
        match &self.0 {
            Form::Rheology(rheology) => rheology.law(),
            Form::Casson(_) => Law::Casson,
            Form::Smooth(law, ..) => *law,
            Form::Table(_) => Law::Table,
        }
    }

    /// The same fluid as a [`Rheology`], if its law is one of [`Law::ALL`].
    pub const fn rheology(&self) -> Option<Rheology> {
        match self.0 {
            Form::Rheology(rheology) => Some(rheology),
            _ => None,
        }
    }

    /// The law's own parameters in SI, in the order of [`Law::parameter_names`].
    ///
    /// A table has none. Nor has a Cross or Carreau-Yasuda fluid between two measured temperatures.
    pub fn parameters(&self) -> Vec<f64> {
        match &self.0 {
            Form::Rheology(rheology) => rheology.parameters(),
            Form::Casson(casson) => vec![casson.yield_stress, casson.viscosity],
            Form::Smooth(_, parameters, _) => parameters.to_vec(),
            Form::Table(_) => Vec::new(),
        }
    }

    /// How many numbers were chosen to describe it: the law's parameters, or a table's stresses.
    pub fn parameter_count(&self) -> usize {
        match &self.0 {
            Form::Table(table) => table.given.len(),
            _ => self.law().parameter_names().len(),
        }
    }

    /// A table's points, slowest first.
    pub fn points(&self) -> Option<Vec<(ShearRate, Stress)>> {
        let Form::Table(table) = &self.0 else {
            return None;
        };
        let typed = |&(rate, stress)| {
            (
                ShearRate::from_per_second(rate),
                Stress::from_pascals(stress),
            )
        };
        Some(table.given.iter().map(typed).collect())
    }

    /// τ_y, which is zero for a law without one.
    pub const fn yield_stress(&self) -> Stress {
        match &self.0 {
            Form::Rheology(rheology) => rheology.yield_stress(),
            Form::Casson(casson) => Stress::from_pascals(casson.yield_stress),
            _ => Stress::ZERO,
        }
    }

    /// The highest n′ that a pipe sees, at any wall shear rate up to 1e6 1/s or a table's last.
    pub fn highest_flow_index(&self) -> f64 {
        let nodes = match &self.0 {
            Form::Rheology(rheology) => return rheology.flow_index(),
            Form::Casson(_) => return 1.0,
            Form::Smooth(.., curve) => &curve.nodes,
            Form::Table(table) => &table.nodes,
        };
        let indices = nodes.iter().map(|node| node.flow_index());
        indices.fold(0.0, f64::max)
    }

    /// The same fluid with every stress multiplied by a factor above zero.
    pub fn scaled(&self, factor: f64) -> Result<Self, Error> {
        positive("the factor on the stress", factor, "")?;
        Ok(Self(match &self.0 {
            Form::Rheology(fluid) => Form::Rheology(Rheology::checked(
                fluid.law,
                factor * fluid.yield_stress,
                factor * fluid.consistency,
                fluid.flow_index,
            )?),
            Form::Casson(fluid) => Form::Casson(Casson::new(
                factor * fluid.yield_stress,
                factor * fluid.viscosity,
            )?),
            Form::Smooth(law, parameters, curve) => {
                let mut parameters = parameters.to_vec();
                let viscosities = parameters.iter_mut().take(2);
                viscosities.for_each(|viscosity| *viscosity *= factor);
                Form::Smooth(*law, parameters.into(), curve.scaled(factor).into())
            }
            Form::Table(table) => {
                let points = table.given.iter().map(|point| (point.0, factor * point.1));
                return Self::table_in_si(points.collect());
            }
        }))
    }

    /// The same law with each parameter moved by about its shift, as in a draw from a covariance.
    ///
    /// A parameter that must be above zero moves in its logarithm, since a fit trades ln K against n
    /// along a straight line. The others stop at their bounds, and a flow index also at 2, the
    /// most that the laws of turbulent flow allow.
    pub fn shifted(&self, shifts: &[f64]) -> Result<Self, Error> {
        let (law, values) = (self.law(), self.parameters());
        if shifts.len() != values.len() {
            let count = shifts.len();
            return Err(Error::ParameterCount { law, count });
        }
        let by_share = |share: f64| {
            let moved = |((&name, value), shift): ((&&str, &f64), &f64)| match name {
                "yield_stress" => (value + share * shift).max(0.0),
                "infinite_shear_viscosity" if *value < values[0] => {
                    (value + share * shift).max(0.0)
                }
                "flow_index" => (value + share * shift).clamp(0.01, value.max(2.0)),
                _ => value * libm::exp(share * shift / value),
            };
            let named = law.parameter_names().iter().zip(&values);
            Self::from_parameters(law, &named.zip(shifts).map(moved).collect::<Vec<_>>()).ok()
        };
        let mut shares = (0..MAX_HALVINGS).map(|count| libm::scalbn(1.0, -count));
        Ok(shares.find_map(by_share).unwrap_or_else(|| self.clone()))
    }
}

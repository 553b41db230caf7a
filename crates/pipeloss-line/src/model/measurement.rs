//! A rheology with what is known of how it was measured.

use std::ops::RangeInclusive;

use pipeloss_rheology::Rheology;
use pipeloss_units::internal::{check, not_negative, positive};
use pipeloss_units::{Quantity, ShearRate, Temperature};

use crate::Error;
use crate::error::require;
use crate::limits::MAX_FLOW_INDEX;

/// A fitted rheology, with the conditions it holds for and the uncertainty of its parameters.
#[derive(Debug, Clone, PartialEq)]
pub struct Measurement {
    pub(crate) rheology: Rheology,
    pub(crate) temperature: Option<Temperature>,
    pub(crate) shear_rate_range: Option<(ShearRate, ShearRate)>,
    /// The covariance's lower Cholesky factor, row by row.
    pub(crate) covariance_root: Option<Vec<Vec<f64>>>,
    pub(crate) misfit: Option<f64>,
}

impl Measurement {
    /// A rheology about which nothing more is known.
    pub const fn new(rheology: Rheology) -> Self {
        Self {
            rheology,
            temperature: None,
            shear_rate_range: None,
            covariance_root: None,
            misfit: None,
        }
    }

    /// Sets the temperature it was measured at.
    pub fn with_temperature(self, temperature: Temperature) -> Result<Self, Error> {
        positive("temperature", temperature.si(), " K")?;
        Ok(Self {
            temperature: Some(temperature),
            ..self
        })
    }

    /// Sets the shear rates it was measured over. A line warns when its wall shear rate leaves them.
    pub fn with_shear_rate_range(self, range: RangeInclusive<ShearRate>) -> Result<Self, Error> {
        let (low, high) = range.into_inner();
        not_negative("the lowest shear rate", low.si(), " 1/s")?;
        check(
            "the highest shear rate",
            high.si(),
            " 1/s",
            high >= low,
            "no less than the lowest",
        )?;
        Ok(Self {
            shear_rate_range: Some((low, high)),
            ..self
        })
    }

    /// Sets the covariance of the law's own parameters, in SI and in the order of
    /// [`Rheology::parameters`]. It feeds [`Line::interval`](crate::Line::interval).
    pub fn with_covariance(self, rows: &[impl AsRef<[f64]>]) -> Result<Self, Error> {
        let size = self.rheology.parameters().len();
        let rows: Vec<_> = rows.iter().map(AsRef::as_ref).collect();
        require(
            rows.len() == size && rows.iter().all(|row| row.len() == size),
            "the covariance needs one row and one column for each parameter of the fluid's law",
        )?;
        let root = cholesky(&rows).ok_or(Error::Inconsistent {
            problem: "the covariance must be symmetric and positive semi-definite; copy it at full precision",
        })?;
        Ok(Self {
            covariance_root: Some(root),
            ..self
        })
    }

    /// Sets the law's rms relative error on its readings. A line warns when it passes 5%.
    pub fn with_misfit(self, rms_relative_error: f64) -> Result<Self, Error> {
        let misfit = Some(not_negative("rms_error", rms_relative_error, "")?);
        Ok(Self { misfit, ..self })
    }

    /// The law's rms relative error on its readings, if known.
    pub const fn misfit(&self) -> Option<f64> {
        self.misfit
    }

    /// The rheology.
    pub const fn rheology(&self) -> Rheology {
        self.rheology
    }

    /// The temperature it was measured at, if known.
    pub const fn temperature(&self) -> Option<Temperature> {
        self.temperature
    }

    /// The lowest and highest shear rates measured, if known.
    pub fn shear_rate_range(&self) -> Option<RangeInclusive<ShearRate>> {
        self.shear_rate_range.map(|(low, high)| low..=high)
    }

    /// The same measurement with parameters drawn from its covariance.
    pub(crate) fn drawn(&self, normal: &mut impl FnMut() -> f64) -> Result<Self, Error> {
        let Some(root) = &self.covariance_root else {
            return Ok(self.clone());
        };
        let law = self.rheology.law();
        let deviates: Vec<_> = root.iter().map(|_| normal()).collect();
        let mut parameters = self.rheology.parameters();
        for ((value, row), &name) in parameters.iter_mut().zip(root).zip(law.parameter_names()) {
            let shift: f64 = row
                .iter()
                .zip(&deviates)
                .map(|(weight, deviate)| weight * deviate)
                .sum();
            *value = match name {
                "yield_stress" => (*value + shift).max(0.0),
                "flow_index" => (*value + shift).clamp(0.01, MAX_FLOW_INDEX),
                // A fit trades ln K against n along a straight line, and K stays positive.
                _ => *value * libm::exp(shift / *value),
            };
        }
        Ok(Self {
            rheology: Rheology::from_parameters(law, &parameters)?,
            ..self.clone()
        })
    }
}

/// Allows a singular matrix, as when a parameter sits on its bound with no variance.
fn cholesky(rows: &[&[f64]]) -> Option<Vec<Vec<f64>>> {
    const SLACK: f64 = 1e-6;
    let mut root: Vec<Vec<f64>> = Vec::new();
    for (i, row) in rows.iter().enumerate() {
        let mut line: Vec<f64> = Vec::new();
        for (j, earlier) in root.iter().enumerate() {
            let scale = (row[i] * rows[j][j]).sqrt();
            let rest = row[j] - line.iter().zip(earlier).map(|(a, b)| a * b).sum::<f64>();
            let symmetric = (row[j] - rows[j][i]).abs() <= SLACK * scale;
            if !symmetric || (earlier[j] == 0.0 && rest.abs() > SLACK.sqrt() * scale) {
                return None;
            }
            line.push(if earlier[j] == 0.0 {
                0.0
            } else {
                rest / earlier[j]
            });
        }
        let rest = row[i] - line.iter().map(|value| value * value).sum::<f64>();
        if !rest.is_finite() || rest < -SLACK * row[i].abs() {
            return None;
        }
        line.push(rest.max(0.0).sqrt());
        root.push(line);
    }
    Some(root)
}

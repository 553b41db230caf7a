//! A pump's head against its flow.

use pipeloss_units::{Length, Quantity, VolumeFlow};

use crate::Error;
use crate::error::require;

/// Head, and perhaps efficiency, at several flows.
///
/// A smooth curve that does not overshoot them (Fritsch and Butland's monotone cubic) joins the
/// points. It is used as given, with no correction for viscosity.
#[derive(Debug, Clone, PartialEq)]
pub struct PumpCurve {
    flows: Vec<f64>,
    heads: Vec<f64>,
    efficiencies: Option<Vec<f64>>,
}

impl PumpCurve {
    /// A curve through two or more (flow, head) points, with flows rising from zero or more.
    pub fn new(points: impl IntoIterator<Item = (VolumeFlow, Length)>) -> Result<Self, Error> {
        let (flows, heads): (Vec<_>, Vec<_>) = points
            .into_iter()
            .map(|(flow, head)| (flow.si(), head.si()))
            .unzip();
        require(flows.len() >= 2, "a pump curve needs at least two points")?;
        for (index, (&flow, &head)) in flows.iter().zip(&heads).enumerate() {
            if ![flow, head]
                .iter()
                .all(|value| (0.0..f64::INFINITY).contains(value))
            {
                return Err(Error::InvalidPoint {
                    index,
                    problem: "the flow and head must be zero or more",
                });
            }
            if index > 0 && flow <= flows[index - 1] {
                return Err(Error::InvalidPoint {
                    index,
                    problem: "each flow must be greater than the one before",
                });
            }
        }
        Ok(Self {
            flows,
            heads,
            efficiencies: None,
        })
    }

    /// Sets the efficiency at each point, as a share from 0 to 1.
    pub fn with_efficiencies(
        self,
        efficiencies: impl IntoIterator<Item = f64>,
    ) -> Result<Self, Error> {
        let efficiencies: Vec<_> = efficiencies.into_iter().collect();
        require(
            efficiencies.len() == self.flows.len(),
            "a pump curve needs an efficiency at every point, or at none",
        )?;
        if let Some(index) = efficiencies
            .iter()
            .position(|share| !(0.0..=1.0).contains(share))
        {
            return Err(Error::InvalidPoint {
                index,
                problem: "the efficiency must be a share from 0 to 1, or be marked as %",
            });
        }
        Ok(Self {
            efficiencies: Some(efficiencies),
            ..self
        })
    }

    /// The lowest and highest flows given.
    pub(crate) fn flow_range(&self) -> (VolumeFlow, VolumeFlow) {
        (
            VolumeFlow::from_si(self.flows[0]),
            VolumeFlow::from_si(self.flows[self.flows.len() - 1]),
        )
    }

    /// The head in m: level below the curve, and falling along its last chord to zero above it.
    pub(crate) fn head(&self, flow: f64) -> f64 {
        let last = self.flows.len() - 1;
        let beyond = (flow - self.flows[last]).max(0.0);
        (self.interpolate(&self.heads, flow) + beyond * self.chord(&self.heads, last - 1).min(0.0))
            .max(0.0)
    }

    /// The efficiency where the curve has one, kept far enough from zero to divide by.
    pub(crate) fn efficiency(&self, flow: f64) -> Option<f64> {
        Some(
            self.interpolate(self.efficiencies.as_ref()?, flow)
                .max(0.01),
        )
    }

    fn chord(&self, values: &[f64], index: usize) -> f64 {
        (values[index + 1] - values[index]) / (self.flows[index + 1] - self.flows[index])
    }

    fn interpolate(&self, values: &[f64], flow: f64) -> f64 {
        let left = self
            .flows
            .partition_point(|&given| given < flow)
            .clamp(1, self.flows.len() - 1)
            - 1;
        let width = self.flows[left + 1] - self.flows[left];
        let t = ((flow - self.flows[left]) / width).clamp(0.0, 1.0);
        let chord = self.chord(values, left);
        let bend = (self.tangent(values, left) - chord) * (1.0 - t)
            - (self.tangent(values, left + 1) - chord) * t;
        values[left] + width * t * (chord + (1.0 - t) * bend)
    }

    fn tangent(&self, values: &[f64], index: usize) -> f64 {
        let last = self.flows.len() - 1;
        if last == 1 {
            return self.chord(values, 0);
        }
        let width = |interval: usize| self.flows[interval + 1] - self.flows[interval];
        let (near, far) = match index {
            0 => (0, 1),
            _ if index == last => (last - 1, last - 2),
            _ => (index - 1, index),
        };
        let (a, b) = (self.chord(values, near), self.chord(values, far));
        if index == 0 || index == last {
            // The parabola through the last three points, limited so as not to overshoot.
            let slope = a + (a - b) * width(near) / (width(near) + width(far));
            return slope.max(3.0 * a.min(0.0)).min(3.0 * a.max(0.0));
        }
        let (weight_a, weight_b) = (
            width(near) + 2.0 * width(far),
            2.0 * width(near) + width(far),
        );
        if a * b > 0.0 {
            (weight_a + weight_b) / (weight_a / a + weight_b / b)
        } else {
            0.0
        }
    }
}

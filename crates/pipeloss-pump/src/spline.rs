//! Fritsch and Butland's monotone cubic: a smooth curve that does not overshoot its points.

use alloc::vec::Vec;

/// One or more values at rising flows. It is level beyond its ends.
#[derive(Debug, Clone, PartialEq)]
pub(crate) struct Spline {
    pub(crate) flows: Vec<f64>,
    pub(crate) values: Vec<f64>,
}

impl Spline {
    pub(crate) fn at(&self, flow: f64) -> f64 {
        if self.flows.len() == 1 {
            return self.values[0];
        }
        let right = self.flows.partition_point(|&given| given < flow);
        let left = right.clamp(1, self.flows.len() - 1) - 1;
        let t = ((flow - self.flows[left]) / self.width(left)).clamp(0.0, 1.0);
        let chord = self.chord(left);
        let bend = (self.tangent(left) - chord) * (1.0 - t) - (self.tangent(left + 1) - chord) * t;
        self.values[left] + self.width(left) * t * (chord + (1.0 - t) * bend)
    }

    /// What the last chord adds between the last point and a flow beyond it.
    pub(crate) fn beyond(&self, flow: f64) -> f64 {
        let last = self.flows.len() - 1;
        let slope = last.checked_sub(1).map_or(0.0, |index| self.chord(index));
        (flow - self.flows[last]).max(0.0) * slope
    }

    fn width(&self, interval: usize) -> f64 {
        self.flows[interval + 1] - self.flows[interval]
    }

    fn chord(&self, interval: usize) -> f64 {
        (self.values[interval + 1] - self.values[interval]) / self.width(interval)
    }

    fn tangent(&self, index: usize) -> f64 {
        let last = self.flows.len() - 1;
        if last == 1 {
            return self.chord(0);
        }
        let (near, far) = match index {
            0 => (0, 1),
            _ if index == last => (last - 1, last - 2),
            _ => (index - 1, index),
        };
        let (a, b) = (self.chord(near), self.chord(far));
        let (near, far) = (self.width(near), self.width(far));
        if index == 0 || index == last {
            // The parabola through the last three points, limited so as not to overshoot.
            let slope = a + (a - b) * near / (near + far);
            return slope.max(3.0 * a.min(0.0)).min(3.0 * a.max(0.0));
        }
        let (weight_a, weight_b) = (near + 2.0 * far, 2.0 * near + far);
        if a * b > 0.0 {
            (weight_a + weight_b) / (weight_a / a + weight_b / b)
        } else {
            0.0
        }
    }
}

//! Making a [`Flow`] from numbers that may be wrong.

use crate::flow::{is_positive, leaves_a_bore};
use crate::{Error, Flow};

impl Flow {
    /// A Newtonian flow in a smooth pipe.
    ///
    /// For other fluids give Metzner and Reed's number, Re = ρ V^(2−n) D^n / (8^(n−1) K′).
    ///
    /// # Errors
    ///
    /// The Reynolds number is not finite and above zero.
    #[inline]
    pub fn new(reynolds: f64) -> Result<Self, Error> {
        if !is_positive(reynolds) {
            return Err(Error::Reynolds { value: reynolds });
        }
        Ok(Self {
            reynolds,
            flow_index: 1.0,
            relative_roughness: 0.0,
        })
    }

    /// Sets the power-law index n, which is below 1 for a shear-thinning fluid.
    ///
    /// # Errors
    ///
    /// It is not finite and above zero.
    #[inline]
    pub fn with_flow_index(self, flow_index: f64) -> Result<Self, Error> {
        if !is_positive(flow_index) {
            return Err(Error::FlowIndex { value: flow_index });
        }
        Ok(Self { flow_index, ..self })
    }

    /// Sets the wall's roughness divided by the diameter, ε/D.
    ///
    /// # Errors
    ///
    /// It is negative, or 0.5 or more, which would fill the pipe.
    #[inline]
    pub fn with_relative_roughness(self, relative_roughness: f64) -> Result<Self, Error> {
        if !leaves_a_bore(relative_roughness) {
            return Err(Error::RelativeRoughness {
                value: relative_roughness,
            });
        }
        Ok(Self {
            relative_roughness,
            ..self
        })
    }
}

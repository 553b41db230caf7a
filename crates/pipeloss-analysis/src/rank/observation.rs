//! One measured friction factor.

use pipeloss_friction::Flow;
use pipeloss_input::Place;
use pipeloss_units::{ShearRate, Temperature};

/// A row of loop data, reduced to Re, n, ε/D and f.
#[derive(Debug, Clone, PartialEq)]
pub struct Observation {
    pub(super) flow: Flow,
    pub(super) fanning: f64,
    pub(super) place: Place,
    pub(super) group: Option<String>,
    /// Known for raw readings only, as is the temperature.
    pub(super) wall_shear_rate: Option<ShearRate>,
    pub(super) temperature: Option<Temperature>,
}

impl Observation {
    /// Its Reynolds number, flow index and relative roughness.
    pub fn flow(&self) -> Flow {
        self.flow
    }

    /// The measured Fanning factor.
    pub fn fanning(&self) -> f64 {
        self.fanning
    }

    /// Its row in the file.
    pub fn place(&self) -> &Place {
        &self.place
    }

    /// Its group, if the file has any.
    pub fn group(&self) -> Option<&str> {
        self.group.as_deref()
    }
}

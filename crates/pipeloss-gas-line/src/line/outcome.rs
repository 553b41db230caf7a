//! What a solved gas line has that a liquid's does not.

use pipeloss_line::Solution;
use pipeloss_line::internal::detail_of;
use pipeloss_units::{Density, Mass, MassFlow, Quantity, Velocity, Viscosity, VolumeFlow};

use crate::equation::{Solved, standard_density};
use crate::fluid::Thermo;
use crate::{CompressorDuty, Estimate};

/// The gas's own part of a line's [`Solution`].
#[derive(Debug)]
pub struct Outcome {
    pub(super) mass_flow: MassFlow,
    pub(super) line_pack: Mass,
    pub(super) compressibility: [f64; 2],
    pub(super) inlet: Thermo,
    pub(super) is_choked: bool,
    pub(super) compressors: Vec<CompressorDuty>,
    pub(super) motion: Vec<(Density, Velocity)>,
    pub(super) efficiency: f64,
    pub(super) solved: Solved,
}

impl Outcome {
    /// That of a solution, if its line carries a gas.
    pub fn of(solution: &Solution) -> Option<&Self> {
        detail_of(solution)
    }

    /// The mass flow.
    pub const fn mass_flow(&self) -> MassFlow {
        self.mass_flow
    }

    /// The actual volume flow at the inlet.
    pub fn inlet_flow_rate(&self) -> VolumeFlow {
        VolumeFlow::from_si(self.mass_flow.si() / self.inlet.density)
    }

    /// The viscosity at the inlet.
    pub fn inlet_viscosity(&self) -> Viscosity {
        Viscosity::from_si(self.inlet.viscosity)
    }

    /// The gas that the line holds.
    pub const fn line_pack(&self) -> Mass {
        self.line_pack
    }

    /// The mass of a standard cubic metre.
    pub fn standard_density(&self) -> Density {
        Density::from_si(standard_density(self.solved.molar_mass))
    }

    /// Z at the inlet and at the outlet.
    pub const fn compressibility(&self) -> [f64; 2] {
        self.compressibility
    }

    /// Whether the gas leaves at its limiting speed, above the pressure beyond the outlet.
    pub const fn is_choked(&self) -> bool {
        self.is_choked
    }

    /// What each compressor does, from the inlet on.
    pub fn compressors(&self) -> &[CompressorDuty] {
        &self.compressors
    }

    /// The density and velocity at each of the solution's points.
    pub fn motion(&self) -> &[(Density, Velocity)] {
        &self.motion
    }

    /// What Weymouth's and the Panhandle equations give. They leave out fittings.
    pub fn estimates(&self) -> Vec<Estimate> {
        self.solved.estimates(self.efficiency)
    }
}

//! One flow through the pipe, and the one that given pressures drive.

use core::f64::consts::FRAC_PI_2;

use libm::sqrt;

use super::duct::Duct;
use super::search::{root_above, root_below};
use crate::{Error, GasLine, State};

/// A flow this little above the choked one is the choked one, as it comes back after rounding.
pub(crate) const ROUNDING: f64 = 1e-12;

/// What ends a family of paths.
#[derive(Clone, Copy)]
pub(crate) enum Limit {
    /// No greater mass flux can pass.
    Flux(f64),
    /// Any mass can pass into this pressure, but once choked its volume no longer fixes it.
    Outlet(f64),
}

/// A flow from an inlet state to a given expansion, whatever friction that takes.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) struct Path {
    pub(crate) line: GasLine,
    duct: Duct,
    inlet_pressure: f64,
    pub(crate) flux: f64,
    expansion: f64,
    back_pressure: Option<f64>,
}

impl Path {
    pub(crate) fn new(line: &GasLine, inlet_pressure: f64, flux: f64, expansion: f64) -> Self {
        let duct = line.duct(inlet_pressure, flux);
        Self {
            line: *line,
            duct,
            inlet_pressure,
            flux,
            expansion,
            back_pressure: None,
        }
    }

    /// Records a given outlet pressure, so that it comes back without rounding.
    pub(crate) const fn with_back_pressure(mut self, pressure: f64) -> Self {
        self.back_pressure = Some(pressure);
        self
    }

    pub(crate) fn resistance(&self) -> f64 {
        self.duct.resistance(self.expansion)
    }

    pub(crate) fn is_choked(&self) -> bool {
        self.expansion >= self.duct.choking_expansion()
    }

    pub(crate) fn inlet(&self) -> State {
        self.state(0.0)
    }

    pub(crate) fn outlet(&self) -> State {
        let state = self.state(self.expansion);
        match self.back_pressure {
            Some(pressure) if !self.is_choked() => State { pressure, ..state },
            _ => state,
        }
    }

    /// The gas a share of the way along, short of the outlet.
    pub(crate) fn partway(&self, share: f64) -> State {
        self.state(
            self.duct
                .expansion_after(share * self.resistance(), self.expansion),
        )
    }

    fn state(&self, expansion: f64) -> State {
        let line = &self.line;
        let pressure = self.inlet_pressure * self.duct.pressure_ratio(expansion);
        let temperature = line.temperature * self.duct.temperature_ratio(expansion);
        let density = pressure / (line.gas.specific_constant() * temperature);
        let velocity = self.flux / density;
        State {
            pressure,
            temperature,
            density,
            velocity,
            flow_rate: velocity * line.area(),
            mach: velocity / sqrt(line.gas.heat_capacity_ratio() * pressure / density),
            knudsen: line.viscosity * sqrt(FRAC_PI_2 / (pressure * density)) / line.diameter,
        }
    }
}

impl GasLine {
    pub(crate) fn path_between(&self, inlet: f64, outlet: f64, flux: f64) -> Path {
        let expansion = self.duct(inlet, flux).expansion_to(outlet / inlet);
        Path::new(self, inlet, flux, expansion).with_back_pressure(outlet)
    }

    /// The share of the line's resistance by which these pressures could overcome more.
    fn surplus(&self, inlet: f64, outlet: f64, flux: f64) -> Result<f64, Error> {
        Ok(self.path_between(inlet, outlet, flux).resistance() / self.resistance(flux)? - 1.0)
    }

    pub(crate) fn flux_between(&self, inlet: f64, outlet: f64) -> Result<f64, Error> {
        root_below("flow", self.sonic_flux(inlet), |flux| {
            self.surplus(inlet, outlet, flux)
        })
    }

    pub(crate) fn path_into(&self, outlet: f64, flux: f64) -> Result<Path, Error> {
        let lowest = outlet.max(flux / self.sonic_flux(1.0));
        let inlet = root_above("inlet pressure", lowest, |inlet| {
            self.surplus(inlet, outlet, flux)
        })?;
        Ok(self.path_between(inlet, outlet, flux))
    }
}

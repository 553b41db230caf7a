//! Finding the unknown one of inlet pressure, outlet pressure, flow and friction.

use pipeloss_units::{MassFlow, Pressure};

use super::path::{Limit, Path, ROUNDING};
use crate::error::{positive, require};
use crate::{Error, GasLine, Rate, Solution};

impl GasLine {
    /// The flow between two pressures. If the outlet's is low enough, down to zero, the flow is
    /// choked and the solution's outlet stays above it.
    pub fn solve_flow(
        &self,
        inlet_pressure: Pressure,
        outlet_pressure: Pressure,
    ) -> Result<Solution, Error> {
        let (inlet, outlet) = falling(inlet_pressure, outlet_pressure)?;
        let flux = self.flux_between(inlet, outlet)?;
        Solution::predicted(self.path_between(inlet, outlet, flux))
    }

    /// The outlet pressure left by a flow. More than the choked flow is an error that states it.
    pub fn solve_outlet_pressure(
        &self,
        inlet_pressure: Pressure,
        rate: impl Into<Rate>,
    ) -> Result<Solution, Error> {
        let inlet = checked_inlet(inlet_pressure)?;
        let choked = self.flux_between(inlet, 0.0)?;
        Solution::predicted(self.path_at(rate.into(), Limit::Flux(choked), |flux| {
            let duct = self.duct(inlet, flux);
            let limit = duct.choking_expansion();
            let expansion = if flux < choked {
                duct.expansion_after(self.resistance(flux)?, limit)
            } else {
                limit
            };
            Ok(Path::new(self, inlet, flux, expansion))
        })?)
    }

    /// The inlet pressure that a flow needs. If the outlet pressure is too low to matter, the flow
    /// is choked and the solution's outlet stays above it.
    pub fn solve_inlet_pressure(
        &self,
        outlet_pressure: Pressure,
        rate: impl Into<Rate>,
    ) -> Result<Solution, Error> {
        let outlet = checked_outlet(outlet_pressure)?;
        Solution::predicted(self.path_at(rate.into(), Limit::Outlet(outlet), |flux| {
            self.path_into(outlet, flux)
        })?)
    }

    /// The friction factor that a measurement of both pressures and the flow implies. The line's
    /// own factor becomes [`Solution::expected_darcy`].
    pub fn solve_darcy(
        &self,
        inlet_pressure: Pressure,
        outlet_pressure: Pressure,
        rate: impl Into<Rate>,
    ) -> Result<Solution, Error> {
        let (inlet, outlet) = falling(inlet_pressure, outlet_pressure)?;
        let frictionless = Limit::Flux(self.sonic_flux(inlet));
        Solution::implied(self.path_at(rate.into(), frictionless, |flux| {
            Ok(self.path_between(inlet, outlet, flux))
        })?)
    }

    /// The member of a family of paths, one for each mass flux, that carries `rate`.
    fn path_at(
        &self,
        rate: Rate,
        limit: Limit,
        path: impl Fn(f64) -> Result<Path, Error>,
    ) -> Result<Path, Error> {
        let mass_flow = match rate {
            Rate::Mass(flow) => positive("the mass flow", flow.kilograms_per_second(), " kg/s")?,
            Rate::Molar(flow) => {
                positive("the standard flow", flow.moles_per_second(), " mol/s")?
                    * self.gas.molar_mass().kilograms_per_mole()
            }
            Rate::InletVolume(flow) => return self.path_by_volume(flow, Path::inlet, limit, path),
            Rate::OutletVolume(flow) => {
                return self.path_by_volume(flow, Path::outlet, limit, path);
            }
        };
        let flux = mass_flow / self.area();
        match limit {
            Limit::Flux(most) if flux > most * (1.0 + ROUNDING) => Err(Error::TooMuchFlow {
                mass_flow: MassFlow::from_kilograms_per_second(mass_flow),
                most: MassFlow::from_kilograms_per_second(most * self.area()),
            }),
            _ => path(flux),
        }
    }
}

fn checked_inlet(pressure: Pressure) -> Result<f64, Error> {
    positive("the absolute inlet pressure", pressure.pascals(), " Pa")
}

fn checked_outlet(pressure: Pressure) -> Result<f64, Error> {
    let (name, pascals) = ("the absolute outlet pressure", pressure.pascals());
    require(pascals >= 0.0, name, pascals, " Pa", "zero or more")?;
    if pascals == 0.0 {
        Ok(0.0)
    } else {
        positive(name, pascals, " Pa")
    }
}

fn falling(inlet_pressure: Pressure, outlet_pressure: Pressure) -> Result<(f64, f64), Error> {
    let (inlet, outlet) = (
        checked_inlet(inlet_pressure)?,
        checked_outlet(outlet_pressure)?,
    );
    if outlet >= inlet {
        return Err(Error::NoPressureDrop {
            inlet_pressure,
            outlet_pressure,
        });
    }
    Ok((inlet, outlet))
}

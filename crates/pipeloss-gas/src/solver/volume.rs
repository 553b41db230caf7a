//! Flow stated as an actual volume, at an end whose density may depend on the flow.

use alloc::vec::Vec;

use pipeloss_friction::{critical_reynolds, turbulent_reynolds};
use pipeloss_units::VolumeFlow;

use super::path::{Limit, Path, ROUNDING};
use super::search::{peak_between, root_above, root_below, root_between};
use crate::error::{positive, require};
use crate::{Error, GasLine, State};

impl GasLine {
    /// The path, up to the onset of choking, that carries `flow_rate` at one end.
    pub(crate) fn path_by_volume(
        &self,
        flow_rate: VolumeFlow,
        end: fn(&Path) -> State,
        limit: Limit,
        path: impl Fn(f64) -> Result<Path, Error>,
    ) -> Result<Path, Error> {
        let wanted = positive(
            "the volume flow",
            flow_rate.cubic_metres_per_second(),
            " m3/s",
        )?;
        let volume = |flux| path(flux).map(|path| end(&path).flow_rate().cubic_metres_per_second());
        let shortfall = |flux| Ok(1.0 - volume(flux)? / wanted);
        let choked = match limit {
            Limit::Flux(most) => most,
            Limit::Outlet(outlet) => self.flux_that_chokes_at(outlet)?,
        };
        // Volume rises with mass flow, except in transition, where friction can outgrow it.
        let [laminar_end, turbulent_start] = [critical_reynolds(1.0), turbulent_reynolds(1.0)]
            .map(|reynolds| choked.min(reynolds / self.reynolds(1.0)));
        let fluxes = [
            laminar_end,
            peak_between(laminar_end, turbulent_start, volume)?,
            turbulent_start,
            choked,
        ];
        let (mut previous, mut most, mut brackets) = ((0.0, false), 0.0_f64, Vec::new());
        for flux in fluxes {
            let carried = volume(flux)?;
            let enough = carried * (1.0 + ROUNDING) >= wanted;
            if enough != previous.1 {
                brackets.push((previous.0, flux, carried));
            }
            (previous, most) = ((flux, enough), most.max(carried));
        }
        match brackets[..] {
            [] => Err(Error::TooMuchVolume {
                flow_rate,
                most: VolumeFlow::from_cubic_metres_per_second(most),
            }),
            [(_, high, carried)] if carried <= wanted => path(high),
            [(0.0, high, _)] => path(root_below("flow", high, shortfall)?),
            [(low, high, _)] => path(root_between("flow", low, high, shortfall)?),
            _ => Err(Error::AmbiguousVolume { flow_rate }),
        }
    }

    fn flux_that_chokes_at(&self, outlet: f64) -> Result<f64, Error> {
        require(
            outlet > 0.0,
            "the absolute outlet pressure",
            outlet,
            " Pa",
            "above zero to fix an actual volume flow",
        )?;
        // The gas cools on its way, if at all, so it chokes at this flux or above.
        root_above("flow", self.sonic_flux(outlet), |flux| {
            Ok(self.path_into(0.0, flux)?.outlet().pressure().pascals() / outlet - 1.0)
        })
    }
}

//! What the user asks of a case, beyond its own question.

use pipeloss_gas::Rate;
use pipeloss_gas_line::Transmission;
use pipeloss_line::Line;
use pipeloss_units::{Length, MassFlow, MolarFlow, Quantity, Temperature, VolumeFlow};

use super::axis::values;
use super::error::Error;

/// The choices for [`study`](super::study).
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Settings {
    pub(super) seed: u64,
    pub(super) no_band: bool,
    pub(super) along: bool,
    pub(super) report: bool,
    /// An axis is empty if it is not swept.
    pub(super) flows: Vec<VolumeFlow>,
    /// In place of `flows`: by mass or standard volume.
    pub(super) rates: Vec<Rate>,
    pub(super) diameters: Vec<Length>,
    pub(super) temperatures: Vec<Temperature>,
}

impl Settings {
    crate::common::setters! {
        /// The seed of every random draw; 0 by default.
        with_seed(u64) => seed;
        /// Skips the 90% band, which solves the line some hundreds of times.
        with_no_band(bool) => no_band;
        /// Lists the points along the line in text, and in CSV in place of the segments.
        with_along(bool) => along;
        /// Answers the case's own question beside a sweep, so that a report can show both.
        with_report(bool) => report;
        /// Sweeps these flows.
        with_flows(Vec<VolumeFlow>) => flows;
        /// Sweeps these bores, for the segments that have none or else for all.
        with_diameters(Vec<Length>) => diameters;
        /// Sweeps these inlet temperatures.
        with_temperatures(Vec<Temperature>) => temperatures;
    }

    /// Sweeps flows given as `FROM..TO`, `FROM..TO:COUNT` or a list with commas. They may be by mass
    /// and, for a gas, by standard volume.
    pub fn with_sweep_flow(self, text: &str) -> Result<Self, Error> {
        fn rates<Q: Quantity + Into<Rate>>(text: &str) -> Result<Vec<Rate>, Error> {
            Ok(values::<Q>("sweep_flow", text)?
                .into_iter()
                .map(Q::into)
                .collect())
        }
        match rates::<MassFlow>(text).or_else(|_| rates::<MolarFlow>(text)) {
            Ok(rates) => Ok(Self {
                rates,
                ..self.with_flows(Vec::new())
            }),
            Err(_) => Ok(self.with_flows(values("sweep_flow", text)?)),
        }
    }

    /// Sweeps bores, given likewise.
    pub fn with_sweep_diameter(self, text: &str) -> Result<Self, Error> {
        Ok(self.with_diameters(values("sweep_diameter", text)?))
    }

    /// Sweeps inlet temperatures, given likewise.
    pub fn with_sweep_temperature(self, text: &str) -> Result<Self, Error> {
        Ok(self.with_temperatures(values("sweep_temperature", text)?))
    }

    /// The swept flows, as `line` is asked them.
    pub(super) fn flows_in(&self, line: &Line) -> Result<Vec<VolumeFlow>, Error> {
        let flow_rate = |rate| match (Transmission::of(line), rate) {
            (Some(gas), _) => Ok(gas.flow_rate_of(line, rate)?),
            (None, Rate::InletVolume(flow)) => Ok(flow),
            (None, Rate::Mass(flow)) => Ok(line.flow_rate_of(flow)?),
            _ => Err(Error::StandardVolume),
        };
        let volumes = self.flows.iter().copied().map(Rate::InletVolume);
        let others = self.rates.iter().copied().filter(|_| self.flows.is_empty());
        volumes.chain(others).map(flow_rate).collect()
    }

    pub(super) fn lengths(&self) -> [usize; 3] {
        [
            if self.flows.is_empty() {
                self.rates.len()
            } else {
                self.flows.len()
            },
            self.diameters.len(),
            self.temperatures.len(),
        ]
    }
}

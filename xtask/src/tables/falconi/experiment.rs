//! The measurements of Table 1, and the models set beside them.

use anyhow::Result;
use pipeloss_heavy_oil::{Calibration, HeavyOil, Loss, Reading, falconi_rheology};
use pipeloss_rheology::{Law, Rheology};
use pipeloss_units::{Density, Length, PressureGradient, Quantity, Temperature, VolumeFlow};

use crate::audit::{Record, read_dataset};

/// The paper does not print the K, n and density behind its theoretical column. These are inferred
/// from that column and its Reynolds numbers.
pub(super) const INFERRED_CONSISTENCY: f64 = 1.33062;
pub(super) const INFERRED_FLOW_INDEX: f64 = 0.920;
pub(super) const INFERRED_DENSITY: Density = Density::from_kilograms_per_cubic_metre(982.88);
/// The last flow of each pipe, printed as 0.044.
pub(super) const INFERRED_LAST_FLOW: f64 = 0.0435;

/// Table 1, with the three models that are set beside it.
pub(super) struct Experiment {
    pub(super) rows: Vec<Row>,
    pub(super) inferred: HeavyOil,
    pub(super) table_2: HeavyOil,
    pub(super) calibration: Calibration,
}

pub(super) struct Row {
    pub(super) printed: Record,
    pub(super) diameter: f64,
    pub(super) flow_rate: f64,
    pub(super) measured: f64,
}

impl Experiment {
    pub(super) fn load() -> Result<Self> {
        let row = |printed: Record| {
            let flow_rate = if printed.text("row")? == "8" {
                INFERRED_LAST_FLOW
            } else {
                printed.number("flow_m3_s")?
            };
            Ok(Row {
                diameter: printed.number("diameter_m")?,
                flow_rate,
                measured: printed.number("measured_pa_m")?,
                printed,
            })
        };
        let rows = read_dataset("falconi/table-1.csv")?
            .into_iter()
            .map(row)
            .collect::<Result<Vec<_>>>()?;
        let inferred =
            Rheology::from_parameters(Law::PowerLaw, &[INFERRED_CONSISTENCY, INFERRED_FLOW_INDEX])?;
        let inferred = HeavyOil::new(inferred, INFERRED_DENSITY)?;
        let table_2 = HeavyOil::new(
            falconi_rheology()?.at(Temperature::from_celsius(69.8))?,
            INFERRED_DENSITY,
        )?;
        let readings = rows.iter().map(|row| {
            Reading::new(
                Length::from_si(row.diameter),
                VolumeFlow::from_si(row.flow_rate),
                PressureGradient::from_si(row.measured),
            )
        });
        let calibration = inferred.calibrate(&readings.collect::<Result<Vec<_>, _>>()?)?;
        Ok(Self {
            rows,
            inferred,
            table_2,
            calibration,
        })
    }

    pub(super) fn calibrated(&self) -> HeavyOil {
        self.inferred.with_mixing(self.calibration.mixing())
    }
}

impl Row {
    /// The loss over one level metre.
    pub(super) fn loss(&self, oil: &HeavyOil) -> Result<Loss> {
        Ok(oil.loss(
            VolumeFlow::from_si(self.flow_rate),
            Length::from_si(1.0),
            Length::from_si(self.diameter),
            Length::ZERO,
        )?)
    }

    pub(super) fn gradient(&self, oil: &HeavyOil) -> Result<f64> {
        Ok(self.loss(oil)?.terms().total().si())
    }
}

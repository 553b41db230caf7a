//! What a pump station does to the fluid that reaches it.

use std::f64::consts::PI;

use pipeloss_units::{
    KinematicViscosity, Length, Pressure, PressureDifference, Quantity, STANDARD_GRAVITY,
    ShearRate, Temperature, VolumeFlow,
};

use super::local::Motion;
use crate::model::station::Drive;
use crate::{Error, Line, Pump, PumpDuty};

impl Pump {
    /// The duty at a suction temperature and, for a set-point, at a suction pressure.
    pub(crate) fn duty(
        &self,
        line: &Line,
        motion: Motion,
        temperature: Temperature,
        suction: Option<Pressure>,
    ) -> Result<PumpDuty, Error> {
        let density = line.fluid.density_at(temperature)?.si();
        let flow_rate = VolumeFlow::from_si(motion.mass_flow() / density);
        let weight = density * STANDARD_GRAVITY;
        let wanted =
            (self.set_point.zip(suction)).map(|(set, suction)| (set - suction).si().max(0.0));
        let (developed, performance) = match &self.drive {
            Drive::Fixed(boost) => (boost.si(), None),
            Drive::Ample => (wanted.unwrap_or(0.0), None),
            Drive::Curve(set) => {
                let viscosity = set.rpm().map(|rpm| viscosity_at(line, temperature, rpm));
                let viscosity = viscosity.transpose()?.unwrap_or(0.0) / density;
                let performance = set.at(flow_rate, KinematicViscosity::from_si(viscosity))?;
                let parameter = performance.derating().map(|derating| derating.parameter());
                let head = performance.head().si() * line.deviation.pump_head(parameter);
                (weight * head, Some(performance))
            }
        };
        let boost = wanted.map_or(developed, |wanted| wanted.min(developed));

        let on_curve = performance.and_then(|performance| performance.water_efficiency());
        let on_water = self.efficiency.or(on_curve).or(line.pump_efficiency);
        let efficiency = on_water.map(|share| performance.map_or(share, |own| own.derated(share)));
        let mut kelvins = temperature.si();
        if let (Some(thermal), Motion::Flowing(_)) = (line.thermal(), motion) {
            let wasted = developed / efficiency.unwrap_or(1.0) - boost;
            kelvins += wasted / (density * thermal.specific_heat.si());
        }
        Ok(PumpDuty {
            distance: self.distance,
            flow_rate,
            boost: PressureDifference::from_si(boost),
            head: Length::from_si(developed / weight),
            efficiency,
            temperatures: [temperature, Temperature::from_kelvins(kelvins)],
            throttled: PressureDifference::from_si(developed - boost),
            performance,
            suction,
            available_head: None,
        })
    }
}

/// In Pa·s. A non-Newtonian fluid is assumed to be sheared at twice the shaft's angular speed.
fn viscosity_at(line: &Line, temperature: Temperature, rpm: f64) -> Result<f64, Error> {
    let shear_rate = ShearRate::from_si(rpm * PI / 15.0);
    let viscosity = line
        .fluid
        .curve_at(temperature)?
        .apparent_viscosity(shear_rate)?;
    Ok(line.deviation.thickened(temperature.si(), viscosity.si()))
}

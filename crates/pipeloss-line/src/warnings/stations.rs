//! Warnings about pumps and heaters.

use pipeloss_units::Quantity;

use crate::{Error, Line, Solution, Warning};

/// Above this, in m²/s, a centrifugal pump falls noticeably short of its curve for water.
const THICK_FOR_A_PUMP: f64 = 20e-6;

pub(super) fn warnings(line: &Line, solution: &Solution) -> Result<Vec<Warning>, Error> {
    let mut found = Vec::new();
    let shear_rate = solution.segments[0].start().wall_shear_rate();
    for (pump, duty) in line
        .pumps()
        .zip(&solution.pumps)
        .filter(|_| shear_rate.si() > 0.0)
    {
        let Some((low, high)) = pump.curve().map(|curve| curve.flow_range()) else {
            continue;
        };
        let (distance, flow_rate, temperature) =
            (duty.distance, duty.flow_rate, duty.temperatures[0]);
        if flow_rate < low * (1.0 - 1e-6) || flow_rate > high * (1.0 + 1e-6) {
            found.push(Warning::OffPumpCurve {
                distance,
                flow_rate,
                low,
                high,
            });
        }
        let viscosity = line
            .fluid
            .rheology_at(temperature)?
            .apparent_viscosity(shear_rate)?;
        if viscosity.si() / line.fluid.density_at(temperature)?.si() > THICK_FOR_A_PUMP {
            found.push(Warning::ViscousPump { distance });
        }
    }
    let limited = solution.heaters.iter().filter(|heater| heater.at_limit);
    found.extend(limited.map(|heater| Warning::HeaterAtLimit {
        distance: heater.distance,
        reached: heater.outlet_temperature(),
    }));
    Ok(found)
}

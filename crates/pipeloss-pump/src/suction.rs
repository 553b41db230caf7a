//! The head that keeps a liquid from boiling at a pump's eye.

use pipeloss_units::internal::{finite, not_negative, positive};
use pipeloss_units::{Density, Length, Pressure, Quantity, STANDARD_GRAVITY, Velocity};

use crate::Error;

/// The net positive suction head available: (p - p_vapour)/(ρ g) + V²/(2 g).
///
/// `pressure` is the static pressure at the suction flange, where the liquid has `velocity`.
pub fn available_suction_head(
    pressure: Pressure,
    vapour_pressure: Pressure,
    density: Density,
    velocity: Velocity,
) -> Result<Length, Error> {
    let vapour = not_negative("vapour_pressure", vapour_pressure.si(), " Pa absolute")?;
    let density = positive("density", density.si(), " kg/m3")?;
    let energy = (pressure.si() - vapour) / density + 0.5 * velocity.si() * velocity.si();
    let head = finite("the suction head", energy / STANDARD_GRAVITY, " m")?;
    Ok(Length::from_si(head))
}

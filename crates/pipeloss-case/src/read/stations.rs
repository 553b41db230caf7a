//! A `[[pump]]` and a `[[heater]]`.

use pipeloss_line::{Heater, Pump};

use super::context::Context;
use super::tables;
use crate::error::Result;
use crate::tree::Item;

pub(super) fn pump(section: &Item<'_>, context: &mut Context<'_>) -> Result<Pump> {
    let distance = section.optional("at")?.unwrap_or_default();
    let pump = section.blame(match (section.optional("boost")?, section.get("curve")) {
        (Some(boost), _) => Pump::new(distance, boost),
        (_, Some(curve)) => Pump::from_curve(distance, tables::pump_curve(&curve, context)?),
        _ => return Err(section.error("a pump needs either `boost` or `curve`")),
    })?;
    section.apply_number(pump, "efficiency", Pump::with_efficiency)
}

pub(super) fn heater(section: &Item<'_>) -> Result<Heater> {
    let distance = section.optional("at")?.unwrap_or_default();
    let heater = section.blame(Heater::new(distance, section.quantity("outlet")?))?;
    section.apply(heater, "max_duty", Heater::with_max_duty)
}

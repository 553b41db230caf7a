//! The fluid's journey through the stretches and stations of a line.

use pipeloss_units::{Length, Power, PressureDifference, Quantity, Temperature, VolumeFlow};

use crate::error::require;
use crate::model::station::Station;
use crate::solve::local::{Conduit, Motion};
use crate::solve::march::{Passage, TEMPERATURE, march};
use crate::{Error, Heater, HeaterDuty, Line, Pump, PumpDuty};

/// A part of one segment between stations, in m from the inlet.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Stretch {
    pub(crate) segment: usize,
    pub(crate) start: f64,
    pub(crate) length: f64,
}

enum Element<'a> {
    Stretch(Stretch),
    Station(&'a Station),
}

/// What happened in one element.
pub(crate) enum Leg {
    Stretch(Stretch, Passage),
    Pump(PumpDuty),
    Heater(HeaterDuty),
}

/// The legs from inlet to outlet, whichever way the fluid went, and its temperature on leaving.
pub(crate) fn travel(line: &Line, motion: Motion) -> Result<(Vec<Leg>, Temperature), Error> {
    let mut elements = elements(line);
    let reverse = motion.direction() < 0.0;
    if reverse {
        let drives_back = motion.mass_flow() > 0.0 && line.pumps().next().is_some();
        require(
            !drives_back,
            "the flow would run backwards through a pump; take the pump out, or reverse the line",
        )?;
        elements.reverse();
    }
    let mut temperature = line.entry_temperature()?;
    if let (Some(thermal), Motion::Resting(_)) = (line.thermal(), motion) {
        temperature = line.segments[0].ambient.unwrap_or(thermal.ambient);
    }
    let mut legs = Vec::with_capacity(elements.len());
    for element in elements {
        legs.push(match element {
            Element::Stretch(stretch) => {
                let segment = &line.segments[stretch.segment];
                let passage = Conduit::new(line, segment, motion)
                    .and_then(|conduit| march(&conduit, segment, stretch.length, temperature))
                    .map_err(|cause| cause.in_segment(stretch.segment))?;
                temperature = Temperature::from_kelvins(passage.exit[TEMPERATURE]);
                Leg::Stretch(stretch, passage)
            }
            Element::Station(Station::Pump(pump)) => {
                Leg::Pump(pump_duty(line, pump, motion, &mut temperature)?)
            }
            Element::Station(Station::Heater(heater)) => {
                Leg::Heater(heater_duty(line, heater, motion, &mut temperature))
            }
        });
    }
    if reverse {
        legs.reverse();
    }
    Ok((legs, temperature))
}

fn elements(line: &Line) -> Vec<Element<'_>> {
    let mut elements = Vec::new();
    let mut stations = line.stations.iter().peekable();
    let mut origin = 0.0;
    for (index, segment) in line.segments.iter().enumerate() {
        let (length, mut done) = (segment.length.si(), 0.0);
        let stretch = |from: f64, to: f64| {
            Element::Stretch(Stretch {
                segment: index,
                start: origin + from,
                length: to - from,
            })
        };
        // A station within rounding of a joint stands at the joint.
        let slack = 1e-9 * length;
        while let Some(station) =
            stations.next_if(|station| station.distance() - origin < length - slack)
        {
            let offset = station.distance() - origin;
            if offset > done + slack {
                elements.push(stretch(done, offset));
                done = offset;
            }
            elements.push(Element::Station(station));
        }
        elements.push(stretch(done, length));
        origin += length;
    }
    elements.extend(stations.map(Element::Station));
    elements
}

fn pump_duty(
    line: &Line,
    pump: &Pump,
    motion: Motion,
    temperature: &mut Temperature,
) -> Result<PumpDuty, Error> {
    let density = line.fluid.density_at(*temperature)?.si();
    let flow = motion.mass_flow() / density;
    let boost = pump.boost(flow, density);
    let efficiency = pump.efficiency(flow).or(line.pump_efficiency);
    let inlet_temperature = *temperature;
    if let (Some(thermal), Some(efficiency), Motion::Flowing(_)) =
        (line.thermal(), efficiency, motion)
    {
        let wasted = boost / density * (1.0 / efficiency - 1.0);
        *temperature =
            Temperature::from_kelvins(temperature.si() + wasted / thermal.specific_heat.si());
    }
    Ok(PumpDuty {
        distance: pump.distance,
        flow_rate: VolumeFlow::from_si(flow),
        boost: PressureDifference::from_si(boost),
        head: Length::from_si(boost / (density * pipeloss_units::STANDARD_GRAVITY)),
        efficiency,
        temperatures: [inlet_temperature, *temperature],
    })
}

fn heater_duty(
    line: &Line,
    heater: &Heater,
    motion: Motion,
    temperature: &mut Temperature,
) -> HeaterDuty {
    let capacity = motion.mass_flow()
        * line
            .thermal()
            .map_or(0.0, |thermal| thermal.specific_heat.si());
    let wanted = capacity * (heater.outlet - *temperature).si().max(0.0);
    let duty = heater.max_duty.map_or(wanted, |most| wanted.min(most.si()));
    let inlet_temperature = *temperature;
    if duty > 0.0 {
        *temperature = Temperature::from_kelvins(temperature.si() + duty / capacity);
    }
    HeaterDuty {
        distance: heater.distance,
        duty: Power::from_si(duty),
        temperatures: [inlet_temperature, *temperature],
        at_limit: duty < wanted,
    }
}

//! The fluid's journey through the stretches and stations of a line.

use pipeloss_units::{Power, Pressure, Quantity, Temperature};

use crate::model::station::Station;
use crate::solve::local::{Conduit, Motion};
use crate::solve::march::{Detail, LOSSES, Memo, Passage, TEMPERATURE, march};
use crate::{Error, Heater, HeaterDuty, Line, PumpDuty};

/// A part of one segment between stations, in m from the inlet.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Stretch {
    pub(crate) segment: usize,
    pub(crate) start: f64,
    pub(crate) length: f64,
}

pub(super) enum Element<'a> {
    Stretch(Stretch),
    Station(&'a Station),
}

/// What happened in one element.
pub(crate) enum Leg {
    Stretch(Stretch, Passage),
    /// With whether it has a set-point.
    Pump(PumpDuty, bool),
    Heater(HeaterDuty),
}

/// The fluid on its way, element by element.
pub(super) struct Journey<'a> {
    line: &'a Line,
    motion: Motion,
    detail: Detail,
    memo: Memo<'a>,
    pub(super) temperature: Temperature,
}

impl<'a> Journey<'a> {
    pub(super) fn new(line: &'a Line, motion: Motion, detail: Detail) -> Result<Self, Error> {
        let temperature = match (line.thermal(), motion) {
            (Some(thermal), Motion::Resting(_)) => {
                line.segments[0].ambient.unwrap_or(thermal.ambient)
            }
            _ => line.entry_temperature()?,
        };
        Ok(Self {
            line,
            detail,
            memo: Memo::default(),
            motion,
            temperature,
        })
    }

    /// Passes the next element, which the fluid reaches at `pressure` if that is known yet.
    pub(super) fn pass(
        &mut self,
        element: Element<'_>,
        pressure: Option<Pressure>,
    ) -> Result<Leg, Error> {
        let (line, motion) = (self.line, self.motion);
        Ok(match element {
            Element::Stretch(stretch) => {
                let segment = &line.segments[stretch.segment];
                let passage = Conduit::new(line, segment, motion)
                    .and_then(|conduit| {
                        let mut flows = self.memo.of(&conduit, segment);
                        march(
                            &mut flows,
                            segment,
                            stretch.length,
                            self.temperature,
                            self.detail,
                        )
                    })
                    .map_err(|cause| cause.in_segment(stretch.segment))?;
                self.temperature = Temperature::from_kelvins(passage.exit[TEMPERATURE]);
                Leg::Stretch(stretch, passage)
            }
            Element::Station(Station::Pump(pump)) => {
                let duty = pump.duty(line, motion, self.temperature, pressure)?;
                self.temperature = duty.temperatures[1];
                Leg::Pump(duty, pump.set_point.is_some())
            }
            Element::Station(Station::Heater(heater)) => {
                Leg::Heater(heater_duty(line, heater, motion, &mut self.temperature))
            }
        })
    }
}

/// The friction in Pa at a mass flow close to that which gave these duties, without a walk.
pub(crate) fn friction_near(line: &Line, mass_flow: f64, pumps: &[PumpDuty]) -> Result<f64, Error> {
    let mut journey = Journey::new(line, Motion::Flowing(mass_flow), Detail::Rough)?;
    let (mut elements, mut pumps, mut lost) = (elements(line), pumps, 0.0);
    if mass_flow < 0.0 {
        elements.reverse();
    }
    for element in elements {
        match journey.pass(element, pumps.first().and_then(PumpDuty::suction))? {
            Leg::Stretch(_, passage) => {
                lost += LOSSES.iter().map(|&loss| passage.exit[loss]).sum::<f64>()
            }
            Leg::Pump(..) => pumps = pumps.get(1..).unwrap_or_default(),
            Leg::Heater(_) => {}
        }
    }
    Ok(lost)
}

/// The stretches and stations from inlet to outlet.
pub(super) fn elements(line: &Line) -> Vec<Element<'_>> {
    let mut elements = Vec::with_capacity(line.segments.len() + 2 * line.stations.len());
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

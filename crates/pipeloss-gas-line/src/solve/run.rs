//! The gas's journey from the inlet, leg by leg, for as far as it gets.

use std::f64::consts::FRAC_PI_2;

use libm::log;
use pipeloss_gas::internal::{Speeds, of_gas};
use pipeloss_units::{Length, MassFlow, Pressure, Quantity, Temperature};

use super::balance::{DENSITY, DISTANCE, Heat, LOSSES, Leg, Local, PACK, TEMPERATURE};
use super::march::{Halt, March, Stride};
use crate::fluid::Thermo;
use crate::{CompressorDuty, Error, Fluid, Warning};

/// A flow that chokes within this share of the line's length from the outlet chokes at the outlet.
pub(crate) const AT_OUTLET: f64 = 1e-8;

/// One marched leg.
#[derive(Debug, Clone)]
pub(crate) struct Passage {
    pub(crate) ends: [Local; 2],
    pub(crate) heat: Heat,
    pub(crate) strides: Vec<Stride>,
}

impl Passage {
    /// Friction, fittings, gravity and acceleration, in Pa.
    pub(crate) fn losses(&self) -> [f64; 4] {
        std::array::from_fn(|i| {
            self.strides
                .iter()
                .map(|stride| stride.end[LOSSES][i])
                .sum()
        })
    }

    /// ∫ρ dx.
    pub(crate) fn pack(&self) -> f64 {
        self.strides.iter().map(|stride| stride.end[PACK]).sum()
    }

    /// The pressure, temperature and density at a distance from its start.
    pub(crate) fn at(&self, distance: f64) -> [f64; 3] {
        let within = self
            .strides
            .partition_point(|stride| stride.end[DISTANCE] <= distance);
        let of = |gas: &Thermo| [gas.pressure, gas.temperature, gas.density];
        match self.strides.get(within) {
            _ if distance <= 0.0 => of(&self.ends[0].gas),
            None => of(&self.ends[1].gas),
            Some(stride) => {
                let vector = stride.at(distance);
                [
                    stride.pressure_at(&vector),
                    vector[TEMPERATURE],
                    vector[DENSITY],
                ]
            }
        }
    }

    /// ∫p/ρ dx, by the middle of each stride.
    pub(crate) fn flow_work(&self) -> f64 {
        let mut start = 0.0;
        let over = |stride: &Stride| {
            let (from, to) = (
                std::mem::replace(&mut start, stride.end[DISTANCE]),
                stride.end[DISTANCE],
            );
            let [pressure, _, density] = self.at(from.midpoint(to));
            (to - from) * pressure / density
        };
        self.strides.iter().map(over).sum()
    }
}

/// A flow from an inlet state. Once it halts, further legs do nothing.
#[derive(Debug, Clone)]
pub(crate) struct Run {
    pub(crate) mass_flow: f64,
    /// The line's length.
    length: f64,
    /// How many times the usual error it may have.
    pub(crate) slack: f64,
    pub(crate) inlet: Thermo,
    /// The gas and its distance from the inlet, as far as it has come.
    pub(crate) gas: Thermo,
    distance: f64,
    pub(crate) halt: Option<Halt>,
    /// The least share of the line's length by which any leg could go on before it choked.
    pub(crate) spare: f64,
    pub(crate) passages: Vec<Passage>,
    pub(crate) duties: Vec<CompressorDuty>,
}

impl Run {
    pub(crate) fn new(inlet: Thermo, mass_flow: f64, length: f64, slack: f64) -> Self {
        let (passages, duties) = Default::default();
        Self {
            mass_flow,
            length,
            slack,
            inlet,
            gas: inlet,
            distance: 0.0,
            halt: None,
            spare: f64::INFINITY,
            passages,
            duties,
        }
    }

    /// Marches a pipe, over inclines that each end at a distance from its start.
    pub(crate) fn pipe(
        &mut self,
        fluid: &Fluid,
        leg: &Leg<'_>,
        inclines: impl IntoIterator<Item = (f64, f64)>,
    ) -> Result<(), Error> {
        let reached = self.leg(fluid, leg, inclines)?;
        self.distance += reached;
        if let (Some(passage), None) = (self.passages.last(), self.halt) {
            // The length left to an ideal gas at one temperature, which is near enough to steer by.
            let (end, speed) = (&passage.ends[1], 1.0 - passage.ends[1].headroom(leg.heat));
            let resistance = 2.0 * (end.drag[0] + end.drag[1]) / (end.flux * end.velocity());
            self.spare = self
                .spare
                .min((1.0 / speed - 1.0 + log(speed)) / (resistance * self.length));
        }
        Ok(())
    }

    /// Marches a leg that takes up none of the line's length.
    pub(crate) fn joint(&mut self, fluid: &Fluid, leg: &Leg<'_>) -> Result<(), Error> {
        self.leg(fluid, leg, [(leg.length, 0.0)]).map(drop)
    }

    fn leg(
        &mut self,
        fluid: &Fluid,
        leg: &Leg<'_>,
        inclines: impl IntoIterator<Item = (f64, f64)>,
    ) -> Result<f64, Error> {
        if self.halt.is_some() {
            return Ok(0.0);
        }
        let (entry, pressure) = (leg.local(self.gas, 0.0)?, self.gas.pressure);
        let state = [self.gas.density, self.gas.temperature, 0.0];
        let mut march = March {
            fluid,
            leg,
            local: entry,
            known: entry,
            state,
            pressure,
            strides: Vec::new(),
            natural: f64::INFINITY,
            slack: self.slack,
        };
        for (goal, incline) in inclines {
            self.halt = march.advance_to(goal, incline)?;
            if self.halt.is_some() {
                break;
            }
        }
        let mut exit = march.local_at(march.state).unwrap_or(march.local);
        exit.gas.pressure = march.pressure;
        self.gas = exit.gas;
        self.passages.push(Passage {
            ends: [entry, exit],
            heat: leg.heat,
            strides: march.strides,
        });
        Ok(march.state[DISTANCE])
    }

    /// The share of the line that the gas has not reached.
    pub(crate) fn left(&self) -> f64 {
        (1.0 - self.distance / self.length).max(0.0)
    }

    pub(crate) fn is_choked(&self) -> bool {
        self.halt == Some(Halt::Chokes) && self.left() <= AT_OUTLET
    }

    /// What the compressors add, in Pa.
    pub(crate) fn boost(&self) -> f64 {
        self.duties
            .iter()
            .map(|duty| (duty.discharge() - duty.suction()).si())
            .sum()
    }

    /// The square of the outlet's pressure, if the gas went on as it last did.
    pub(crate) fn outlet_squared(&self) -> f64 {
        let drag = self
            .passages
            .last()
            .map_or(0.0, |passage| passage.ends[1].drag.iter().sum());
        let rest = if self.halt.is_some() {
            self.left() * self.length
        } else {
            0.0
        };
        self.gas.pressure * (self.gas.pressure - 2.0 * drag * rest)
    }

    /// Puts the outlet at the pressure that a search has met, so that it comes back without rounding.
    pub(crate) fn arrive_at(&mut self, pressure: f64) {
        if (pressure - self.gas.pressure).abs() < 1e-6 * self.inlet.pressure && pressure > 0.0 {
            self.gas.pressure = pressure;
            if let Some(last) = self.passages.last_mut() {
                last.ends[1].gas.pressure = pressure;
            }
        }
    }

    /// The run, if it reaches the outlet.
    pub(crate) fn complete(self) -> Result<Self, Error> {
        let distance = Length::from_si(self.distance);
        let (pressure, temperature) = (
            Pressure::from_si(self.gas.pressure),
            Temperature::from_si(self.gas.temperature),
        );
        let changes = |boils| {
            Err(Error::PhaseChange {
                distance,
                pressure,
                temperature,
                boils,
            })
        };
        match self.halt {
            None => Ok(self),
            Some(Halt::Chokes) if self.is_choked() => Ok(self),
            Some(Halt::Chokes) => Err(Error::ChokedWithin {
                distance,
                mass_flow: MassFlow::from_si(self.mass_flow),
            }),
            Some(Halt::Boils) => changes(true),
            Some(Halt::Condenses) => changes(false),
            Some(Halt::Lost) => Err(Error::Lost {
                distance,
                pressure,
                temperature,
            }),
        }
    }

    /// What a complete run assumes. `bore` is the outlet's.
    pub(crate) fn warnings(&self, fluid: &Fluid, bore: f64) -> Vec<Warning> {
        let (Some(first), Some(last)) = (self.passages.first(), self.passages.last()) else {
            return Vec::new();
        };
        let (inlet, outlet) = (&first.ends[0], &last.ends[1]);
        let speeds = Speeds {
            choked_at: self
                .is_choked()
                .then_some(Pressure::from_si(outlet.gas.pressure)),
            held_share: (last.heat == Heat::Held)
                .then(|| (1.0 - outlet.headroom(Heat::Held)).sqrt()),
            machs: [inlet, outlet].map(|end| end.velocity() / end.gas.sound_squared().sqrt()),
            knudsen: knudsen(&outlet.gas, bore),
        };
        // The extremes of a hilly or cooling leg may lie inside it.
        let strides = || {
            self.passages
                .iter()
                .flat_map(|passage| &passage.strides)
                .map(|stride| stride.end)
        };
        let extremes = [DENSITY, TEMPERATURE].into_iter().flat_map(|i| {
            let order = move |a: &[f64; 8], b: &[f64; 8]| a[i].total_cmp(&b[i]);
            [strides().min_by(order), strides().max_by(order)]
        });
        let inside = extremes
            .flatten()
            .filter_map(|end| fluid.at_density(end[DENSITY], end[TEMPERATURE]));
        let ends = self
            .passages
            .iter()
            .flat_map(|passage| passage.ends.map(|end| end.gas));
        let states: Vec<_> = [self.inlet]
            .into_iter()
            .chain(ends)
            .chain(inside)
            .filter_map(|gas| gas.real)
            .collect();
        let properties = fluid
            .real()
            .into_iter()
            .flat_map(|gas| gas.warnings(&states));
        let ends = [inlet, outlet].map(|end| {
            (
                Pressure::from_si(end.gas.pressure),
                Temperature::from_si(end.gas.temperature),
            )
        });
        let constant = fluid
            .constant()
            .into_iter()
            .flat_map(|gas| of_gas(gas, ends));
        let flow = speeds.warnings().chain(constant).map(Warning::Flow);
        fluid
            .warnings()
            .iter()
            .cloned()
            .chain(flow)
            .chain(self.duties.iter().filter_map(CompressorDuty::warning))
            .chain(properties.map(Warning::Properties))
            .collect()
    }
}

/// The mean free path over the bore.
pub(crate) fn knudsen(gas: &Thermo, bore: f64) -> f64 {
    gas.viscosity * (FRAC_PI_2 / (gas.pressure * gas.density)).sqrt() / bore
}

//! The units that results are shown in.

use clap::ValueEnum;
use pipeloss_report::{Cell, significant};
use pipeloss_units::{Kind, Quantity, Unit};

#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
pub(crate) enum Units {
    /// bar, m3/h, °C
    Si,
    /// psi, bbl/d, °F
    Field,
}

/// A unit to show values in.
#[derive(Debug, Clone, Copy)]
pub(crate) struct Shown {
    pub(crate) symbol: &'static str,
    unit: Unit,
}

impl Units {
    /// The usual unit for a kind of quantity.
    pub(crate) fn of(self, kind: Kind) -> Shown {
        let (si, field) = match kind {
            Kind::Length => ("m", "ft"),
            Kind::Velocity => ("m/s", "ft/s"),
            Kind::VolumeFlow => ("m3/h", "bbl/d"),
            Kind::MassFlow => ("kg/s", "lb/s"),
            Kind::MolarFlow => ("Sm3/h", "scfm"),
            Kind::Density => ("kg/m3", "lb/ft3"),
            Kind::PressureDifference => ("bar", "psi"),
            Kind::Pressure => ("bara", "psia"),
            Kind::Stress => ("Pa", "lbf/100ft2"),
            Kind::PressureGradient => ("Pa/m", "psi/mi"),
            Kind::ShearRate => ("1/s", "1/s"),
            Kind::Viscosity => ("mPa.s", "cP"),
            Kind::KinematicViscosity => ("cSt", "cSt"),
            Kind::Consistency => ("Pa.s^n", "lbf.s^n/100ft2"),
            Kind::Temperature => ("°C", "°F"),
            Kind::TemperatureDifference => ("K", "°F"),
            Kind::HeatTransferCoefficient => ("W/m2/K", "Btu/h/ft2/°F"),
            Kind::SpecificHeat => ("J/kg/K", "Btu/lb/°F"),
            Kind::Power => ("kW", "hp"),
            Kind::MolarMass => ("g/mol", "lb/lbmol"),
            Kind::SurfaceTension => ("mN/m", "dyn/cm"),
            _ => ("-", "-"),
        };
        self.pick(kind, si, field)
    }

    /// For a bore, roughness or film.
    pub(crate) fn small_length(self) -> Shown {
        self.pick(Kind::Length, "mm", "in")
    }

    /// One of two units of the caller's choice.
    pub(crate) fn pick(self, kind: Kind, si: &'static str, field: &'static str) -> Shown {
        let symbol = if self == Self::Si { si } else { field };
        Shown {
            symbol,
            unit: Unit::parse(symbol, kind).expect("display units are literals in the source"),
        }
    }

    /// A quantity in its usual unit, as in `12.35 bar`.
    pub(crate) fn show<Q: Quantity>(self, quantity: Q) -> String {
        self.of(Q::KIND).text(quantity)
    }
}

impl Shown {
    pub(crate) fn value<Q: Quantity>(&self, quantity: Q) -> f64 {
        debug_assert_eq!(Q::KIND, self.unit.kind());
        self.unit.from_si(quantity.si())
    }

    pub(crate) fn cell<Q: Quantity>(&self, quantity: Q) -> Cell {
        self.value(quantity).into()
    }

    /// The value to four digits, with its unit.
    pub(crate) fn text<Q: Quantity>(&self, quantity: Q) -> String {
        format!("{} {}", significant(self.value(quantity), 4), self.symbol)
    }

    /// An axis label, as in `length [km]`.
    pub(crate) fn label(&self, name: &str) -> String {
        format!("{name} [{}]", self.symbol)
    }

    /// A table header, with the unit under the name.
    pub(crate) fn header(&self, name: &str) -> String {
        format!("{name}\n[{}]", self.symbol)
    }
}

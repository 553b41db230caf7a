//! The keys of `[[pump]]` and `[[heater]]`.

use pipeloss_units::Kind;

use super::key::ValueKind::{Number, Quantity, Table};
use super::key::{Key, Section};
use super::table::TABLE;

#[rustfmt::skip]
const AT: Key = Key::new("at", Quantity(&[Kind::Length]), r#""6 km""#, "Its distance from the inlet").if_absent("the inlet");

#[rustfmt::skip]
pub(super) static PUMP: Section = Section::new(&[&[
    AT,
    Key::new("boost", Quantity(&[Kind::PressureDifference]), r#""10 bar""#, "The pressure that it adds, at any flow").excludes(&["curve"]),
    Key::new("curve", Table(&TABLE, &[Kind::VolumeFlow, Kind::Length]), r#"[["0 m3/h", "300 m"], ["400 m3/h", "180 m"]]"#, "Rows of flow and head, or a table of `flow_rate`, `head` and perhaps `efficiency`"),
    Key::new("efficiency", Number, "0.78", "For its shaft power").if_absent("`pump_efficiency`"),
]]);

#[rustfmt::skip]
pub(super) static HEATER: Section = Section::new(&[&[
    AT,
    Key::new("outlet", Quantity(&[Kind::Temperature]), r#""70 degC""#, "The temperature that it heats to"),
    Key::new("max_duty", Quantity(&[Kind::Power]), r#""2 MW""#, "The most heat that it can add").if_absent("no limit"),
]]);

//! The keys that name a table's file and say how to read it.

use pipeloss_units::Kind;

use super::key::ValueKind::{Choice, File, Map, Rows, Text};
use super::key::{Key, Section};

#[rustfmt::skip]
const READING: &[Key] = &[
    Key::new("file", File, r#""route.csv""#, "The table's file"),
    Key::new("text", Text, r#""KP,elevation [m]\n0,10\n12,45""#, "The table itself in place of a `file`, which keeps the case in one piece").excludes(&["file"]),
    Key::new("name", Text, r#""route.csv""#, "What messages call the table in `text`").excludes(&["file"]),
    Key::new("column", Map, r#"{ distance = "KP" }"#, "The header of each column that is not found by itself"),
    Key::new("unit", Map, r#"{ distance = "km" }"#, "The unit of each column whose header has none"),
    Key::new("sheet", Text, r#""Route B""#, "A workbook's sheet, by name or number"),
    Key::new("encoding", Text, r#""windows-1250""#, "The code page").if_absent("detected"),
    Key::new("decimal", Choice(|| vec!["point", "comma"]), r#""comma""#, "The decimal mark").if_absent("detected"),
];

pub(super) static TABLE: Section = Section::new(&[READING]).with_shorthand();

#[rustfmt::skip]
pub(super) static ELEVATION: Section = Section::new(&[&[
    Key::new("points", Rows(&[Kind::Length, Kind::Length]), r#"[["0 km", "10 m"], ["12 km", "45 m"]]"#, "Distance and elevation, in place of a `file` with those columns. Distances run along the pipe from zero to its length, within 0.1%").excludes(&["file", "text"]),
], READING]).with_shorthand();

//! Cases to start from.

use serde_json::{Value, json};

use crate::arrivals::with_files_inline;
use crate::changes::Edited;
use crate::screen::Fault;

macro_rules! file {
    ($folder:literal, $name:literal) => {
        (
            $name,
            include_str!(concat!("../../../datasets/", $folder, "/", $name)),
        )
    };
}

/// A title, and a case followed by the files that it names, which are written into it.
type Example = (&'static str, &'static [(&'static str, &'static str)]);

const EXAMPLES: &[Example] = &[
    ("A new case", &[("case.toml", pipeloss_case::TEMPLATE)]),
    ("Falconi's heavy crude", &[file!("falconi", "line.toml")]),
    (
        "A heated line over hills (synthetic)",
        &[
            file!("examples", "synthetic-heated-line.toml"),
            file!("examples", "synthetic-hills.csv"),
            file!("falconi", "fluid.toml"),
        ],
    ),
    (
        "Restarting a gelled line (synthetic)",
        &[file!("examples", "synthetic-restart.toml")],
    ),
    (
        "Sizing for a waxy crude (synthetic)",
        &[
            file!("examples", "synthetic-waxy-sizing.toml"),
            file!("examples", "synthetic-waxy-fluid.toml"),
        ],
    ),
    (
        "A whole design, with pumps and checks (synthetic)",
        &[
            file!("examples", "synthetic-export-design.toml"),
            file!("examples", "synthetic-export-crude.toml"),
            file!("examples", "synthetic-hills.csv"),
            file!("examples", "synthetic-export-pump.csv"),
        ],
    ),
    (
        "A gas transmission line (synthetic)",
        &[file!("examples", "synthetic-gas-transmission.toml")],
    ),
];

pub(crate) fn titles() -> Vec<&'static str> {
    EXAMPLES.iter().map(|example| example.0).collect()
}

pub(crate) fn opened(index: usize) -> Result<Value, Fault> {
    let Some((_, [(name, text), files @ ..])) = EXAMPLES.get(index) else {
        return Err("there is no such example".into());
    };
    let held = files.iter().map(|(name, text)| (*name, text.as_bytes()));
    let text = with_files_inline(Edited(text.to_string()), &held.collect())?;
    Ok(json!({"name": name, "text": text}))
}

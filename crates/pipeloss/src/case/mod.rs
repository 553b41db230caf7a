//! Case files: a line and a question about it, in TOML. docs/case-file.md is the reference.
//!
//! Every later release must open today's files, so a key may be added but never renamed, and
//! `tests/fixtures/case-version-1/` holds one of each.

mod document;
mod equipment;
mod fluid;
mod item;
mod provenance;
mod question;
mod tables;

use std::path::Path;

use anyhow::Result;
use pipeloss_friction::TurbulentLaw;
use pipeloss_heavy_oil::MixingTerm;
use pipeloss_input::Column;
use pipeloss_line::{Fluid, Line, Thermal};
use pipeloss_units::MassFlow;

use document::Document;
use item::Item;
pub(crate) use provenance::Provenance;
pub(crate) use question::Question;
pub(crate) use tables::{TableFile, in_case_terms};

const VERSION: u32 = 1;
const MAX_SEGMENTS: usize = 2000;
const SECTIONS: [&str; 13] = [
    "version",
    "name",
    "fluid",
    "flow",
    "segment",
    "thermal",
    "elevation",
    "pressure",
    "pump",
    "heater",
    "friction",
    "mixing",
    "sizing",
];

pub(crate) struct Case {
    pub(crate) name: String,
    pub(crate) fluid_name: Option<String>,
    pub(crate) segment_names: Vec<Option<String>>,
    pub(crate) line: Line,
    pub(crate) question: Question,
    /// The rate, if it was given as a mass flow.
    pub(crate) mass_flow: Option<MassFlow>,
    pub(crate) loop_data: Option<TableFile>,
    pub(crate) provenance: Provenance,
}

impl Case {
    /// Reads a case. `loop_columns` are those of the flow-loop data that it may name.
    pub(crate) fn read(path: &Path, loop_columns: &[Column]) -> Result<Self> {
        Self::parse(path, &document::read_text(path)?, loop_columns)
    }

    pub(crate) fn parse(path: &Path, text: &str, loop_columns: &[Column]) -> Result<Self> {
        let document = &Document::parse(path, text)?;
        let root = Item::root(document);
        check_version(&root)?;
        let root = root.with_keys(&SECTIONS)?;
        let mut provenance = Provenance::default();
        provenance.note(document, None);
        let (fluid, fluid_name) = fluid::read(&root, &mut provenance)?;
        let line = conditions(&root, hardware(&root, fluid, &mut provenance)?)?;
        let loop_data = root
            .get("friction")
            .and_then(|friction| friction.get("loop_data"));
        let file_name = || {
            document
                .path
                .file_name()
                .unwrap_or_default()
                .to_string_lossy()
                .into_owned()
        };
        Ok(Self {
            name: root.optional("name")?.unwrap_or_else(file_name),
            fluid_name,
            segment_names: root
                .each("segment")
                .iter()
                .map(|segment| segment.optional("name"))
                .collect::<Result<_>>()?,
            question: question::read(&root, &line)?,
            mass_flow: root.get("flow").and_then(|flow| flow.quantity("rate").ok()),
            loop_data: loop_data
                .map(|item| TableFile::read(&item, loop_columns))
                .transpose()?,
            line,
            provenance,
        })
    }
}

/// Reads only the `[fluid]` of a file, and whether the file says it is synthetic.
pub(crate) fn read_fluid(path: &Path) -> Result<(Fluid, bool)> {
    let document = Document::read(path)?;
    let (root, mut provenance) = (Item::root(&document), Provenance::default());
    check_version(&root)?;
    let (fluid, _) = fluid::read(&root, &mut provenance)?;
    Ok((fluid, document.synthetic || provenance.synthetic))
}

fn check_version(root: &Item<'_>) -> Result<()> {
    match root.get("version") {
        Some(version) if version.whole_number()? != VERSION => {
            Err(version.error(format!("this is format version {}, and this pipeloss reads version {VERSION}; upgrade pipeloss", version.value())))
        }
        _ => Ok(()),
    }
}

fn hardware(root: &Item<'_>, fluid: Fluid, provenance: &mut Provenance) -> Result<Line> {
    let sections = root.require("segment")?.items();
    if sections.len() > MAX_SEGMENTS {
        let count = sections.len();
        return Err(root.error(format!("{count} segments are past the limit of {MAX_SEGMENTS}; give hills as an [elevation] profile")));
    }
    let segments = sections
        .iter()
        .map(equipment::segment)
        .collect::<Result<Vec<_>>>()?;
    let mut line = root.blame(Line::new(fluid, segments))?;
    if let Some(section) = root.get("elevation") {
        line = section.blame(line.with_elevation(&tables::elevation(&section, provenance)?))?;
    }
    // At one station the oil is heated first, so that the pump takes it thin.
    for section in root.each("heater") {
        line = section.blame(line.with_heater(equipment::heater(&section)?))?;
    }
    for section in root.each("pump") {
        line = section.blame(line.with_pump(equipment::pump(&section, provenance)?))?;
    }
    Ok(line)
}

fn conditions(root: &Item<'_>, mut line: Line) -> Result<Line> {
    let thermal = root.section(
        "thermal",
        &["inlet", "ambient", "heat_transfer", "specific_heat"],
    )?;
    if let Some(section) = &thermal {
        let (inlet, ambient) = (section.quantity("inlet")?, section.quantity("ambient")?);
        let balance = Thermal::new(
            inlet,
            ambient,
            section.quantity("heat_transfer")?,
            section.quantity("specific_heat")?,
        );
        line = line.with_thermal(section.blame(balance)?);
    }
    if let Some(flow) = root.section(
        "flow",
        &["rate", "pressure_drop", "temperature", "pump_efficiency"],
    )? {
        if let (Some(temperature), Some(_)) = (flow.get("temperature"), &thermal) {
            return Err(temperature.error("this is for a line without [thermal], whose `inlet` sets the temperature; keep one"));
        }
        line = flow.apply(line, "temperature", Line::with_temperature)?;
        if let Some(efficiency) = flow.get("pump_efficiency") {
            line = efficiency.blame(line.with_pump_efficiency(efficiency.number()?))?;
        }
    }
    if let Some(pressure) = root.section("pressure", &["inlet", "outlet", "allowed"])? {
        // With both ends given, the inlet's stands and the outlet's follows from the answer.
        line = pressure.apply(line, "outlet", Line::with_outlet_pressure)?;
        line = pressure.apply(line, "inlet", Line::with_inlet_pressure)?;
        line = pressure.apply(line, "allowed", Line::with_allowed_pressure)?;
    }
    if let Some(friction) = root.section("friction", &["model", "loop_data"])? {
        line = line.with_turbulent_law(
            friction
                .optional::<TurbulentLaw>("model")?
                .unwrap_or_default(),
        );
    }
    if let Some(section) = root.section("mixing", &["a", "b", "reynolds_range"])? {
        let mut mixing = section.blame(MixingTerm::new(
            section.require("a")?.number()?,
            section.require("b")?.number()?,
        ))?;
        if let Some(range) = section.get("reynolds_range") {
            let [low, high] = range.pair()?;
            mixing = range.blame(mixing.with_reynolds_range(low.number()?..=high.number()?))?;
        }
        line = line.with_mixing(mixing);
    }
    Ok(line)
}

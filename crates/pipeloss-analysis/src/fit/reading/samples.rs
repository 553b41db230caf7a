//! From a file's rows to named samples.

use std::collections::{HashMap, HashSet};
use std::path::Path;

use pipeloss_input::{Column, Document, Table};
use pipeloss_units::Temperature;

use super::curve::{Entry, Sample, Series};
use super::error::Error;
use super::layout::Layout;
use super::temperatures;
use super::warning::Warning;
use crate::pipe_reading;

/// Every fluid of a file in the file's order, each with a name of its own.
pub(crate) fn read(document: &Document, warnings: &mut Vec<Warning>) -> Result<Vec<Series>, Error> {
    let mut tables = Vec::new();
    let mut passed_over = Vec::new();
    for table in document.tables() {
        match Layout::find_all(table.header())? {
            layouts if layouts.is_empty() => passed_over.push(Layout::missing(table.header())),
            layouts => tables.push((table, layouts)),
        }
    }
    if tables.is_empty() && !passed_over.is_empty() {
        return Err(passed_over.remove(0));
    }
    warnings.extend(passed_over.into_iter().map(Warning::TableNotFitted));

    let mut samples = Vec::new();
    for (number, (table, layouts)) in tables.iter().enumerate() {
        let title = (tables.len() > 1).then(|| {
            table
                .name()
                .map_or_else(|| format!("table {}", number + 1), String::from)
        });
        samples.extend(read_table(table, layouts, title.as_deref(), warnings)?);
    }
    // Instruments give repeated tests the same name.
    let mut taken = HashSet::new();
    for (number, sample) in samples.iter_mut().enumerate() {
        while !taken.insert(sample.name.clone()) {
            sample.name += &format!(" #{}", number + 1);
        }
    }
    Ok(samples.into_iter().map(temperatures::split).collect())
}

fn read_table(
    table: &Table,
    layouts: &[Layout],
    title: Option<&str>,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<Sample>, Error> {
    let header = table.header();
    // Curves side by side may each have a name and a temperature of their own.
    let per_layout = |column: &Column| -> Result<Vec<_>, Error> {
        Ok(match header.find_all(column)? {
            fields if fields.len() == layouts.len() => fields.into_iter().map(Some).collect(),
            _ => vec![header.find(column)?; layouts.len()],
        })
    };
    let (labels, temperatures) = (
        per_layout(&Column::SAMPLE)?,
        per_layout(&Column::TEMPERATURE)?,
    );

    let mut samples: Vec<Sample> = Vec::new();
    let mut positions = HashMap::new();
    let mut first_carried = None;
    for ((layout, label_field), temperature_field) in layouts.iter().zip(&labels).zip(&temperatures)
    {
        let mut label = None;
        for row in table.rows() {
            let Some(point) = layout.read(&row)? else {
                continue;
            };
            match label_field
                .as_ref()
                .and_then(|field| pipe_reading::label(&row, field))
            {
                Some(text) => label = Some(text),
                None if label.is_some() => first_carried = first_carried.or(Some(row.place())),
                None => {}
            }
            let kelvins = temperature_field
                .as_ref()
                .map(|field| row.number(field))
                .transpose()?
                .flatten();
            if let Some(kelvins) = kelvins.filter(|&kelvins| kelvins <= 0.0) {
                return Err(Error::BelowAbsoluteZero {
                    place: row.place(),
                    temperature: Temperature::from_kelvins(kelvins),
                });
            }
            let position = *positions
                .entry((label.clone(), &layout.name))
                .or_insert_with(|| {
                    let name = name(table, [title, label.as_deref(), layout.name.as_deref()]);
                    samples.push(Sample {
                        name,
                        temperature: None,
                        entries: Vec::new(),
                    });
                    samples.len() - 1
                });
            samples[position].entries.push(Entry {
                place: row.place(),
                temperature: kelvins.map(Temperature::from_kelvins),
                point,
            });
        }
    }
    warnings.extend(first_carried.map(|place| Warning::NameCarried { place }));
    Ok(samples)
}

fn name(table: &Table, parts: [Option<&str>; 3]) -> String {
    let parts: Vec<&str> = parts.into_iter().flatten().collect();
    if !parts.is_empty() {
        return parts.join(": ");
    }
    let file = Path::new(table.header().place().file())
        .file_stem()
        .unwrap_or_default();
    table
        .name()
        .map_or_else(|| file.to_string_lossy().into(), String::from)
}

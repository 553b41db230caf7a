//! The whole job: a file of readings to its fitted fluids.

use std::ops::ControlFlow;
use std::path::Path;

use pipeloss_input::{Column, Document, LeftOut, Reader, Source};
use pipeloss_selection::Criterion;

use super::choice;
use super::error::Error;
use super::fitted::Fitted;
use super::reading::{self, Series};
use super::screen::Screen;
use super::series::FittedSeries;
use super::settings::Settings;
use super::warning::Warning;

/// Every column that [`fit`] reads.
pub fn columns() -> Vec<Column> {
    reading::columns()
}

/// Fits and ranks the fluid laws on each curve of a file, with a reader for [`columns`].
pub fn fit(source: Source, reader: &Reader, settings: &Settings) -> Result<Fitted, Error> {
    fit_with_progress(source, reader, settings, |_, _| ControlFlow::Continue(()))
}

/// [`fit`], telling `progress` how many fluids are done of how many, until it breaks.
pub fn fit_with_progress(
    source: Source,
    reader: &Reader,
    settings: &Settings,
    mut progress: impl FnMut(usize, usize) -> ControlFlow<()>,
) -> Result<Fitted, Error> {
    let screen = Screen::new(settings)?;
    let document = reader.read_all(source)?;
    let first = document.tables().first();
    let file = first.map_or("", |table| table.header().place().file());
    let warnings = document.warnings().iter().cloned().map(Warning::Input);
    let mut fitted = Fitted {
        file: file.into(),
        series: Vec::new(),
        density: settings.density,
        synthetic: document.is_synthetic(),
        warnings: warnings.collect(),
    };
    let all = curves(&document, file, settings, &screen, &mut fitted.warnings)?;
    if settings.save.is_some() && all.len() != 1 {
        let names = choice::names(&all);
        return Err(Error::SeveralFluids { names });
    }

    let criterion = settings.criterion.unwrap_or(Criterion::Aicc);
    for series in &all {
        let series = FittedSeries::new(series, settings.law, criterion)?;
        fitted.warnings.extend(series.warnings());
        fitted.series.push(series);
        if progress(fitted.series.len(), all.len()).is_break() {
            return Err(Error::Stopped);
        }
    }
    if fitted.samples().all(|sample| sample.best().is_none()) {
        return Err(Error::NothingFitted {
            file: fitted.file,
            reasons: fitted.warnings,
        });
    }
    if let (Some(file), None) = (settings.save.clone(), settings.density) {
        fitted.warnings.push(Warning::NoDensity { file });
    }
    Ok(fitted)
}

/// The fluids to fit, without the readings that cannot be used.
fn curves(
    document: &Document,
    file: &str,
    settings: &Settings,
    screen: &Screen,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<Series>, Error> {
    let mut notes = Vec::new();
    let mut all = choice::pick(reading::read(document, &mut notes)?, &settings.samples)?;
    warnings.extend(notes.into_iter().map(Warning::Reading));
    if !settings.temperatures.is_empty() {
        let stem = Path::new(file).file_stem().unwrap_or_default();
        let name = stem.to_string_lossy().into();
        all = vec![choice::assign(all, &settings.temperatures, name)?];
    }
    let mut left_out = LeftOut::default();
    for sample in all.iter_mut().flat_map(|series| &mut series.samples) {
        let doubts = screen.apply(sample);
        warnings.extend(doubts.into_iter().map(Warning::about(&sample.name)));
        for entry in &sample.entries {
            if let Err(reason) = &entry.point {
                left_out.add(&entry.place, reason);
            }
        }
    }
    warnings.extend(left_out.warnings().into_iter().map(Warning::Input));
    Ok(all)
}

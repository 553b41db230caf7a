//! The page to hand over.

use pipeloss_analysis::line::{Answered, Study, Swept};
use pipeloss_report::{Document, Error, Figure, Table, row};
use pipeloss_units::Style;

use super::page::{self, Block, SYNTHETIC_NOTE};
use super::{details, methods, plots, summary, sweep, trust_view};

/// A self-contained page with the answer, its warnings, plots, any sweep, the inputs and methods.
pub fn html(study: &Study, style: Style) -> Result<String, Error> {
    let case = study.case();
    let mut document = Document::new(case.name());
    let synthetic = study
        .answered()
        .map_or(case.is_synthetic(), Answered::is_synthetic);
    document.push_paragraph(&format!(
        "Steady flow of a liquid line, worked out by pipeloss {}. {}",
        env!("CARGO_PKG_VERSION"),
        if synthetic { SYNTHETIC_NOTE } else { "" }
    ));
    if let Some(page) = study.answered() {
        push_answer(&mut document, page, style)?;
    }
    if let Some(swept) = study.swept() {
        push_sweep(&mut document, swept, style)?;
    }

    document.push_heading("Inputs");
    let mut inputs = Table::new(["section", "as given"]);
    for input in case.inputs() {
        let entries = input.entries().iter();
        let keys: Vec<_> = entries
            .map(|(key, value)| format!("{key} = {value}"))
            .collect();
        inputs.push(row![input.label(), keys.join("; ")]);
    }
    document.push_table(&inputs);
    if let Some(page) = study.answered() {
        document.push_heading("Methods");
        document.push_table(&methods::table(page));
    }
    Ok(document.to_html())
}

fn push_answer(document: &mut Document, page: &Answered, style: Style) -> Result<(), Error> {
    let units = style.units();
    document.push_heading("Answer");
    push_blocks(document, summary::blocks(page, units));

    document.push_heading("Warnings");
    match page::warnings(page, style) {
        warnings if warnings.is_empty() => document.push_paragraph("None."),
        warnings => document.push_warnings(warnings),
    }
    push_blocks(document, trust_view::blocks(page, units));
    push_blocks(document, details::blocks(page, units));

    document.push_heading("Plots");
    let mut plots = plots::all(page, units).into_iter();
    plots.try_for_each(|plot| document.push_figure(&Figure::new([plot])))
}

fn push_sweep(document: &mut Document, swept: &Swept, style: Style) -> Result<(), Error> {
    document.push_heading("Sweep");
    let warnings = sweep::warnings(swept, style);
    if !warnings.is_empty() {
        document.push_warnings(warnings);
    }
    document.push_figure(&Figure::new([sweep::plot(swept, style.units())]))?;
    document.push_table(&sweep::table(swept, style.units()));
    Ok(())
}

fn push_blocks(document: &mut Document, blocks: Vec<Block>) {
    for block in blocks {
        match block {
            Block::Heading(heading) => document.push_heading(heading),
            Block::Paragraph(paragraph) => document.push_paragraph(&paragraph),
            Block::Table(table) => document.push_table(&table),
        }
    }
}

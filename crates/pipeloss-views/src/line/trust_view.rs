//! How far to trust the answer, in words and a table.

use pipeloss_analysis::line::Answered;
use pipeloss_friction::{Correlation, TurbulentLaw};
use pipeloss_line::Bounds;
use pipeloss_report::{Cell, Table, row};
use pipeloss_units::{Kind, Quantity, UnitSystem, VolumeFlow};

use super::page::{Block, segment_label};
use crate::shown::{Show, Shown};

pub(super) const LEFT_OUT: &str = "the choice of fluid law and correlation, bias in the rheometer, how well the sample \
    stands for the oil, and errors in bore, roughness, density and heat transfer";

const HEAT_LOSS: &str = "The fluid changes with temperature, so the answer also rests on the heat transfer: run the case \
    at both ends of its likely range. The oil is taken to be at one temperature across the bore; a colder layer at the \
    wall would add friction.";

pub(super) fn blocks(page: &Answered, units: UnitSystem) -> Vec<Block> {
    let (solution, trust) = (page.answer().solution(), page.trust());
    if solution.flow_rate() == VolumeFlow::ZERO {
        return Vec::new();
    }
    let mut blocks = vec![Block::Heading("How far to trust it")];
    blocks.push(Block::Paragraph(match trust.range() {
        Some(range) => format!("The correlations in range give {}.", in_words(range, units)),
        None if solution.segments().iter().all(|segment| segment.is_laminar()) => {
            "Laminar friction follows exactly from the rheology, so it is as good as the fluid data.".into()
        }
        None => "No correlation was measured in this flow, so there is no range to show; allow a margin.".into(),
    }));
    if !trust.opinions().is_empty() {
        blocks.push(Block::Table(opinions(page, units)));
    }
    let scaled = |index| {
        trust
            .opinions()
            .iter()
            .any(|opinion| opinion.is_scaled_in(index))
    };
    if (0..solution.segments().len()).any(scaled) {
        blocks.push(Block::Paragraph("Those marked scaled are for smooth pipes, and are raised by what the roughness adds to the default law.".into()));
    }
    if let Some(weighted) = page.weighted() {
        blocks.push(Block::Paragraph(format!(
            "Weighted by their Akaike weights on {} rows of your loop data, they give {}, with a standard deviation of {} among them.",
            weighted.rows(),
            units.show(weighted.pressure_drop()),
            units.show(weighted.standard_deviation())
        )));
    }
    if let Some(interval) = trust.interval() {
        blocks.push(Block::Paragraph(format!(
            "The scatter of the rheology's fit gives {} (95% of 1,000 draws, seed {}). That leaves out {LEFT_OUT}.",
            in_words(interval, units),
            trust.seed()
        )));
    }
    if page.answer().changes_temperature() && page.answer().line().fluid().depends_on_temperature()
    {
        blocks.push(Block::Paragraph(HEAT_LOSS.into()));
    }
    blocks
}

fn in_words(bounds: &Bounds, units: UnitSystem) -> String {
    let [low, high] = bounds.pressure_drop().map(|drop| units.show(drop));
    let flows = bounds
        .flow_rate()
        .map(|flows| ("flow", flows.map(|flow| units.show(flow))));
    let bores = bounds.diameter().map(|bores| {
        (
            "smallest bore",
            bores.map(|bore| units.small_length().text(bore)),
        )
    });
    match flows.or(bores) {
        Some((name, [least, most])) => {
            format!("a pressure drop of {low} to {high} here, and so a {name} of {least} to {most}")
        }
        None => format!("a pressure drop of {low} to {high}"),
    }
}

pub(super) fn remark(law: TurbulentLaw) -> Option<&'static str> {
    match law {
        TurbulentLaw::WilsonThomas => Some("second opinion"),
        _ => (law == Correlation::SURVEY_CHOICE.into()).then_some("the survey's choice"),
    }
}

fn opinions(page: &Answered, units: UnitSystem) -> Table {
    let (trust, drop) = (page.trust(), units.of(Kind::PressureDifference));
    let mut headers = vec![
        "segment".into(),
        "correlation".into(),
        "Fanning f\nat start".into(),
        drop.header("viscous loss"),
        "against\nthe answer".into(),
    ];
    headers.extend(page.weighted().is_some().then(|| "weight".into()));
    let mut table = Table::new(headers.into_iter().chain(["".into()]));
    for (index, base) in page.answer().solution().segments().iter().enumerate() {
        let covering = trust
            .opinions()
            .iter()
            .filter(|opinion| opinion.covers_segment(index));
        let mut losses: Vec<_> = covering
            .map(|opinion| (opinion, &opinion.solution().segments()[index]))
            .collect();
        losses.sort_by(|a, b| {
            a.1.terms()
                .viscous()
                .si()
                .abs()
                .total_cmp(&b.1.terms().viscous().si().abs())
        });
        for (opinion, loss) in losses {
            let law = opinion.law();
            let (viscous, fanning) = (
                loss.terms().viscous(),
                loss.start().fanning().map(|fanning| fanning.value()),
            );
            let change = Cell::percent(viscous.si() / base.terms().viscous().si() - 1.0, 1);
            let mut cells = row![
                segment_label(page, index),
                law.id(),
                fanning,
                drop.cell(viscous),
                change
            ];
            cells.extend(page.weighted().is_some().then(|| {
                page.weighted()
                    .and_then(|weighted| weighted.weight_of(law))
                    .map(|weight| Cell::fixed(weight, 3))
                    .into()
            }));
            let remarks = remark(law)
                .into_iter()
                .chain(opinion.is_scaled_in(index).then_some("scaled"));
            table.push(
                cells
                    .into_iter()
                    .chain(row![remarks.collect::<Vec<_>>().join(", ")]),
            );
        }
    }
    table
}

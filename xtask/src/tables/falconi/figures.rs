//! Figures 2 to 5, which plot Table 1.

use std::f64::consts::PI;

use anyhow::Result;
use pipeloss_report::{Cell, Table, row};
use pipeloss_units::Quantity;

use super::experiment::{Experiment, INFERRED_DENSITY, Row};
use crate::audit::Snapshot;

pub(super) fn snapshots(experiment: &Experiment) -> Result<Vec<Snapshot>> {
    let flow = |row: &Row| Ok(Cell::fixed(row.flow_rate, 4));
    let reynolds = |row: &Row| Ok(Cell::fixed(row.loss(&experiment.inferred)?.reynolds(), 2));
    Ok(vec![
        gradients(experiment, 2, 0.2, ("flow", "Q [m3/s]"), flow)?,
        gradients(experiment, 3, 0.3, ("flow", "Q [m3/s]"), flow)?,
        gradients(experiment, 4, 0.3, ("Reynolds number", "Re"), reynolds)?,
        mixing_factor(experiment)?,
    ])
}

fn page(figure: u8, subject: &str) -> Snapshot {
    let mut page = Snapshot::new(
        format!("falconi-figure-{figure}"),
        format!("Falconi Figure {figure}: {subject}"),
    );
    page.paragraph("The figure plots the cells of Table 1, so their statuses, and the constants used here, are in falconi-table-1.");
    page
}

fn gradients(
    experiment: &Experiment,
    figure: u8,
    diameter: f64,
    (name, header): (&str, &str),
    abscissa: impl Fn(&Row) -> Result<Cell>,
) -> Result<Snapshot> {
    let mut page = page(
        figure,
        &format!("gradient against {name} in the {diameter} m pipe"),
    );
    let mut table = Table::new([
        header,
        "measured\nprinted",
        "theoretical\nprinted",
        "Eq. 6\nours",
        "Eq. 15\nours, calibrated",
    ]);
    for row in experiment
        .rows
        .iter()
        .filter(|row| row.diameter == diameter)
    {
        table.push(row![
            abscissa(row)?,
            row.printed.printed("measured_pa_m")?.cell(),
            row.printed.printed("theoretical_pa_m")?.cell(),
            Cell::fixed(row.gradient(&experiment.inferred)?, 2),
            Cell::fixed(row.gradient(&experiment.calibrated())?, 2),
        ]);
    }
    page.table("Pressure gradient, Pa/m", &table);
    Ok(page)
}

fn mixing_factor(experiment: &Experiment) -> Result<Snapshot> {
    let mut page = page(5, "the additional friction factor against Reynolds number");
    let mixing = experiment.calibration.mixing();
    let mut points = Vec::new();
    for row in &experiment.rows {
        // Eq. 9, solved for the factor.
        let inertia = 8.0 * INFERRED_DENSITY.si() * row.flow_rate * row.flow_rate
            / (PI * PI * libm::pow(row.diameter, 5.0));
        points.push((
            row.printed.number("reynolds")?,
            row.diameter,
            row.printed.number("difference_pa_m")? / inertia,
        ));
    }
    points.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut table = Table::new(["Re", "D [m]", "from the\nprinted Δi", "ours"]);
    for (reynolds, diameter, darcy) in points {
        let ours = mixing.darcy(reynolds)?.value();
        table.push(row![
            Cell::fixed(reynolds, 2),
            Cell::fixed(diameter, 1),
            Cell::fixed(darcy, 4),
            Cell::fixed(ours, 4)
        ]);
    }
    page.table(
        &format!(
            "Darcy factor λ*; ours is {:.4} / Re^{:.4}",
            mixing.a(),
            mixing.b()
        ),
        &table,
    );
    Ok(page)
}

//! Table 1: measured and theoretical gradients in two pipes.

use anyhow::Result;
use pipeloss_report::{Cell, Table, row};

use super::experiment::{
    Experiment, INFERRED_CONSISTENCY, INFERRED_DENSITY, INFERRED_FLOW_INDEX, INFERRED_LAST_FLOW,
    Row,
};
use crate::audit::{Snapshot, Status};

const UNEXPLAINED: &str = "Unexplained.";

pub(super) fn snapshot(experiment: &Experiment) -> Result<Snapshot> {
    let mut page = Snapshot::new(
        "falconi-table-1",
        "Falconi Table 1: gradients of an 11 °API crude at 69.8 °C",
    );
    page.paragraph(&format!(
        "The theoretical column does not come from Table 2's K and n. Ours is Eq. 6 with K = {INFERRED_CONSISTENCY} Pa.s^n, \
         n = {INFERRED_FLOW_INDEX} and a density of {INFERRED_DENSITY}, and with each pipe's last flow at \
         {INFERRED_LAST_FLOW} m3/s, which is printed as 0.044. K, n, the density and that flow were inferred from the two \
         columns below. So these 32 cells show that the paper used Eq. 6 with one set of constants, and do not check the constants."
    ));
    recomputed(
        &mut page,
        experiment,
        "Theoretical gradient, Pa/m (Eq. 6)",
        "theoretical_pa_m",
        |row| row.gradient(&experiment.inferred),
    )?;
    recomputed(
        &mut page,
        experiment,
        "Metzner-Reed number",
        "reynolds",
        |row| Ok(row.loss(&experiment.inferred)?.reynolds()),
    )?;
    derived(&mut page, experiment)?;
    measured(&mut page, experiment)?;
    Ok(page)
}

fn labels(row: &Row) -> Result<Vec<Cell>> {
    Ok(row![
        row.printed.printed("diameter_m")?.cell(),
        row.printed.printed("flow_m3_s")?.cell()
    ])
}

fn recomputed(
    page: &mut Snapshot,
    experiment: &Experiment,
    caption: &str,
    column: &str,
    ours: impl Fn(&Row) -> Result<f64>,
) -> Result<()> {
    let mut table = Table::new([
        "D [m]",
        "Q [m3/s]",
        "printed",
        "ours",
        "deviation",
        "status",
    ]);
    for row in &experiment.rows {
        let (printed, ours) = (row.printed.printed(column)?, ours(row)?);
        let deviation = ours / printed.value() - 1.0;
        let status = page.status(Status::reproduced_if(printed.matches(ours), UNEXPLAINED));
        table.push(
            [
                labels(row)?,
                row![
                    printed.cell(),
                    printed.beside(ours),
                    Cell::percent(deviation, 3),
                    status
                ],
            ]
            .concat(),
        );
    }
    page.table(caption, &table);
    Ok(())
}

fn derived(page: &mut Snapshot, experiment: &Experiment) -> Result<()> {
    let headers = [
        "D [m]",
        "Q [m3/s]",
        "Δi\nprinted",
        "Δi\nours",
        "status",
        "Error\nprinted",
        "Δi/i_theo",
        "Δi/i_exp\n(Eq. 16)",
        "status",
    ];
    let mut table = Table::new(headers);
    for row in &experiment.rows {
        let [measured, theoretical, difference, error] = [
            "measured_pa_m",
            "theoretical_pa_m",
            "difference_pa_m",
            "error",
        ]
        .map(|column| row.printed.printed(column));
        let (measured, theoretical, difference, error) =
            (measured?, theoretical?, difference?, error?);
        let (ours, rounding) = (
            measured.value() - theoretical.value(),
            measured.precision() + theoretical.precision(),
        );
        let (over_theoretical, over_measured) =
            (ours / theoretical.value(), ours / measured.value());
        let difference_status = page.status(Status::derived_if(
            difference.overlaps(ours - rounding, ours + rounding),
            UNEXPLAINED,
        ));
        let cause = if error.matches(over_theoretical) {
            "The column divides Δi by the theoretical gradient, where Eq. 16 divides by the measured one."
        } else {
            UNEXPLAINED
        };
        let error_status = page.status(Status::derived_if(error.matches(over_measured), cause));
        let errors = row![
            error.cell(),
            error.beside(over_theoretical),
            error.beside(over_measured),
            error_status
        ];
        table.push(
            [
                labels(row)?,
                row![difference.cell(), Cell::fixed(ours, 2), difference_status],
                errors,
            ]
            .concat(),
        );
    }
    page.table("Columns that follow from the printed gradients", &table);
    Ok(())
}

fn measured(page: &mut Snapshot, experiment: &Experiment) -> Result<()> {
    let headers = [
        "D [m]",
        "Q [m3/s]",
        "measured",
        "status",
        "Eq. 15,\ncalibrated",
        "error",
        "Eq. 6 with\nTable 2",
        "error",
    ];
    let mut table = Table::new(headers);
    let mut table_2_errors = Vec::new();
    for row in &experiment.rows {
        let (calibrated, table_2) = (
            row.gradient(&experiment.calibrated())?,
            row.gradient(&experiment.table_2)?,
        );
        let beside = |ours| {
            row![
                Cell::fixed(ours, 2),
                Cell::percent(ours / row.measured - 1.0, 1)
            ]
        };
        let printed = row![
            row.printed.printed("measured_pa_m")?.cell(),
            page.status(Status::NeedsData)
        ];
        table.push([labels(row)?, printed, beside(calibrated), beside(table_2)].concat());
        table_2_errors.push((table_2 / row.measured - 1.0).abs());
    }
    page.table(
        "Measured gradient, Pa/m (the replicate readings are not printed), beside two predictions",
        &table,
    );

    let (calibration, percent) = (&experiment.calibration, |share| Cell::percent(share, 2));
    let mut summary = Table::new(["model", "mean error", "largest"]);
    summary.push(row![
        "Eq. 6 with the inferred K and n",
        percent(calibration.mean_relative_error_without_mixing())
    ]);
    let calibrated = format!(
        "Eq. 15 with a = {:.4} and b = {:.4}",
        calibration.mixing().a(),
        calibration.mixing().b()
    );
    summary.push(row![
        calibrated,
        percent(calibration.mean_relative_error()),
        percent(calibration.max_relative_error())
    ]);
    for pipe in calibration.held_out() {
        summary.push(row![
            format!(
                "Eq. 15 in the {} pipe, calibrated on the other",
                pipe.diameter()
            ),
            pipe.mean_relative_error().map(percent)
        ]);
    }
    let mean = table_2_errors.iter().sum::<f64>() / table_2_errors.len() as f64;
    summary.push(row![
        "Eq. 6 with Table 2's K and n, and no mixing term",
        percent(mean),
        percent(table_2_errors.into_iter().fold(0.0, f64::max))
    ]);
    page.table("Errors against the measured gradients (Eq. 16). The paper claims 4.5% and prints no a or b.", &summary);
    Ok(())
}

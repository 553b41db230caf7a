//! Table 1: each formula as printed, beside the one we ship.

use anyhow::{Result, bail};
use libm::{pow, sqrt};
use pipeloss_annular::{Correlation, Groups};
use pipeloss_report::{Cell, Table, row};

use super::points::five;
use crate::audit::{Snapshot, Status, read_dataset};

/// The print, transcribed apart from the crate.
fn as_printed(id: &str, groups: &Groups) -> Result<f64> {
    let [t, re_g, re_l, fr_g, fr_l] = five(groups);
    let mu = groups.viscosity_ratio();
    let nu = mu / groups.specific_gravity();
    Ok(match id {
        "wongwises" => 17.172 / (pow(re_g, 0.768) * pow(t, 0.253)),
        "belt" => 3.413e-4 + 1.158 * t,
        "henstock" => {
            0.046 * pow(re_g, -0.02) * (0..200).fold(1.0, |ratio, _| 1.0 + 212.0 * sqrt(ratio) * t)
        }
        "moeck" => 0.005 + 0.005 * 1458.0 * pow(t, 1.42),
        "hori" => {
            1.13 * pow(re_l, 0.68) * pow(fr_g, 0.25) * pow(mu, 0.77)
                / (pow(re_g, 0.89) * pow(fr_l, 0.45))
        }
        "fukano" => 0.425 * pow(1.0 + 12.0 * t, 8.0) / pow(12.0 + nu, 1.33),
        "pan" => 67.2 * pow(re_l, 0.30) / pow(re_g, 0.91),
        "wallis" => 0.005 + 0.005 * 300.0 * t,
        // With the f_G of the row above it.
        "fore" => 0.005 * 0.005 * (1.0 + 300.0 * (t + 17_500.0 * t / re_g - 0.0015)),
        _ => bail!("Table 1 has no formula {id:?}"),
    })
}

fn cause(correlation: Correlation) -> &'static str {
    match correlation {
        Correlation::Henstock => {
            "The printed exponent of -0.02 makes a smooth pipe's f_G about seven times too high. \
             We use the smooth-pipe law's -0.2."
        }
        Correlation::Fore => {
            "The right side already holds f_G = 0.005, so the printed left side counts it twice. \
             We read the left side as f_i."
        }
        _ => "Unexplained: the crate no longer computes the printed formula.",
    }
}

pub(super) fn table_1() -> Result<Snapshot> {
    let mut snapshot = Snapshot::new(
        "liu-table-1",
        "Liu Table 1: nine interfacial friction correlations",
    );
    snapshot.paragraph(
        "The table prints formulas and no values, so each is evaluated as printed and as shipped. \
         \"Transcribed\" means that we ship what Liu prints, not that the original agrees: none of \
         the nine originals was seen.",
    );
    let points = [
        Groups::new(0.01, 5e4, 1e3, 40.0, 0.05)?,
        Groups::new(0.003, 2e5, 150.0, 120.0, 0.02)?
            .with_viscosity_ratio(6.0)?
            .with_specific_gravity(1.13)?,
    ];
    let mut formulas = Table::new(["id", "form", "formula"]);
    let mut values = Table::new([
        "id",
        "A printed",
        "A ours",
        "B printed",
        "B ours",
        "status",
        "caution",
    ]);
    for record in read_dataset("liu/table-1.csv")? {
        let correlation: Correlation = record.text("id")?.parse()?;
        let (mut cells, mut agrees) = (row![correlation.id()], true);
        for groups in &points {
            let printed = as_printed(correlation.id(), groups)?;
            let ours = correlation.evaluate(groups).fanning().value();
            agrees &= (ours / printed - 1.0).abs() < 1e-12;
            cells.extend([printed, ours].map(|value| Cell::fixed(value, 8)));
        }
        cells.extend([
            snapshot.status(Status::transcribed_if(agrees, cause(correlation))),
            correlation.caution().into(),
        ]);
        values.push(cells);
        formulas.push(row![correlation.id(), "printed", record.text("formula")?]);
        if record.text("formula")? != correlation.formula() {
            formulas.push(row!["", "ours", correlation.formula()]);
        }
    }
    snapshot.table(
        "The formulas, with ours where it is written differently:",
        &formulas,
    );
    snapshot.table(
        "f_i at A (t/D 0.01, Re_G 5e4, Re_L 1e3, Fr_G 40, Fr_L 0.05, water) and at B (0.003, 2e5, 150, \
         120, 0.02, with 6 times water's viscosity and 1.13 times its density):",
        &values,
    );
    Ok(snapshot)
}

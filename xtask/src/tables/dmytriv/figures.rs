//! The sweeps of Figures 2 to 7.

use anyhow::Result;
use pipeloss_gas::Gas;
use pipeloss_report::{Cell, Table, row};
use pipeloss_units::{Quantity, STANDARD_ATMOSPHERE};

use super::air::{ASSUMED_LENGTH, Point, READING, TEMPERATURE, area};
use crate::audit::{Record, Snapshot, Status, read_dataset};

const VACUUM: &[u32] = &[100, 80, 60, 50, 40, 30, 20, 10, 5, 2];
const EXCESS: &[u32] = &[100, 120, 140, 160, 180, 200, 220];
const SLOW: [f64; 3] = [0.005, 0.01, 0.02];
const FAST: [f64; 3] = [0.05, 0.1, 0.13];

/// Within the diameters that the paper gives for both the vacuum and the excess-pressure sweeps.
const ASSUMED_DIAMETER: f64 = 0.036;

const NOMINAL_KILOPASCALS: u32 = 50;
const LOSSES: [u32; 4] = [2, 6, 10, 14];

pub(super) fn snapshots() -> Result<Vec<Snapshot>> {
    let mut snapshots = vec![by_pressure(2, VACUUM, SLOW)?, by_pressure(3, VACUUM, FAST)?];
    for record in read_dataset("dmytriv/figures-4-5.csv")? {
        snapshots.push(by_loss(&record)?);
    }
    snapshots.extend([by_pressure(6, EXCESS, SLOW)?, by_pressure(7, EXCESS, FAST)?]);
    Ok(snapshots)
}

fn page(figure: impl std::fmt::Display, subject: &str) -> Snapshot {
    Snapshot::new(
        format!("dmytriv-figure-{figure}"),
        format!("Dmytriv et al. 2019, Figure {figure}: λ against {subject}"),
    )
}

fn by_pressure(figure: u32, pressures: &[u32], machs: [f64; 3]) -> Result<Snapshot> {
    let mut page = page(figure, "Reynolds number");
    page.paragraph(&format!(
        "The text gives the ranges of pressure and Mach number, but no value from the curves, nor their diameter or length. \
         D is taken as {ASSUMED_DIAMETER} m and x as {ASSUMED_LENGTH} m. {READING} The paper draws λ on a logarithmic axis, \
         which cannot show the negative values below."
    ));
    let sound_speed = (STANDARD_ATMOSPHERE.si()
        / Gas::default()
            .density(STANDARD_ATMOSPHERE, TEMPERATURE)?
            .si())
    .sqrt();
    for mach in machs {
        let mut table = Table::new(["p [kPa]", "Re", "λ, Eq. 20", "λ, conventional"]);
        for &pressure in pressures {
            let point = Point::new(
                ASSUMED_DIAMETER,
                ASSUMED_LENGTH,
                pressure.into(),
                mach * sound_speed * area(ASSUMED_DIAMETER),
            )?;
            table.push(row![
                Cell::fixed(pressure.into(), 0),
                point.reynolds,
                point.lambda(),
                point.conventional
            ]);
        }
        page.table(&format!("M = {mach}"), &table);
    }
    Ok(page)
}

fn by_loss(record: &Record) -> Result<Snapshot> {
    let length = record.number("length_m")?;
    let mut page = page(record.text("figure")?, "pressure loss and flow");
    page.paragraph(&format!(
        "The text gives x = {length} m, the diameters, and the ranges of flow and loss. The pressure is taken as \
         {NOMINAL_KILOPASCALS} kPa less the loss, since Eq. 20 is negative above it, and the flow as the actual volume there. {READING}"
    ));
    let (least, most) = (
        record.number("least_flow_m3_s")?,
        record.number("most_flow_m3_s")?,
    );
    let mut lambdas = Vec::new();
    for millimetres in record.text("diameters_mm")?.split_whitespace() {
        let diameter = millimetres.parse::<f64>()? / 1e3;
        let mut table = Table::new([
            "flow [m3/s]",
            "loss [kPa]",
            "Re",
            "λ, Eq. 20",
            "λ, conventional",
        ]);
        for flow_rate in [least, least.midpoint(most), most] {
            for loss in LOSSES {
                let point = Point::new(
                    diameter,
                    length,
                    (NOMINAL_KILOPASCALS - loss).into(),
                    flow_rate,
                )?;
                table.push(row![
                    Cell::fixed(flow_rate, 6),
                    Cell::fixed(loss.into(), 0),
                    point.reynolds,
                    point.lambda(),
                    point.conventional
                ]);
                lambdas.push(point.lambda());
            }
        }
        page.table(&format!("D = {millimetres} mm"), &table);
    }
    let cause = "Eq. 20 with the K1* of Eq. 16 does not span the printed range. The paper's own K1* values do not follow Eq. 16.";
    let mut table = Table::new(["λ", "printed", "Eq. 20", ""]);
    for (end, pick) in [
        ("least", f64::min as fn(f64, f64) -> f64),
        ("most", f64::max),
    ] {
        let (printed, ours) = (
            record.printed(&format!("{end}_lambda"))?,
            lambdas.iter().copied().fold(f64::NAN, pick),
        );
        table.push(row![
            end,
            printed.cell(),
            printed.beside(ours),
            page.status(Status::reproduced_if(printed.matches(ours), cause))
        ]);
    }
    page.table("The range of the whole figure.", &table);
    Ok(page)
}

//! The eight cases of Section 3.

use anyhow::Result;
use pipeloss_report::{Cell, Table, row};

use super::air::{ASSUMED_LENGTH, Point, READING, area};
use crate::audit::{Record, Snapshot, Status, read_dataset};

const ENDS: [&str; 2] = ["first", "last"];

const K1_CAUSE: &str =
    "The printed K1* grows as the root of the velocity. Eq. 16 makes it grow as the square.";
const VISCOSITY_CAUSE: &str = "Within 10%. The paper states no temperature, viscosity or diameter.";
const REYNOLDS_CAUSE: &str =
    "Too low by a factor near 2, 10 or 100, which no choice of temperature explains.";
const NEGATIVE_CAUSE: &str =
    "Eq. 20 is negative at this pressure for any length, and the printed value is positive.";
const LENGTH_CAUSE: &str = "The paper gives no length, and no single length fits the cases.";

struct Case {
    record: Record,
    name: String,
    diameter: f64,
    ends: [Point; 2],
}

impl Case {
    fn new(record: Record) -> Result<Self> {
        let flow_rate = record.number("flow_rate_m3_s")?;
        let diameter = (flow_rate / record.number("velocity_m_s")? / area(1.0)).sqrt();
        let end = |end| {
            Point::new(
                diameter,
                ASSUMED_LENGTH,
                record.number(&format!("kpa_{end}"))?,
                flow_rate,
            )
        };
        let ends = [end(ENDS[0])?, end(ENDS[1])?];
        let name = format!("{}, M {}", record.text("side")?, record.text("mach")?);
        Ok(Self {
            record,
            name,
            diameter,
            ends,
        })
    }
}

pub(super) fn snapshot() -> Result<Snapshot> {
    let cases = read_dataset("dmytriv/section-3.csv")?
        .into_iter()
        .map(Case::new)
        .collect::<Result<Vec<_>>>()?;
    let mut page = Snapshot::new(
        "dmytriv-section-3",
        "Dmytriv et al. 2019, Section 3: eight cases",
    );
    page.paragraph(&format!(
        "The cases omit the diameter and the length. D follows from the printed flow and velocity, and x is taken as {ASSUMED_LENGTH} m. {READING}"
    ));
    speeds(&mut page, &cases)?;
    reynolds_numbers(&mut page, &cases)?;
    coefficients(&mut page, &cases)?;
    ratios(&mut page, &cases)?;
    Ok(page)
}

fn speeds(page: &mut Snapshot, cases: &[Case]) -> Result<()> {
    // The c of K1* = √(c v), as the mean over the printed cases.
    let each = cases.iter().map(|case| {
        Ok(libm::pow(case.record.number("k1_star")?, 2.0) / case.record.number("velocity_m_s")?)
    });
    let constant = each.sum::<Result<f64>>()? / cases.len() as f64;
    let mut table = Table::new([
        "case",
        "D\n[m]",
        "M\nours",
        "",
        "K1*\nprinted",
        "K1*\nEq. 16",
        "",
        "√(c v)",
    ]);
    for Case {
        record,
        name,
        diameter,
        ends,
    } in cases
    {
        let (dmytriv, k1_star) = (&ends[0].dmytriv, record.printed("k1_star")?);
        let mach_agrees = record.printed("mach")?.matches(dmytriv.mach());
        table.push(row![
            name.as_str(),
            Cell::fixed(*diameter, 4),
            dmytriv.mach(),
            page.status(Status::reproduced_if(
                mach_agrees,
                "The paper states no temperature."
            )),
            k1_star.cell(),
            dmytriv.k1_star(),
            page.status(Status::reproduced_if(
                k1_star.matches(dmytriv.k1_star()),
                K1_CAUSE
            )),
            (constant * record.number("velocity_m_s")?).sqrt(),
        ]);
    }
    page.table(&format!("Mach number and K1*. The last column is fitted to the print, with c = {constant:.5} s/m."), &table);
    Ok(())
}

fn reynolds_numbers(page: &mut Snapshot, cases: &[Case]) -> Result<()> {
    let mut table = Table::new([
        "case",
        "p\n[kPa]",
        "Re\nprinted",
        "Re\nours",
        "ours over\nprinted",
        "",
    ]);
    for case in cases {
        for (end, point) in ENDS.iter().zip(&case.ends) {
            let printed = case.record.printed(&format!("reynolds_{end}"))?;
            let ratio = point.reynolds / printed.value();
            let cause = if (ratio - 1.0).abs() < 0.1 {
                VISCOSITY_CAUSE
            } else {
                REYNOLDS_CAUSE
            };
            table.push(row![
                case.name.as_str(),
                case.record.printed(&format!("kpa_{end}"))?.cell(),
                printed.cell(),
                point.reynolds,
                Cell::fixed(ratio, 2),
                page.status(Status::reproduced_if(
                    printed.matches(point.reynolds),
                    cause
                )),
            ]);
        }
    }
    page.table("Reynolds numbers at the ends of each range.", &table);
    Ok(())
}

fn coefficients(page: &mut Snapshot, cases: &[Case]) -> Result<()> {
    let mut table = Table::new([
        "case",
        "p\n[kPa]",
        "λ\nprinted",
        "λ\nEq. 20",
        "",
        "x that fits\n[m]",
        "λ\nconventional",
    ]);
    for case in cases {
        for (end, point) in ENDS.iter().zip(&case.ends) {
            let (printed, lambda) = (
                case.record.printed(&format!("lambda_{end}"))?,
                point.lambda(),
            );
            let cause = if lambda > 0.0 {
                LENGTH_CAUSE
            } else {
                NEGATIVE_CAUSE
            };
            table.push(row![
                case.name.as_str(),
                case.record.printed(&format!("kpa_{end}"))?.cell(),
                printed.cell(),
                lambda,
                page.status(Status::reproduced_if(printed.matches(lambda), cause)),
                (lambda > 0.0).then(|| ASSUMED_LENGTH * lambda / printed.value()),
                point.conventional,
            ]);
        }
    }
    page.table(
        "The friction coefficient at the ends of each range.",
        &table,
    );
    Ok(())
}

fn ratios(page: &mut Snapshot, cases: &[Case]) -> Result<()> {
    let mut table = Table::new(["case", "printed", "Eq. 20"]);
    for Case {
        record, name, ends, ..
    } in cases
    {
        let printed = record.number("lambda_first")? / record.number("lambda_last")?;
        table.push(row![
            name.as_str(),
            printed,
            ends[0].lambda() / ends[1].lambda()
        ]);
    }
    page.table(
        "λ at the first end over λ at the last. D, x, M and K1* cancel, so on any reading of them Eq. 20 gives one ratio for each side.",
        &table,
    );
    Ok(())
}

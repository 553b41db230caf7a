//! Tables 2 and 4: the data bank and the swarm's settings.

use anyhow::Result;
use pipeloss_annular::Flow;
use pipeloss_report::{Table, row};
use pipeloss_svr::{Split, Svr, Swarm};

use super::points::{GROUP_SYMBOLS, five};
use super::rigs::{Rig, air_water, rigs};
use crate::audit::{Snapshot, Status, read_dataset};

pub(super) fn table_2() -> Result<Snapshot> {
    let mut snapshot = Snapshot::new("liu-table-2", "Liu Table 2: the four sources of data");
    let rigs = rigs()?;
    let sources: Vec<_> = rigs
        .iter()
        .flat_map(|rig| vec![&rig.source; rig.points])
        .collect();
    let split = Split::stratified(&sources, Split::DEFAULT_TEST_FRACTION, 0)?;
    let held_out = |source: &str| {
        split
            .test()
            .iter()
            .filter(|&&row| sources[row] == source)
            .count()
    };

    let columns = [
        "researchers",
        "gas_low",
        "gas_high",
        "liquid_low",
        "liquid_high",
        "diameters_mm",
        "points",
    ];
    let mut printed = Table::new([
        "source",
        "U_g from",
        "to",
        "U_L from",
        "to",
        "D [mm]",
        "points",
        "status",
        "our test rows",
    ]);
    for record in read_dataset("liu/table-2.csv")? {
        let mut cells = columns
            .iter()
            .map(|column| Ok(record.text(column)?.into()))
            .collect::<Result<Vec<_>>>()?;
        cells.extend([
            snapshot.status_of_cells(Status::NeedsData, 4),
            held_out(record.text("source")?).into(),
        ]);
        printed.push(cells);
    }
    snapshot.table(
        "As printed, with velocities in m/s, and how our 90/10 split divides each source:",
        &printed,
    );

    let mut text = Table::new(["quantity", "in the text", "ours", "status"]);
    let cause = "The text and the table disagree.";
    let total = Status::derived_if(sources.len() == 268, cause);
    text.push(row![
        "points",
        268_usize,
        sources.len(),
        snapshot.status(total)
    ]);
    for (name, stated, ours) in [
        ("training rows", 241, split.train().len()),
        ("test rows", 27, split.test().len()),
        ("Asali's test rows", 16, held_out("asali")),
    ] {
        let status = Status::reproduced_if(stated == ours, "Our split rounds differently.");
        text.push(row![name, stated, ours, snapshot.status(status)]);
    }
    snapshot.table("What section 3.1.1 says of the table:", &text);
    snapshot.table(
        "The groups at the corners of these ranges, for air and water at 20 °C and one atmosphere. The \
         crate's range warnings are these, rounded outwards:",
        &envelope(&rigs)?,
    );
    Ok(snapshot)
}

fn envelope(rigs: &[Rig]) -> Result<Table> {
    let mut corners = Vec::new();
    for rig in rigs {
        for (diameter, gas, liquid) in rig.corners() {
            corners.push(five(
                Flow::new(&air_water(diameter, gas, liquid)?)?.groups(),
            ));
        }
    }
    let mut table = Table::new(["group", "lowest", "highest"]);
    // The film's range is not printed.
    for (index, symbol) in GROUP_SYMBOLS.into_iter().enumerate().skip(1) {
        let values = corners.iter().map(|corner| corner[index]);
        table.push(row![
            symbol,
            values.clone().fold(f64::INFINITY, f64::min),
            values.fold(0.0, f64::max)
        ]);
    }
    Ok(table)
}

pub(super) fn table_4() -> Result<Snapshot> {
    let mut snapshot = Snapshot::new("liu-table-4", "Liu Table 4: the swarm's settings");
    snapshot.paragraph(
        "A setting is transcribed if applying the printed value leaves our default unchanged.",
    );
    let record = &read_dataset("liu/table-4.csv")?[0];
    let (swarm, svr) = (Swarm::default(), Svr::default);
    let inertia = swarm.with_inertia(
        record.number("first_inertia")?,
        record.number("last_inertia")?,
    )?;
    let attraction = swarm.with_attraction(record.number("c1")?, record.number("c2")?)?;
    let generations = swarm.with_generations(record.text("generations")?.parse()?)?;
    let particles = swarm.with_particles(record.text("particles")?.parse()?)?;
    let cause = "Our default is another value.";

    let mut table = Table::new(["setting", "printed", "status"]);
    for (name, columns, applied) in [
        (
            "inertia, first and last",
            &["first_inertia", "last_inertia"][..],
            inertia,
        ),
        ("c1 and c2", &["c1", "c2"], attraction),
        ("generations", &["generations"], generations),
        ("particles", &["particles"], particles),
    ] {
        let printed = columns
            .iter()
            .map(|column| record.text(column))
            .collect::<Result<Vec<_>>>()?;
        let status = Status::transcribed_if(applied == swarm, cause);
        table.push(row![
            name,
            printed.join(", "),
            snapshot.status_of_cells(status, columns.len())
        ]);
    }
    snapshot.table("The table:", &table);

    let mut table = Table::new(["setting", "printed", "status"]);
    for (name, printed, applied) in [
        ("C", "1e-3 to 1e3", svr().with_c_range(1e-3..=1e3)?),
        ("γ", "1e-3 to 1e3", svr().with_gamma_range(1e-3..=1e3)?),
        ("ε", "0.01", svr().with_epsilon(0.01)?),
        ("folds", "4", svr().with_folds(4)?),
    ] {
        table.push(row![
            name,
            printed,
            snapshot.status(Status::transcribed_if(applied == svr(), cause))
        ]);
    }
    table.push(row![
        "best C and γ",
        "83.78, 1",
        snapshot.status_of_cells(Status::NeedsData, 2)
    ]);
    snapshot.table("From sections 3.3 and 4.1:", &table);
    snapshot.paragraph("The paper gives no speed limit. Our swarm flies over log C and log γ.");
    Ok(snapshot)
}

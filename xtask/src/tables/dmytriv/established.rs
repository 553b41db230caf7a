//! The isothermal and adiabatic models that `pipeloss gas` uses in place of Eq. 20.

use anyhow::Result;
use pipeloss_gas::{Gas, Model, Solution, Species};
use pipeloss_report::{Cell, Table, row};
use pipeloss_units::{Darcy, Length, MassFlow, Pressure, Quantity, Temperature};

use super::air::{TEMPERATURE, line};
use crate::audit::Snapshot;

pub(super) fn snapshot() -> Result<Snapshot> {
    let mut page = Snapshot::new(
        "dmytriv-established-models",
        "The established gas models, used in place of Dmytriv's Eq. 20",
    );
    page.paragraph("Nothing here is printed in the paper. The page shows any change in the models that give our gas results.");
    page.table(
        "Air at 20 °C and 800 kPa, into 50 m of 50 mm pipe with 0.045 mm roughness.",
        &lines()?,
    );
    page.table("The named gases.", &gases()?);
    page.table(
        "Where each warning starts, in 50 m of smooth 50 mm pipe with air at 20 °C unless stated.",
        &onsets()?,
    );
    Ok(page)
}

fn precise(value: f64) -> Cell {
    Cell::number(value, 7)
}

fn lines() -> Result<Table> {
    let mut table = Table::new([
        "model",
        "beyond\n[kPa]",
        "outlet\n[kPa]",
        "flow\n[kg/s]",
        "Darcy",
        "outlet\nMach",
        "outlet\n[K]",
        "choked",
    ]);
    for &model in Model::ALL {
        let line = line(Species::Air, 0.05, 50.0, TEMPERATURE)?
            .with_model(model)
            .with_roughness(Length::from_si(45e-6))?;
        for beyond in [790.0, 600.0, 300.0, 100.0] {
            let solution =
                line.solve_flow(Pressure::from_si(800e3), Pressure::from_si(1e3 * beyond))?;
            let outlet = solution.outlet();
            let values = [
                outlet.pressure().si() / 1e3,
                solution.mass_flow().si(),
                solution.darcy().value(),
                outlet.mach(),
                outlet.temperature().si(),
            ];
            let cells = row![model.id(), Cell::fixed(beyond, 0)]
                .into_iter()
                .chain(values.map(precise));
            table.push(cells.chain(row![if solution.is_choked() { "yes" } else { "no" }]));
        }
    }
    Ok(table)
}

fn gases() -> Result<Table> {
    let mut table = Table::new([
        "gas",
        "M\n[g/mol]",
        "γ",
        "μ, 400 K\n[μPa s]",
        "Z warns from\n[kPa], 250 K",
        "condenses at\n100 kPa [K]",
    ]);
    for &species in Species::ALL {
        let gas = Gas::from(species);
        let viscosity = gas.viscosity(Temperature::from_si(400.0))?;
        let values = [
            1e3 * gas.molar_mass().si(),
            gas.heat_capacity_ratio(),
            1e6 * viscosity.si(),
            onset(
                "give its Z",
                [
                    100.0,
                    if species == Species::CarbonDioxide {
                        1000.0
                    } else {
                        8000.0
                    },
                ],
                |kilopascals| gentle(gas, kilopascals, 250.0),
            )?,
            onset("condenses", [2.0, 300.0], |kelvins| {
                gentle(gas, 100.0, kelvins)
            })?,
        ];
        table.push(row![species.id()].into_iter().chain(values.map(precise)));
    }
    Ok(table)
}

/// A line that loses a thousandth of its pressure.
fn gentle(gas: Gas, kilopascals: f64, kelvins: f64) -> Result<Solution> {
    let line = line(gas, 0.05, 50.0, Temperature::from_si(kelvins))?;
    Ok(line.solve_flow(
        Pressure::from_si(1e3 * kilopascals),
        Pressure::from_si(999.0 * kilopascals),
    )?)
}

fn onsets() -> Result<Table> {
    let (air, inlet) = (Gas::default(), Pressure::from_si(200e3));
    let unnamed = Gas::new(
        air.molar_mass(),
        air.heat_capacity_ratio(),
        air.viscosity(TEMPERATURE)?,
    )?;
    let pipe = |length| line(air, 0.05, length, TEMPERATURE);
    let venting =
        |length, beyond: f64| Ok(pipe(length)?.solve_flow(inlet, Pressure::from_si(1e3 * beyond))?);
    let carrying =
        |length, flow| Ok(pipe(length)?.solve_outlet_pressure(inlet, MassFlow::from_si(flow))?);
    let rubbing = |darcy| {
        Ok(pipe(50.0)?
            .with_darcy(Darcy::new(darcy))?
            .solve_outlet_pressure(inlet, MassFlow::from_si(0.05))?)
    };
    let mut table = Table::new(["the warning says", "as this varies", "from"]);
    let mut add = |phrase: &str,
                   varied: &str,
                   range,
                   solve: &dyn Fn(f64) -> Result<Solution>|
     -> Result<()> {
        table.push(row![phrase, varied, precise(onset(phrase, range, solve)?)]);
        Ok(())
    };
    add(
        "is choked",
        "outlet [kPa], from 200 kPa",
        [1.0, 199.0],
        &|beyond| venting(50.0, beyond),
    )?;
    add(
        "hold its temperature",
        "outlet [kPa], from 200 kPa",
        [1.0, 199.0],
        &|beyond| venting(50.0, beyond),
    )?;
    add(
        "the static one",
        "length [m], from 200 kPa into a vacuum",
        [1.0, 50.0],
        &|length| venting(length, 0.0),
    )?;
    add("too thin", "pressure [kPa]", [0.01, 10.0], &|pressure| {
        gentle(air, pressure, 293.15)
    })?;
    add("give its Z", "given Z, at 100 kPa", [0.5, 1.0], &|z| {
        gentle(air.with_compressibility(z)?, 100.0, 293.15)
    })?;
    add(
        "taken as ideal",
        "pressure [kPa] of an unnamed gas",
        [100.0, 1e4],
        &|pressure| gentle(unnamed, pressure, 293.15),
    )?;
    for range in [[150.0, 300.0], [300.0, 900.0]] {
        add("is outside", "temperature [K]", range, &|kelvins| {
            gentle(air, 100.0, kelvins)
        })?;
    }
    add(
        "needs to develop",
        "length [m], at 1 g/s",
        [0.1, 50.0],
        &|length| carrying(length, 0.001),
    )?;
    add(
        "needs to develop",
        "length [m], at 50 g/s",
        [0.1, 50.0],
        &|length| carrying(length, 0.05),
    )?;
    add(
        "below a smooth pipe",
        "given Darcy factor, at 50 g/s",
        [0.001, 0.05],
        &rubbing,
    )?;
    Ok(table)
}

/// The value in `range` at which a warning with this phrase comes or goes.
fn onset(
    phrase: &str,
    [low, high]: [f64; 2],
    solve: impl Fn(f64) -> Result<Solution>,
) -> Result<f64> {
    let side = |value| match solve(value) {
        Ok(solution)
            if solution
                .warnings()
                .iter()
                .any(|warning| warning.to_string().contains(phrase)) =>
        {
            1.0
        }
        Ok(_) => -1.0,
        Err(_) => f64::NAN,
    };
    Ok(pipeloss_math::find_root(side, low, high)?)
}

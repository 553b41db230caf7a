//! `pipeloss gas`.

mod flow;
mod plot;
mod properties;
mod report;

use std::path::PathBuf;

use anyhow::Result;
use clap::ValueEnum;
use clap::error::ErrorKind;
use pipeloss_gas::{Dmytriv, GasLine, Model, Solution, State};
use pipeloss_units::{Darcy, Length, Pressure};

use crate::display::Units;
use crate::flags::quantity;
use crate::output::Output;
use flow::{FlowArgs, GivenFlow};
use properties::GasArgs;
use report::Report;

/// Solve a gas line for its flow, a pressure or its friction factor
///
/// Give two of the inlet pressure, the outlet pressure and the flow to get the third. Give all three
/// to get the friction factor that they imply. Pressures are static, and absolute unless the unit
/// says gauge (barg, psig) or vacuum (kPa vac).
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  pipeloss gas --diameter \"50 mm\" --length \"200 m\" --temperature \"20 degC\" --inlet-pressure \"7 barg\" --flow \"600 Nm3/h\""
)]
pub(crate) struct Args {
    /// The pipe's inner diameter
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true)]
    diameter: String,
    /// The pipe's length
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true)]
    length: String,
    /// The gas's temperature at the inlet
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true)]
    temperature: String,
    /// The pressure just inside the inlet
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true)]
    inlet_pressure: Option<String>,
    /// The pressure that the line discharges into
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true)]
    outlet_pressure: Option<String>,
    #[command(flatten)]
    flow: FlowArgs,
    /// How the gas exchanges heat
    #[arg(long, value_enum, default_value = "isothermal")]
    model: Method,
    /// The wall's roughness [default: smooth]
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true)]
    roughness: Option<String>,
    /// The Darcy friction factor [default: from the Reynolds number and roughness]
    #[arg(
        long,
        value_name = "X",
        allow_hyphen_values = true,
        conflicts_with = "roughness"
    )]
    darcy: Option<f64>,
    /// Rows in the table along the pipe
    #[arg(long, value_name = "N", default_value = "11", value_parser = clap::value_parser!(u32).range(2..=10_000))]
    points: u32,
    /// Draw pressure and Mach number along the pipe, as SVG
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,
    #[command(flatten)]
    gas: GasArgs,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Method {
    /// At one temperature, as in a long or buried line
    Isothermal,
    /// Fanno flow, as in a short or insulated line
    #[value(alias = "fanno")]
    Adiabatic,
    /// Isothermal, with the coefficient of Dmytriv's Eq. 20 beside it; not for design
    Dmytriv,
}

/// What the command solves for.
#[derive(Clone, Copy, PartialEq)]
enum Unknown {
    InletPressure,
    OutletPressure,
    Flow,
    Darcy,
}

pub(crate) fn run(args: &Args, output: &Output) -> Result<()> {
    let line = args.line()?;
    let flow = args.flow.read()?;
    let back_pressure = args
        .outlet_pressure
        .as_deref()
        .map(|text| quantity("--outlet-pressure", text))
        .transpose()?;
    let (unknown, solution) = args.solve(&line, back_pressure, flow, output.units)?;
    let outlet = solution.outlet();
    let dmytriv = (args.model == Method::Dmytriv)
        .then(|| Dmytriv::new(&line, outlet.pressure(), outlet.flow_rate()))
        .transpose()?;

    let mut warnings = args.gas.warnings();
    let dmytriv_warnings = dmytriv.iter().flat_map(Dmytriv::warnings);
    warnings.extend(
        dmytriv_warnings
            .chain(solution.warnings())
            .map(ToString::to_string),
    );

    if let Some(path) = &args.plot {
        output.save(path, &plot::svg(&solution, output.units)?)?;
    }
    let shares = (0..args.points).map(|point| f64::from(point) / f64::from(args.points - 1));
    let as_solved = if unknown == Unknown::Darcy {
        line.with_darcy(solution.darcy())?
    } else {
        line
    };
    let report = Report {
        unknown,
        back_pressure,
        given_darcy: args.darcy.is_some(),
        standard: flow.and_then(|flow| flow.standard),
        choked: as_solved.solve_flow(solution.inlet().pressure(), Pressure::ZERO)?,
        stations: stations(&solution, shares)?,
        dmytriv,
        solution,
    };
    output.emit_legacy(&report, &warnings)
}

impl Args {
    fn line(&self) -> Result<GasLine> {
        let mut line = GasLine::new(
            self.gas.gas()?,
            quantity("--diameter", &self.diameter)?,
            quantity("--length", &self.length)?,
            quantity("--temperature", &self.temperature)?,
        )?;
        if self.model == Method::Adiabatic {
            line = line.with_model(Model::Adiabatic);
        }
        if let Some(roughness) = &self.roughness {
            line = line.with_roughness(quantity("--roughness", roughness)?)?;
        }
        if let Some(darcy) = self.darcy {
            line = line.with_darcy(Darcy::new(darcy))?;
        }
        Ok(line)
    }

    fn solve(
        &self,
        line: &GasLine,
        outlet: Option<Pressure>,
        flow: Option<GivenFlow>,
        units: Units,
    ) -> Result<(Unknown, Solution)> {
        let inlet = self
            .inlet_pressure
            .as_deref()
            .map(|text| quantity("--inlet-pressure", text))
            .transpose()?;
        let (unknown, solved) = match (inlet, outlet, flow.map(|flow| flow.rate)) {
            (Some(inlet), Some(outlet), None) => (Unknown::Flow, line.solve_flow(inlet, outlet)),
            (Some(inlet), None, Some(rate)) => (
                Unknown::OutletPressure,
                line.solve_outlet_pressure(inlet, rate),
            ),
            (None, Some(outlet), Some(rate)) => (
                Unknown::InletPressure,
                line.solve_inlet_pressure(outlet, rate),
            ),
            (Some(inlet), Some(outlet), Some(rate)) if self.darcy.is_none() => {
                (Unknown::Darcy, line.solve_darcy(inlet, outlet, rate))
            }
            (Some(_), Some(_), Some(_)) => bad_usage(
                "both pressures and the flow fix the friction factor; leave out --darcy or one of them",
            ),
            _ => bad_usage(
                "give at least two of --inlet-pressure, --outlet-pressure and a flow (--mass-flow or --flow)",
            ),
        };
        Ok((
            unknown,
            solved.map_err(|error| flow::restated(error, flow, units))?,
        ))
    }
}

/// Ends as clap does, for a rule that its attributes cannot word.
fn bad_usage(message: &str) -> ! {
    clap::Error::raw(ErrorKind::ArgumentConflict, format!("{message}\n")).exit()
}

/// The gas at these shares of the line's length.
fn stations(
    solution: &Solution,
    shares: impl Iterator<Item = f64>,
) -> Result<Vec<(Length, State)>> {
    shares
        .map(|share| solution.line().length() * share)
        .map(|distance| Ok((distance, solution.state_at(distance)?)))
        .collect()
}

//! `pipeloss gas`.

use std::path::{Path, PathBuf};
use std::str::FromStr;

use anyhow::{Context, Result, bail};
use clap::error::ErrorKind;
use pipeloss_analysis::gas::{self, End, Method, Settings};
use pipeloss_units::{Darcy, MassFlow, Worded};

use crate::flags::quantity;
use crate::output::{Output, Said};
use crate::table_args::TableArgs;

/// Solve a gas line for its flow, a pressure, its diameter or its friction factor
///
/// Give two of the inlet pressure, the outlet pressure and the flow to get the third. Give all three
/// to get the diameter or, with that too, the friction factor that they imply. Pressures are static,
/// and absolute unless the unit says gauge (barg, psig) or vacuum (kPa vac).
#[derive(clap::Args)]
#[command(
    after_help = "Example:\n  pipeloss gas --diameter \"50 mm\" --length \"200 m\" --temperature \"20 degC\" --inlet-pressure \"7 barg\" --flow \"600 Nm3/h\""
)]
pub(crate) struct Args {
    /// The pipe's inner diameter [default: the smallest that suffices]
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true)]
    diameter: Option<String>,
    /// The pipe's length
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true)]
    length: String,
    /// How far the outlet is above the inlet; a fall is negative
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true)]
    rise: Option<String>,
    /// The gas's temperature at the inlet
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true)]
    temperature: String,
    /// The pressure just inside the inlet
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true)]
    inlet_pressure: Option<String>,
    /// The pressure that the line discharges into
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true)]
    outlet_pressure: Option<String>,
    /// The flow by mass
    #[arg(
        long,
        value_name = "QUANTITY",
        allow_hyphen_values = true,
        conflicts_with = "flow"
    )]
    mass_flow: Option<String>,
    /// The flow by mass (kg/h), actual volume (m3/h, cfm) or standard volume (Nm3/h, Sm3/h, scfm)
    #[arg(
        long,
        value_name = "QUANTITY",
        allow_hyphen_values = true,
        alias = "flow-rate"
    )]
    flow: Option<String>,
    /// Where an actual volume flow is measured: inlet or outlet [default: inlet]
    #[arg(
        long,
        value_name = "END",
        requires = "flow",
        conflicts_with = "mass_flow"
    )]
    volume_at: Option<End>,
    /// isothermal (long or buried), adiabatic (short or insulated), or dmytriv (not for design)
    #[arg(long, default_value = "isothermal")]
    model: Method,
    /// The wall's roughness [default: smooth]
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true)]
    roughness: Option<String>,
    /// The Darcy friction factor [default: from the Reynolds number and roughness]
    #[arg(long, value_name = "X", allow_hyphen_values = true)]
    darcy: Option<f64>,
    /// The pipeline efficiency of the Weymouth and Panhandle equations, shown beside the answer [default: 1]
    #[arg(long, value_name = "E", allow_hyphen_values = true)]
    efficiency: Option<f64>,
    /// Rows in the table along the pipe
    #[arg(long, value_name = "N", default_value = "11", value_parser = clap::value_parser!(u32).range(2..=10_000))]
    points: u32,
    /// Draw pressure and Mach number along the pipe, as SVG
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,
    #[command(flatten)]
    gas: GasArgs,
    #[command(flatten)]
    table: TableArgs,
}

#[derive(clap::Args)]
#[command(next_help_heading = "The gas", about = None, long_about = None)]
struct GasArgs {
    /// air, or one component, such as methane, hydrogen or CO2 [default: air]
    #[arg(long, value_name = "NAME")]
    gas: Option<String>,
    /// Mole percents or fractions, as in "methane=90,ethane=6,N2=4", or a laboratory's table of them
    #[arg(long, value_name = "LIST|FILE")]
    composition: Option<String>,
    /// The specific gravity of a typical natural gas, with air as 1
    #[arg(long, value_name = "X", allow_hyphen_values = true)]
    specific_gravity: Option<f64>,
    /// The molar mass of another gas, which is taken as ideal
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true)]
    molar_mass: Option<String>,
    /// A constant ratio of heat capacities, in place of the real gas
    #[arg(
        long,
        value_name = "X",
        allow_hyphen_values = true,
        alias = "heat-capacity-ratio"
    )]
    gamma: Option<f64>,
    /// A constant viscosity [default: from density and temperature]
    #[arg(long, value_name = "QUANTITY", allow_hyphen_values = true)]
    viscosity: Option<String>,
    /// A constant compressibility factor, in place of the real gas
    #[arg(
        long,
        value_name = "Z",
        allow_hyphen_values = true,
        visible_alias = "z"
    )]
    compressibility: Option<f64>,
}

pub(crate) fn run(args: &Args, output: &Output) -> Result<()> {
    output.plan([args.plot.as_ref()])?;
    let answer = match gas::solve(&args.settings(output)?) {
        Err(error) if error.is_usage() => {
            let message = error.worded(output.style()) + "\n";
            clap::Error::raw(ErrorKind::ArgumentConflict, message).exit()
        }
        answer => answer.said(output)?,
    };
    output.plot(args.plot.as_ref(), &answer)?;
    output.emit(&answer)
}

impl Args {
    fn settings(&self, output: &Output) -> Result<Settings> {
        let (gas, length) = (&self.gas, quantity("--length", &self.length)?);
        let mut all = Settings::new(length, quantity("--temperature", &self.temperature)?)
            .with_model(self.model)
            .with_points(self.points);
        all = read(all, "--diameter", &self.diameter, Settings::with_diameter)?;
        all = read(
            all,
            "--inlet-pressure",
            &self.inlet_pressure,
            Settings::with_inlet_pressure,
        )?;
        all = read(
            all,
            "--outlet-pressure",
            &self.outlet_pressure,
            Settings::with_outlet_pressure,
        )?;
        all = read(
            all,
            "--mass-flow",
            &self.mass_flow,
            |all, flow: MassFlow| all.with_flow(flow.into()),
        )?;
        all = read(all, "--flow", &self.flow, Settings::with_flow)?;
        all = read(
            all,
            "--roughness",
            &self.roughness,
            Settings::with_roughness,
        )?;
        all = read(all, "--gas", &gas.gas, Settings::with_gas)?;
        all = read(
            all,
            "--molar-mass",
            &gas.molar_mass,
            Settings::with_molar_mass,
        )?;
        all = read(all, "--viscosity", &gas.viscosity, Settings::with_viscosity)?;
        all = read(all, "--rise", &self.rise, Settings::with_rise)?;
        all = match &gas.composition {
            Some(file) if gas::names_composition_file(file) || Path::new(file).is_file() => {
                all.with_composition_table(output.source(file.as_ref())?, self.table.options())
            }
            _ if !self.table.options().is_empty() => {
                bail!("the options for reading a table need --composition FILE")
            }
            list => read(all, "--composition", list, Settings::with_composition)?,
        };
        all = set(all, gas.specific_gravity, Settings::with_specific_gravity);
        all = set(all, self.efficiency, Settings::with_efficiency);
        all = set(all, self.volume_at, Settings::with_volume_at);
        all = set(all, self.darcy.map(Darcy::new), Settings::with_darcy);
        all = set(all, gas.gamma, Settings::with_gamma);
        Ok(set(
            all,
            gas.compressibility,
            Settings::with_compressibility,
        ))
    }
}

fn set<T>(all: Settings, value: Option<T>, with: fn(Settings, T) -> Settings) -> Settings {
    value.into_iter().fold(all, with)
}

/// Sets a flag's value from its text. A bad value is bad input, not bad usage, so clap does not parse it.
fn read<T: FromStr<Err: std::error::Error + Send + Sync + 'static>>(
    all: Settings,
    flag: &'static str,
    text: &Option<String>,
    with: fn(Settings, T) -> Settings,
) -> Result<Settings> {
    let value = text.as_deref().map(str::parse).transpose().context(flag)?;
    Ok(set(all, value, with))
}

//! The options of every command that reads a table.

use clap::Args;
use pipeloss_input::{Error, Options};

/// What the user says about a table, where the reader cannot tell.
#[derive(Debug, Clone, Default, Args)]
#[command(next_help_heading = "Reading the table", about = None, long_about = None)]
pub(crate) struct TableArgs {
    /// Say which header holds a column, as in fanning=f; with no header, that none does
    #[arg(long = "column", value_name = "NAME=HEADER", value_parser = checked("column"))]
    columns: Vec<Setting>,

    /// Give a column's unit, as in diameter=mm
    #[arg(long = "unit", value_name = "NAME=UNIT", value_parser = checked("unit"))]
    column_units: Vec<Setting>,

    /// Read only this sheet or test, by name or number
    #[arg(long, value_name = "NAME", value_parser = checked("sheet"))]
    sheet: Option<Setting>,

    /// The text encoding, such as windows-1251 [default: detected]
    #[arg(long, value_name = "NAME", value_parser = checked("encoding"))]
    encoding: Option<Setting>,

    /// The decimal mark: point or comma [default: detected]
    #[arg(long, value_name = "MARK", value_parser = checked("decimal"))]
    decimal: Option<Setting>,

    /// What separates cells: comma, semicolon, tab, space or a character [default: detected]
    #[arg(long, value_name = "MARK", value_parser = checked("separator"))]
    separator: Option<Setting>,
}

type Setting = (&'static str, String);

/// Makes a malformed setting a fault of usage.
fn checked(name: &'static str) -> impl Fn(&str) -> Result<Setting, Error> + Clone {
    move |text| {
        Options::default()
            .with_setting(name, text)
            .map(|_| (name, text.into()))
    }
}

impl TableArgs {
    pub(crate) fn options(&self) -> Options {
        let single = [&self.sheet, &self.encoding, &self.decimal, &self.separator];
        let settings = self
            .columns
            .iter()
            .chain(&self.column_units)
            .chain(single.into_iter().flatten());
        settings.fold(Options::default(), |options, (name, text)| {
            options
                .with_setting(name, text)
                .expect("clap has checked each setting")
        })
    }
}

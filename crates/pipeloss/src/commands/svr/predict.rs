//! `pipeloss svr predict`.

use std::path::PathBuf;

use anyhow::{Context, Result, bail};
use linfa::traits::Predict;
use ndarray::Array2;
use pipeloss_input::{Column, Field, Header, LeftOut, Place, Reader};
use pipeloss_report::{Cell, Table, printable, row};
use pipeloss_svr::{Error, Model, Warning};
use serde_json::{Value, json};

use super::data::{locate, numbers};
use super::units::{Conversion, unit_of};
use super::{load_model, with_unit};
use crate::display::Units;
use crate::output::{Output, Render};
use crate::table_args::TableArgs;
use crate::table_args::left_out_warnings;

/// Apply a saved model to each row of a table
#[derive(clap::Args)]
#[command(
    after_help = "Predictions are in the unit the target was trained in, whatever --units says.\n\n\
    Example:\n  pipeloss svr predict model.json new.csv --format csv"
)]
pub(super) struct Args {
    /// A model saved by `svr train`
    #[arg(value_name = "MODEL.json")]
    model: PathBuf,
    /// A table with the model's features, in any order
    file: PathBuf,
    #[command(flatten)]
    table: TableArgs,
}

struct Predicted {
    model: Model,
    table: pipeloss_input::Table,
    /// For each row that has every feature: the value, and whether it is an extrapolation.
    rows: Vec<Option<(f64, bool)>>,
}

pub(super) fn run(args: &Args, output: &Output) -> Result<()> {
    let model = load_model(&args.model)?;
    let wanted: Vec<_> = model
        .features()
        .iter()
        .map(|column| Column::number(column.name()))
        .collect();
    let reader = args.table.reader(&wanted)?;
    let table = reader.read(&args.file)?;
    let mut warnings: Vec<_> = table.warnings().iter().map(ToString::to_string).collect();
    let fields = find_features(table.header(), &wanted, &mut warnings)?;
    let conversions = conversions(&reader, table.header(), &fields, &model)?;

    let (mut complete, mut places, mut records) = (Vec::new(), Vec::new(), Vec::new());
    let mut left_out = LeftOut::default();
    for (index, row) in table.rows().enumerate() {
        if let Some(values) = numbers(&row, &fields, &mut left_out)? {
            records.extend(
                conversions
                    .iter()
                    .zip(values)
                    .map(|(conversion, value)| conversion.apply(value)),
            );
            complete.push(index);
            places.push(row.place());
        }
    }
    warnings.extend(left_out_warnings(&left_out, complete.len())?);

    let prediction = model.predict(&Array2::from_shape_vec(
        (complete.len(), fields.len()),
        records,
    )?);
    let prediction = prediction.map_err(|error: Error| locate(error, |row| places[row].clone()))?;
    warnings.extend(
        prediction
            .warnings()
            .iter()
            .map(|warning| describe(warning, &places)),
    );
    if table.is_synthetic() && !model.is_synthetic() {
        warnings.push(format!("{} holds synthetic data", args.file.display()));
    }
    let mut rows = vec![None; table.rows().len()];
    for (at, index) in complete.into_iter().enumerate() {
        rows[index] = Some((prediction.values()[at], prediction.outside_range()[at]));
    }
    output.emit_legacy(&Predicted { model, table, rows }, &warnings)
}

fn find_features(
    header: &Header,
    wanted: &[Column],
    warnings: &mut Vec<String>,
) -> Result<Vec<Field>> {
    let mut fields: Vec<Field> = Vec::new();
    for column in wanted {
        let (name, field) = (column.name(), header.require(column)?);
        let (label, cell) = (header.label(field.index()), &header.cells()[field.index()]);
        if let Some(other) = fields.iter().find(|other| other.index() == field.index()) {
            bail!(
                "{}: `{cell}` cannot be both `{}` and `{name}`; add the missing column",
                header.place(),
                other.name()
            );
        }
        // Headers match loosely, but `t` and `T` may be different things.
        if name != label && name != cell {
            warnings.push(format!(
                "{}: the model's `{name}` is read from `{cell}`",
                header.place()
            ));
        }
        fields.push(field);
    }
    Ok(fields)
}

fn conversions(
    reader: &Reader,
    header: &Header,
    fields: &[Field],
    model: &Model,
) -> Result<Vec<Conversion>> {
    let convert = |(field, column)| {
        Conversion::new(unit_of(reader, header, field)?, column)
            .with_context(|| header.place().to_string())
    };
    fields.iter().zip(model.features()).map(convert).collect()
}

/// Words a warning about a row with that row's place in the file.
fn describe(warning: &Warning, places: &[Place]) -> String {
    let Warning::OutsideRange {
        column,
        rows,
        first_row,
        value,
        min,
        max,
        ..
    } = warning
    else {
        return warning.to_string();
    };
    let others = if *rows > 1 {
        format!(" ({rows} rows in all)")
    } else {
        String::new()
    };
    format!(
        "{}: `{column}` is {value:?}, outside the training range {min:?} to {max:?}{others}; an SVR does not extrapolate, so train on data that cover it",
        places[*first_row]
    )
}

impl Predicted {
    fn is_synthetic(&self) -> bool {
        self.model.is_synthetic() || self.table.is_synthetic()
    }

    /// The rows as they were given, then the prediction and a note. With `plain_numbers`, decimal
    /// commas and the like are written as the prediction is.
    fn rows_again(&self, plain_numbers: bool, origin: Option<&str>) -> Table {
        let target = self.model.target();
        let added = [
            with_unit(&format!("predicted_{}", target.name()), target),
            "note".to_owned(),
        ];
        let mut table = Table::new(self.table.header().cells().iter().cloned().chain(added));
        for (row, predicted) in self.table.rows().zip(&self.rows) {
            let given = row
                .cells()
                .enumerate()
                .map(|(index, text)| match row.cell_number(index) {
                    Some(number) if plain_numbers && text.parse() != Ok(number) => {
                        Cell::from(number)
                    }
                    Some(_) => Cell::numeral(text),
                    None if text.is_empty() => Cell::default(),
                    None => Cell::from(text),
                });
            let remark = match predicted {
                None => Some("a feature is blank"),
                Some((_, outside)) => outside.then_some("outside the training range"),
            };
            let note = Vec::from_iter(origin.into_iter().chain(remark)).join("; ");
            table.push(given.chain(row![predicted.map(|(value, _)| value), note]));
        }
        table
    }
}

impl Render for Predicted {
    fn text(&self, _units: Units) -> String {
        let origin = match (self.model.is_synthetic(), self.table.is_synthetic()) {
            (true, _) => ", trained on synthetic data",
            (false, true) => ", applied to synthetic data",
            (false, false) => "",
        };
        format!(
            "SVR of {}{origin}\n\n{}",
            printable(self.model.target().name()),
            self.rows_again(false, None).to_text()
        )
    }

    fn json(&self) -> Value {
        json!({
            "synthetic": self.is_synthetic(),
            "target": self.model.target().name(),
            "unit": self.model.target().unit(),
            "predictions": Value::from_iter(self.rows.iter().map(|row| row.map(|(value, _)| value))),
            "outside_range": Value::from_iter(self.rows.iter().map(|row| row.map(|(_, outside)| outside))),
        })
    }

    fn csv(&self) -> Table {
        self.rows_again(true, self.is_synthetic().then_some("synthetic"))
    }
}

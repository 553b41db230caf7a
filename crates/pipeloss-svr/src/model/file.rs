//! The saved model. Version 1 is released: its keys and checksum must never change.

use ndarray::aview1;
use serde::{Deserialize, Serialize};

use crate::data::samples::{MAX_FEATURES, position};
use crate::{Column, Error, Model, Solver};

const FORMAT: &str = "pipeloss-svr";
const VERSION: u64 = 1;

/// The keys that every version shares.
#[derive(Deserialize)]
#[serde(expecting = "a JSON object")]
struct Header {
    format: String,
    version: u64,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct FileV1 {
    format: String,
    version: u64,
    synthetic: bool,
    features: Vec<ColumnV1>,
    target: ColumnV1,
    c: f64,
    gamma: f64,
    epsilon: f64,
    training_rows: usize,
    solver: String,
    intercept: f64,
    coefficients: Vec<f64>,
    support_vectors: Vec<f64>,
    checksum: String,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct ColumnV1 {
    name: String,
    unit: Option<String>,
    log: bool,
    min: f64,
    max: f64,
}

impl Model {
    /// The longest model file that is written or read, in bytes.
    pub const MAX_JSON_BYTES: usize = 64_000_000;

    /// The model as JSON, format version 1, which [`Model::from_json`] reloads to the same bits.
    pub fn to_json(&self) -> Result<String, Error> {
        let save = |column: &Column| {
            let Column {
                name,
                unit,
                log,
                min,
                max,
            } = column.clone();
            ColumnV1 {
                name,
                unit,
                log,
                min,
                max,
            }
        };
        let file = FileV1 {
            format: FORMAT.to_owned(),
            version: VERSION,
            synthetic: self.synthetic,
            features: self.features.iter().map(save).collect(),
            target: save(&self.target),
            c: self.c,
            gamma: self.gamma,
            epsilon: self.epsilon,
            training_rows: self.training_rows,
            solver: self.solver.id().to_owned(),
            intercept: self.intercept,
            coefficients: self.coefficients.clone(),
            support_vectors: self.support_vectors.clone(),
            checksum: checksum(self),
        };
        let json = serde_json::to_string_pretty(&file).map_err(damaged)? + "\n";
        check_size(json.as_bytes())?;
        Ok(json)
    }

    /// Reads a saved model from UTF-8 text or bytes.
    ///
    /// A file that is oversized, from a later release, cut short, inconsistent or altered since
    /// it was saved is an error. Spacing, key order and a byte-order mark do not matter.
    pub fn from_json(json: impl AsRef<[u8]>) -> Result<Self, Error> {
        read(json.as_ref())
    }
}

fn read(json: &[u8]) -> Result<Model, Error> {
    check_size(json)?;
    let json = json.strip_prefix("\u{feff}".as_bytes()).unwrap_or(json);
    let Header { format, version } = serde_json::from_slice(json).map_err(damaged)?;
    ensure(format == FORMAT, "`format` is not \"pipeloss-svr\"")?;
    ensure(version > 0, "`version` is 0")?;
    if version > VERSION {
        return Err(Error::NewerModel {
            version,
            supported: VERSION,
        });
    }

    let file: FileV1 = serde_json::from_slice(json).map_err(damaged)?;
    let load = |ColumnV1 {
                    name,
                    unit,
                    log,
                    min,
                    max,
                }| Column {
        name,
        unit,
        log,
        min,
        max,
    };
    let solver = Solver::ALL.iter().find(|solver| solver.id() == file.solver);
    let model = Model {
        features: file.features.into_iter().map(load).collect(),
        target: load(file.target),
        c: file.c,
        gamma: file.gamma,
        epsilon: file.epsilon,
        training_rows: file.training_rows,
        synthetic: file.synthetic,
        solver: *solver.ok_or_else(|| damaged("`solver` is not one this release knows"))?,
        intercept: file.intercept,
        coefficients: file.coefficients,
        support_vectors: file.support_vectors,
    };
    check_columns(&model)?;
    check_numbers(&model)?;
    // A fuzzer cannot forge the checksum, and would never reach a prediction.
    ensure(
        file.checksum == checksum(&model) || cfg!(fuzzing),
        "its values do not match its `checksum`",
    )?;
    Ok(model)
}

fn check_size(json: &[u8]) -> Result<(), Error> {
    let limit = Model::MAX_JSON_BYTES;
    if json.len() <= limit {
        Ok(())
    } else {
        Err(Error::OversizedModel { limit })
    }
}

fn check_columns(model: &Model) -> Result<(), Error> {
    ensure(
        (1..=MAX_FEATURES).contains(&model.features.len()),
        "`features` must list 1 to 1000 columns",
    )?;
    let columns = || model.features.iter().chain([&model.target]);
    let names: Vec<_> = columns().map(|column| column.name.clone()).collect();
    for column in columns() {
        let name = &column.name;
        ensure(
            position(&names, name).is_ok(),
            &format!("two columns are named `{name}`"),
        )?;
        let usable = column.check(aview1(&[column.min, column.max])).is_ok();
        ensure(
            usable && column.min <= column.max,
            &format!("the range of `{name}` is impossible"),
        )?;
    }
    Ok(())
}

/// JSON has no NaN, and the parser refuses a number that overflows, so all are finite here.
fn check_numbers(model: &Model) -> Result<(), Error> {
    ensure(
        model.c > 0.0 && model.gamma > 0.0,
        "`c` and `gamma` must be above 0",
    )?;
    ensure(model.epsilon >= 0.0, "`epsilon` is negative")?;
    let (vectors, width) = (model.coefficients.len(), model.features.len());
    let found = model.support_vectors.len();
    ensure(
        vectors.checked_mul(width) == Some(found),
        &format!(
            "`support_vectors` has {found} numbers for {vectors} coefficients and {width} features"
        ),
    )?;
    ensure(
        vectors <= model.training_rows,
        "there are more coefficients than `training_rows`",
    )?;
    let within_c = |coefficient: &f64| coefficient.abs() <= model.c * (1.0 + 1e-9);
    ensure(
        model.coefficients.iter().all(within_c),
        "a coefficient exceeds `c`",
    )?;
    let scaled = |value: &f64| (-1e-9..=1.0 + 1e-9).contains(value);
    ensure(
        model.support_vectors.iter().all(scaled),
        "a support vector is outside 0 to 1",
    )
}

/// 64-bit FNV-1a of all that bears on a prediction. It hashes values rather than their text, so
/// the file may be reformatted.
fn checksum(model: &Model) -> String {
    let mut hash: u64 = 0xcbf2_9ce4_8422_2325;
    let mut feed = |bytes: &[u8]| {
        for &byte in bytes {
            hash = (hash ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
        }
    };
    // Adding zero turns -0 into 0, as some JSON tools do.
    let bits = |number: f64| (number + 0.0).to_le_bytes();
    feed(&[u8::from(model.synthetic)]);
    for column in model.features.iter().chain([&model.target]) {
        feed(column.name.as_bytes());
        feed(&[0]);
        feed(column.unit().unwrap_or_default().as_bytes());
        feed(&[0, u8::from(column.log)]);
        feed(&bits(column.min));
        feed(&bits(column.max));
    }
    let scalars = [model.c, model.gamma, model.epsilon, model.intercept];
    for &number in scalars
        .iter()
        .chain(&model.coefficients)
        .chain(&model.support_vectors)
    {
        feed(&bits(number));
    }
    format!("{hash:016x}")
}

fn ensure(sound: bool, reason: &str) -> Result<(), Error> {
    if sound { Ok(()) } else { Err(damaged(reason)) }
}

fn damaged(reason: impl ToString) -> Error {
    // The parser quotes what it could not read, which may be megabytes.
    Error::DamagedModel {
        reason: reason.to_string().chars().take(300).collect(),
    }
}

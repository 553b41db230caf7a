//! The forms a table of rheology readings takes.

use pipeloss_input::{Column, Field, Header, Row};
use pipeloss_rheology::Reading;
use pipeloss_units::{ShearRate, Stress};

use super::curve::Point;
use super::error::Error;
use crate::pipe_reading::{PipeFields, Usable, positive_numbers};

/// A mud report's columns, one per rotor speed.
macro_rules! dial_columns {
    ($($rpm:literal),*) => {[$((
        $rpm as f64,
        Column::quantity(concat!("dial_", $rpm), pipeloss_units::Kind::Dimensionless).with_aliases(&[
            concat!("R", $rpm), concat!("θ", $rpm), concat!("theta", $rpm), concat!($rpm, " rpm"), concat!("rpm ", $rpm),
        ]),
    )),*]};
}

const DIAL_COLUMNS: [(f64, Column); 12] =
    dial_columns![600, 300, 200, 180, 100, 90, 60, 30, 20, 10, 6, 3];

/// Every column that `fit` reads.
pub(crate) fn columns() -> Vec<Column> {
    let named = [
        Column::SHEAR_RATE,
        Column::SHEAR_STRESS,
        Column::VISCOSITY,
        Column::RPM,
        Column::DIAL_READING,
        Column::SAMPLE,
        Column::TEMPERATURE,
    ];
    let by_speed = DIAL_COLUMNS.map(|(_, column)| column);
    named
        .into_iter()
        .chain(PipeFields::COLUMNS)
        .chain(by_speed)
        .collect()
}

/// The columns that give one reading in each row.
pub(super) struct Layout {
    form: Form,
    /// Set where several curves stand side by side.
    pub(super) name: Option<String>,
}

enum Form {
    RateAndStress([Field; 2]),
    RateAndViscosity([Field; 2]),
    StressAndViscosity([Field; 2]),
    SpeedAndDial([Field; 2]),
    DialAtSpeed(f64, Field),
    Pipe(Box<PipeFields>),
}

impl Layout {
    /// The layouts in a table, or none if it does not hold readings.
    pub(super) fn find_all(header: &Header) -> Result<Vec<Self>, Error> {
        type Pair = (Column, Column, fn([Field; 2]) -> Form);
        let pairs: [Pair; 4] = [
            (
                Column::SHEAR_RATE,
                Column::SHEAR_STRESS,
                Form::RateAndStress,
            ),
            (
                Column::SHEAR_RATE,
                Column::VISCOSITY,
                Form::RateAndViscosity,
            ),
            (
                Column::SHEAR_STRESS,
                Column::VISCOSITY,
                Form::StressAndViscosity,
            ),
            (Column::RPM, Column::DIAL_READING, Form::SpeedAndDial),
        ];
        let unnamed = |form| Self { form, name: None };
        // A capillary's "shear rate" is as a rule only 8V/D, so its raw readings come first.
        if PipeFields::are_in(header) && header.has(&Column::DIAMETER) {
            return Ok(vec![unnamed(Form::Pipe(Box::new(PipeFields::find(
                header,
            )?)))]);
        }
        if let Some((x, y, form)) = pairs
            .iter()
            .find(|(x, y, _)| header.has(x) && header.has(y))
        {
            return Self::side_by_side(header, header.find_all(x)?, header.find_all(y)?, *form);
        }
        let mut layouts = Vec::new();
        for (rpm, column) in &DIAL_COLUMNS {
            layouts.extend(
                header
                    .find(column)?
                    .map(|dial| unnamed(Form::DialAtSpeed(*rpm, dial))),
            );
        }
        Ok(layouts)
    }

    /// Pairs each of `ys` with its own x, or all with the only one.
    fn side_by_side(
        header: &Header,
        xs: Vec<Field>,
        ys: Vec<Field>,
        form: fn([Field; 2]) -> Form,
    ) -> Result<Vec<Self>, Error> {
        if xs.len() != 1 && xs.len() != ys.len() {
            return Err(Error::Unpaired {
                place: header.place().clone(),
                counts: [xs.len(), ys.len()],
            });
        }
        let several = ys.len() > 1;
        let layout = |(x, y): (&Field, Field)| {
            let caption = header.caption(y.index()).or(header.caption(x.index()));
            let name = caption.map_or_else(|| format!("column {}", y.index() + 1), String::from);
            Self {
                name: several.then_some(name),
                form: form([x.clone(), y]),
            }
        };
        Ok(xs.iter().cycle().zip(ys).map(layout).collect())
    }

    /// Why a table has no layout.
    pub(super) fn missing(header: &Header) -> Error {
        let wanted: &[&Column] = if PipeFields::are_in(header) {
            &[&Column::DIAMETER]
        } else if header.has(&Column::SHEAR_RATE) {
            &[&Column::SHEAR_STRESS, &Column::VISCOSITY]
        } else if header.has(&Column::SHEAR_STRESS) || header.has(&Column::VISCOSITY) {
            &[&Column::SHEAR_RATE]
        } else if header.has(&Column::RPM) {
            &[&Column::DIAL_READING]
        } else {
            &[
                &Column::SHEAR_RATE,
                &Column::RPM,
                &Column::PRESSURE_GRADIENT,
            ]
        };
        header.missing(wanted).into()
    }

    /// The row's reading, or `None` past the end of a curve that is shorter than its neighbours.
    pub(super) fn read(&self, row: &Row) -> Result<Option<Usable<Point>>, Error> {
        let curve = |rate, stress| {
            Reading::new(
                ShearRate::from_per_second(rate),
                Stress::from_pascals(stress),
            )
        };
        let pair = |[x, y]: &[Field; 2]| positive_numbers(row, [x, y]);
        let mut pipe = None;
        let reading = match &self.form {
            Form::RateAndStress(fields)
            | Form::RateAndViscosity(fields)
            | Form::StressAndViscosity(fields)
            | Form::SpeedAndDial(fields)
                if self.name.is_some() && fields.iter().all(|field| row.text(field).is_none()) =>
            {
                return Ok(None);
            }
            Form::RateAndStress(fields) => pair(fields)?.map(|[rate, stress]| curve(rate, stress)),
            Form::RateAndViscosity(fields) => {
                pair(fields)?.map(|[rate, viscosity]| curve(rate, viscosity * rate))
            }
            Form::StressAndViscosity(fields) => {
                pair(fields)?.map(|[stress, viscosity]| curve(stress / viscosity, stress))
            }
            Form::SpeedAndDial(fields) => {
                pair(fields)?.map(|[rpm, dial]| Reading::fann_35(rpm, dial))
            }
            Form::DialAtSpeed(rpm, field) => {
                positive_numbers(row, [field])?.map(|[dial]| Reading::fann_35(*rpm, dial))
            }
            Form::Pipe(fields) => fields.read(row)?.map(|raw| {
                pipe = Some(raw);
                Reading::laminar_pipe(raw.diameter, raw.flow_rate(), raw.pressure_gradient)
            }),
        };
        let reading = reading.and_then(|reading| {
            reading
                .map_err(|_| "its shear rate or stress is outside 1e-12 to 1e12 in SI".to_owned())
        });
        let from_dial = matches!(self.form, Form::SpeedAndDial(_) | Form::DialAtSpeed(..));
        Ok(Some(reading.map(|reading| Point {
            reading,
            pipe,
            from_dial,
        })))
    }
}

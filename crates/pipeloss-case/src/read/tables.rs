//! Tables that a case names by file or holds in place: the elevation profile and pump curves.

use pipeloss_input::{Column, LeftOut, Place, Table};
use pipeloss_line::ElevationProfile;
use pipeloss_pump::Curve;
use pipeloss_units::{Kind, Length, Quantity, VolumeFlow};

use super::context::{Context, InputTable, Provenance};
use super::table_file::TableFile;
use crate::error::{Cause, Result};
use crate::tree::{Item, Value};
use crate::warning::Warning;

const MAX_POINTS: usize = 200_000;
const NPSH_REQUIRED: Column = Column::quantity("npsh_required", Kind::Length).with_aliases(&[
    "NPSHr",
    "NPSH",
    "NPSH3",
    "NPSH req",
    "NPSH required",
    "required NPSH",
    "NPSH erf",
]);

/// Pairs of numbers in SI, each with perhaps a third, and where each came from.
#[derive(Default)]
struct Points {
    pairs: Vec<[f64; 2]>,
    thirds: Vec<f64>,
    /// With the first number of their rows, since a fourth column may have gaps.
    fourths: Vec<[f64; 2]>,
    places: Vec<Place>,
    left_out: LeftOut,
}

impl Points {
    fn read<X: Quantity>(
        item: &Item<'_>,
        columns: &[Column],
        context: &mut Context<'_>,
    ) -> Result<Self> {
        let mut points = Self::default();
        if matches!(item.value(), Value::List(_)) {
            for point in item.items() {
                let [x, y] = point.pair()?;
                points
                    .pairs
                    .push([x.parse::<X>()?.si(), y.parse::<Length>()?.si()]);
            }
        } else {
            let file = TableFile::read(item, context.files)?;
            let table = item.blame(file.reader(columns)?.read(file.source()))?;
            item.blame(points.fill(&table, columns, &mut context.provenance))?;
            // No pump is under 1% efficient at its best.
            if points
                .thirds
                .iter()
                .copied()
                .reduce(f64::max)
                .is_some_and(|best| best > 0.0 && best <= 0.01)
            {
                points.thirds.iter_mut().for_each(|share| *share *= 100.0);
                context.warn(Warning::FractionsAsPercent {
                    place: item.place(),
                });
            }
            context
                .provenance
                .tables
                .push(points.as_read(item, X::KIND));
        }
        context.provenance.table_rows += points.pairs.len();
        Ok(points)
    }

    fn fill(
        &mut self,
        table: &Table,
        columns: &[Column],
        provenance: &mut Provenance,
    ) -> Result<(), Cause> {
        let count = table.rows().len();
        if count > MAX_POINTS {
            return Err(format!(
                "its {count} rows are past the limit of {MAX_POINTS}; thin it out"
            )
            .into());
        }
        let (x, y) = (
            table.header().require(&columns[0])?,
            table.header().require(&columns[1])?,
        );
        let optional = |index| {
            columns
                .get(index)
                .map_or(Ok(None), |column| table.header().find(column))
        };
        let (third, fourth) = (optional(2)?, optional(3)?);
        for row in table.rows() {
            let Some(pair) = row.numbers([&x, &y], &mut self.left_out)? else {
                continue;
            };
            self.pairs.push(pair);
            self.places.push(row.place());
            if let Some(field) = &fourth {
                self.fourths
                    .extend(row.number(field)?.map(|value| [pair[0], value]));
            }
            if let Some(field) = &third {
                // A data sheet leaves the efficiency at shut-off blank, where it is zero.
                self.thirds
                    .extend(row.number(field)?.or((pair[0] == 0.0).then_some(0.0)));
            }
        }
        provenance.synthetic |= table.is_synthetic();
        provenance.warnings.extend(
            table
                .warnings()
                .iter()
                .chain(&self.left_out.warnings())
                .cloned()
                .map(Warning::Table),
        );
        Ok(())
    }

    /// `first` is what the first column measures, which tells a profile from a curve.
    fn as_read(&self, item: &Item<'_>, first: Kind) -> InputTable {
        let mut columns = match first {
            Kind::Length => vec![("distance", first), ("elevation", Kind::Length)],
            _ => vec![("flow", first), ("head", Kind::Length)],
        };
        columns.extend((!self.thirds.is_empty()).then_some(("efficiency", Kind::Dimensionless)));
        columns.extend((!self.fourths.is_empty()).then_some(("NPSHr", Kind::Length)));
        let mut fourths = self.fourths.iter().peekable();
        let rows = self.pairs.iter().enumerate().map(|(index, &[x, y])| {
            let third = (!self.thirds.is_empty()).then(|| self.thirds.get(index).copied());
            let fourth = (!self.fourths.is_empty())
                .then(|| fourths.next_if(|own| own[0] == x).map(|own| own[1]));
            [Some(x), Some(y)]
                .into_iter()
                .chain(third)
                .chain(fourth)
                .collect()
        });
        InputTable {
            label: item.place().label(),
            rows: rows.collect(),
            columns,
        }
    }

    /// Names the row of a point that the library refuses, and any rows left out, which may be why.
    fn blame<T>(&self, item: &Item<'_>, result: Result<T, pipeloss_line::Error>) -> Result<T> {
        result.map_err(|error| {
            let mut message = match error {
                pipeloss_line::Error::InvalidPoint { index, problem, .. }
                    if index < self.places.len() =>
                {
                    format!("{}: {problem}", self.places[index])
                }
                other if self.left_out.warnings().is_empty() => return item.error(other),
                other => other.to_string(),
            };
            for warning in self.left_out.warnings() {
                message += &format!("\n  {}", Warning::Table(warning));
            }
            item.error(message)
        })
    }
}

pub(super) fn elevation(section: &Item<'_>, context: &mut Context<'_>) -> Result<ElevationProfile> {
    let item = section.get("points").unwrap_or_else(|| section.clone());
    let points = Points::read::<Length>(&item, &[Column::DISTANCE, Column::ELEVATION], context)?;
    points.blame(
        &item,
        ElevationProfile::new(
            points
                .pairs
                .iter()
                .map(|&[x, z]| (Length::from_si(x), Length::from_si(z))),
        ),
    )
}

pub(super) fn pump_curve(item: &Item<'_>, context: &mut Context<'_>) -> Result<Curve> {
    let points = Points::read::<VolumeFlow>(
        item,
        &[
            Column::FLOW_RATE,
            Column::HEAD,
            Column::EFFICIENCY,
            NPSH_REQUIRED,
        ],
        context,
    )?;
    let point = |&[flow, head]: &[f64; 2]| (VolumeFlow::from_si(flow), Length::from_si(head));
    let mut curve = Curve::new(points.pairs.iter().map(point));
    if !points.fourths.is_empty() {
        curve = curve
            .and_then(|curve| curve.with_required_suction_heads(points.fourths.iter().map(point)));
    }
    if !points.thirds.is_empty() {
        curve = curve.and_then(|curve| curve.with_efficiencies(points.thirds.iter().copied()));
    }
    points.blame(item, curve.map_err(Into::into))
}

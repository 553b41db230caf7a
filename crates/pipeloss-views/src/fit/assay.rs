//! An assay as text, JSON, CSV and plots.

use pipeloss_analysis::fit::{Assay, AssayPoint};
use pipeloss_report::{Axis, Cell, Figure, Plot, Series, Table, printable, row};
use pipeloss_units::{Kind, Quantity, Style, Temperature, UnitSystem};
use serde_json::{Value, json};

use crate::measured::{self, log_spaced};
use crate::shown::Shown;

pub(super) fn text(assay: &Assay, units: UnitSystem) -> String {
    let [temperature, kinematic, dynamic, density] = [
        Kind::Temperature,
        Kind::KinematicViscosity,
        Kind::Viscosity,
        Kind::Density,
    ]
    .map(|kind| units.of(kind));
    let mut table = Table::new([
        temperature.header("temperature"),
        kinematic.header("kinematic"),
        dynamic.header("dynamic"),
        density.header("density"),
        "Walther's law\nmisses by".into(),
    ]);
    for point in assay.points() {
        table.push(row![
            Cell::fixed(temperature.value(point.temperature()), 1),
            point
                .kinematic_viscosity()
                .map(|value| kinematic.cell(value)),
            point.viscosity().map(|value| dynamic.cell(value)),
            point.density().map(|value| density.cell(value)),
            point.walther_error().map(|error| Cell::percent(error, 1)),
        ]);
    }
    let verdict = match (
        assay.walther().map(|law| law.constants()),
        assay.walther_error(),
    ) {
        (None, _) => "Walther's law could not be fitted.".to_owned(),
        (Some((a, b)), error) => format!(
            "Walther's law, log log Z = {a:.4} - {b:.4} log T, {}.",
            error.map_or(
                "goes through both readings, so nothing tests it".into(),
                |error| format!("misses the readings by {:.2}% rms", 100.0 * error)
            )
        ),
    };
    let (name, count) = (printable(assay.name()), assay.points().len());
    let plural = if count == 1 { "" } else { "s" };
    format!(
        "{name}: viscosity at {count} temperature{plural}\n\n{}\n{verdict}\n",
        table.to_text()
    )
}

/// A row for each oil.
pub(super) fn summary(assays: &[Assay], units: UnitSystem) -> String {
    let [temperature, kinematic, dynamic] =
        [Kind::Temperature, Kind::KinematicViscosity, Kind::Viscosity].map(|kind| units.of(kind));
    let is_kinematic = is_kinematic(assays);
    let viscosity = if is_kinematic { kinematic } else { dynamic };
    let ends =
        ["coldest", "warmest"].map(|end| [temperature.header(end), viscosity.header("viscosity")]);
    let mut table = Table::new(
        [
            vec!["oil".into(), "readings".into()],
            ends.concat(),
            vec!["Walther's law\nrms error".into()],
        ]
        .concat(),
    );
    for assay in assays {
        let mut cells = row![assay.name(), assay.points().len()];
        for point in [assay.points().first(), assay.points().last()]
            .into_iter()
            .flatten()
        {
            cells.extend(row![
                Cell::fixed(temperature.value(point.temperature()), 1),
                shown(point, is_kinematic, units)
            ]);
        }
        cells.extend(assay.walther_error().map(|error| Cell::percent(error, 2)));
        table.push(cells);
    }
    table.to_text()
}

fn is_kinematic(assays: &[Assay]) -> bool {
    let mut points = assays.iter().flat_map(Assay::points);
    points.any(|point| point.kinematic_viscosity().is_some())
}

fn shown(point: &AssayPoint, is_kinematic: bool, units: UnitSystem) -> Option<f64> {
    match is_kinematic {
        true => Some(
            units
                .of(Kind::KinematicViscosity)
                .value(point.kinematic_viscosity()?),
        ),
        false => Some(units.of(Kind::Viscosity).value(point.viscosity()?)),
    }
}

/// Each number of a point, with its JSON key and CSV header.
fn fields(point: &AssayPoint) -> [(&'static str, &'static str, Option<f64>); 5] {
    [
        (
            "temperature_k",
            "temperature [K]",
            Some(point.temperature().si()),
        ),
        (
            "kinematic_viscosity_m2_s",
            "kinematic_viscosity [m2/s]",
            point.kinematic_viscosity().map(Quantity::si),
        ),
        (
            "viscosity_pa_s",
            "viscosity [Pa.s]",
            point.viscosity().map(Quantity::si),
        ),
        (
            "density_kg_m3",
            "density [kg/m3]",
            point.density().map(Quantity::si),
        ),
        (
            "walther_relative_error",
            "walther_relative_error",
            point.walther_error(),
        ),
    ]
}

pub(super) fn json(assay: &Assay) -> Value {
    let point = |point| {
        fields(point)
            .into_iter()
            .map(|(key, _, value)| (key, value))
            .collect::<Value>()
    };
    let errors = assay.points().iter().filter_map(AssayPoint::walther_error);
    let walther = assay.walther().map(|law| {
        let (a, b) = law.constants();
        json!({
            "a": a,
            "b": b,
            "rms_relative_error": assay.walther_error(),
            "max_relative_error": errors.map(f64::abs).reduce(f64::max),
        })
    });
    json!({
        "name": assay.name(),
        "readings": assay.points().len(),
        "left_out": assay.left_out(),
        "pour_point_k": assay.pour_point().map(Temperature::kelvins),
        "points": assay.points().iter().map(point).collect::<Vec<_>>(),
        "walther": walther,
    })
}

pub(super) fn csv(assays: &[Assay], synthetic: bool) -> Table {
    let points = assays
        .iter()
        .flat_map(|assay| assay.points().iter().map(move |point| (assay, point)));
    let headers = points
        .clone()
        .take(1)
        .flat_map(|(_, point)| fields(point).map(|field| field.1));
    let mut table = Table::new(
        ["sample"]
            .into_iter()
            .chain(headers)
            .chain(synthetic.then_some("data")),
    );
    for (assay, point) in points {
        let mut cells = row![assay.name()];
        cells.extend(fields(point).map(|field| Cell::from(field.2)));
        cells.extend(synthetic.then(|| "synthetic".into()));
        table.push(cells);
    }
    table
}

/// The readings and Walther's law by temperature, over its misses.
pub(super) fn figure(all: &[Assay], synthetic: bool, style: Style) -> Figure {
    let (assays, omitted) = measured::first_samples(all, style);
    let (units, is_kinematic) = (style.units(), is_kinematic(assays));
    let degrees = units.of(Kind::Temperature);
    let viscosity = units.of(if is_kinematic {
        Kind::KinematicViscosity
    } else {
        Kind::Viscosity
    });
    let x_axis = || Axis::linear(degrees.label("temperature"));
    let mut curves = Plot::new(
        "Readings and Walther's law",
        x_axis(),
        Axis::log(viscosity.label("viscosity")),
    );
    let mut misses = Plot::new(
        "Walther's law less the reading",
        x_axis(),
        Axis::linear("error [%]"),
    );
    for (colour, assay) in assays.iter().enumerate() {
        let points = assay.points().iter();
        let by_temperature = |y: &dyn Fn(&AssayPoint) -> Option<f64>| {
            let pairs = points
                .clone()
                .filter_map(|point| Some((degrees.value(point.temperature()), y(point)?)));
            Series::markers(assay.name(), pairs).with_colour(colour)
        };
        let on_the_law = |kelvins| {
            let temperature = Temperature::from_kelvins(kelvins);
            Some((
                degrees.value(temperature),
                shown(&assay.walther_at(temperature)?, is_kinematic, units)?,
            ))
        };
        let line = log_spaced(points.clone().map(|point| point.temperature().kelvins()))
            .filter_map(on_the_law);
        curves.push(Series::line("", line).with_colour(colour));
        curves.push(by_temperature(&|point| shown(point, is_kinematic, units)));
        misses.push(by_temperature(&|point| {
            Some(100.0 * point.walther_error()?)
        }));
    }
    let is_tested = assays.iter().any(|assay| assay.walther_error().is_some());
    measured::figure(
        [curves].into_iter().chain(is_tested.then_some(misses)),
        synthetic,
        omitted,
    )
}

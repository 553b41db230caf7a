//! The parts of a profile's text.

use pipeloss_analysis::profile::{Measured, Point, Profiles};
use pipeloss_profile::{Fractional, Profile, Warning};
use pipeloss_report::{Cell, Table, row, significant};
use pipeloss_units::UnitSystem;

use crate::shown::{Show, Shown};

pub(super) fn origin(measured: &Measured) -> &'static str {
    if measured.is_synthetic() {
        "synthetic"
    } else {
        "measured"
    }
}

/// For wherever the fractional model stands beside the others.
pub(super) fn fractional_caution(profiles: &Profiles) -> Option<String> {
    let misses = |profile: &Profile| {
        profile
            .warnings()
            .contains(&Warning::FractionalMissesMeasurements)
    };
    let percent = 100.0 * Fractional::MEASURED_ERROR;
    let caution = format!(
        "The fractional models miss measured turbulent profiles by {percent:.0}% of the bulk velocity."
    );
    profiles.compared().iter().any(misses).then_some(caution)
}

pub(super) fn summary(profiles: &Profiles, units: UnitSystem) -> Table {
    let (profile, order) = (profiles.chosen(), profiles.chosen().fractional());
    let number = |value: f64| significant(value, 4);
    let of_radius = |share: f64| match profiles.radius(share) {
        Some(length) => format!(
            "{} R = {}",
            number(share),
            units.small_length().text(length)
        ),
        None => format!("{} R", number(share)),
    };
    let from_wall = |share| of_radius(share) + " from the wall";
    let rows = [
        ("alpha", order.map(|order| number(order.alpha()))),
        ("mean over max", Some(number(profile.mean_over_max()))),
        (
            "bulk velocity",
            profiles.velocity().map(|velocity| units.show(velocity)),
        ),
        ("plug radius", profiles.plug().map(of_radius)),
        ("Fanning factor", Some(number(profile.fanning().value()))),
        (
            "pressure gradient",
            profiles
                .pressure_gradient()
                .map(|gradient| units.show(gradient)),
        ),
        (
            "gradient number (Eq. 19)",
            order.map(|order| number(order.gradient_number())),
        ),
        (
            "crosses the parabola (Eq. 26)",
            order
                .and_then(|order| order.crossing_depth())
                .map(from_wall),
        ),
        (
            "the paper's fit to that (Eq. 28)",
            profiles.fitted_crossing_depth().map(from_wall),
        ),
        (
            "viscous sublayer (y+ = 5)",
            profile.viscous_sublayer().map(of_radius),
        ),
    ];
    let mut table = Table::default();
    for (label, text) in rows.into_iter().filter(|row| row.1.is_some()) {
        table.push(row![label, text]);
    }
    table
}

pub(super) fn comparison(profiles: &Profiles) -> Option<String> {
    if profiles.compared().len() < 2 && profiles.measured().is_none() {
        return None;
    }
    let error_header = profiles.measured().map(|_| "rms error");
    let mut table = Table::new(
        ["model", "alpha", "mean over max"]
            .into_iter()
            .chain(error_header),
    );
    let percent = |error| Cell::percent(error, 2);
    for profile in profiles.compared() {
        let cells = row![
            profile.model().id(),
            profiles.alpha(profile),
            profile.mean_over_max()
        ];
        table.push(
            cells
                .into_iter()
                .chain(profiles.rms_error(profile).map(percent)),
        );
    }
    let mut notes = Vec::from_iter(fractional_caution(profiles));
    if let Some(measured) = profiles.measured() {
        let fit = measured.fit();
        let order = fit.fractional();
        table.push(row![
            "fitted alpha",
            order.alpha(),
            order.mean_over_max(),
            percent(fit.rms_error())
        ]);
        let kind = origin(measured);
        notes.insert(
            0,
            format!(
                "Errors are shares of the bulk velocity, on {} {kind} points.",
                measured.traverse().points().len()
            ),
        );
    }
    Some(
        notes
            .iter()
            .fold(table.to_text(), |text, note| text + note + "\n"),
    )
}

/// The columns that this profile has, from r/R, u/V, radius, velocity and shear in that order.
pub(super) fn across(
    profiles: &Profiles,
    headers: [String; 5],
    cells: impl Fn(&Point) -> [Option<Cell>; 5],
) -> Table {
    let present = profiles.points().iter().take(1).flat_map(&cells);

    let mut table = Table::new(
        headers
            .into_iter()
            .zip(present)
            .filter_map(|(header, cell)| cell.map(|_| header)),
    );
    for point in profiles.points() {
        table.push(cells(point).into_iter().flatten());
    }
    table
}

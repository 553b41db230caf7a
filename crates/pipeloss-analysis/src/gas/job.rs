//! From settings to an answer.

use pipeloss_gas::Rate;
use pipeloss_units::Quantity;
use pipeloss_units::internal::check;

use super::answer::Answer;
use super::closed_form;
use super::error::Error;
use super::settings::Settings;

/// Finds whichever of the pressures, the flow and the friction factor the settings leave open.
pub fn solve(settings: &Settings) -> Result<Answer, Error> {
    check_together(settings)?;
    let rate = settings
        .flow
        .map(|flow| flow.at(settings.volume_at))
        .transpose()?;
    closed_form::solve(settings, rate).map_err(|error| restated(error, settings, rate))
}

fn check_together(settings: &Settings) -> Result<(), Error> {
    let conflicts = [
        (
            ["darcy", "roughness"],
            settings.darcy.is_some() && settings.roughness.is_some(),
        ),
        (
            ["gas", "molar_mass"],
            settings.gas.is_some() && settings.molar_mass.is_some(),
        ),
    ];
    if let Some((settings, _)) = conflicts.into_iter().find(|conflict| conflict.1) {
        return Err(Error::Conflict { settings });
    }
    if let Some(points) = settings.points {
        let fits = (2..=10_000).contains(&points);
        check(
            "the number of points",
            points.into(),
            "",
            fits,
            "from 2 to 10,000",
        )
        .map_err(pipeloss_gas::Error::from)?;
    }
    match (settings.volume_at, settings.flow) {
        (Some(_), None) => Err(Error::NotAVolume),
        _ => Ok(()),
    }
}

/// Adds the most that can pass, in the terms that the flow was given in.
fn restated(error: Error, settings: &Settings, rate: Option<Rate>) -> Error {
    match (error, rate, settings.flow.and_then(|flow| flow.reference)) {
        (
            Error::Line(
                cause @ pipeloss_gas::Error::TooMuchFlow {
                    mass_flow, most, ..
                },
            ),
            Some(Rate::Molar(amount)),
            Some(reference),
        ) => Error::TooMuchStandardFlow {
            most: amount * (most.si() / mass_flow.si()),
            reference,
            cause,
        },
        (error, ..) => error,
    }
}

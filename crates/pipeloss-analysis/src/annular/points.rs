//! The user's rows as groups or flows, with what was measured.

use pipeloss_annular::Error::{Choked, NoShear};
use pipeloss_annular::{Flow, Groups, Pattern};
use pipeloss_input::{Column, Field, Header, LeftOut, Row, Table};
use pipeloss_units::{Fanning, PressureGradient, Quantity};

use super::cells::{Stop, both_flow, optional, required};
use super::columns::{self, GROUPS};
use super::dimensional;
use super::error::{Error, MAX_ROWS};
use super::flag::Flag;
use super::outcome::Outcome;
use super::settings::Settings;
use super::warning::Warning;

#[allow(
    clippy::large_enum_variant,
    reason = "there is one for the whole table"
)]
enum Inputs {
    Groups {
        five: Vec<Field>,
        viscosity_ratio: Option<Field>,
        specific_gravity: Option<Field>,
    },
    Conditions(dimensional::Fields),
}

impl Inputs {
    /// Conditions win where they are complete, since they also give the flow pattern and gradient.
    fn find(
        header: &Header,
        settings: &Settings,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self, Error> {
        let groups = GROUPS.each_ref().map(|group| group.column());
        let has_flow = [columns::GAS, columns::LIQUID]
            .iter()
            .flat_map(|phase| &phase.flows)
            .any(|column| header.has(column));
        let has_group = groups[1..].iter().any(|column| header.has(column));
        let has_options = settings.has_conditions();
        let place = || header.place().clone();
        if has_flow {
            match dimensional::Fields::find(header, settings) {
                Ok(fields) => {
                    warnings.extend(has_group.then(|| Warning::GroupsIgnored(place())));
                    return Ok(Self::Conditions(fields));
                }
                Err(error) if has_options || !groups.iter().all(|column| header.has(column)) => {
                    return Err(error);
                }
                Err(error) => warnings.push(Warning::ConditionsIgnored(error)),
            }
        }
        if !has_group {
            let missing = header.missing(&[&groups[1], &columns::GAS.flows[0]]);
            return Err(Error::NoInputs(missing.into()));
        }
        if has_options {
            return Err(Error::HoldsGroups(place()));
        }
        let viscosity_ratio = header.find(&columns::VISCOSITY_RATIO.column())?;
        warnings.push(Warning::PatternUnknown(place()));
        warnings.extend(
            viscosity_ratio
                .is_none()
                .then(|| Warning::WaterAssumed(place())),
        );
        Ok(Self::Groups {
            five: groups
                .iter()
                .map(|column| header.require(column))
                .collect::<Result<_, _>>()?,
            viscosity_ratio,
            specific_gravity: header.find(&columns::SPECIFIC_GRAVITY.column())?,
        })
    }

    fn read(&self, row: &Row, outcome: &mut Outcome) -> Result<(), Stop> {
        match self {
            Self::Conditions(fields) => {
                let conditions = fields.conditions(row)?;
                outcome.pattern = Some(conditions.pattern());
                let flow = Flow::new(&conditions)?;
                outcome.answer(*flow.groups(), Some(flow));
            }
            Self::Groups {
                five,
                viscosity_ratio,
                specific_gravity,
            } => {
                let values = five
                    .iter()
                    .map(|field| required(row, field))
                    .collect::<Result<Vec<_>, _>>()?;
                both_flow(values[1], values[2])?;
                let ratio = |field: &Option<Field>| {
                    field.as_ref().map_or(Ok(1.0), |field| required(row, field))
                };
                let groups = Groups::new(values[0], values[1], values[2], values[3], values[4])?
                    .with_viscosity_ratio(ratio(viscosity_ratio)?)?
                    .with_specific_gravity(ratio(specific_gravity)?)?;
                outcome.answer(groups, None);
            }
        }
        Ok(())
    }
}

struct Layout {
    inputs: Inputs,
    source: Option<Field>,
    fanning: Option<Field>,
    gradient: Option<Field>,
}

impl Layout {
    fn find(
        header: &Header,
        settings: &Settings,
        warnings: &mut Vec<Warning>,
    ) -> Result<Self, Error> {
        let inputs = Inputs::find(header, settings, warnings)?;
        let fanning = header.find(&columns::MEASURED)?;
        let unused = match (&fanning, &inputs) {
            (Some(_), _) => Some("interfacial_fanning is given"),
            (None, Inputs::Groups { .. }) => Some("groups cannot turn it into f_i"),
            (None, Inputs::Conditions(_)) => None,
        };
        let gradient = match unused {
            None => header.find(&Column::PRESSURE_GRADIENT)?,
            Some(reason) => {
                if header.has(&Column::PRESSURE_GRADIENT) {
                    warnings.push(Warning::GradientIgnored(header.place().clone(), reason));
                }
                None
            }
        };
        Ok(Self {
            inputs,
            source: header.find(&columns::SOURCE)?,
            fanning,
            gradient,
        })
    }

    fn outcome(&self, row: &Row) -> Result<Outcome, Stop> {
        let source = self.source.as_ref().and_then(|field| row.text(field));
        let mut outcome = Outcome::new(row.place(), source.map(String::from));
        match self.inputs.read(row, &mut outcome) {
            Err(Stop::NoAnswer(flag)) => {
                if !matches!(flag, Flag::NoFlow(Choked { .. })) {
                    outcome.pattern = Some(Pattern::NotAnnular);
                }
                outcome.flags.push(flag);
            }
            other => other?,
        }
        let measured = match (&outcome.flow, optional(row, &self.gradient)?) {
            (Some(flow), Some(gradient)) => {
                match flow.fanning_from_gradient(PressureGradient::from_si(gradient)) {
                    Err(NoShear { .. }) if outcome.pattern == Some(Pattern::NotAnnular) => {
                        outcome.flags.push(Flag::GradientUnused);
                        None
                    }
                    fanning => Some(fanning?.value()),
                }
            }
            _ => optional(row, &self.fanning)?,
        };
        match measured {
            Some(1e-12..=1e12) => outcome.measured = measured.map(Fanning::new),
            Some(wrong) if outcome.groups.is_some() => {
                return Err(Stop::from(Error::Measured(wrong)));
            }
            _ => {}
        }
        Ok(outcome)
    }
}

/// The table's complete rows, at least one of which has an answer.
pub(super) fn read(
    table: &Table,
    settings: &Settings,
    warnings: &mut Vec<Warning>,
) -> Result<Vec<Outcome>, Error> {
    if table.rows().len() > MAX_ROWS {
        return Err(Error::TooManyRows(
            table.header().place().clone(),
            table.rows().len(),
        ));
    }
    warnings.extend(table.warnings().iter().cloned().map(Warning::Input));
    let layout = Layout::find(table.header(), settings, warnings)?;

    let (mut rows, mut left_out) = (Vec::new(), LeftOut::default());
    for row in table.rows() {
        match layout.outcome(&row) {
            Ok(outcome) => rows.push(outcome),
            Err(Stop::Blank(name)) => left_out.add(&row.place(), &format!("no value for {name}")),
            // The reader's errors carry their own place.
            Err(Stop::Failed(error)) if matches!(*error, Error::Input(_)) => return Err(*error),
            Err(Stop::Failed(error)) => return Err(Error::InRow(row.place(), error)),
            Err(Stop::NoAnswer(flag)) => return Err(Error::NoAnswer(row.place(), flag)),
        }
    }
    warnings.extend(
        left_out
            .warnings_if_kept(rows.len())?
            .into_iter()
            .map(Warning::Input),
    );
    if rows.iter().all(|row| row.groups.is_none()) {
        return Err(Error::NoAnswer(
            rows[0].place.clone(),
            rows[0].flags[0].clone(),
        ));
    }
    Ok(rows)
}

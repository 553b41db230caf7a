//! What the form does to the case's text.

use pipeloss_case::edit::{Draft, Given};
use pipeloss_case::keys::{CASE, Key, fluid_parameters};
use serde::Deserialize;

use crate::screen::Fault;

#[derive(Debug, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Change {
    /// A path and what was typed there, which is blank to take the key out.
    Set(String, String),
    Push(String),
    Remove(String),
    /// A saved fluid's text.
    Fluid(String),
    /// `fluid` or `gas`, in place of the other.
    Medium(String),
}

/// A text that takes one change after another.
pub(crate) struct Edited(pub(crate) String);

impl Edited {
    pub(crate) fn draft(&self) -> Result<Draft, Fault> {
        Ok(Draft::parse(&self.0).ok_or("the case's text is not TOML; mend it there first")?)
    }

    pub(crate) fn apply(
        &mut self,
        change: impl FnOnce(&Draft) -> Option<String>,
    ) -> Result<(), Fault> {
        self.0 = change(&self.draft()?)
            .ok_or("the form cannot change this key; change it in the text")?;
        Ok(())
    }

    pub(crate) fn take_fluid(&mut self, saved: &str) -> Result<(), Fault> {
        let saved = Edited(saved.into()).draft()?;
        self.apply(|draft| draft.set_aside("gas"))?;
        self.apply(|draft| draft.with_fluid(&saved))
    }
}

pub(crate) fn apply(text: &str, change: &Change) -> Result<String, Fault> {
    let mut case = Edited(text.into());
    match change {
        Change::Set(path, typed) if typed.trim().is_empty() => {
            case.apply(|draft| draft.remove(path))?
        }
        Change::Set(path, typed) if path == "fluid.model" => change_law(&mut case, typed)?,
        Change::Set(path, typed) => case.apply(|draft| draft.set(path, typed))?,
        Change::Push(path) => case.apply(|draft| draft.push(path))?,
        Change::Remove(path) => case.apply(|draft| draft.remove(path))?,
        Change::Fluid(saved) => case.take_fluid(saved)?,
        Change::Medium(name) => {
            let other = if name == "gas" { "fluid" } else { "gas" };
            let first = CASE
                .key(name)
                .and_then(Key::section)
                .and_then(|section| section.keys().next());
            let first = first.ok_or("a line holds a fluid or a gas")?;
            let (path, example) = (
                format!("{name}.{}", first.name()),
                first.example().trim_matches('"'),
            );
            case.apply(|draft| draft.set(&path, example))?;
            case.apply(|draft| draft.set_aside(other))?;
        }
    }
    Ok(case.0)
}

/// The old law's own parameters, and what was known of its fit, become comments.
fn change_law(case: &mut Edited, model: &str) -> Result<(), Fault> {
    if let Some(Given::Value(old)) = case
        .draft()?
        .get("fluid.model")
        .filter(|old| *old != Given::Value(model.into()))
    {
        let own = fluid_parameters(&old).iter();
        let own = own.filter(|key| !fluid_parameters(model).contains(key));
        for key in own.chain(&["covariance", "rms_error"]) {
            case.apply(|draft| draft.set_aside(&format!("fluid.{key}")))?;
        }
    }
    case.apply(|draft| draft.set("fluid.model", model))
}

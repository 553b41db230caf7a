//! A call's arguments. They come as text, and are read by the parsers that read the command's flags.

use std::collections::HashMap;
use std::convert::Infallible;
use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::sync::Mutex;

use pipeloss_input::{Options, Source};
use pipeloss_units::{Style, UnitSystem};
use pyo3::prelude::*;

use crate::errors::{Said, refused, style};

/// What `_arguments.Call` holds.
#[derive(FromPyObject)]
pub(crate) struct Call {
    /// Each keyword's values; several for a list.
    settings: HashMap<String, Vec<String>>,
    /// Tables and texts that were Python objects, by the names that stand for them.
    files: HashMap<String, Vec<u8>>,
}

pub(crate) struct Given {
    call: Call,
    pub(crate) style: Style,
    /// The files read from disk, which saving the result must not overwrite.
    inputs: Mutex<Vec<PathBuf>>,
}

/// Why a value was refused, in place of the standard library's words for it.
fn plainly(error: &impl Display) -> String {
    let said = error.to_string();
    match said.as_str() {
        "invalid digit found in string" => "give an int, zero or more".into(),
        "invalid float literal" => "give a plain number, with no unit".into(),
        "provided string was not `true` or `false`" => "give True or False".into(),
        _ => said,
    }
}

impl Given {
    pub(crate) fn new(call: Call) -> PyResult<Self> {
        let units = match call.settings.get("units").and_then(|units| units.first()) {
            None => UnitSystem::Si,
            Some(units) if units.eq_ignore_ascii_case("si") => UnitSystem::Si,
            Some(units) if units == "field" => UnitSystem::Field,
            Some(units) => {
                return Err(refused(format!(
                    "units={units:?} is unknown; use \"si\" or \"field\""
                )));
            }
        };
        Ok(Self {
            call,
            style: style(units),
            inputs: Mutex::default(),
        })
    }

    pub(crate) fn all<T: FromStr<Err: Display>>(&self, name: &str) -> PyResult<Vec<T>> {
        let texts = self.call.settings.get(name).into_iter().flatten();
        let parsed = |text: &String| {
            text.parse::<T>()
                .map_err(|error| refused(format!("{name}={text:?}: {}", plainly(&error))))
        };
        texts.map(parsed).collect()
    }

    pub(crate) fn get<T: FromStr<Err: Display>>(&self, name: &str) -> PyResult<Option<T>> {
        let mut all = self.all(name)?;
        match all.len() {
            0 | 1 => Ok(all.pop()),
            count => Err(refused(format!("`{name}=` takes one value, not {count}"))),
        }
    }

    pub(crate) fn require<T: FromStr<Err: Display>>(&self, name: &str) -> PyResult<T> {
        self.get(name)?
            .ok_or_else(|| refused(format!("`{name}=` is needed")))
    }

    /// `settings` with a keyword applied, if it was given.
    pub(crate) fn set<S, T: FromStr<Err: Display>>(
        &self,
        settings: S,
        name: &str,
        with: fn(S, T) -> S,
    ) -> PyResult<S> {
        Ok(self.get(name)?.into_iter().fold(settings, with))
    }

    /// How to read the table.
    pub(crate) fn options(&self) -> PyResult<Options> {
        let mut options = Options::default();
        for name in [
            "column",
            "unit",
            "sheet",
            "encoding",
            "decimal",
            "separator",
        ] {
            for text in self.all::<String>(name)? {
                options = options.with_setting(name, &text).said(self.style)?;
            }
        }
        Ok(options)
    }

    /// The file that a keyword names.
    pub(crate) fn source(&self, name: &str) -> PyResult<Source> {
        let Ok(source) = self.open(&self.require::<PathBuf>(name)?);
        Ok(source)
    }

    pub(crate) fn open(&self, path: &Path) -> Result<Source, Infallible> {
        let name = path.strip_prefix(".").unwrap_or(path).to_string_lossy();
        if let Some(bytes) = self.call.files.get(&*name) {
            return Ok(Source::bytes(&name, bytes.clone()));
        }
        if let Ok(mut inputs) = self.inputs.lock() {
            inputs.extend(std::path::absolute(path));
        }
        // The reader takes a lone dash for standard input, which a notebook would wait on.
        Ok(Source::path(if path == "-" {
            "./-".as_ref()
        } else {
            path
        }))
    }

    pub(crate) fn into_inputs(self) -> Vec<PathBuf> {
        self.inputs.into_inner().unwrap_or_default()
    }
}

//! How a case gets the files that it names.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::path::Path;

use pipeloss_input::Source;

/// Gives the files that a case names. Any closure from a `&Path` to a `Result` of a [`Source`] does.
pub trait Files {
    /// The file at `path`, which is already joined to the folder of the file that names it.
    ///
    /// # Errors
    ///
    /// Why it cannot be had, as a sentence that names it.
    fn open(&self, path: &Path) -> Result<Source, String>;
}

impl<F: Fn(&Path) -> Result<Source, E>, E: Display> Files for F {
    fn open(&self, path: &Path) -> Result<Source, String> {
        self(path).map_err(|problem| format!("{problem:#}"))
    }
}

/// Files held in memory. They are found by name alone, whatever folder a case puts before it.
#[derive(Debug, Clone, Default)]
pub struct MemoryFiles(BTreeMap<String, Vec<u8>>);

impl MemoryFiles {
    /// No files.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a file, in place of any of the same name.
    #[must_use]
    pub fn with(mut self, name: &str, bytes: impl Into<Vec<u8>>) -> Self {
        self.0.insert(bare(name).into(), bytes.into());
        self
    }
}

impl Files for MemoryFiles {
    fn open(&self, path: &Path) -> Result<Source, String> {
        let path = path.to_string_lossy();
        let name = bare(&path);
        let bytes = self.0.get(name);
        let bytes = bytes.ok_or_else(|| format!("{name} was not given with the case; add it"))?;
        Ok(Source::bytes(name, bytes.clone()))
    }
}

fn bare(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

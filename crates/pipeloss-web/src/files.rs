//! The files that the page holds, and a case packed with those that it names.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::io::{Cursor, Write};
use std::path::{Component, Path};

use pipeloss_case::{Case, Files, MemoryFiles};
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

/// Each file's bytes, by its name.
pub(crate) type Held<'a> = BTreeMap<&'a str, &'a [u8]>;

pub(crate) fn in_memory(held: &Held<'_>) -> MemoryFiles {
    let files = held.iter();
    files.fold(MemoryFiles::new(), |files, (name, bytes)| {
        files.with(name, *bytes)
    })
}

pub(crate) fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}

/// A case as a file to save: its text or, if it names other files, an archive with those too.
pub(crate) fn packed(
    name: &str,
    text: &str,
    held: &Held<'_>,
) -> zip::result::ZipResult<(String, Vec<u8>)> {
    let (files, named) = (in_memory(held), RefCell::new(BTreeMap::new()));
    let open = |path: &Path| {
        let parts = path
            .components()
            .filter(|part| matches!(part, Component::Normal(_)));
        let parts: Vec<_> = parts
            .map(|part| part.as_os_str().to_string_lossy())
            .collect();
        if let Some(bytes) = held.get(file_name(&path.to_string_lossy())) {
            named.borrow_mut().insert(parts.join("/"), *bytes);
        }
        files.open(path)
    };
    // An unfinished case is saved too, with the files that were reached.
    let _ = Case::parse(name, text, &open);
    let named = named.into_inner();
    if named.is_empty() {
        return Ok((name.into(), text.into()));
    }
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (path, bytes) in named.into_iter().chain([(name.into(), text.as_bytes())]) {
        archive.start_file(path, SimpleFileOptions::DEFAULT)?;
        archive.write_all(bytes)?;
    }
    let stem = name.trim_end_matches(".toml");
    Ok((format!("{stem}.zip"), archive.finish()?.into_inner()))
}

//! `cargo xtask layout`: the rules of docs/architecture.md that can be read off the source.

mod cycles;
mod source;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use crate::repository_path;
use cycles::{Modules, cycles};
use source::Source;

const MOST_PROGRAM_LINES: usize = 3500;
const MOST_FILES_IN_A_FOLDER: usize = 17;
const PROGRAMS: [&str; 4] = ["pipeloss", "pipeloss-py", "pipeloss-web", "xtask"];
/// It opens a path when it is handed one.
const FILE_READER: &str = "pipeloss-input";

pub(crate) fn run() -> Result<()> {
    let architecture = fs::read_to_string(repository_path("docs/architecture.md"))?;
    let mut faults = Vec::new();
    for folder in entries(&repository_path("crates"))?
        .iter()
        .chain([&repository_path("xtask")])
    {
        let name = folder.file_name().unwrap_or_default().to_string_lossy();
        let manifest = fs::read_to_string(folder.join("Cargo.toml"))?;
        let mut found = dependency_faults(&name, &manifest, &architecture);
        found.extend(source_faults(&name, &folder.join("src"))?);
        faults.extend(found.iter().map(|fault| format!("{name}: {fault}")));
    }
    ensure!(faults.is_empty(), "{}", faults.join("\n"));
    println!("the crates keep to their layers, and no two files import each other");
    Ok(())
}

/// A crate's layer, counted from the top of the architecture's table, and its row there.
fn layer<'a>(name: &str, architecture: &'a str) -> Option<(usize, &'a str)> {
    let mut layer = 0;
    architecture.lines().find_map(|row| {
        let [_, title, listed, ..] = row.split('|').collect::<Vec<_>>()[..] else {
            return None;
        };
        layer += usize::from(!title.trim().is_empty());
        (listed.trim().trim_matches('`') == name).then_some((layer, row))
    })
}

fn dependency_faults(name: &str, manifest: &str, architecture: &str) -> Vec<String> {
    let Some((own, row)) = layer(name, architecture) else {
        return vec!["it has no row in docs/architecture.md".into()];
    };
    let dependencies = manifest
        .lines()
        .skip_while(|line| *line != "[dependencies]");
    let dependencies = dependencies
        .skip(1)
        .take_while(|line| !line.starts_with('['));
    let stated = row.split_once("(uses").map_or("", |parts| parts.1);
    let is_forbidden = |other: &&str| match layer(other, architecture) {
        Some((layer, _)) if layer == own => !stated.contains(other.trim_start_matches("pipeloss-")),
        Some((layer, _)) => layer > own,
        None => ["anyhow", "clap"].contains(other) && !PROGRAMS.contains(&name),
    };
    let names = dependencies.filter_map(|line| line.split([' ', '.']).next());
    let forbidden = names.filter(is_forbidden);
    forbidden
        .map(|other| format!("its layer may not depend on {other}"))
        .collect()
}

fn source_faults(name: &str, root: &Path) -> Result<Vec<String>> {
    let (mut modules, mut faults, mut lines) = (Modules::new(), Vec::new(), 0);
    let mut folders = vec![root.to_owned()];
    while let Some(folder) = folders.pop() {
        let (inner, mut files): (Vec<_>, Vec<_>) = entries(&folder)?
            .into_iter()
            .partition(|path| path.is_dir());
        folders.extend(inner);
        files.retain(|file| file.extension().is_some_and(|ending| ending == "rs"));
        if files.len() > MOST_FILES_IN_A_FOLDER {
            faults.push(format!(
                "{} has {} files; group them in folders",
                folder.display(),
                files.len()
            ));
        }
        for file in files {
            let text = fs::read_to_string(&file)?;
            lines += text.lines().count();
            let source = Source::parse(&text).with_context(|| file.display().to_string())?;
            let file = file.strip_prefix(root)?.with_extension("");
            if !PROGRAMS.contains(&name) {
                let found = front_end_work(name, &source);
                faults.extend(
                    found.map(|work| {
                        format!("{}.rs has {work}, which is a program's", file.display())
                    }),
                );
            }
            let path = file.iter().map(|part| part.to_string_lossy().into_owned());
            let path = path.filter(|part| !["lib", "main", "mod"].contains(&part.as_str()));
            // Beside a library's root, a program's only calls it.
            if file != Path::new("main") || !root.join("lib.rs").exists() {
                modules.insert(path.collect(), source);
            }
        }
    }
    if name == "pipeloss" && lines > MOST_PROGRAM_LINES {
        faults.push(format!(
            "it has {lines} lines; move logic into a library to stay under {MOST_PROGRAM_LINES}"
        ));
    }
    faults.extend(
        cycles(&modules)
            .iter()
            .map(|cycle| format!("a circle of imports: {cycle}")),
    );
    Ok(faults)
}

/// A flag in a message, or a use of files, the clock or the environment.
fn front_end_work(name: &str, source: &Source) -> Option<String> {
    let is_flag = |word: &&str| {
        let name = word.strip_prefix("--");
        name.is_some_and(|name| name.starts_with(|first: char| first.is_ascii_lowercase()))
    };
    let mut words = source
        .literals
        .iter()
        .flat_map(|text| text.split([' ', '"', '`']));
    let touches = |path: &&Vec<String>| match &path[..] {
        [first, second, ..] if first == "std" => {
            ["env", "process", "time"].contains(&second.as_str())
                || second == "fs" && name != FILE_READER
        }
        _ => false,
    };
    let flag = words.find(is_flag).map(|flag| format!("the flag {flag}"));
    flag.or_else(|| {
        source
            .paths
            .iter()
            .find(touches)
            .map(|path| path.join("::"))
    })
}

fn entries(folder: &Path) -> Result<Vec<PathBuf>> {
    let entries = fs::read_dir(folder)?.map(|entry| Ok(entry?.path()));
    let mut paths = entries.collect::<Result<Vec<_>>>()?;
    paths.sort();
    Ok(paths)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_dependency_on_a_lower_or_unstated_crate_is_a_fault() {
        let table = "| Base | `a` | |\n| Models | `b` | |\n| | `c` | (uses b) |";
        let faults = |name, on| {
            dependency_faults(
                name,
                &format!("[dependencies]\n{on}.workspace = true"),
                table,
            )
            .len()
        };
        assert_eq!(
            [faults("b", "a"), faults("c", "b"), faults("b", "libm")],
            [0; 3]
        );
        assert_eq!(
            [faults("a", "b"), faults("b", "c"), faults("b", "clap")],
            [1; 3]
        );
    }

    #[test]
    fn a_library_may_name_no_flag_and_open_no_file() {
        let work = |text| front_end_work("pipeloss-case", &Source::parse(text).unwrap());
        assert_eq!(
            work("const A: &str = \"add --sheet 2\";").unwrap(),
            "the flag --sheet"
        );
        assert_eq!(work("use std::{fmt, fs};").unwrap(), "std::fs");
        assert_eq!(work("/// As --sheet.\nuse std::fmt;"), None);
    }
}

//! The table of a case's keys, and the manual's reference that is written from it.

mod common;

use std::fs;

use pipeloss_case::TEMPLATE;
use pipeloss_case::keys::{CASE, Key, Section, ValueKind, fluid_parameters};
use pipeloss_units::Unit;

const MEND: &str = "UPDATE_DOCS=1 cargo test -p pipeloss --test case_keys";
const MARKS: [&str; 2] = [
    "<!-- generated from the table of keys -->\n",
    "<!-- end of the generated part -->",
];

fn all_keys(section: &Section) -> Vec<&'static Key> {
    let below = section.keys().filter_map(Key::section).flat_map(all_keys);
    section.keys().chain(below).collect()
}

fn row(key: &Key, is_model: bool) -> String {
    let mut meaning = key.help().to_owned();
    let choice = |choice: &&str| match is_model {
        true if !fluid_parameters(choice).is_empty() => {
            format!("`{choice}` ({})", fluid_parameters(choice).join(", "))
        }
        _ => format!("`{choice}`"),
    };
    let choices: Vec<_> = key.choices().iter().map(choice).collect();
    // The correlations have a page of their own.
    if !choices.is_empty() && (is_model || key.name() != "model") {
        meaning += &format!(". One of {}", choices.join(", "));
    }
    if let Some(spelling) = key.other_spelling() {
        meaning += &format!(". Also spelt `{spelling}`");
    }
    let example = match key.example() {
        "" => String::new(),
        example => format!(" = {example}"),
    };
    let default = key.default().unwrap_or("");
    format!("| `{}{example}` | {meaning} | {default} |\n", key.name())
}

/// A section's table, and then those of the sections in it. These list only keys not yet `seen`.
fn tables(section: &Section, path: &str, seen: &mut Vec<(&str, &str)>) -> String {
    let is_nested = path.contains('.');
    let is_new = |key: &&Key| !(is_nested && seen.contains(&(key.name(), key.help())));
    let has_heading = |key: &&Key| path.is_empty() && key.section().is_some();
    let keys: Vec<_> = section
        .keys()
        .filter(is_new)
        .filter(|key| !has_heading(key))
        .collect();
    seen.extend(keys.iter().map(|key| (key.name(), key.help())));
    let mut text = String::new();
    if is_nested && !keys.is_empty() {
        let besides = if keys.len() < section.keys().count() {
            ", besides those above"
        } else {
            ""
        };
        text += &format!("\nIn `{path}`{besides}:\n");
    }
    if !keys.is_empty() {
        text += "\n| Key | Meaning | If absent |\n|---|---|---|\n";
        text.extend(
            keys.iter()
                .map(|key| row(key, path == "fluid" && key.name() == "model")),
        );
    }
    for key in section.keys() {
        let (name, help) = (key.name(), key.help());
        match (key.kind(), path) {
            (ValueKind::Section(inner), "") => {
                text += &format!("\n## `[{name}]`\n\n{help}.\n{}", tables(inner, name, seen))
            }
            (ValueKind::Sections(inner), "") => {
                text += &format!(
                    "\n## `[[{name}]]`\n\n{help}.\n{}",
                    tables(inner, name, seen)
                )
            }
            _ => text.extend(
                key.section()
                    .map(|inner| tables(inner, &format!("{path}.{name}"), seen)),
            ),
        }
    }
    text
}

#[test]
fn the_manual_lists_every_key() {
    let path = common::repository().join("docs/case-file.md");
    let page = fs::read_to_string(&path).unwrap();
    let (before, rest) = page.split_once(MARKS[0]).unwrap();
    let (_, after) = rest.split_once(MARKS[1]).unwrap();
    let reference = tables(&CASE, "", &mut Vec::new());
    let current = format!(
        "{before}{}\n## At the top\n{reference}\n{}{after}",
        MARKS[0], MARKS[1]
    );
    if std::env::var_os("UPDATE_DOCS").is_some() {
        fs::write(&path, current).unwrap();
    } else {
        assert!(page == current, "docs/case-file.md is stale; run {MEND}");
    }
}

#[test]
fn each_example_is_of_its_keys_kind_and_each_exclusion_names_a_key() {
    let keys = all_keys(&CASE);
    for key in &keys {
        let example = key.example().trim_matches('"');
        match key.kind() {
            ValueKind::Quantity(kinds) => {
                let fits = kinds
                    .iter()
                    .any(|&kind| Unit::parse_quantity(example, kind).is_ok());
                assert!(fits, "{} = {example}", key.name());
            }
            ValueKind::Choice(_) => assert!(key.choices().contains(&example), "{example}"),
            _ => {}
        }
    }
    for section in keys.iter().filter_map(|key| key.section()).chain([&CASE]) {
        for other in section.keys().flat_map(Key::excluded) {
            assert!(section.key(other).is_some(), "{other}");
        }
    }
}

#[test]
fn the_templates_alternatives_are_keys() {
    let names: Vec<_> = all_keys(&CASE).into_iter().map(Key::name).collect();
    let alternatives = TEMPLATE
        .lines()
        .filter_map(|line| line.strip_prefix("# or: "));
    let used: Vec<_> = alternatives
        .filter_map(|line| line.trim_start_matches('[').split([' ', ']']).next())
        .collect();
    assert!(
        used.len() > 10 && used.iter().all(|name| names.contains(name)),
        "{used:?}"
    );
}

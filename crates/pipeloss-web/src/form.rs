//! The form of a case: every key of [`CASE`], with what the text gives it.

use pipeloss_case::edit::{Draft, Given};
use pipeloss_case::keys::{CASE, Key, Section, ValueKind, fluid_parameters};
use serde_json::{Value, json};

/// Entries past these are changed in the text, where a long list is easier to read.
const MOST_ENTRIES: usize = 24;
/// A section's first keys are shown even when blank. The rest wait under "More".
const USUAL_KEYS: usize = 4;

/// The form's groups, or `None` while the text is not TOML.
pub(crate) fn of(text: &str) -> Option<Vec<Value>> {
    let draft = Draft::parse(text)?;
    let is_gas = draft.get("gas").is_some();
    let is_shown = |key: &&Key| match key.name() {
        "version" => false,
        "gas" => is_gas,
        "compressor" => is_gas || draft.get("compressor").is_some(),
        name @ ("fluid" | "pump" | "stations" | "mixing") => !is_gas || draft.get(name).is_some(),
        _ => true,
    };
    let keys = CASE.keys().filter(is_shown);
    Some(
        keys.map(|key| node(&draft, key, key.name(), true))
            .collect(),
    )
}

fn node(draft: &Draft, key: &Key, path: &str, is_usual: bool) -> Value {
    let given = draft.get(path);
    let mut node = json!({
        "path": path,
        "label": label(key.name()),
        "help": plain(key.help()),
        "isUsual": is_usual || given.is_some(),
        "isGiven": given.is_some(),
        "takesFile": matches!(key.kind(), ValueKind::Table(..)) || ["fluid", "elevation"].contains(&path),
    });
    let has_rows = matches!(&given, Some(Given::Value(value)) if value.starts_with('['));
    match (key.kind(), key.section()) {
        (ValueKind::Sections(_), Some(section)) => {
            let count = draft.count(path);
            let entries = (0..count.min(MOST_ENTRIES))
                .map(|index| nodes(draft, section, &format!("{path}.{index}")));
            node["entries"] = entries.collect();
            node["count"] = count.into();
        }
        (ValueKind::Table(..), _) if has_rows || given.is_none() => {
            fill_field(&mut node, draft, key, path)
        }
        (_, Some(section)) => node["children"] = nodes(draft, section, path).into(),
        _ => fill_field(&mut node, draft, key, path),
    }
    node
}

fn nodes(draft: &Draft, section: &Section, path: &str) -> Vec<Value> {
    let has = |name: &str| draft.get(&format!("{path}.{name}")).is_some();
    let is_table = section.key("sheet").is_some();
    let parameters = |model: Option<Given>| match model {
        Some(Given::Value(model)) => fluid_parameters(&model),
        _ => &[],
    };
    let own = parameters(draft.get("fluid.model"));
    let models = CASE
        .key("fluid")
        .and_then(|fluid| fluid.section()?.key("model"));
    let models = models.map(Key::choices).unwrap_or_default();
    let is_parameter = |name| {
        models
            .iter()
            .any(|model| fluid_parameters(model).contains(&name))
    };
    let keys = section.keys().enumerate().filter_map(|(position, key)| {
        let name = key.name();
        let is_usual = match path.split('.').next() {
            Some("fluid")
                if is_parameter(name) && !has(name) && (!own.contains(&name) || has("at")) =>
            {
                return None;
            }
            Some("fluid") if path == "fluid" => {
                !has("file") && (own.contains(&name) || ["model", "density"].contains(&name))
            }
            Some("fluid") => own.contains(&name) || name == "temperature",
            _ => {
                position < USUAL_KEYS && !is_table && key.excluded().iter().all(|other| !has(other))
            }
        };
        Some(node(draft, key, &format!("{path}.{name}"), is_usual))
    });
    keys.collect()
}

fn fill_field(node: &mut Value, draft: &Draft, key: &Key, path: &str) {
    let value = match draft.get(path) {
        Some(Given::Value(value)) => value,
        _ => draft.toml(path).unwrap_or_default(),
    };
    let example = || format!("e.g. {}", key.example().trim_matches('"'));
    let is_long = matches!(
        key.kind(),
        ValueKind::Rows(_) | ValueKind::Table(..) | ValueKind::Matrix
    );
    node["isLong"] = (is_long || key.name() == "text" || value.contains('\n')).into();
    node["value"] = value.into();
    node["hint"] = key.default().map_or_else(example, plain).into();
    node["choices"] = key.choices().into();
}

fn label(name: &str) -> String {
    let (first, rest) = name.split_at(1);
    first.to_uppercase() + &rest.replace('_', " ")
}

/// A line of the manual without its Markdown.
fn plain(markdown: &str) -> String {
    let pieces = markdown.split("](").enumerate().map(|(index, piece)| {
        let after_link = piece.split_once(')').filter(|_| index > 0);
        after_link.map_or(piece, |parts| parts.1)
    });
    let pieces: Vec<_> = pieces.collect();
    let without_bracket = |(index, piece): (usize, &&str)| match piece.rsplit_once('[') {
        Some((before, words)) if index + 1 < pieces.len() => format!("{before}{words}"),
        _ => piece.to_string(),
    };
    pieces
        .iter()
        .enumerate()
        .map(without_bracket)
        .collect::<String>()
        .replace('`', "")
}

//! Finds a key in a document however it is written: any spelling, under a heading or in braces.

use toml_edit::{Array, ArrayOfTables, InlineTable, Item, Table, TableLike, Value};

use crate::keys::{CASE, Key, Section, ValueKind};
use crate::tree::key_of;

/// The name that `table` has for a key, or else the key's own.
pub(super) fn written(table: &dyn TableLike, key: Option<&Key>, name: &str) -> String {
    let is_it =
        |written: &&str| key.map_or(*written == name, |key| key.is_called(&key_of(written)));
    let mut names = table.iter().map(|(written, _)| written);
    names.find(is_it).unwrap_or(name).into()
}

/// The key that each step of a path names: none for a position in a list, or a name in a map.
pub(super) fn steps(path: &str) -> Vec<(&str, Option<&'static Key>)> {
    let mut section = Some(&CASE);
    let step = |name| {
        let key = section.and_then(|section| section.key(name));
        section = key.map_or(section, Key::section);
        (name, key)
    };
    path.split_terminator('.').map(step).collect()
}

/// The key that a section's shorthand gives.
fn main_key(section: &Section) -> Option<&'static Key> {
    let main = section.key("file").or(section.keys().next());
    main.filter(|_| section.has_shorthand)
}

/// How many entries an item has, as a list of sections. One section may stand for a list of one.
pub(super) fn length(item: &Item) -> usize {
    match item {
        Item::None => 0,
        Item::ArrayOfTables(tables) => tables.len(),
        Item::Value(Value::Array(values)) => values.len(),
        _ => 1,
    }
}

fn is_list(item: &Item) -> bool {
    item.is_array() || item.is_array_of_tables()
}

pub(super) fn find<'a>(root: &'a Item, path: &str) -> Option<&'a Item> {
    let (mut item, mut section) = (root, Some(&CASE));
    for (name, key) in steps(path) {
        item = match (name.parse::<usize>(), item.as_table_like()) {
            (Ok(index), _) if is_list(item) => item.get(index)?,
            (Ok(index), _) => Some(item).filter(|_| index == 0)?,
            (_, Some(table)) => table.get(&written(table, key, name))?,
            _ => Some(item).filter(|_| {
                item.is_str() && section.and_then(main_key).map(Key::name) == Some(name)
            })?,
        };
        section = key.map_or(section, Key::section);
    }
    Some(item)
}

/// The item at `path`, with the sections above it made if need be. It is `Item::None` if it is new.
pub(super) fn make<'a>(root: &'a mut Item, path: &str) -> Option<&'a mut Item> {
    let (mut item, mut section, mut depth) = (root, Some(&CASE), 0);
    let mut is_in_braces = false;
    for (name, key) in steps(path) {
        if let Ok(index) = name.parse::<usize>() {
            if index == length(item) {
                let has_heading = depth == 1 || path.starts_with("fluid.at");
                push(item, has_heading && !is_in_braces);
            }
            item = if is_list(item) {
                item.get_mut(index)?
            } else {
                Some(item).filter(|_| index == 0)?
            };
            continue;
        }
        if !item.is_table_like() {
            *item = opened(item, section, depth == 1);
        }
        is_in_braces = item.is_inline_table();
        let table = item.as_table_like_mut()?;
        let name = written(table, key, name);
        item = table.entry(&name).or_insert(Item::None);
        (section, depth) = (key.and_then(Key::section), depth + 1);
    }
    Some(item)
}

/// A section in place of nothing, or of its shorthand.
fn opened(item: &Item, section: Option<&Section>, has_heading: bool) -> Item {
    let mut table = InlineTable::new();
    match (
        item.as_value().filter(|value| value.is_str()),
        section.and_then(main_key),
    ) {
        (Some(value), Some(key)) => {
            table.insert(key.name(), value.clone().decorated(" ", " "));
            *table.decor_mut() = value.decor().clone();
        }
        _ if has_heading => return Item::Table(Table::new()),
        _ => {}
    }
    Item::Value(table.into())
}

fn push(list: &mut Item, has_heading: bool) {
    *list = match std::mem::take(list) {
        Item::None if has_heading => ArrayOfTables::new().into(),
        Item::None => Array::new().into(),
        Item::Table(mut only) => {
            // An entry written with dotted keys would not be printed at all.
            only.set_dotted(false);
            ArrayOfTables::from_iter([only]).into()
        }
        Item::Value(only) if !only.is_array() => Array::from_iter([only.decorated("", "")]).into(),
        list => list,
    };
    match list {
        Item::ArrayOfTables(tables) => tables.push(Table::new()),
        Item::Value(Value::Array(values)) => values.push(InlineTable::new()),
        _ => {}
    }
}

/// What a user typed, as the value that `key` takes. What is not of that kind goes in as text, for
/// the reader to refuse in its own words.
pub(super) fn typed(key: Option<&Key>, text: &str) -> Value {
    let suits = |value: &Value| match key.map(Key::kind) {
        Some(ValueKind::Number | ValueKind::Count) => value.is_integer() || value.is_float(),
        None | Some(ValueKind::Text | ValueKind::File | ValueKind::Choice(_)) => false,
        _ => value.is_array() || value.is_inline_table(),
    };
    let value = text.trim().parse().ok().filter(suits);
    value.unwrap_or_else(|| text.into())
}

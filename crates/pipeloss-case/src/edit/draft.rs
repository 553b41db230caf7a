//! What a form reads from a case's text, and each change that it makes.

use toml_edit::{DocumentMut, Item, Value};

use super::comments::restored;
use super::walk::{find, length, make, steps, typed, written};
use crate::keys::{BESIDE_FILE, Key};

/// A case's text that is TOML, though perhaps not yet a whole case.
///
/// A path is a [`Place::key`](crate::Place::key), such as `segment.1.diameter`. Each change gives the
/// new text, or `None` if the path leads nowhere.
#[derive(Debug, Clone)]
pub struct Draft {
    text: String,
    document: DocumentMut,
}

/// What stands at a path.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Given {
    /// A value as it would be typed in a field: text without its quotes, and the rest as TOML.
    Value(String),
    /// Keys, under a heading or in braces.
    Section,
}

impl Draft {
    /// Takes a text apart, if it is TOML. [`Case::parse`](crate::Case::parse) says why if it is not.
    pub fn parse(text: &str) -> Option<Self> {
        Some(Self {
            text: text.into(),
            document: text.parse().ok()?,
        })
    }

    /// What stands at `path`.
    pub fn get(&self, path: &str) -> Option<Given> {
        Some(match find(self.document.as_item(), path)? {
            Item::Value(Value::String(text)) => Given::Value(text.value().clone()),
            Item::Value(value) if !value.is_inline_table() => Given::Value(bare(value)),
            _ => Given::Section,
        })
    }

    /// What stands at `path` as TOML, if it could stand after a `=`.
    pub fn toml(&self, path: &str) -> Option<String> {
        let item = find(self.document.as_item(), path)?;
        item.clone().into_value().ok().as_ref().map(bare)
    }

    /// How many sections the list at `path` has.
    pub fn count(&self, path: &str) -> usize {
        find(self.document.as_item(), path).map_or(0, length)
    }

    /// Gives a key the value that a user typed.
    pub fn set(&self, path: &str, text: &str) -> Option<String> {
        let mut value = typed(steps(path).last()?.1, text);
        self.changed(|root| {
            let item = make(root, path)?;
            match item.as_value() {
                Some(old) => *value.decor_mut() = old.decor().clone(),
                None => value.decor_mut().clear(),
            }
            *item = value.into();
            tidy(root, path);
            Some(())
        })
    }

    /// Adds an empty section to the list at `path`.
    pub fn push(&self, path: &str) -> Option<String> {
        let entry = format!("{path}.{}", self.count(path));
        self.changed(|root| make(root, &entry).map(drop))
    }

    /// Takes out a key, a section or a list's entry, and then any section or list that this empties.
    pub fn remove(&self, path: &str) -> Option<String> {
        self.changed(|root| {
            if find(root, path).is_some() {
                remove(root, path)?;
            }
            Some(())
        })
    }

    /// Takes out what stands at `path`, and leaves it as a comment.
    pub fn set_aside(&self, path: &str) -> Option<String> {
        let Some(value) = self.toml(path) else {
            return Some(self.text.clone());
        };
        let note = format!("{} = {value}", path.rsplit('.').next()?).replace('\n', "\n# ");
        let mut document = self.document.clone();
        remove(document.as_item_mut(), path)?;
        Some(restored(
            &format!("{}\n# {note}", self.text),
            document.to_string(),
        ))
    }

    /// Takes the law from another text's `[fluid]`. What that leaves unsaid, such as the density, stays.
    pub fn with_fluid(&self, saved: &Self) -> Option<String> {
        let mut fluid = saved.document.get("fluid")?.as_table()?.clone();
        let has_densities = saved.get("fluid.at.0.density").is_some();
        let stays =
            |key: &&Key| key.name() != "name" && !(key.name() == "density" && has_densities);
        for key in BESIDE_FILE.iter().filter(stays) {
            let own = find(self.document.as_item(), &format!("fluid.{}", key.name()));
            if let Some(own) = own.filter(|_| !fluid.contains_key(key.name())) {
                fluid.insert(key.name(), own.clone());
            }
        }
        self.changed(|root| {
            let old = make(root, "fluid")?;
            // A heading with no place of its own follows the one before it.
            fluid.set_position(old.as_table().and_then(|old| old.position()));
            // They say where the law came from, and whether its data are made up.
            let notes = [
                saved.document.trailing().as_str(),
                fluid.decor().prefix().and_then(|notes| notes.as_str()),
            ];
            let notes = notes
                .into_iter()
                .rev()
                .flatten()
                .flat_map(str::lines)
                .filter(|line| !line.trim().is_empty());
            let notes: String = notes.map(|line| format!("{line}\n")).collect();
            fluid.decor_mut().set_prefix(format!("\n{notes}"));
            let lists = fluid
                .iter_mut()
                .filter_map(|(_, item)| item.as_array_of_tables_mut());
            lists
                .flat_map(|list| list.iter_mut())
                .for_each(|entry| entry.set_position(None));
            *old = Item::Table(fluid);
            Some(())
        })
    }

    fn changed(&self, change: impl FnOnce(&mut Item) -> Option<()>) -> Option<String> {
        let mut document = self.document.clone();
        change(document.as_item_mut())?;
        Some(restored(&self.text, document.to_string()))
    }
}

fn bare(value: &Value) -> String {
    value.clone().decorated("", "").to_string()
}

/// Evens out the spaces in the braces that hold `path`.
fn tidy(root: &mut Item, path: &str) {
    let parent = path
        .rsplit_once('.')
        .and_then(|(parent, _)| make(root, parent));
    if let Some(table) = parent.and_then(Item::as_inline_table_mut) {
        table.fmt();
    }
}

fn remove(root: &mut Item, path: &str) -> Option<()> {
    let (parent, name) = path.rsplit_once('.').unwrap_or(("", path));
    let key = steps(path).last()?.1;
    let is_entry = |path: &str| {
        path.ends_with(|last: char| last.is_ascii_digit())
            && steps(path).last().is_some_and(|step| step.1.is_none())
    };
    let is_emptied = match (make(root, parent)?, name.parse::<usize>()) {
        (Item::ArrayOfTables(tables), Ok(index)) => {
            tables.remove(index);
            tables.is_empty()
        }
        (Item::Value(Value::Array(values)), Ok(index)) => {
            values.remove(index);
            values.is_empty()
        }
        (holder, _) => match holder.as_table_like_mut().filter(|_| !is_entry(path)) {
            Some(table) => {
                table.remove(&written(table, key, name));
                // An entry of a list stays until it is taken out itself.
                table.is_empty() && !is_entry(parent)
            }
            // A shorthand, or a list of one.
            None => true,
        },
    };
    if is_emptied && !parent.is_empty() {
        return remove(root, parent);
    }
    tidy(root, path);
    Some(())
}

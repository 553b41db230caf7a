//! Holds a file to the table of keys, so that no key is misspelt, contradicted or ignored.

use super::document::Value;
use super::item::Item;
use crate::error::{Error, Result};
use crate::keys::{Key, Section, ValueKind};

impl Item<'_> {
    /// Refuses unknown, repeated and contradictory keys, here and below.
    pub(crate) fn check_keys(&self) -> Result<()> {
        match (self.known(), self.key.map(Key::kind)) {
            (Some(section), Some(ValueKind::Sections(_))) => {
                (self.items().iter()).try_for_each(|item| item.check_section(section))
            }
            (Some(section), _) => self.check_section(section),
            (None, _) => Ok(()),
        }
    }

    fn check_section(&self, section: &Section) -> Result<()> {
        let names = || section.keys().map(Key::name).collect::<Vec<_>>();
        if !matches!(self.value(), Value::Table(_)) && !section.has_shorthand {
            let remedy = format!("its keys are: {}", names().join(", "));
            return Err(self.refuse("this must be one section", remedy));
        }
        let mut earlier: Vec<&Key> = Vec::new();
        for (written, child) in self.children() {
            let Some(key) = child.key else {
                let problem = format!("unknown key `{written}`");
                return Err(child.refuse(problem, suggestion(written, &names())));
            };
            for other in &earlier {
                if other.name() == key.name() {
                    let problem = format!("`{}` is given twice", key.name());
                    return Err(child.refuse(problem, "keep one"));
                }
                if key.excluded().contains(&other.name()) || other.excluded().contains(&key.name())
                {
                    return Err(child.contradicts(&format!("`{}`", other.name())));
                }
            }
            earlier.push(key);
            child.check_keys()?;
        }
        Ok(())
    }

    /// The error for this key beside `other`, which is worded as in "`inlet` under [thermal]".
    pub(crate) fn contradicts(&self, other: &str) -> Error {
        let name = self.name();
        self.refuse(
            format!("`{name}` and {other} contradict each other"),
            "keep one",
        )
    }

    /// Refuses a key that the reader never asked for, here or below.
    pub(crate) fn check_all_used(&self) -> Result<()> {
        if matches!(self.value(), Value::List(_)) && self.known().is_some() {
            return self.items().iter().try_for_each(Self::check_all_used);
        }
        self.children().try_for_each(|(written, child)| {
            if child.node.used.get() {
                return child.check_all_used();
            }
            let problem = format!("`{written}` has no effect in this case");
            Err(child.refuse(problem, "remove it"))
        })
    }
}

fn suggestion(key: &str, known: &[&str]) -> String {
    let likeness = |candidate: &&&str| {
        (1000.0 * strsim::normalized_damerau_levenshtein(key, candidate)) as u32
    };
    let all = known.join(", ");
    let nearest = known.iter().max_by_key(likeness);
    match nearest.filter(|nearest| likeness(nearest) >= 550) {
        Some(nearest) => format!("did you mean `{nearest}`? The keys here are: {all}"),
        None => format!("the keys here are: {all}"),
    }
}

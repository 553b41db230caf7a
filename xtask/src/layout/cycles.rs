//! Files of one crate that import each other, directly or by a round trip.

use std::collections::{BTreeMap, BTreeSet};

use super::source::{Segments, Source};

/// A crate's files by module path, the root's being empty.
pub(super) type Modules = BTreeMap<Segments, Source>;

const MOST_RE_EXPORTS: usize = 12;

/// Each group of files in a circle, as the imports that make it.
pub(super) fn cycles(modules: &Modules) -> BTreeSet<String> {
    let imported = |module: &Segments| -> BTreeSet<Segments> {
        let paths = modules[module].paths.iter();
        let homes = paths.filter_map(|path| home(modules, module, path, MOST_RE_EXPORTS));
        // Naming a folder depends on nothing until an item of it is named.
        let items = homes.filter(|(home, is_item)| *is_item && home != module);
        items.map(|(home, _)| home).collect()
    };
    let imports: BTreeMap<_, _> = modules
        .keys()
        .map(|module| (module, imported(module)))
        .collect();
    let reaches = |from: &Segments, to: &Segments| {
        let (mut seen, mut next) = (BTreeSet::new(), vec![from]);
        while let Some(module) = next.pop() {
            next.extend(imports[module].iter().filter(|&other| seen.insert(other)));
        }
        seen.contains(to)
    };
    let name = |module: &Segments| [&["crate".into()], &module[..]].concat().join("::");
    let circling = modules.keys().filter(|module| reaches(module, module));
    circling
        .map(|start| {
            let in_group = |module: &&Segments| reaches(start, module) && reaches(module, start);
            let steps = modules.keys().filter(in_group).map(|module| {
                let others: Vec<_> = imports[module].iter().filter(in_group).map(name).collect();
                format!("{} uses {}", name(module), others.join(", "))
            });
            steps.collect::<Vec<_>>().join("; ")
        })
        .collect()
}

/// The module that `path` leads to past any re-exports, and whether it names an item there.
fn home(
    modules: &Modules,
    from: &Segments,
    path: &[String],
    hops: usize,
) -> Option<(Segments, bool)> {
    let mut module = from.clone();
    for (index, name) in path.iter().enumerate() {
        let child = [&module[..], std::slice::from_ref(name)].concat();
        match name.as_str() {
            "crate" => module.clear(),
            "self" => {}
            "super" => drop(module.pop()),
            _ if modules.contains_key(&child) => module = child,
            _ => {
                let follow = |start: &[String], rest: &[String]| {
                    home(
                        modules,
                        &module,
                        &[start, rest].concat(),
                        hops.checked_sub(1)?,
                    )
                };
                let imports = &modules.get(&module)?.imports;
                if let Some((_, source)) = imports.iter().find(|import| import.0 == *name) {
                    return follow(source, &path[index + 1..]);
                }
                let globs = imports.iter().filter(|import| import.0 == "*");
                let mut globbed = globs.filter_map(|(_, source)| follow(source, &path[index..]));
                let found = globbed.find(|(home, _)| modules[home].words.contains(name));
                // A first name that is neither a module nor an import is another crate's, or local.
                return found.or_else(|| (index > 0).then(|| (module.clone(), true)));
            }
        }
    }
    Some((module, false))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn count(files: &[(&str, &str)]) -> usize {
        let modules = files.iter().map(|(path, text)| {
            let path = path.split_terminator('/').map(Into::into).collect();
            (path, Source::parse(text).unwrap())
        });
        cycles(&modules.collect()).len()
    }

    #[test]
    fn a_circle_is_found_through_re_exports_and_globs() {
        let root = ("", "mod a; mod b; mod c; pub use a::A; pub use b::*;");
        let a = ("a", "use crate::{B as Other}; pub struct A(Other);");
        let b = ("b", "use super::c; pub struct B(c::C);");
        assert_eq!(count(&[root, a, b, ("c", "pub struct C(crate::A);")]), 1);
        assert_eq!(count(&[root, a, b, ("c", "pub struct C(u8);")]), 0);
    }

    #[test]
    fn a_parent_and_its_child_can_be_a_circle() {
        let child = ("a", "use super::Args; pub fn run(_: Args) {}");
        assert_eq!(
            count(&[("", "mod a; struct Args; fn go() { a::run(Args) }"), child]),
            1
        );
        assert_eq!(
            count(&[("", "mod a; struct Args; pub use a::run;"), child]),
            0
        );
    }
}

//! The names that a Rust file mentions, read from its tokens.

use std::collections::BTreeSet;

use anyhow::{Result, anyhow};
use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// A path's segments, as in `["crate", "model", "Line"]`.
pub(super) type Segments = Vec<String>;

/// A file without its comments, attributes and inline tests.
#[derive(Default)]
pub(super) struct Source {
    /// Each name that a `use` brings in, `*` for a glob, with its path.
    pub(super) imports: Vec<(String, Segments)>,
    /// The paths that it depends on: all but those that it only re-exports.
    pub(super) paths: Vec<Segments>,
    pub(super) words: BTreeSet<String>,
    pub(super) literals: Vec<String>,
}

impl Source {
    pub(super) fn parse(text: &str) -> Result<Self> {
        let mut source = Self::default();
        source.scan(text.parse().map_err(|error| anyhow!("{error}"))?);
        let used = source
            .imports
            .iter()
            .filter(|import| source.words.contains(&import.0));
        source.paths.extend(used.map(|import| import.1.clone()));
        Ok(source)
    }

    fn scan(&mut self, tokens: TokenStream) {
        let mut tokens = tokens.into_iter().peekable();
        let (mut path, mut colons, mut is_public) = (Segments::new(), 0, false);
        while let Some(token) = tokens.next() {
            match &token {
                TokenTree::Punct(mark) if mark.as_char() == ':' => {
                    colons += 1;
                    continue;
                }
                TokenTree::Ident(word) if colons == 2 => path.push(word.to_string()),
                _ => self.note(std::mem::take(&mut path)),
            }
            match token {
                TokenTree::Punct(mark) if mark.as_char() == '#' => {
                    tokens.next_if(|next| next.to_string() == "!");
                    let attribute = tokens
                        .next()
                        .map(|group| group.to_string().replace(' ', ""));
                    if attribute.as_deref() == Some("[cfg(test)]") {
                        tokens.find(ends_item);
                    }
                }
                TokenTree::Ident(word) if word == "mod" => drop(tokens.next()),
                TokenTree::Ident(word) if word == "use" => {
                    let start = self.imports.len();
                    let tree = tokens.by_ref().take_while(|next| next.to_string() != ";");
                    self.import(tree.collect(), &[]);
                    // A trait is used without being named again.
                    if !std::mem::take(&mut is_public) {
                        let imported = self.imports[start..].iter();
                        self.paths.extend(imported.map(|import| import.1.clone()));
                    }
                }
                TokenTree::Ident(word) => {
                    is_public = word == "pub";
                    if colons != 2 {
                        path.push(word.to_string());
                        self.words.insert(word.to_string());
                    }
                }
                TokenTree::Group(group) => self.scan(group.stream()),
                TokenTree::Literal(literal) => self.literals.push(literal.to_string()),
                TokenTree::Punct(_) => {}
            }
            colons = 0;
        }
        self.note(path);
    }

    fn note(&mut self, path: Segments) {
        if path.len() > 1 {
            self.paths.push(path);
        }
    }

    fn import(&mut self, trees: Vec<TokenTree>, prefix: &[String]) {
        for tree in trees.split(|token| token.to_string() == ",") {
            let mut path = prefix.to_vec();
            let mut name = None;
            for token in tree.iter().filter(|token| token.to_string() != ":") {
                match (token, token.to_string()) {
                    (TokenTree::Group(group), _) => {
                        self.import(group.stream().into_iter().collect(), &path);
                        name = None;
                    }
                    (_, word) if name.as_deref() == Some("as") || word == "as" || word == "*" => {
                        name = Some(word);
                    }
                    (_, word) => {
                        if word != "self" || path.is_empty() {
                            path.push(word);
                        }
                        name = path.last().cloned();
                    }
                }
            }
            self.imports.extend(name.map(|name| (name, path)));
        }
    }
}

fn ends_item(token: &TokenTree) -> bool {
    match token {
        TokenTree::Group(group) => group.delimiter() == Delimiter::Brace,
        other => other.to_string() == ";",
    }
}

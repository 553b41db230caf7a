//! Keeps the comments that stood on a key which is gone.

use toml_parser::Source;
use toml_parser::lexer::TokenKind;

fn comments(text: &str) -> impl Iterator<Item = &str> {
    let tokens = Source::new(text).lex();
    let comments = tokens.filter(|token| token.kind() == TokenKind::Comment);
    comments.map(|token| &text[token.span().start()..token.span().end()])
}

/// `after`, with each comment that only `before` has put back where the two first differ.
pub(super) fn restored(before: &str, mut after: String) -> String {
    let mut kept: Vec<_> = comments(&after).collect();
    let mut lost = String::new();
    for comment in comments(before) {
        match kept.iter().position(|other| *other == comment) {
            Some(position) => drop(kept.remove(position)),
            None => lost += &format!("{comment}\n"),
        }
    }
    let same = before
        .bytes()
        .zip(after.bytes())
        .take_while(|(a, b)| a == b)
        .count();
    // By tokens, since a line may start inside a string.
    let line_ends = Source::new(&after)
        .lex()
        .filter(|token| token.kind() == TokenKind::Newline);
    let line_starts = line_ends.map(|token| token.span().end());
    let place = line_starts.take_while(|&start| start <= same).last();
    after.insert_str(place.unwrap_or(0), &lost);
    after
}

//! The number at the start of a quantity, as people type it.

use alloc::string::String;

use crate::Error;

/// Splits `"1 1/2 in"`, `"20 000 bbl/d"` or `"4,5e-2mm"` into its value and the rest.
pub(crate) fn split(text: &str) -> Result<(f64, &str), Error> {
    let not_a_number = || Error::NotANumber { text: text.into() };
    let (sign, unsigned) = match text.strip_prefix(['-', '−', '–']) {
        Some(unsigned) => (-1.0, unsigned),
        None => (1.0, text.strip_prefix('+').unwrap_or(text)),
    };
    if let Some((value, rest)) = mixed_fraction(unsigned) {
        return Ok((sign * value, rest));
    }
    let (mantissa, rest) = unsigned.split_at(mantissa_length(unsigned));
    let (exponent, rest) = rest.split_at(exponent_length(rest));
    let mut digits: String = mantissa.chars().filter(|&c| !is_group_mark(c)).collect();
    if let Some((whole, tail)) = digits.split_once(',') {
        let leading_group = (1..=3).contains(&whole.len()) && !whole.starts_with('0');
        let groups = tail.split('.').next().unwrap_or(tail);
        let thousands = leading_group
            && !whole.contains('.')
            && groups.split(',').all(|group| group.len() == 3);
        digits = match (thousands, tail.len()) {
            (true, 3) => return Err(Error::AmbiguousComma { text: text.into() }),
            (true, _) if !tail[groups.len()..].contains(',') => digits.replace(',', ""),
            _ if whole.contains('.') || tail.contains(['.', ',']) => {
                return Err(Error::AmbiguousComma { text: text.into() });
            }
            _ => digits.replace(',', "."),
        };
    }
    digits.push_str(exponent);
    let value: f64 = digits.parse().map_err(|_| not_a_number())?;
    Ok((sign * value, rest))
}

fn is_group_mark(character: char) -> bool {
    character == '_' || character == '\'' || character.is_whitespace()
}

pub(crate) fn leading_digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// Digits, points and commas, and group marks that have exactly three digits after them.
fn mantissa_length(text: &str) -> usize {
    let belongs = |&(index, character): &(usize, char)| {
        let after = &text[index + character.len_utf8()..];
        matches!(character, '0'..='9' | '.' | ',')
            || (index > 0 && is_group_mark(character) && leading_digits(after) == 3)
    };
    text.char_indices()
        .find(|pair| !belongs(pair))
        .map_or(text.len(), |(index, _)| index)
}

fn exponent_length(text: &str) -> usize {
    let Some(signed) = text.strip_prefix(['e', 'E']) else {
        return 0;
    };
    let unsigned = signed.strip_prefix(['+', '-']).unwrap_or(signed);
    match leading_digits(unsigned) {
        0 => 0,
        digits => text.len() - unsigned.len() + digits,
    }
}

fn integer(text: &str) -> Option<(f64, &str)> {
    let (digits, rest) = text.split_at(leading_digits(text));
    Some((digits.parse().ok()?, rest))
}

/// A proper fraction, as pipe sizes are written.
fn fraction(text: &str) -> Option<(f64, &str)> {
    const SIGNS: [(char, f64); 7] = [
        ('⅛', 1.0),
        ('¼', 2.0),
        ('⅜', 3.0),
        ('½', 4.0),
        ('⅝', 5.0),
        ('¾', 6.0),
        ('⅞', 7.0),
    ];
    let signed = |&(sign, eighths): &(char, f64)| Some((eighths / 8.0, text.strip_prefix(sign)?));
    if let Some(found) = SIGNS.iter().find_map(signed) {
        return Some(found);
    }
    let (numerator, rest) = integer(text)?;
    let (denominator, rest) = integer(rest.strip_prefix(['/', '⁄'])?)?;
    (numerator < denominator).then(|| (numerator / denominator, rest))
}

fn mixed_fraction(text: &str) -> Option<(f64, &str)> {
    fraction(text).or_else(|| {
        let (whole, rest) = integer(text)?;
        let (part, rest) = fraction(rest.strip_prefix([' ', '\u{A0}', '-']).unwrap_or(rest))?;
        Some((whole + part, rest))
    })
}

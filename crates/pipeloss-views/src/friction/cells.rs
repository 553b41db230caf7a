//! A user's cells, rewritten so that each means in CSV or JSON what it meant in the file.

use std::borrow::Cow;

use pipeloss_input::Row;
use pipeloss_report::csv_text;
use serde_json::Value;

/// The cell as a number with a decimal point, keeping the user's own digits where they will do.
///
/// A label such as `007` is not a number.
pub(super) fn numeral<'a>(row: &Row<'a>, index: usize) -> Option<Cow<'a, str>> {
    let cell = row.cell(index);
    let bytes = cell.strip_prefix('-').unwrap_or(cell).as_bytes();
    if matches!(bytes, [b'0', b'0'..=b'9', ..]) && bytes.iter().all(u8::is_ascii_digit) {
        return None;
    }
    let is_literal = is_json_number(bytes);
    // Where the decimal mark is a comma, 1.500 is fifteen hundred.
    let may_be_thousands = matches!(bytes, [b'1'..=b'9', .., b'.', _, _, _]) && bytes.len() <= 7;
    if is_literal && !may_be_thousands {
        return Some(cell.into());
    }
    let value = row.cell_number(index).filter(|value| value.is_finite())?;
    if is_literal && cell.parse() == Ok(value) {
        return Some(cell.into());
    }
    let mut digits = zmij::Buffer::new();
    let digits = digits.format(value);
    Some(
        digits
            .strip_suffix(".0")
            .unwrap_or(digits)
            .to_owned()
            .into(),
    )
}

/// Whether unsigned text is a number to JSON, and short enough in its exponent to be finite.
fn is_json_number(bytes: &[u8]) -> bool {
    fn after_digits(bytes: &[u8]) -> Option<&[u8]> {
        let count = bytes
            .iter()
            .take_while(|byte| byte.is_ascii_digit())
            .count();
        (1..=100).contains(&count).then(|| &bytes[count..])
    }
    let rest = match after_digits(bytes) {
        _ if matches!(bytes, [b'0', b'0'..=b'9', ..]) => None,
        Some([b'.', fraction @ ..]) => after_digits(fraction),
        rest => rest,
    };
    match rest {
        Some([b'e' | b'E', b'+' | b'-', exponent @ ..] | [b'e' | b'E', exponent @ ..]) => {
            exponent.len() <= 2 && after_digits(exponent) == Some(&[])
        }
        rest => rest == Some(&[]),
    }
}

/// Appends text as a CSV field. The csv crate cannot leave a record open for the results.
pub(super) fn push_csv_text(line: &mut String, text: &str) {
    let text = csv_text(text);
    // Unquoted, a row that starts with # would read back as a comment.
    if text.contains([',', '"', '\n', '\r']) || text.starts_with('#') {
        line.extend(["\"", &text.replace('"', "\"\""), "\""]);
    } else {
        line.push_str(&text);
    }
}

pub(super) fn json_text(text: &str) -> String {
    Value::from(text).to_string()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_what_json_accepts_is_copied() {
        let texts = "0 10 0.5 1e5 1.5E-07 2e+3 01 01.5 .5 5. 1e 1e+ 1e999 1.2.3 1,5 1e5x e5 +1";
        for text in texts.split(' ').chain([""]) {
            let accepted = serde_json::from_str::<f64>(text).is_ok();
            assert_eq!(is_json_number(text.as_bytes()), accepted, "{text}");
        }
    }
}

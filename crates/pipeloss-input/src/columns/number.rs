//! Numbers as people and spreadsheets write them.

use crate::columns::heading;

/// The mark between a number's whole part and its decimals.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Decimal {
    /// `1,234.5`
    Point,
    /// `1.234,5`
    Comma,
}

/// What is known of a table's decimal mark.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Marks {
    Known(Decimal),
    /// Commas separate the cells and no number shows otherwise: only `"1,234"` is in doubt.
    LikelyPoint,
    /// Each number must speak for itself.
    Unknown,
}

/// Why a cell gave no number.
#[derive(Debug, Clone, Copy, PartialEq)]
pub(crate) enum Fault {
    NotANumber,
    Ambiguous,
    OtherMark,
}

/// The common case: a finite number with nothing around it and no thousands set off.
#[inline]
pub(crate) fn plain(cell: &str, marks: Marks) -> Option<f64> {
    let mark = match marks {
        Marks::Known(Decimal::Point) | Marks::LikelyPoint => Some(b'.'),
        Marks::Known(Decimal::Comma) => Some(b','),
        Marks::Unknown => None,
    };
    short_decimal(cell.as_bytes(), mark).or_else(|| any_float(cell, marks))
}

/// Up to 15 digits with at most one mark. Both they and the power of ten are exact in an `f64`,
/// so one division rounds as a full parser does, in a third of its time.
#[inline]
fn short_decimal(bytes: &[u8], mark: Option<u8>) -> Option<f64> {
    const TENS: [f64; 15] = [
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14,
    ];
    if bytes.len() > TENS.len() || !bytes.last()?.is_ascii_digit() {
        return None;
    }
    let (mut digits, mut decimals) = (0, 0);
    for (index, &byte) in bytes.iter().enumerate() {
        match byte {
            b'0'..=b'9' => digits = 10 * digits + i64::from(byte - b'0'),
            _ if Some(byte) == mark && decimals == 0 => decimals = bytes.len() - index - 1,
            _ => return None,
        }
    }
    Some(digits as f64 / TENS[decimals])
}

fn any_float(cell: &str, marks: Marks) -> Option<f64> {
    let value: f64 = match marks {
        Marks::Known(Decimal::Point) | Marks::LikelyPoint => cell.parse().ok()?,
        Marks::Known(Decimal::Comma) => {
            let mut buffer = [0; 32];
            let swapped = buffer.get_mut(..cell.len())?;
            for (slot, byte) in swapped.iter_mut().zip(cell.bytes()) {
                *slot = match byte {
                    b',' => b'.',
                    b'.' => b',',
                    other => other,
                };
            }
            str::from_utf8(swapped).ok()?.parse().ok()?
        }
        Marks::Unknown if cell.contains('.') => return None,
        Marks::Unknown => cell.parse().ok()?,
    };
    value.is_finite().then_some(value)
}

/// The number that `cell` starts with, and what follows it, which may be a unit.
pub(crate) fn read(cell: &str, marks: Marks) -> Result<(f64, &str), Fault> {
    let (written, rest) = Written::new(cell).ok_or(Fault::NotANumber)?;
    let value = match marks {
        Marks::Known(decimal) => match written.value(decimal) {
            None if written.values() != (None, None) => return Err(Fault::OtherMark),
            value => value,
        },
        _ => match written.values() {
            (Some(point), Some(comma))
                if point != comma && (marks == Marks::Unknown || cell.contains(',')) =>
            {
                return Err(Fault::Ambiguous);
            }
            (point, comma) => point.or(comma),
        },
    };
    Ok((value.ok_or(Fault::NotANumber)?, rest))
}

/// The decimal mark that a cell proves, as `0,5` and `1,234.5` do and `1,234` does not.
pub(crate) fn proven_mark(cell: &str) -> Option<Decimal> {
    let (written, rest) = Written::new(cell)?;
    let mark = match written.values() {
        (Some(_), None) => Decimal::Point,
        (None, Some(_)) => Decimal::Comma,
        _ => return None,
    };
    (rest.is_empty() || heading::is_unit(rest)).then_some(mark)
}

/// Whether the whole cell is a number, with either decimal mark.
pub(crate) fn is_number(cell: &str) -> bool {
    Written::new(cell)
        .is_some_and(|(written, rest)| rest.is_empty() && written.values() != (None, None))
}

/// Whether the cell is a number, with or without a unit. The unit `1/s` is not.
pub(crate) fn is_quantity(cell: &str) -> bool {
    Written::new(cell).is_some_and(|(written, rest)| {
        written.values() != (None, None)
            && (rest.is_empty() || !rest.starts_with(['/', '-']) && heading::is_unit(rest))
    })
}

/// A glance at both ends, which most numbers pass, and no name or unit.
#[inline]
pub(crate) fn looks_numeric(cell: &str) -> bool {
    matches!(
        cell.as_bytes(),
        [b'0'..=b'9'] | [b'0'..=b'9' | b'-' | b'+' | b'.', .., b'0'..=b'9']
    )
}

/// Whether the cell is empty or says that it has no value.
pub(crate) fn is_missing(cell: &str) -> bool {
    const WORDS: [&str; 11] = [
        "na", "n/a", "n.a.", "nan", "-nan", "<na>", "#n/a", "#nv", "null", "none", "n.d.",
    ];
    cell.chars().all(|c| matches!(c, '-' | '–' | '—'))
        || WORDS.iter().any(|word| word.eq_ignore_ascii_case(cell))
}

/// A number rewritten in ASCII, its points and commas still to be understood.
#[derive(Clone, Copy)]
struct Written {
    bytes: [u8; Self::CAPACITY],
    length: usize,
    /// Where the exponent starts, or the length.
    mantissa: usize,
}

impl Written {
    const CAPACITY: usize = 64;

    fn new(cell: &str) -> Option<(Self, &str)> {
        let mut written = Self {
            bytes: [0; Self::CAPACITY],
            length: 0,
            mantissa: 0,
        };
        let mut rest = written.take_sign(cell)?;
        let (sign_length, mut has_mark) = (written.length, false);
        while let Some(character) = rest.chars().next() {
            let after = &rest[character.len_utf8()..];
            match to_ascii(character) {
                byte @ (b'0'..=b'9' | b'.' | b',') => {
                    has_mark |= !byte.is_ascii_digit();
                    written.push(byte)?;
                }
                b' ' | b'\''
                    if written.length > sign_length && !has_mark && leading_digits(after) == 3 => {}
                _ => break,
            }
            rest = after;
        }
        written.mantissa = written.length;
        if written.length == sign_length {
            return None;
        }
        let rest = written.take_exponent(rest)?;
        Some((written, rest.trim_start()))
    }

    fn push(&mut self, byte: u8) -> Option<()> {
        *self.bytes.get_mut(self.length)? = byte;
        self.length += 1;
        Some(())
    }

    fn take_sign<'a>(&mut self, text: &'a str) -> Option<&'a str> {
        let Some(unsigned) = text.strip_prefix(MINUS_SIGNS) else {
            return Some(text.strip_prefix('+').unwrap_or(text));
        };
        self.push(b'-')?;
        Some(unsigned)
    }

    /// Takes `e-5`, `×10^-5` or Fortran's `D-05`, if `text` starts with one.
    fn take_exponent<'a>(&mut self, text: &'a str) -> Option<&'a str> {
        let times_ten = || {
            text.trim_start()
                .strip_prefix(['×', 'x', '*', '·'])?
                .trim_start()
                .strip_prefix("10^")
        };
        let fortran = || {
            text.strip_prefix('D')
                .filter(|signed| signed.starts_with(['+', '-']))
        };
        let Some(signed) = text
            .strip_prefix(['e', 'E'])
            .or_else(times_ten)
            .or_else(fortran)
        else {
            return Some(text);
        };
        self.push(b'e')?;
        let unsigned = self.take_sign(signed)?;
        let (digits, rest) = unsigned.split_at(leading_digits(unsigned));
        digits.bytes().try_for_each(|byte| self.push(byte))?;
        Some(rest)
    }

    fn values(&self) -> (Option<f64>, Option<f64>) {
        (self.value(Decimal::Point), self.value(Decimal::Comma))
    }

    /// Its value if `decimal` is the decimal mark and the other one sets off thousands.
    fn value(&self, decimal: Decimal) -> Option<f64> {
        let (mark, group) = if decimal == Decimal::Point {
            (b'.', b',')
        } else {
            (b',', b'.')
        };
        let mantissa = &self.bytes[..self.mantissa];
        if mantissa.contains(&group)
            && (self.mantissa < self.length || !is_grouped(mantissa, mark, group))
        {
            return None;
        }
        let (mut bytes, mut length) = ([0; Self::CAPACITY], 0);
        for &byte in self.bytes[..self.length]
            .iter()
            .filter(|&&byte| byte != group)
        {
            bytes[length] = if byte == mark { b'.' } else { byte };
            length += 1;
        }
        str::from_utf8(&bytes[..length])
            .ok()?
            .parse()
            .ok()
            .filter(|value: &f64| value.is_finite())
    }
}

const MINUS_SIGNS: [char; 4] = ['-', '−', '–', '－'];

/// Whether `group` sets off threes in the whole part, and appears nowhere else.
fn is_grouped(mantissa: &[u8], mark: u8, group: u8) -> bool {
    let unsigned = mantissa.strip_prefix(b"-").unwrap_or(mantissa);
    let (whole, decimals) = unsigned.split_at(
        unsigned
            .iter()
            .position(|&byte| byte == mark)
            .unwrap_or(unsigned.len()),
    );
    let mut groups = whole.split(|&byte| byte == group);
    let leads = groups
        .next()
        .is_some_and(|first| (1..=3).contains(&first.len()) && first[0] != b'0');
    leads && groups.all(|digits| digits.len() == 3) && !decimals.contains(&group)
}

fn to_ascii(character: char) -> u8 {
    match character {
        '０'..='９' | '．' => (character as u32 - 0xFEE0) as u8,
        '\u{A0}' | '\u{2009}' | '\u{202F}' => b' ',
        '’' => b'\'',
        _ if character.is_ascii() => character as u8,
        _ => b'?',
    }
}

fn leading_digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

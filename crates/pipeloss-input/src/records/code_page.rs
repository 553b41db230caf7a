//! Which code page a text that is not UTF-8 is in.

use chardetng::EncodingDetector;
use encoding_rs::{Encoding, GBK, ISO_8859_2, SHIFT_JIS, WINDOWS_1250, WINDOWS_1252};

use crate::columns::languages;

/// The likeliest one. A short text gives a detector little to go on, so a known header or unit
/// that appears under a code page decides first.
pub(crate) fn guess(bytes: &[u8], is_all: bool) -> &'static Encoding {
    const SIGNS: &[&str] = &["℃", "°C", "Pa·s", "Pa・s", "原油", "管道", "泥浆", "钻井液"];
    let lists = [
        SIGNS,
        languages::SHEAR_RATE,
        languages::SHEAR_STRESS,
        languages::VISCOSITY,
        languages::TEMPERATURE,
    ];
    let shows = |encoding: &&'static Encoding| {
        let (text, _) = encoding.decode_without_bom_handling(bytes);
        let mut words = lists
            .iter()
            .copied()
            .flatten()
            .filter(|word| !word.is_ascii());
        // The chunk may end within a character.
        !text.trim_end_matches('\u{FFFD}').contains('\u{FFFD}')
            && words.any(|word| text.contains(word))
    };
    let mut detector = EncodingDetector::new();
    detector.feed(bytes, is_all);
    let mut detected = detector.guess(None, false);
    // The two differ in a few letters, and Windows is the likelier. Only ISO has ą, ś or Š here.
    if detected == ISO_8859_2 && !bytes.iter().any(|byte| b"\xB1\xB6\xA9".contains(byte)) {
        detected = WINDOWS_1250;
    }
    [detected, GBK, SHIFT_JIS, WINDOWS_1252]
        .into_iter()
        .find(shows)
        .unwrap_or(detected)
}

/// Whether the only bytes that are not UTF-8 are ° ± ² ³ µ · ¹ or a no-break space, where units
/// have them. They are too few for a detector, which takes `Pa·s` for Chinese. Within a word the
/// same bytes are letters, such as the ł and ą of code page 1250.
pub(crate) fn strays_are_unit_signs(bytes: &[u8]) -> bool {
    let mut end = 0;
    bytes.utf8_chunks().all(|chunk| {
        end += chunk.valid().len() + chunk.invalid().len();
        let before = bytes.get(end.wrapping_sub(2)).copied().unwrap_or(b' ');
        let after = bytes.get(end).copied().unwrap_or(b' ');
        let is = |byte: u8, letters: &[u8]| {
            letters.contains(&byte)
                || byte == 0xA0
                || byte.is_ascii() && !byte.is_ascii_alphabetic()
        };
        match chunk.invalid() {
            [] | [0xA0] => true,
            [0xB7] => after.is_ascii() && (before.is_ascii() || matches!(before, 0xB2 | 0xB3)),
            [0xBA] if after == b'C' => true,
            [0xB0] => is(after, b"CFKRAcf"),
            [0xB1] => is(before, b"") || is(after, b""),
            [0xB2 | 0xB3] => is(before, b"mtnsRrM") && is(after, b"Khs\xB7\xB0"),
            [0xB5] => before.is_ascii() && is(after, b"mNPLlsgrS"),
            [0xB9] => is(before, b"") && is(after, b""),
            _ => false,
        }
    })
}

/// Whether most runs of bytes past ASCII are UTF-8. Parts of a Chinese run are so by chance.
pub(crate) fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let runs = bytes.split(u8::is_ascii).filter(|run| !run.is_empty());
    let (valid, stray) = runs.fold((0, 0), |(valid, stray), run| match str::from_utf8(run) {
        Ok(text) => (valid + text.chars().count(), stray),
        Err(_) => (valid, stray + run.len()),
    });
    valid >= stray
}

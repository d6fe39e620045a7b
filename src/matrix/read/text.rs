//! From bytes to text with plain line ends.

use unicode_normalization::UnicodeNormalization;

use super::{Fault, Reading};

/// Windows-1252 from 0x80 to 0x9f. Its other bytes are their own code points.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

pub(super) fn decode(bytes: &[u8], reading: &mut Reading) -> Result<String, Fault> {
    // Digits and separators in UTF-16 have a zero byte on one side.
    let zeros = |side: usize| {
        bytes.iter().take(400).skip(side).step_by(2).filter(|&&byte| byte == 0).count()
    };
    let mostly_zero =
        |side: usize| zeros(side) * 8 > bytes.len().min(400) && zeros(side) > 4 * zeros(1 - side);
    let text = match bytes {
        [0xff, 0xfe, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, ..] => utf32(bytes, u32::from_be_bytes),
        _ if bytes.starts_with(&[0xff, 0xfe]) || mostly_zero(1) => utf16(bytes, u16::from_le_bytes),
        _ if bytes.starts_with(&[0xfe, 0xff]) || mostly_zero(0) => utf16(bytes, u16::from_be_bytes),
        _ => Some(eight_bit(bytes, reading)),
    };
    let text = text.ok_or_else(|| {
        Fault::whole("it starts as UTF-16 or UTF-32 text, but is damaged or cut short")
    })?;
    let text =
        text.trim_end_matches(['\0', '\u{1a}']).replace("\r\r\n", "\n").replace("\r\n", "\n");
    let text = text
        .replace(['\r', '\u{c}', '\u{85}', '\u{2028}'], "\n")
        .replace(['\u{feff}', '\u{200b}'], "");
    match text.find(|character: char| character.is_ascii_control() && !character.is_whitespace()) {
        None if text.is_ascii() => Ok(text),
        // An é can be one character or two, and must be the same label either way.
        None => Ok(text.nfc().collect()),
        Some(offset) => Err(Fault::at(
            text[..offset].matches('\n').count() + 1,
            "it holds binary data, not text. Save the matrix as CSV or Matrix Market",
        )),
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<String> {
    let (units, rest) = bytes.as_chunks();
    char::decode_utf16(units.iter().copied().map(unit))
        .collect::<Result<_, _>>()
        .ok()
        .filter(|_| rest.is_empty())
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Option<String> {
    let (units, rest) = bytes.as_chunks();
    units
        .iter()
        .map(|&code| char::from_u32(unit(code)))
        .collect::<Option<_>>()
        .filter(|_| rest.is_empty())
}

/// UTF-8, and Windows-1252 for any byte that is not; files that were joined can hold both.
fn eight_bit(bytes: &[u8], reading: &mut Reading) -> String {
    let legacy = |&byte: &u8| {
        WINDOWS_1252.chars().nth(usize::from(byte).wrapping_sub(0x80)).unwrap_or(char::from(byte))
    };
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(legacy));
    }
    if text.len() != bytes.len() {
        reading.note("The text is not UTF-8, and was taken as Windows-1252. If labels look wrong, save it as UTF-8.");
    }
    text
}

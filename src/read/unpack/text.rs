//! From bytes to text with plain line ends.

use crate::{
    limits::MAX_LINES,
    read::account::{Account, Fault},
};

/// Windows-1252 from 0x80 to 0x9f. Its other bytes are their own code points.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

pub(in crate::read) fn decode(bytes: &[u8], account: &mut Account) -> Result<String, Fault> {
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
        _ => Some(eight_bit(bytes, account)),
    };
    let mut text = text.ok_or_else(|| {
        Fault::whole("it starts as UTF-16 or UTF-32 text, but is damaged or cut short")
    })?;
    text.truncate(text.trim_end_matches(['\0', '\u{1a}']).len());
    let line_ends = ["\r\r\n", "\r\n", "\r", "\u{c}", "\u{85}", "\u{2028}"].map(|end| (end, "\n"));
    for (mark, plain) in line_ends.into_iter().chain([("\u{feff}", ""), ("\u{200b}", "")]) {
        // Looking first spares a copy of the whole text.
        if text.contains(mark) {
            text = text.replace(mark, plain);
        }
    }
    if text.bytes().filter(|&byte| byte == b'\n').count() > MAX_LINES {
        return Err(Fault::whole(format!("it has more lines than the limit of {MAX_LINES}")));
    }
    match text.find(|character: char| character.is_ascii_control() && !character.is_whitespace()) {
        None if text.is_ascii() => Ok(text),
        None => Ok(composed(&text.chars().map(narrow).collect::<String>())),
        Some(offset) => Err(Fault::at(
            text[..offset].matches('\n').count() + 1,
            "it holds binary data, not text. Save the matrix as CSV or Matrix Market",
        )),
    }
}

/// The plain form of a space that looks like one, and of East Asian wide letters and digits. A wide comma stays, or it would part cells.
fn narrow(character: char) -> char {
    if ['\u{a0}', '\u{3000}'].contains(&character) {
        return ' ';
    }
    let plain = u32::from(character).checked_sub(0xfee0).and_then(char::from_u32);
    plain
        .filter(|plain| plain.is_ascii_alphanumeric() || "+-._".contains(*plain))
        .unwrap_or(character)
}

/// An é can be one character or two, and must be the same label either way. The page leaves that
/// to JavaScript, since Unicode's tables would add a tenth to its size.
fn composed(text: &str) -> String {
    #[cfg(all(target_arch = "wasm32", feature = "browser"))]
    return js_sys::JsString::from(text).normalize("NFC").into();
    #[cfg(not(all(target_arch = "wasm32", feature = "browser")))]
    unicode_normalization::UnicodeNormalization::nfc(text).collect()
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
fn eight_bit(bytes: &[u8], account: &mut Account) -> String {
    let legacy = |&byte: &u8| {
        WINDOWS_1252.chars().nth(usize::from(byte).wrapping_sub(0x80)).unwrap_or(char::from(byte))
    };
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(legacy));
    }
    if text.len() != bytes.len() {
        account.note("The text is not UTF-8, and was taken as Windows-1252. If labels look wrong, save it as UTF-8.");
    }
    text
}

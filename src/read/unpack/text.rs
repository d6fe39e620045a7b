//! Decodes bytes to normalised text in which every line ends in "\n".

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::signatures::{TextKind, kind_of_text};
use crate::{
    limits::MAX_LINES,
    read::{Fault, unicode::normalised},
};

pub struct Text {
    pub text: String,
    pub kind: TextKind,
    /// Whether some bytes were taken as Windows-1252.
    pub has_windows_1252: bool,
}

pub(super) fn decode(bytes: &[u8]) -> Result<Text, Fault> {
    // Digits and separators in UTF-16 have a zero byte on one side.
    let zeros = |side: usize| {
        bytes.iter().take(400).skip(side).step_by(2).filter(|&&byte| byte == 0).count()
    };
    let mostly_zero =
        |side: usize| zeros(side) * 8 > bytes.len().min(400) && zeros(side) > 4 * zeros(1 - side);
    let utf16 = |order: &'static Encoding| {
        order.decode_without_bom_handling_and_without_replacement(bytes).map(String::from)
    };
    let mut has_windows_1252 = false;
    let text = match bytes {
        [0xff, 0xfe, 0, 0, ..] => utf32(bytes, u32::from_le_bytes),
        [0, 0, 0xfe, 0xff, ..] => utf32(bytes, u32::from_be_bytes),
        _ if bytes.starts_with(&[0xff, 0xfe]) || mostly_zero(1) => utf16(UTF_16LE),
        _ if bytes.starts_with(&[0xfe, 0xff]) || mostly_zero(0) => utf16(UTF_16BE),
        _ => {
            let text = utf8_or_windows_1252(bytes);
            has_windows_1252 = text.len() != bytes.len();
            Some(text)
        }
    };
    let Some(mut text) = text else {
        refuse!("it starts as UTF-16 or UTF-32 text, but is damaged or cut short");
    };
    text.truncate(text.trim_end_matches(['\0', '\u{1a}']).len());
    // Counting first spares the searches and the copies, which most texts do not need.
    let count =
        |text: &str, holds: fn(u8) -> bool| text.bytes().filter(|&byte| holds(byte)).count();
    if count(&text, |byte| matches!(byte, b'\r' | 0x0c | 0x80..)) > 0 {
        for end in ["\r\r\n", "\r\n", "\r", "\u{c}", "\u{85}", "\u{2028}"] {
            if text.contains(end) {
                text = text.replace(end, "\n");
            }
        }
    }
    let is_binary = |byte: u8| byte.is_ascii_control() && !matches!(byte, b'\t'..=b'\r');
    if count(&text, |byte| byte == b'\n') > MAX_LINES {
        refuse!("it has more lines than the limit of {MAX_LINES}");
    } else if let Some(offset) = text.bytes().position(is_binary) {
        let fault =
            fault!("it holds binary data, not text. Save the matrix as CSV or Matrix Market");
        return Err(fault.on_line(text[..offset].matches('\n').count() + 1).not_a_matrix());
    }
    let text = normalised(text);
    Ok(Text { kind: kind_of_text(&text), text, has_windows_1252 })
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Option<String> {
    let (units, []) = bytes.as_chunks() else { return None };
    units.iter().map(|&code| char::from_u32(unit(code))).collect()
}

/// Decodes UTF-8, and any invalid bytes as Windows-1252. Files that were joined can hold both.
fn utf8_or_windows_1252(bytes: &[u8]) -> String {
    if let Ok(text) = str::from_utf8(bytes) {
        return text.into();
    }
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.extend([chunk.valid(), &WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0]);
    }
    text
}

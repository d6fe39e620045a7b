//! Normalises Unicode text, so that each name has one spelling in every format.

/// Returns the text in normalisation form C, so that an é is the same label whether it was one code
/// point or two. WebAssembly leaves that to JavaScript, which has Unicode's tables already.
pub(super) fn normalised(text: String) -> String {
    if text.is_ascii() {
        return text;
    }
    let text: String = text.chars().filter_map(simplified).collect();
    #[cfg(all(target_arch = "wasm32", feature = "reader"))]
    return js_sys::JsString::from(text).normalize("NFC").into();
    #[cfg(not(all(target_arch = "wasm32", feature = "reader")))]
    unicode_normalization::UnicodeNormalization::nfc(&*text).collect()
}

/// Drops zero-width spaces, and turns other spaces and full-width letters and digits into ASCII. A
/// full-width comma stays, or it would separate cells.
fn simplified(character: char) -> Option<char> {
    let ascii = u32::from(character).checked_sub(0xfee0).and_then(char::from_u32);
    match character {
        '\u{feff}' | '\u{200b}' => None,
        '\u{a0}' | '\u{3000}' => Some(' '),
        _ => ascii
            .filter(|ascii| ascii.is_ascii_alphanumeric() || "+-._".contains(*ascii))
            .or(Some(character)),
    }
}

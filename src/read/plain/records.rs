//! From text to records. A record is a line, or several if a quoted cell holds line breaks.

/// Where a reader stands within a record, as RFC 4180 has it.
#[derive(Clone, Copy, PartialEq)]
enum Position {
    StartOfCell,
    InCell,
    InQuotes,
    /// After a quotation mark that closes the cell, unless another follows.
    AfterQuote,
}

impl Position {
    fn after(self, line: &str, is_separator: &dyn Fn(u8) -> bool) -> Self {
        line.bytes().fold(self, |position, byte| match (position, byte) {
            (Self::InQuotes, b'"') => Self::AfterQuote,
            (Self::InQuotes, _) | (Self::StartOfCell | Self::AfterQuote, b'"') => Self::InQuotes,
            _ if is_separator(byte) => Self::StartOfCell,
            _ => Self::InCell,
        })
    }
}

#[derive(Clone, Copy)]
pub struct Record<'a> {
    /// On which it starts, from 1.
    pub line: usize,
    pub text: &'a str,
    pub is_comment: bool,
    /// Whether a quotation mark in it is never closed, so that it runs to the end of the text.
    pub is_open: bool,
}

/// A mark that ends in a space also matches a line that has nothing after it.
fn is_comment(line: &str, marks: &[String]) -> bool {
    let line = line.trim_start();
    let first = line.as_bytes().first();
    let matches = |mark: &String| line.starts_with(mark) || line.trim_end() == mark.trim_end();
    marks.iter().any(|mark| mark.as_bytes().first() == first && matches(mark))
}

/// Quotes come before comments: a line within quotes is no comment, and a comment opens no quotes.
/// A quoted cell can follow any of the `separators`, of which a space stands for any white space.
pub fn records<'a>(
    text: &'a str,
    separators: &'a [u8],
    marks: &'a [String],
) -> impl Iterator<Item = Record<'a>> + Clone {
    let is_separator = |byte: u8| {
        separators.contains(&byte) || byte.is_ascii_whitespace() && separators.contains(&b' ')
    };
    let (mut lines, mut start) = ((1..).zip(text.split_terminator('\n')), 0);
    std::iter::from_fn(move || {
        let (line, first) = lines.next()?;
        let (is_comment, mut end) = (is_comment(first, marks), start + first.len());
        let mut position = Position::StartOfCell;
        if !is_comment && first.contains('"') {
            position = position.after(first, &is_separator);
        }
        while position == Position::InQuotes
            && let Some((_, next)) = lines.next()
        {
            (position, end) = (position.after(next, &is_separator), end + 1 + next.len());
        }
        let text = &text[std::mem::replace(&mut start, end + 1)..end];
        Some(Record { line, text, is_comment, is_open: position == Position::InQuotes })
    })
}

/// The record up to a comment at its end, if it has one.
pub fn before_comment(record: &str) -> Option<&str> {
    let is_possible = record.contains('#') && !record.contains('"');
    is_possible.then(|| record.split_once(" # ")).flatten().map(|(data, _)| data)
}

/// The separator that Excel's first line "sep=;" declares.
pub fn declared_separator(line: &str) -> Option<char> {
    match line.trim_matches('"').strip_prefix("sep=")?.as_bytes() {
        &[separator] if separator != b'"' => Some(separator.into()),
        _ => None,
    }
}

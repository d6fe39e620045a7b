//! Splits a text into records. A record is a line, or several if a quoted cell holds line breaks.

use crate::{limits::MAX_ROW_CELLS, read::Fault};

/// The state of a CSV parser within a record, following RFC 4180.
#[derive(Clone, Copy, PartialEq)]
enum State {
    StartOfCell,
    InCell,
    InQuotes,
    /// The last quotation mark has closed the cell, unless another follows to escape it.
    AfterQuote,
}

impl State {
    fn after(self, line: &str, is_separator: &dyn Fn(u8) -> bool) -> Self {
        line.bytes().fold(self, |state, byte| match (state, byte) {
            (Self::InQuotes, b'"') => Self::AfterQuote,
            (Self::InQuotes, _) | (Self::StartOfCell | Self::AfterQuote, b'"') => Self::InQuotes,
            _ if is_separator(byte) => Self::StartOfCell,
            _ => Self::InCell,
        })
    }
}

#[derive(Clone, Copy)]
pub struct Record<'a> {
    /// The line on which the record starts, counted from 1.
    pub line: usize,
    pub text: &'a str,
    pub is_comment: bool,
    /// Whether a quotation mark in it is never closed, so that it runs to the end of the text.
    pub has_unclosed_quote: bool,
}

/// A mark that ends in a space also matches a line that has nothing after it.
fn is_comment(line: &str, marks: &[String]) -> bool {
    let line = line.trim_start();
    let first = line.as_bytes().first();
    let matches = |mark: &String| line.starts_with(mark) || line.trim_end() == mark.trim_end();
    marks.iter().any(|mark| mark.as_bytes().first() == first && matches(mark))
}

/// Returns the records. A line within quotes is no comment, and a comment opens no quotes. A quoted
/// cell can follow any of the `separators`, of which a space stands for any white space.
pub fn records<'a>(
    text: &'a str,
    separators: &'a [u8],
    marks: &'a [String],
) -> impl Iterator<Item = Record<'a>> + Clone {
    let is_separator = |byte: u8| {
        separators.contains(&byte) || byte.is_ascii_whitespace() && separators.contains(&b' ')
    };
    let mut lines = (1..).zip(text.split_terminator('\n'));
    let mut start = 0;
    std::iter::from_fn(move || {
        let (line, first) = lines.next()?;
        let is_comment = is_comment(first, marks);
        let mut end = start + first.len();
        let mut state = State::StartOfCell;
        if !is_comment && first.contains('"') {
            state = state.after(first, &is_separator);
        }
        while state == State::InQuotes
            && let Some((_, next)) = lines.next()
        {
            state = state.after(next, &is_separator);
            end += 1 + next.len();
        }
        let text = &text[start..end];
        start = end + 1;
        Some(Record { line, text, is_comment, has_unclosed_quote: state == State::InQuotes })
    })
}

/// Returns the record without its trailing comment, or `None` if it has none.
pub fn before_comment(record: &str) -> Option<&str> {
    let is_possible = record.contains('#') && !record.contains('"');
    is_possible.then(|| record.split_once(" # ")).flatten().map(|(data, _)| data)
}

/// Returns the separator that a first line such as Excel's "sep=;" declares.
pub fn declared_separator(line: &str) -> Option<char> {
    match line.trim_matches('"').strip_prefix("sep=")?.as_bytes() {
        &[separator] if separator != b'"' => Some(separator.into()),
        _ => None,
    }
}

pub(super) fn check_row_length(cells: usize) -> Result<(), Fault> {
    if cells > MAX_ROW_CELLS {
        refuse!("this row has more cells than the limit of {MAX_ROW_CELLS}");
    }
    Ok(())
}

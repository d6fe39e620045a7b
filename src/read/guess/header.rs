//! Guesses whether a list has a header, and what its columns are called.

use super::{Guesser, SAMPLE_SIZE, distinct, is_text, used_columns, width_of, words};
use crate::read::{
    Offer, Row, Syntax,
    number::{as_index, is_numeric},
};

/// Whether the cells are 0, 1, 2 and so on, which pandas writes above columns that have no names.
pub(super) fn is_default_header(row: Row) -> bool {
    let is_sequential =
        row.cells().take(row.width()).zip(0..).all(|(cell, column)| as_index(cell) == Some(column));
    row.width() > 1 && is_sequential
}

/// Whether pandas or R would write this heading above the row numbers.
pub(super) fn is_index_heading(cell: &str) -> bool {
    ["", "index", "Unnamed: 0"].contains(&cell)
}

/// Whether the rows have pandas' default header, and its row numbers from 0 in the first column.
pub(super) fn has_default_index(rows: &[Row]) -> bool {
    let is_sequential =
        rows.iter().skip(1).zip(0..).all(|(row, count)| as_index(row.get(0)) == Some(count));
    is_index_heading(rows[0].get(0)) && is_default_header(rows[0].skip(1)) && is_sequential
}

impl Guesser<'_> {
    /// Whether the first row is a header. Raises a doubt if it could as well be an edge.
    pub(super) fn has_header(&mut self, rows: &[Row]) -> bool {
        let (first, rest) = (rows[0], &rows[1..]);
        let headings = words::normalise_headings(first.cells());
        if rest.is_empty() {
            return words::end_columns(&headings).is_some()
                || first.width() > 2 && !first.filled().any(is_numeric);
        }
        let ends: Vec<usize> = used_columns(rest).into_iter().take(2).collect();
        // pandas leaves the levels of a stacked table unnamed.
        let is_stacked = ends.iter().all(|&end| first.get(end).is_empty());
        if words::end_columns(&headings).is_some() || is_stacked || has_default_index(rows) {
            return true;
        }
        let names = || rest.iter().flat_map(|row| ends.iter().map(|&end| row.get(end)));
        let is_node =
            |&end: &usize| is_numeric(first.get(end)) || names().any(|name| name == first.get(end));
        let is_word_above_numbers = |column: usize| {
            !rest[0].get(column).is_empty()
                && !is_text(rest, column)
                && !is_numeric(first.get(column))
        };
        let is_header = if is_default_header(first)
            && first.get(0) == "0"
            && self.format.syntax == Syntax::Plain
        {
            if is_text(rest, 0) || is_text(rest, 1) {
                return true;
            }
            // The row "0 1 2" could as well be an edge, unless only the other rows have numbers
            // like 2.0.
            let has_point = |row: Row| row.cells().any(|cell| cell.ends_with(".0"));
            let is_written_differently =
                rest.iter().any(|row| has_point(*row)) && !has_point(first);
            let is_repeated = rest.iter().any(|row| row.cells().eq(first.cells()));
            if first.width() == 2
                && !is_written_differently
                && !(is_repeated && self.format.separator == ',')
            {
                return false;
            }
            is_written_differently
        } else if first.get(0) == first.get(1) && !first.get(0).is_empty()
            || ends.iter().any(is_node)
        {
            // A self-loop, a number or a name that recurs below belongs to an edge.
            return false;
        } else if (0..first.width().min(words::MAX_COLUMNS)).any(is_word_above_numbers) {
            return true;
        } else if first.filled().any(is_numeric) || words::sign(first.get(2)).is_some() {
            return false;
        } else if words::is_list_header(&headings) {
            return true;
        } else {
            // The words in the first row occur nowhere else. That suggests a header if other names
            // recur, unless all names follow a pattern such as n1, n2.
            let has_digit =
                |name: &str| name.contains(|character: char| character.is_ascii_digit());
            let names_recur =
                distinct(names().take(SAMPLE_SIZE)).len() < names().take(SAMPLE_SIZE).count();
            names_recur
                && !(first.filled().all(has_digit) && names().take(SAMPLE_SIZE).all(has_digit))
        };
        let (taken, action) = if is_header {
            ("a header", "read it as an edge")
        } else {
            ("an edge", "take it as a header")
        };
        let (line, text) = (first.line, first.quoted());
        let question =
            format!("Line {line}, {text}, could be a header or an edge, and was taken as {taken}.");
        self.report.doubt(question, Offer::new(action, "header", !is_header));
        is_header
    }

    /// Returns the names of the columns, from the header or from a comment such as "# i j re im".
    pub(super) fn guess_headings(&self, header: Option<Row>, rows: &[Row]) -> Vec<String> {
        let width = width_of(rows);
        let Some(header) = header else {
            if words::konect_kind(&self.preamble).is_some() {
                return ["", "", "", "time"].map(String::from).into();
            }
            let in_comment =
                |line: &String| self.headings_in_comment(line).filter(|names| names.len() == width);
            return self.preamble.iter().rev().find_map(in_comment).unwrap_or_default();
        };
        if is_default_header(header.skip(is_index_heading(header.get(0)).into())) {
            return Vec::new();
        }
        // R's header has no cell above the rows' numbers.
        let is_numbered =
            rows.iter().zip(1..).all(|(row, number)| as_index(row.get(0)) == Some(number));
        let corner = (header.len() + 1 == width && is_numbered).then_some("");
        corner.into_iter().chain(header.cells()).map(String::from).collect()
    }

    /// Returns the words of a comment, if some of them are known headings.
    fn headings_in_comment(&self, comment: &str) -> Option<Vec<String>> {
        let text = comment.trim_start_matches(['#', '%', '/', ' ']).trim_start_matches("columns:");
        let separator =
            if text.contains(self.format.separator) { self.format.separator } else { ' ' };
        let names = text.split([separator, '\t']).map(|name| name.trim_matches([' ', ',']));
        let names: Vec<String> = names.filter(|name| !name.is_empty()).map(String::from).collect();
        let headings = words::normalise_headings(&names);
        let after_ends = headings.get(2..).unwrap_or_default();
        let is_header = words::column_named(after_ends, &words::WEIGHTS).is_some()
            || words::complex_parts(after_ends).is_some()
            || words::column_named(after_ends, &["time", "timestamp"]).is_some()
            || words::end_columns(&headings).is_some_and(|(from, to)| from.abs_diff(to) == 1);
        is_header.then_some(names)
    }
}

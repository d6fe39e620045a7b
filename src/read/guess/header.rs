//! Guessing whether a list has a header, and what its columns are called.

use super::{Guesser, SAMPLE, distinct, is_text, used_columns, width_of, words};
use crate::read::{
    Offer, Row, Syntax,
    number::{as_index, is_numeric},
};

/// Whether the cells are 0, 1, 2 and so on, as pandas heads columns that have no names.
pub(super) fn is_default_header(row: Row) -> bool {
    let counts =
        row.cells().take(row.width()).zip(0..).all(|(cell, at)| as_index(cell) == Some(at));
    row.width() > 1 && counts
}

pub(super) fn is_index_heading(cell: &str) -> bool {
    ["", "index", "Unnamed: 0"].contains(&cell)
}

/// Such a header, over pandas' own numbering of the rows.
pub(super) fn has_default_index(rows: &[Row]) -> bool {
    let counts =
        rows.iter().skip(1).zip(0..).all(|(row, count)| as_index(row.get(0)) == Some(count));
    is_index_heading(rows[0].get(0)) && is_default_header(rows[0].skip(1)) && counts
}

impl Guesser<'_> {
    pub(super) fn has_header(&mut self, rows: &[Row]) -> bool {
        let (first, rest) = (rows[0], &rows[1..]);
        let headings = words::headings(first.cells());
        if rest.is_empty() {
            return words::ends(&headings).is_some()
                || first.width() > 2 && !first.filled().any(is_numeric);
        }
        let ends: Vec<usize> = used_columns(rest).into_iter().take(2).collect();
        // pandas leaves the levels of a stacked table unnamed.
        let is_stacked = ends.iter().all(|&end| first.get(end).is_empty());
        if words::ends(&headings).is_some() || is_stacked || has_default_index(rows) {
            return true;
        }
        let names = || rest.iter().flat_map(|row| ends.iter().map(|&end| row.get(end)));
        let is_node =
            |&end: &usize| is_numeric(first.get(end)) || names().any(|name| name == first.get(end));
        let heads_numbers = |at: usize| {
            !rest[0].get(at).is_empty() && !is_text(rest, at) && !is_numeric(first.get(at))
        };
        let header = if is_default_header(first)
            && first.get(0) == "0"
            && self.format.syntax == Syntax::Plain
        {
            if is_text(rest, 0) || is_text(rest, 1) {
                return true;
            }
            // It could as well be an edge, unless the others are written as 2.0.
            let has_point = |row: Row| row.cells().any(|cell| cell.ends_with(".0"));
            let is_unlike = rest.iter().any(|row| has_point(*row)) && !has_point(first);
            let comes_again = rest.iter().any(|row| row.cells().eq(first.cells()));
            if first.width() == 2 && !is_unlike && !(comes_again && self.format.separator == ',') {
                return false;
            }
            is_unlike
        } else if first.get(0) == first.get(1) && !first.get(0).is_empty()
            || ends.iter().any(is_node)
        {
            return false;
        } else if (0..first.width().min(words::MAX_COLUMNS)).any(heads_numbers) {
            return true;
        } else if first.filled().any(is_numeric) || words::sign(first.get(2)).is_some() {
            return false;
        } else if words::is_list_header(&headings) {
            return true;
        } else {
            // Nodes come again and again, and often share a pattern such as n1, n2.
            let has_digit =
                |name: &str| name.contains(|character: char| character.is_ascii_digit());
            let recurs = distinct(names().take(SAMPLE)).len() < names().take(SAMPLE).count();
            recurs && !(first.filled().all(has_digit) && names().take(SAMPLE).all(has_digit))
        };
        let (taken, action) = if header {
            ("a header", "read it as an edge")
        } else {
            ("an edge", "take it as a header")
        };
        let (line, text) = (first.line, first.quoted());
        let question =
            format!("Line {line}, {text}, could be a header or an edge, and was taken as {taken}.");
        self.account.doubt(question, Offer::new(action, "header", !header));
        header
    }

    /// From the header, or from a comment such as "# i j re im".
    pub(super) fn headings(&self, header: Option<Row>, rows: &[Row]) -> Vec<String> {
        let width = width_of(rows);
        let Some(header) = header else {
            let in_comment =
                |line: &String| self.names_in(line).filter(|names| names.len() == width);
            let of_konect = words::konect_kind(&self.preamble).map(|_| ["", "", "", "time"]);
            let of_konect = of_konect.map(|names| names.map(String::from).into());
            return of_konect
                .or(self.preamble.iter().rev().find_map(in_comment))
                .unwrap_or_default();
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

    /// The words of a comment, if some of them are known as headings.
    fn names_in(&self, comment: &str) -> Option<Vec<String>> {
        let text = comment.trim_start_matches(['#', '%', '/', ' ']).trim_start_matches("columns:");
        let separator =
            if text.contains(self.format.separator) { self.format.separator } else { ' ' };
        let names = text.split([separator, '\t']).map(|name| name.trim_matches([' ', ',']));
        let names: Vec<String> = names.filter(|name| !name.is_empty()).map(String::from).collect();
        let headings = words::headings(&names);
        let after_ends = headings.get(2..).unwrap_or_default();
        let is_header = words::column_named(after_ends, &words::WEIGHTS).is_some()
            || words::complex_parts(after_ends).is_some()
            || words::column_named(after_ends, &["time", "timestamp"]).is_some()
            || words::ends(&headings).is_some_and(|(from, to)| from.abs_diff(to) == 1);
        is_header.then_some(names)
    }
}

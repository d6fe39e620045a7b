//! Guesses what stands above the data: titles, a size line, a row of units.

use std::ops::Range;

use super::{Guesser, SAMPLE_SIZE, is_text, width_of, words};
use crate::read::{
    Offer, Row, Syntax,
    number::{as_index, is_dash, is_numeric},
    plain::sections::without_blanks,
};

/// The number of rows at the top that are searched for titles and a header.
const TOP_ROWS: usize = 12;

fn has_word_cell(row: &Row) -> bool {
    row.filled().any(|cell| !is_numeric(cell))
}

/// Whether the row has a number. A dash does not count: it may be a rule, or mean "no unit".
fn has_numbers(row: Row) -> bool {
    row.filled().any(|cell| is_numeric(cell) && !is_dash(cell))
}

impl Guesser<'_> {
    pub(super) fn guess_titles(&mut self, all: &[Row]) {
        if let Some(skip) = self.given.skip {
            self.format.skip = skip;
            return;
        }
        let rows = without_blanks(&all[..all.len().min(SAMPLE_SIZE)]);
        let mut widths: Vec<usize> = rows.iter().map(|row| row.filled().count()).collect();
        widths.sort_unstable();
        let median_width = widths.get(widths.len() / 2).copied().unwrap_or(0);
        self.format.skip = match self.format.syntax {
            Syntax::Tuples => rows.iter().take_while(|row| as_index(row.get(0)).is_none()).count(),
            _ => count_titles(&rows, median_width, self.format.separator == ' '),
        };
    }

    pub(super) fn guess_size_line(&mut self, rows: &[Row]) {
        let certainty =
            || rows.split_first().and_then(|(first, rest)| size_line_certainty(*first, rest));
        self.format.size_line = self.given.size_line.unwrap_or_else(|| match certainty() {
            Some(Certainty::Surely) => true,
            Some(Certainty::Perhaps) => {
                let (line, text) = (rows[0].line, rows[0].quoted());
                let question =
                    format!("Line {line}, {text}, was read as an entry, but could give the size.");
                self.report.doubt(question, Offer::new("take it as the size", "sizeLine", true));
                false
            }
            None => false,
        });
    }

    /// Guesses how many rows of units follow the header, and returns their range within `rows`.
    pub(super) fn guess_unit_rows(&mut self, rows: &[Row], header_rows: usize) -> Range<usize> {
        let guessed = || match rows {
            [head, units, rest @ ..] => {
                header_rows == 1 && has_word_cell(head) && is_units(*head, *units, rest)
            }
            _ => false,
        };
        self.format.unit_rows = self.given.unit_rows.unwrap_or_else(|| guessed().into());
        // At least one row stays, so that there is something to guess from.
        let start = header_rows.min(rows.len());
        start..start.saturating_add(self.format.unit_rows).min(rows.len() - usize::from(start == 0))
    }
}

/// Counts the titles at the top. `median_width` is the median number of non-empty cells in a row.
fn count_titles(rows: &[Row], median_width: usize, is_spaced: bool) -> usize {
    let top = &rows[..rows.len().min(TOP_ROWS)];
    // Rows with words are titles if they stand above a header that names the ends of a list.
    let header = top
        .iter()
        .position(|&row| words::end_columns(&words::normalise_headings(row.cells())).is_some());
    let only_titles_above = |&header: &usize| {
        top[..header]
            .iter()
            .all(|row| has_word_cell(row) && (header < 4 || row.filled().count() != median_width))
    };
    header.filter(only_titles_above).unwrap_or_else(|| {
        (0..top.len())
            .take_while(|&index| is_title(rows[index], &rows[index + 1..], median_width, is_spaced))
            .count()
    })
}

/// Tells a title from a header, which is as wide as the data and stands directly above it.
fn is_title(row: Row, below: &[Row], median_width: usize, is_spaced: bool) -> bool {
    let Some((next, rest)) = below.split_first() else { return false };
    let width = row.filled().count();
    let is_lone_cell = width == 1
        && (median_width > 1 || below.len() > 1)
        && !below.iter().any(|other| other.filled().any(|cell| cell == row.get(0)));
    let has_colon = if is_spaced {
        row.get(width - 1).ends_with(':')
    } else {
        width == 2 && row.get(0).ends_with(':')
    };
    let is_above_header = next.filled().all(|cell| !is_numeric(cell))
        && width.abs_diff(median_width) > 1
        && !is_text(rest, 1);
    // A header may be one cell short, if it has none above the row labels. A square has no labels.
    let has_wrong_width = width > median_width
        || width + 1 < median_width
        || width < median_width && below.len() == median_width;
    let is_prose =
        is_spaced && (has_wrong_width || row.get(width - 1) == "=") && !is_text(below, 1);
    let has_words = has_word_cell(&row) || width == 1 && !has_numbers(row);
    row.is_banner() || has_words && (is_lone_cell || has_colon || is_above_header || is_prose)
}

enum Certainty {
    Surely,
    Perhaps,
}

/// Returns how likely `first` is to be a size line, or `None` if it is not one. Such a line has the
/// number of rows, and then perhaps that of the columns, of the entries, or both.
fn size_line_certainty(first: Row, rest: &[Row]) -> Option<Certainty> {
    let numbers = first.cells().take(first.width().min(4)).map(|cell| cell.parse().ok());
    let numbers: Vec<u64> = numbers.collect::<Option<_>>()?;
    let (&n, width, row_count) = (numbers.first()?, width_of(rest), rest.len() as u64);
    // Trailing empty cells suggest the first row of a table in which empty cells are zeros.
    if first.len() > numbers.len().max(rest.len()) {
        return None;
    } else if n == row_count
        && n == width as u64
        && numbers.len() < width.min(3)
        && numbers.iter().all(|&size| size == n)
    {
        return Some(Certainty::Surely);
    }
    // Otherwise it can only give the size of a list, in which no index exceeds n.
    let mut indices = rest.iter().flat_map(|row| [0, 1].map(|column| as_index(row.get(column))));
    let max_index = indices
        .try_fold(None, |max_index, index| Some(max_index.max(Some(index?))))?
        .filter(|&max_index| max_index <= n)?;
    // Indices that start at 0 must stay below n.
    let has_zero = rest.iter().any(|row| row.get(0) == "0" || row.get(1) == "0");
    let is_table = rest.len() + 1 == width && first.len() >= width;
    match numbers[1..] {
        _ if is_table || has_zero && max_index == n => None,
        [] => Some(Certainty::Surely),
        [second] if second != n && second != row_count => None,
        [second] if width > 2 || second == row_count && second > max_index => {
            Some(Certainty::Surely)
        }
        [_] => (row_count > 3).then_some(Certainty::Perhaps),
        [columns, _] if columns != n => None,
        [_, entries] if entries == row_count && row_count > 2 || width != 3 => {
            Some(Certainty::Surely)
        }
        [_, entries] => (entries > 1 && entries >= row_count / 2).then_some(Certainty::Perhaps),
        _ => None,
    }
}

/// Whether `row` holds units: it has words where the rows below have numbers, and names no node.
fn is_units(head: Row, row: Row, rest: &[Row]) -> bool {
    let stands_over_numbers = |column: usize| {
        !row.get(column).is_empty()
            && rest.first().is_some_and(|next| is_numeric(next.get(column)))
            && !is_text(rest, column)
    };
    let is_node = |name: &str| {
        !name.is_empty()
            && (head.cells().skip(1).any(|cell| cell == name)
                || rest.iter().any(|other| other.get(0) == name || other.get(1) == name))
    };
    // A second level of column labels is no row of units. It comes with two columns of row labels.
    let is_second_level =
        row.width() > 4 && is_text(rest, 1) && row.get(1).is_empty() && head.get(1).is_empty();
    !has_numbers(row)
        && !has_numbers(head)
        && (0..row.width().min(words::MAX_COLUMNS)).any(stands_over_numbers)
        && !is_node(row.get(0))
        && !is_second_level
}

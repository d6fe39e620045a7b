//! Guessing what stands above the data: titles, a size line, a row of units.

use std::ops::Range;

use super::{Guesser, SAMPLE, is_text, width_of, words};
use crate::read::{
    Offer, Row, Syntax,
    number::{as_index, is_dash, is_numeric},
    plain::sections::without_blanks,
};

/// Titles and headers are looked for in this many rows.
const TOP: usize = 12;

fn is_wordy(row: &Row) -> bool {
    row.filled().any(|cell| !is_numeric(cell))
}

/// A dash may as well be a rule, or the unit of a pure number.
fn has_numbers(row: Row) -> bool {
    row.filled().any(|cell| is_numeric(cell) && !is_dash(cell))
}

impl Guesser<'_> {
    pub(super) fn titles(&mut self, all: &[Row]) {
        if let Some(skip) = self.given.skip {
            self.format.skip = skip;
            return;
        }
        let rows = without_blanks(&all[..all.len().min(SAMPLE)]);
        let mut widths: Vec<usize> = rows.iter().map(|row| row.filled().count()).collect();
        widths.sort_unstable();
        let usual = widths.get(widths.len() / 2).copied().unwrap_or(0);
        self.format.skip = match self.format.syntax {
            Syntax::Tuples => rows.iter().take_while(|row| as_index(row.get(0)).is_none()).count(),
            _ => count_titles(&rows, usual, self.format.separator == ' '),
        };
    }

    pub(super) fn size_line(&mut self, rows: &[Row]) {
        let verdict = || rows.split_first().and_then(|(first, rest)| is_size_line(*first, rest));
        self.format.size_line = self.given.size_line.unwrap_or_else(|| match verdict() {
            Some(Verdict::Surely) => true,
            Some(Verdict::Perhaps) => {
                let (line, text) = (rows[0].line, rows[0].quoted());
                let question =
                    format!("Line {line}, {text}, was read as an entry, but could give the size.");
                self.account.doubt(question, Offer::new("take it as the size", "sizeLine", true));
                false
            }
            None => false,
        });
    }

    /// Which of the rows are to be left out under a header of so many.
    pub(super) fn unit_rows(&mut self, rows: &[Row], header: usize) -> Range<usize> {
        let guessed = || match rows {
            [head, units, rest @ ..] => {
                header == 1 && is_wordy(head) && is_units(*head, *units, rest)
            }
            _ => false,
        };
        self.format.unit_rows = self.given.unit_rows.unwrap_or_else(|| guessed().into());
        // At least one row stays, so that there is something to guess from.
        let start = header.min(rows.len());
        start..start.saturating_add(self.format.unit_rows).min(rows.len() - usize::from(start == 0))
    }
}

fn count_titles(rows: &[Row], usual: usize, spaced: bool) -> usize {
    let top = &rows[..rows.len().min(TOP)];
    let is_title = |&index: &usize| {
        let (row, below) = (rows[index], &rows[index + 1..]);
        let Some((next, rest)) = below.split_first() else { return false };
        let words = row.filled().count();
        // A header stands right above its numbers; a title is short of cells, or has a header under it.
        let short = words == 1
            && (usual > 1 || below.len() > 1)
            && !below.iter().any(|other| other.filled().any(|cell| cell == row.get(0)))
            || if spaced {
                row.get(words - 1).ends_with(':')
            } else {
                words == 2 && row.get(0).ends_with(':')
            };
        let headed = next.filled().all(|cell| !is_numeric(cell))
            && words.abs_diff(usual) > 1
            && !is_text(rest, 1);
        let stray = spaced
            && (words > usual
                || words + 1 < usual
                || words < usual && below.len() == usual
                || row.get(words - 1) == "=")
            && !is_text(below, 1);
        row.is_banner()
            || (is_wordy(&row) || words == 1 && !has_numbers(row)) && (short || headed || stray)
    };
    let header = top.iter().position(|&row| words::ends(&words::headings(row.cells())).is_some());
    let only_titles_above = |&header: &usize| {
        top[..header]
            .iter()
            .all(|row| is_wordy(row) && (header < 4 || row.filled().count() != usual))
    };
    header.filter(only_titles_above).unwrap_or_else(|| (0..top.len()).take_while(is_title).count())
}

enum Verdict {
    Surely,
    Perhaps,
}

/// Such a line has the rows, and then perhaps the columns, the number of entries or both.
fn is_size_line(first: Row, rest: &[Row]) -> Option<Verdict> {
    let numbers = first.cells().take(first.width().min(4)).map(|cell| cell.parse().ok());
    let numbers: Vec<u64> = numbers.collect::<Option<_>>()?;
    let (&n, width, count) = (numbers.first()?, width_of(rest), rest.len() as u64);
    // The first row of a table whose empty cells are zeros.
    if first.len() > numbers.len().max(rest.len()) {
        return None;
    } else if n == count
        && n == width as u64
        && numbers.len() < width.min(3)
        && numbers.iter().all(|&size| size == n)
    {
        return Some(Verdict::Surely);
    }
    let mut ids = rest.iter().flat_map(|row| [0, 1].map(|column| as_index(row.get(column))));
    let top = ids.try_fold(None, |top, id| Some(top.max(Some(id?))))?.filter(|&top| top <= n)?;
    // Counted from 0, the nodes end before n.
    let has_zero = rest.iter().any(|row| row.get(0) == "0" || row.get(1) == "0");
    let is_table = rest.len() + 1 == width && first.len() >= width;
    match numbers[1..] {
        _ if is_table || has_zero && top == n => None,
        [] => Some(Verdict::Surely),
        [second] if second != n && second != count => None,
        [second] if width > 2 || second == count && second > top => Some(Verdict::Surely),
        [_] => (count > 3).then_some(Verdict::Perhaps),
        [columns, _] if columns != n => None,
        [_, entries] if entries == count && count > 2 || width != 3 => Some(Verdict::Surely),
        [_, entries] => (entries > 1 && entries >= count / 2).then_some(Verdict::Perhaps),
        _ => None,
    }
}

/// Words where the rows below have numbers, in a row that names no node.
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
    // Two levels of labels come with as many columns of them, and are no units.
    let is_second_level =
        row.width() > 4 && is_text(rest, 1) && row.get(1).is_empty() && head.get(1).is_empty();
    !has_numbers(row)
        && !has_numbers(head)
        && (0..row.width().min(words::MAX_COLUMNS)).any(stands_over_numbers)
        && !is_node(row.get(0))
        && !is_second_level
}

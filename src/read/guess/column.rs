//! One column of a list, and the tests for which roles it could have.

use super::{SAMPLE_SIZE, is_text, words};
use crate::read::{
    Row,
    number::{Notation, as_index},
    plain::cells::column,
    times::is_time,
};

pub(super) struct Column<'a> {
    pub(super) index: usize,
    /// The heading as it is written, or "" if there is none.
    pub(super) name: &'a str,
    /// The non-empty cells.
    pub(super) cells: Vec<&'a str>,
    pub(super) is_text: bool,
}

impl<'a> Column<'a> {
    pub(super) fn new(rows: &[Row<'a>], index: usize, name: &'a str) -> Self {
        Self { index, name, cells: column(rows, index), is_text: is_text(rows, index) }
    }

    /// Whether it holds names, or whole numbers that are not known to be weights or times.
    pub(super) fn could_be_an_end(&self) -> bool {
        let is_numbered = self.cells.iter().take(SAMPLE_SIZE).all(|cell| as_index(cell).is_some());
        let is_weight = words::WEIGHTS.contains(&words::normalise_heading(self.name).as_str());
        self.is_text || is_numbered && !is_weight && !is_time(self.name, &self.cells)
    }

    /// Whether it holds numbers that are not known to be identifiers, categories or times.
    pub(super) fn could_be_weights(&self, is_before_ends: bool) -> bool {
        let numbers = || self.cells.iter().map(|cell| as_index(cell));
        let rises = || numbers().all(|number| number.is_some()) && numbers().is_sorted();
        let is_known =
            words::is_identifier(self.name) || words::is_one_of(self.name, words::CATEGORIES);
        // To the left of the ends, rising whole numbers are an index or a time.
        !(self.is_text || is_known || is_time(self.name, &self.cells) || is_before_ends && rises())
    }

    pub(super) fn marks_undirected_edges(&self) -> bool {
        self.cells.iter().any(|cell| words::means_both_ways(self.name, cell))
    }

    /// Whether it has a negative number, and is more than a column of 1 and −1.
    pub(super) fn has_negative_numbers(&self) -> bool {
        let is_negative =
            |cell: &&str| Notation::DECIMAL_POINT.parse(cell).is_some_and(|z| z.re < 0.0);
        self.cells.iter().any(is_negative) && !words::are_signs("sign", &self.cells)
    }
}

//! Judges everything that a reader does not use: it is known to be harmless, or it raises a doubt.
//!
//! No reader decides that itself. Each hands what it did not use to [`Report::pass_over`]: the
//! rows and columns that a text's options leave out, a network's other attributes and elements, and
//! a file's other parts.

use foldhash::HashSet;

use super::{
    Offer, Report,
    number::{Notation, is_numeric},
    quoted,
    times::is_time,
    words,
};

/// The number of doubts after which leftovers raise no more, since another tells the user nothing.
const MAX_DOUBTS: usize = 6;

pub(super) enum Leftover<'a> {
    /// Something known to be harmless: drawing, description, or a numbering or sum of the data.
    Known,
    /// The non-empty cells of a line above the data. `matches_data_width` says that the first row
    /// of data has as many cells, and ends in a number.
    Title { cells: &'a [&'a str], matches_data_width: bool },
    /// The non-empty cells of a column or an edge attribute, with the weights that were read.
    Values { name: &'a str, cells: &'a [&'a str], weights: &'a [&'a str] },
    /// Another sheet, variable or file that could be a matrix.
    Part,
    /// Anything else.
    Unknown,
}

impl Report {
    /// Records a leftover as ignored, or raises a doubt unless the user's options chose to leave it
    /// out. `what` completes "Ignored …", and `offer` is the reading that would use it.
    pub(super) fn pass_over(&mut self, what: String, leftover: Leftover, offer: Option<Offer>) {
        let given = &self.given;
        let is_chosen = match offer.as_ref().map(|offer| offer.name) {
            Some("skip") => given.skip.is_some(),
            Some("unitRows") => given.unit_rows.is_some(),
            Some("marginRows") => given.margin_rows.is_some(),
            Some("marginColumns") => given.margin_columns.is_some(),
            Some("columns") => given.columns.is_some(),
            Some("weight") => given.weight.is_some(),
            _ => false,
        };
        match leftover.concern().filter(|_| !is_chosen) {
            None => self.ignored.push(what),
            Some(_) if self.doubts.len() >= MAX_DOUBTS => {}
            Some(concern) => self.doubt(format!("Left out {what}, which {concern}."), offer),
        }
    }

    pub(super) fn pass_over_unknown(&mut self, what: impl Into<String>) {
        self.pass_over(what.into(), Leftover::Unknown, None);
    }

    pub(super) fn pass_over_attribute(&mut self, name: &str, cells: &[&str], weights: &[&str]) {
        let what = format!("the attribute {}", quoted(name));
        let offer = Offer::text("take it as the weights", "weight", name);
        self.pass_over(what, Leftover::Values { name, cells, weights }, Some(offer));
    }
}

impl Leftover<'_> {
    /// Returns why the leftover may matter, completing "…, which", or `None` if it is harmless.
    fn concern(&self) -> Option<&'static str> {
        match *self {
            Self::Known => None,
            Self::Title { cells, matches_data_width } => {
                let numbers = cells.iter().filter(|cell| is_numeric(cell)).count();
                let is_like_data = 2 * numbers > cells.len() || matches_data_width && numbers > 0;
                (cells.len() > 1 && is_like_data).then_some("could be data")
            }
            Self::Values { name, cells, weights } => concern_about_values(name, cells, weights),
            Self::Part => Some("could be another matrix"),
            Self::Unknown => Some("could be part of the data"),
        }
    }
}

fn concern_about_values(name: &str, cells: &[&str], weights: &[&str]) -> Option<&'static str> {
    let value = |cell: &&str| Notation::DECIMAL_POINT.parse(cell);
    let all_equal =
        |cells: &[&str], number: f64| cells.iter().all(|cell| value(cell) == Some(number.into()));
    let has_weights = !all_equal(weights, 1.0);
    // A column of words has few distinct ones, so each is tested only once.
    let distinct: HashSet<&str> = cells.iter().copied().collect();
    let is_constant = distinct.len() <= 1;
    let is_negative = |cell: &&str| !is_numeric(cell) && words::sign(cell) == Some(-1.0);
    if words::is_identifier(name) {
        None
    } else if distinct.iter().any(is_negative) {
        Some("holds signs")
    } else if distinct.iter().any(|cell| words::means_both_ways(name, cell)) {
        Some("says that edges count both ways")
    } else if !weights.is_empty() && is_time(name, cells) {
        None
    } else if has_weights {
        let is_harmless = !distinct.iter().any(|cell| value(cell).is_some())
            || is_constant && (!name.is_empty() || all_equal(cells, 0.0) || all_equal(cells, 1.0))
            || cells.iter().map(value).eq(weights.iter().map(value));
        (!is_harmless).then_some("holds numbers too")
    } else {
        // With no other weights, even "3 kg" or a time could be meant as a weight.
        let is_quantity = |cell: &&str| {
            let number = cell.trim_start_matches(['<', '>', '~', '$', '€', '£']);
            value(cell).or(value(&number.trim_end_matches(char::is_alphabetic).trim())).is_some()
        };
        (distinct.iter().any(is_quantity) && !all_equal(cells, 1.0))
            .then_some("could hold the weights. Without it they are all 1")
    }
}

//! The one rule for all that a reader passes over: it is known to be harmless, or it is a doubt.
//!
//! No reader decides that. Each takes what it understands and hands the rest to
//! [`Account::pass_over`]: a text the complement of its options, a network every attribute and
//! element that it did not use, and a file its other parts.

use foldhash::HashSet;

use super::{
    Account, Offer,
    number::{Notation, is_numeric},
    quoted, words,
};

/// Past this many, one more question tells the user nothing.
const MAX_DOUBTS: usize = 6;

pub(super) enum Leftover<'a> {
    /// The format gives it to drawing or description, or it only counts or sums the data.
    Known,
    /// A line above the data, by its filled cells. `fits` if it is as wide as a row that ends in a number.
    Title { cells: &'a [&'a str], fits: bool },
    /// A column or an attribute of the edges, by its filled cells, beside the weights that were taken.
    Values { name: &'a str, cells: &'a [&'a str], weights: &'a [&'a str] },
    /// A sheet, variable or file that is not plainly something else than a matrix.
    Part,
    /// Anything else.
    Unknown,
}

impl Account {
    /// `what` completes "Ignored …", and `offer` is the reading that would take it in.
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
        match leftover.harm().filter(|_| !is_chosen) {
            None => self.ignored.push(what),
            Some(_) if self.doubts.len() >= MAX_DOUBTS => {}
            Some(harm) => self.doubt(format!("Left out {what}, which {harm}."), offer),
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
    fn harm(&self) -> Option<&'static str> {
        match *self {
            Self::Known => None,
            Self::Title { cells, fits } => {
                let numbers = cells.iter().filter(|cell| is_numeric(cell)).count();
                let is_like_data = 2 * numbers > cells.len() || fits && numbers > 0;
                (cells.len() > 1 && is_like_data).then_some("could be data")
            }
            Self::Values { name, cells, weights } => harm_of_values(name, cells, weights),
            Self::Part => Some("could be another matrix"),
            Self::Unknown => Some("could be part of the data"),
        }
    }
}

fn harm_of_values(name: &str, cells: &[&str], weights: &[&str]) -> Option<&'static str> {
    let value = |cell: &&str| Notation::PLAIN.parse(cell);
    let all_equal =
        |cells: &[&str], number: f64| cells.iter().all(|cell| value(cell) == Some(number.into()));
    let has_weights = !all_equal(weights, 1.0);
    // A column of words has few different ones.
    let different: HashSet<&str> = cells.iter().copied().collect();
    let is_constant = different.len() <= 1;
    let is_negative = |cell: &&str| !is_numeric(cell) && words::sign(cell) == Some(-1.0);
    if words::is_identifier(name) {
        None
    } else if different.iter().any(is_negative) {
        Some("holds signs")
    } else if different.iter().any(|cell| words::means_both_ways(name, cell)) {
        Some("says that edges count both ways")
    } else if !weights.is_empty() && words::is_time(name, cells) {
        None
    } else if has_weights {
        let is_harmless = !different.iter().any(|cell| value(cell).is_some())
            || is_constant && (!name.is_empty() || all_equal(cells, 0.0) || all_equal(cells, 1.0))
            || cells.iter().map(value).eq(weights.iter().map(value));
        (!is_harmless).then_some("holds numbers too")
    } else {
        // With no other weights, even "3 kg" or a time could be meant as one.
        let is_quantity = |cell: &&str| {
            let number = cell.trim_start_matches(['<', '>', '~', '$', '€', '£']);
            value(cell).or(value(&number.trim_end_matches(char::is_alphabetic).trim())).is_some()
        };
        (different.iter().any(is_quantity) && !all_equal(cells, 1.0))
            .then_some("could hold the weights. Without it they are all 1")
    }
}

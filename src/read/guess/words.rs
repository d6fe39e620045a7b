//! What headings and comments are known to mean.

use crate::read::plain::cells::Row;

/// Only so many columns of a list are looked at.
pub(super) const MAX_COLUMNS: usize = 64;

/// Names of an edge's two ends, less "node" and "id".
const ENDS: [(&str, &str); 12] = [
    ("source", "target"),
    ("from", "to"),
    ("src", "dst"),
    ("src", "tgt"),
    ("src", "dest"),
    ("source", "destination"),
    ("origin", "destination"),
    ("sender", "receiver"),
    ("pre", "post"),
    ("row", "col"),
    ("row", "column"),
    ("node1", "node2"),
];
/// Headings of the two ends that do not say which is which, so that their order does.
const PARTNERS: [&str; 10] = [
    "resource",
    "consumer",
    "prey",
    "predator",
    "host",
    "parasite",
    "plant",
    "pollinator",
    "regulator",
    "parent",
];
pub(super) const WEIGHTS: [&str; 9] =
    ["weight", "weights", "value", "w", "strength", "count", "re", "real", "x"];
pub(super) const IMAGINARY_PARTS: [&str; 3] = ["im", "imag", "imaginary"];
/// Numbers that are no weights.
pub(super) const NOT_WEIGHTS: [&str; 10] =
    ["id", "key", "time", "timestamp", "date", "year", "label", "type", "index", "layer"];
pub(super) const TOTALS: [&str; 5] = ["total", "totals", "grandtotal", "sum", "sums"];
pub(super) const MEANS: [&str; 2] = ["mean", "average"];
/// What stands beside the flows in a food web or an input–output table.
pub(super) const MARGINS: [&str; 10] = [
    "import",
    "imports",
    "export",
    "exports",
    "input",
    "inputs",
    "output",
    "outputs",
    "biomass",
    "respiration",
];

pub(super) fn heading(cell: &str) -> String {
    let name: String = cell
        .chars()
        .take(100)
        .filter(char::is_ascii_alphanumeric)
        .collect::<String>()
        .to_lowercase();
    let stem = name.trim_end_matches("id").trim_end_matches("node");
    if stem.is_empty() { name } else { stem.to_owned() }
}

pub(super) fn headings(row: Row) -> Vec<String> {
    row.cells().take(MAX_COLUMNS).map(heading).collect()
}

pub(super) fn column_named(headings: &[String], names: &[&str]) -> Option<usize> {
    names.iter().find_map(|name| headings.iter().position(|heading| heading == name))
}

pub(super) fn ends(headings: &[String]) -> Option<(usize, usize)> {
    ENDS.iter()
        .find_map(|&(from, to)| column_named(headings, &[from]).zip(column_named(headings, &[to])))
}

pub(super) fn is_list_header(headings: &[String]) -> bool {
    ends(headings).is_some()
        || column_named(&headings[..headings.len().min(2)], &PARTNERS).is_some()
}

fn words_of(comment: &str) -> impl Iterator<Item = &str> {
    comment.split(|character: char| !character.is_alphabetic()).filter(|word| !word.is_empty())
}

pub(super) fn has_word(comment: &str, words: &[&str]) -> bool {
    words_of(comment).any(|word| words.contains(&word))
}

/// The word with which KONECT says what kind of graph follows: sym, asym or bip.
pub(super) fn konect_kind(preamble: &[String]) -> Option<&str> {
    let comment = preamble.first()?.strip_prefix('%')?;
    let kind =
        comment.split_whitespace().next().filter(|word| ["sym", "asym", "bip"].contains(word));
    kind.filter(|_| comment.split_whitespace().count() <= 3)
}

/// Whether a comment is of the kind that SNAP and KONECT put above an edge list.
pub(super) fn hints_at_edges(comment: &str) -> bool {
    has_word(comment, &["sym", "asym", "bip", "edges", "edge", "edgelist", "fromnodeid", "source"])
        && !has_word(comment, &["matrix"])
}

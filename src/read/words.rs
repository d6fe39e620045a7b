//! What headings, comments and the words in cells are known to mean.

use super::number::as_index;

/// Only so many columns of a list are looked at.
pub(super) const MAX_COLUMNS: usize = 64;

/// Names of an edge's two ends, less "node" and "id".
const ENDS: [(&str, &str); 13] = [
    ("source", "target"),
    ("from", "to"),
    ("src", "dst"),
    ("src", "tgt"),
    ("src", "dest"),
    ("source", "destination"),
    ("origin", "destination"),
    ("sender", "receiver"),
    ("sender", "recipient"),
    ("pre", "post"),
    ("row", "col"),
    ("row", "column"),
    ("node1", "node2"),
];
/// Headings of the two ends that do not say which is which, so that their order does.
const PARTNERS: &str =
    "resource consumer prey predator host parasite plant pollinator regulator parent";
pub(super) const WEIGHTS: [&str; 9] =
    ["weight", "weights", "value", "w", "strength", "count", "re", "real", "x"];
/// Numbers that are never taken as weights, though they may matter.
pub(super) const KINDS: &str = "label type layer sign";
const TIMES: &str = "time timestamp timeset date datetime year month week day hour ts epoch onset";
/// Years, and Unix times from 1990 to 2040 in seconds and in milliseconds.
const ERAS: [std::ops::Range<f64>; 3] = [1900.0..2100.0, 6.3e8..2.2e9, 6.3e11..2.2e12];
/// How the words for a sign begin.
const POSITIVE: &str = "positiv activat stimulat excit promot induc enhanc increas upreg up-reg";
const NEGATIVE: &str =
    "negativ inhib repress suppress inactivat deactivat decreas downreg down-reg";
pub(super) const TOTALS: &str = "total totals grandtotal sum sums";
pub(super) const MEANS: &str = "mean average";
/// What stands beside the flows in a food web or an input–output table.
pub(super) const MARGINS: &str =
    "import imports export exports input inputs output outputs biomass respiration";

/// `words` has spaces between them.
pub(super) fn is_one_of(word: &str, words: &str) -> bool {
    words
        .as_bytes()
        .split(|&byte| byte == b' ')
        .any(|known| known.eq_ignore_ascii_case(word.as_bytes()))
}

pub(super) fn heading(cell: &str) -> String {
    let mut name = cell.chars().take(100).collect::<String>().to_lowercase();
    name = name.replace('ℜ', "re").replace('ℑ', "im");
    name.retain(|character| character.is_ascii_alphanumeric());
    let stem = name.trim_end_matches("id").trim_end_matches("node");
    if stem.is_empty() { name } else { stem.to_owned() }
}

pub(super) fn headings(cells: impl IntoIterator<Item = impl AsRef<str>>) -> Vec<String> {
    cells.into_iter().take(MAX_COLUMNS).map(|cell| heading(cell.as_ref())).collect()
}

pub(super) fn column_named(headings: &[String], names: &[&str]) -> Option<usize> {
    names.iter().find_map(|name| headings.iter().position(|heading| heading == name))
}

pub(super) fn ends(headings: &[String]) -> Option<(usize, usize)> {
    ENDS.iter()
        .find_map(|&(from, to)| column_named(headings, &[from]).zip(column_named(headings, &[to])))
}

pub(super) fn is_list_header(headings: &[String]) -> bool {
    ends(headings).is_some() || headings.iter().take(2).any(|heading| is_one_of(heading, PARTNERS))
}

/// The real and the imaginary part, where two headings differ only by words for them.
pub(super) fn complex_parts(headings: &[String]) -> Option<(usize, usize)> {
    let real = ["real", "reelle", "rel", "re", "r"];
    let imaginary = ["imaginary", "imaginaire", "imaginr", "imag", "img", "im", "i"];
    headings.iter().enumerate().find_map(|(column, heading)| {
        let mut places = real.iter().flat_map(|word| heading.match_indices(word));
        places.find_map(|(start, word)| {
            let (before, after) = (&heading[..start], &heading[start + word.len()..]);
            let partners = imaginary.map(|word| format!("{before}{word}{after}"));
            Some((
                column,
                headings.iter().position(|other| other != "i" && partners.contains(other))?,
            ))
        })
    })
}

pub(super) fn is_imaginary_part(name: &str) -> bool {
    has_word(name, "im imag imaginary")
}

pub(super) fn is_identifier(name: &str) -> bool {
    is_one_of(name, "index suid pmid")
        || words_of(name).last().is_some_and(|last| is_one_of(last, "id key"))
}

/// By its heading, or if it has none by its cells.
pub(super) fn is_time(name: &str, cells: &[&str]) -> bool {
    let name = name.to_lowercase();
    let is_in = |era: &std::ops::Range<f64>| {
        let is_whole = |cell| era.start > 1e4 || as_index(cell).is_some();
        cells
            .iter()
            .all(|cell| cell.parse().is_ok_and(|time| era.contains(&time)) && is_whole(cell))
    };
    match words_of(&name).next() {
        Some(first) if is_one_of(first, TIMES) => true,
        Some(_) if !name.contains("time") && !has_word(&name, "t start end at created") => false,
        _ => ERAS.iter().any(is_in),
    }
}

/// The sign that a word stands for in a signed network.
pub(super) fn sign(word: &str) -> Option<f64> {
    let word = word.to_lowercase();
    let means = |marks: &str, stems: &str| {
        is_one_of(&word, marks) || stems.split(' ').any(|stem| word.starts_with(stem))
    };
    if means("- − -1 -1.0 -| neg minus", NEGATIVE) {
        Some(-1.0)
    } else {
        means("+ 1 +1 1.0 -> pos plus", POSITIVE).then_some(1.0)
    }
}

/// Whether a column holds nothing but signs, and some are negative. Numbers do only under that name.
pub(super) fn are_signs(name: &str, cells: &[&str]) -> bool {
    cells.iter().all(|cell| sign(cell).is_some())
        && cells.iter().any(|cell| sign(cell) == Some(-1.0))
        && (heading(name) == "sign" || cells.iter().all(|cell| cell.parse::<f64>().is_err()))
}

/// Whether a cell under this heading says that its edge has no direction.
pub(super) fn means_both_ways(name: &str, cell: &str) -> bool {
    is_one_of(cell, "undirected mutual bidirectional <->")
        || is_one_of(name, "directed") && is_one_of(cell, "false 0 no")
}

fn words_of(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character: char| !character.is_alphabetic()).filter(|word| !word.is_empty())
}

pub(super) fn has_word(comment: &str, words: &str) -> bool {
    words_of(comment).any(|word| is_one_of(word, words))
}

/// The word with which KONECT says what kind of graph follows: sym, asym or bip.
pub(super) fn konect_kind(preamble: &[String]) -> Option<&str> {
    let comment = preamble.first()?.strip_prefix('%')?;
    let kind =
        comment.split_whitespace().next().filter(|word| ["sym", "asym", "bip"].contains(word));
    kind.filter(|_| comment.split_whitespace().count() <= 3)
}

/// networkx heads an adjacency list with the time.
pub(super) fn declares_adjacency(preamble: &[String]) -> bool {
    preamble.iter().any(|comment| comment.starts_with("# gmt "))
}

/// Whether a comment is of the kind that SNAP and KONECT put above an edge list.
pub(super) fn hints_at_edges(comment: &str) -> bool {
    has_word(comment, "sym asym bip edges edge edgelist fromnodeid source")
        && !has_word(comment, "matrix")
}

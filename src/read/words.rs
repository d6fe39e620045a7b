//! The vocabulary: what headings, comments and the words in cells are known to mean.

/// The most columns of a list that are examined.
pub(super) const MAX_COLUMNS: usize = 64;

/// Pairs of headings for the source and the target, as [`normalise_heading`] normalises them.
const END_HEADINGS: [(&str, &str); 13] = [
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
/// Headings that mark an end but do not say which, so that the order of the columns decides.
const UNORDERED_END_HEADINGS: &str =
    "resource consumer prey predator host parasite plant pollinator regulator parent";
/// Headings of the weights, the preferred one first.
pub(super) const WEIGHTS: [&str; 9] =
    ["weight", "weights", "value", "w", "strength", "count", "re", "real", "x"];
/// Headings of numbers that are never taken as weights, though they may matter.
pub(super) const CATEGORIES: &str = "label type layer sign";
const POSITIVE_STEMS: &str =
    "positiv activat stimulat excit promot induc enhanc increas upreg up-reg";
const NEGATIVE_STEMS: &str =
    "negativ inhib repress suppress inactivat deactivat decreas downreg down-reg";
pub(super) const TOTALS: &str = "total totals grandtotal sum sums";
pub(super) const MEANS: &str = "mean average";
/// Labels of the margins beside the flows in a food web or an input–output table.
pub(super) const MARGINS: &str =
    "import imports export exports input inputs output outputs biomass respiration";

/// Whether `word` is among the space-separated `words`, ignoring ASCII case.
pub(super) fn is_one_of(word: &str, words: &str) -> bool {
    words
        .as_bytes()
        .split(|&byte| byte == b' ')
        .any(|known| known.eq_ignore_ascii_case(word.as_bytes()))
}

/// Keeps the ASCII letters and digits in lower case, and drops a trailing "id" or "node". So
/// "FromNodeId" becomes "from".
pub(super) fn normalise_heading(cell: &str) -> String {
    let mut name = cell.chars().take(100).collect::<String>().to_lowercase();
    name = name.replace('ℜ', "re").replace('ℑ', "im");
    name.retain(|character| character.is_ascii_alphanumeric());
    let stem = name.trim_end_matches("id").trim_end_matches("node");
    if stem.is_empty() { name } else { stem.to_owned() }
}

pub(super) fn normalise_headings(cells: impl IntoIterator<Item = impl AsRef<str>>) -> Vec<String> {
    cells.into_iter().take(MAX_COLUMNS).map(|cell| normalise_heading(cell.as_ref())).collect()
}

/// Returns the column of the first of `names` that is among the headings.
pub(super) fn column_named(headings: &[String], names: &[&str]) -> Option<usize> {
    names.iter().find_map(|name| headings.iter().position(|heading| heading == name))
}

/// Returns the columns of the source and the target, if the headings name both.
pub(super) fn end_columns(headings: &[String]) -> Option<(usize, usize)> {
    END_HEADINGS
        .iter()
        .find_map(|&(from, to)| column_named(headings, &[from]).zip(column_named(headings, &[to])))
}

pub(super) fn is_list_header(headings: &[String]) -> bool {
    end_columns(headings).is_some()
        || headings.iter().take(2).any(|heading| is_one_of(heading, UNORDERED_END_HEADINGS))
}

/// Returns the columns of the real and the imaginary part: two whose headings differ only by the
/// words for those. French and German words have lost their accented letters.
pub(super) fn complex_parts(headings: &[String]) -> Option<(usize, usize)> {
    let real = ["real", "reelle", "rel", "re", "r"];
    let imaginary = ["imaginary", "imaginaire", "imaginr", "imag", "img", "im", "i"];
    headings.iter().enumerate().find_map(|(column, heading)| {
        let mut places = real.iter().flat_map(|word| heading.match_indices(word));
        places.find_map(|(start, word)| {
            let (before, after) = (&heading[..start], &heading[start + word.len()..]);
            let partners = imaginary.map(|word| format!("{before}{word}{after}"));
            let partner =
                headings.iter().position(|other| other != "i" && partners.contains(other));
            Some((column, partner?))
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

/// Returns the sign, 1 or −1, that a word stands for in a signed network.
pub(super) fn sign(word: &str) -> Option<f64> {
    let word = word.to_lowercase();
    let means = |marks: &str, stems: &str| {
        is_one_of(&word, marks) || stems.split(' ').any(|stem| word.starts_with(stem))
    };
    if means("- − -1 -1.0 -| neg minus", NEGATIVE_STEMS) {
        Some(-1.0)
    } else {
        means("+ 1 +1 1.0 -> pos plus", POSITIVE_STEMS).then_some(1.0)
    }
}

/// Whether a column holds only signs, of which some are negative. Numbers count as signs only under
/// the heading "sign".
pub(super) fn are_signs(name: &str, cells: &[&str]) -> bool {
    cells.iter().all(|cell| sign(cell).is_some())
        && cells.iter().any(|cell| sign(cell) == Some(-1.0))
        && (normalise_heading(name) == "sign"
            || cells.iter().all(|cell| cell.parse::<f64>().is_err()))
}

/// Whether a cell under this heading says that its edge has no direction.
pub(super) fn means_both_ways(name: &str, cell: &str) -> bool {
    is_one_of(cell, "undirected mutual bidirectional <->")
        || is_one_of(name, "directed") && is_one_of(cell, "false 0 no")
}

pub(super) fn words_of(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character: char| !character.is_alphabetic()).filter(|word| !word.is_empty())
}

/// Whether `text` contains any of the space-separated `words` as a whole word.
pub(super) fn has_word(text: &str, words: &str) -> bool {
    words_of(text).any(|word| is_one_of(word, words))
}

/// Returns the word with which a KONECT file declares its kind of graph: sym, asym or bip.
pub(super) fn konect_kind(preamble: &[String]) -> Option<&str> {
    let comment = preamble.first()?.strip_prefix('%')?;
    let kind =
        comment.split_whitespace().next().filter(|word| ["sym", "asym", "bip"].contains(word));
    kind.filter(|_| comment.split_whitespace().count() <= 3)
}

/// Whether the comments have the time stamp that networkx writes above an adjacency list.
pub(super) fn declares_adjacency(preamble: &[String]) -> bool {
    preamble.iter().any(|comment| comment.starts_with("# gmt "))
}

/// Whether a comment is of the kind that SNAP and KONECT put above an edge list.
pub(super) fn hints_at_edges(comment: &str) -> bool {
    has_word(comment, "sym asym bip edges edge edgelist fromnodeid source")
        && !has_word(comment, "matrix")
}

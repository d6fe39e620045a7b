//! Recognises and compares the names of nodes, rows and columns.

use foldhash::HashSet;

use super::number::{as_index, is_decimal, is_numeric};

/// Whether the cells of a row or a column are names rather than numbers, by a majority vote. A cell
/// that could be either, such as 4I, 2E3 or NA, has no vote.
pub(super) fn are_names<'a>(cells: impl IntoIterator<Item = &'a str>) -> bool {
    let could_be_either = |cell: &str| {
        cell.bytes().all(|byte| byte.is_ascii_alphanumeric())
            && cell.bytes().any(|byte| byte.is_ascii_alphabetic())
    };
    let vote = |cell: &str| match is_numeric(cell) {
        _ if cell.is_empty() => 0,
        false => 1,
        true => -isize::from(!could_be_either(cell)),
    };
    cells.into_iter().map(vote).sum::<isize>() > 0
}

/// Returns a name in lower case and without trailing full stops and commas. Two spellings of one
/// name in a list most often differ by those.
pub(super) fn folded(name: &str) -> String {
    name.trim_end_matches(['.', ',']).to_lowercase()
}

/// Returns the key by which a table's labels are compared. It drops letter case, and what R and
/// MATLAB change to make a valid identifier: punctuation, and an x before a digit.
pub(super) fn label_key(label: &str) -> String {
    if let Some(number) = as_index(label) {
        return number.to_string();
    } else if is_decimal(label) {
        return label.into();
    }
    let letters = label.chars().filter(|character| character.is_alphanumeric());
    let name: String = letters.flat_map(char::to_lowercase).collect();
    let is_number = |rest: &&str| rest.starts_with(|next: char| next.is_ascii_digit());
    name.strip_prefix('x').filter(is_number).map_or_else(|| name.clone(), str::to_owned)
}

pub(super) fn label_keys<'a>(labels: impl Iterator<Item = &'a str>) -> HashSet<String> {
    labels.map(label_key).collect()
}

/// Whether the labels count up from 0 or 1, as "0 1 2", "V1 V2 V3" and "[,1] [,2]" do.
pub(super) fn are_sequential(labels: &[impl AsRef<str>]) -> bool {
    let number =
        |label: &str| label_key(label).trim_start_matches(['v', 'a', 'r']).parse::<usize>().ok();
    let counts_from = |first| {
        labels.iter().zip(first..).all(|(label, count)| number(label.as_ref()) == Some(count))
    };
    counts_from(0) || counts_from(1)
}

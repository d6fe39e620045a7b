//! Guessing what parts the cells of a line.

use super::number::is_numeric;

/// The separator is judged on this many lines.
const SAMPLE: usize = 200;
/// In a file this short, titles may outnumber the data, so the last line has a say of its own.
const FEW_LINES: usize = 6;

/// A space stands for any run of white space.
pub(super) fn guess_separator(body: &str) -> u8 {
    let unquoted = |line: &str| line.split('"').step_by(2).collect::<Vec<_>>().join("q");
    let sample: Vec<String> = body.lines().take(SAMPLE).map(unquoted).collect();
    let most = |holds: fn(&str) -> bool| {
        let by_last_line =
            sample.len() < FEW_LINES && sample.last().is_some_and(|line| holds(line));
        by_last_line || 2 * sample.iter().filter(|line| holds(line)).count() > sample.len()
    };
    if most(has_parting_tab) && !most(|line| line.contains(",\t") || line.contains(";\t")) {
        let mixed = sample.iter().any(|line| line.split('\t').any(is_several_numbers));
        if mixed { b' ' } else { b'\t' }
    } else if most(|line| line.contains(';')) {
        b';'
    } else if most(|line| line.contains('|')) {
        b'|'
    } else if most(|line| line.contains(',') && !has_only_decimal_commas(line)) {
        b','
    } else {
        b' '
    }
}

/// A leading tab may be only an indent.
fn has_parting_tab(line: &str) -> bool {
    line.trim().contains('\t') || line.starts_with('\t') && !line.contains([',', ';', ' '])
}

/// As in "1 2<tab>3": where spaces part numbers too, tabs are just more white space.
fn is_several_numbers(cell: &str) -> bool {
    cell.split_whitespace().nth(1).is_some()
        && !is_numeric(cell.trim())
        && cell.split_whitespace().all(is_numeric)
}

/// As in "0,5 1,5": there are several words, and every comma is inside a number.
fn has_only_decimal_commas(line: &str) -> bool {
    let is_number = |word: &str| {
        let parts = if word.ends_with(['j', 'i', ')']) { 2 } else { 1 };
        word.matches(',').count() <= parts && word.trim_matches(',') == word && is_numeric(word)
    };
    line.split_whitespace().nth(1).is_some()
        && line.split_whitespace().filter(|word| word.contains(',')).all(is_number)
}

//! Recognises a column or an attribute of times, so that it is not taken for weights.

use std::ops::Range;

use super::{
    number::as_index,
    words::{has_word, is_one_of, words_of},
};

const TIME_HEADINGS: &str =
    "time timestamp timeset date datetime year month week day hour ts epoch onset";
const YEARS: Range<f64> = 1900.0..2100.0;
/// Unix times from 1990 to 2040, in seconds and in milliseconds.
const UNIX_TIMES: [Range<f64>; 2] = [6.3e8..2.2e9, 6.3e11..2.2e12];

/// Decides by the heading. If there is none, or it only hints at a time, the values decide.
pub(super) fn is_time(name: &str, cells: &[&str]) -> bool {
    let name = name.to_lowercase();
    let all_within = |range: &Range<f64>| {
        cells.iter().all(|cell| cell.parse().is_ok_and(|time| range.contains(&time)))
    };
    let are_years = || all_within(&YEARS) && cells.iter().all(|cell| as_index(cell).is_some());
    match words_of(&name).next() {
        Some(first) if is_one_of(first, TIME_HEADINGS) => true,
        Some(_) if !name.contains("time") && !has_word(&name, "t start end at created") => false,
        _ => are_years() || UNIX_TIMES.iter().any(all_within),
    }
}

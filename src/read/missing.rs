//! Handles missing values: NA, NaN, and codes such as −999.

use super::{
    Content, Fault, Offer, Report, count,
    number::{Notation, is_missing},
};
use crate::matrix::Entry;

const USUAL_CODES: [f64; 10] =
    [-99.0, -99.9, -999.0, -999.9, -9999.0, -99_999.0, -999_999.0, 999.0, 9999.0, 99_999.0];
/// A usual code is suspect only if it is more than this many times every other entry of its sign.
const OUTLIER_FACTOR: f64 = 3.0;

/// Removes the entries that match the user's codes, and NaN on the diagonal. NaN elsewhere is
/// refused unless the codes include it. A number that looks like a code raises a doubt.
pub(super) fn resolve(content: &mut Content, report: &mut Report) -> Result<(), Fault> {
    let codes = &report.given.missing.clone().unwrap_or_default()[..];
    let offer = |code: &str| {
        let more = [codes, &[code.into()]].concat();
        Offer::list(&format!("take every {code} as 0"), "missing", &more)
    };
    let numbers: Vec<_> =
        codes.iter().filter_map(|code| Notation::DECIMAL_POINT.parse(code)).collect();
    let entries = || content.directed.iter().chain(&content.undirected);
    let mut unknown = entries().filter(|entry| entry.value.is_nan()).peekable();
    if unknown.peek().is_some() && !codes.iter().any(|code| is_missing(code)) {
        if let Some(Entry { row, col, .. }) = unknown.find(|entry| entry.row != entry.col) {
            report.doubt("A missing entry may mean that there is no edge.", offer("NA"));
            let fault = fault!("the entry at row {}, column {} is NaN", row + 1, col + 1);
            return Err(content.first_missing.take().unwrap_or(fault));
        }
        report.doubt("The diagonal has missing entries (NA or NaN), which were taken as 0.", None);
    }
    let before = content.directed.len() + content.undirected.len();
    for list in [&mut content.directed, &mut content.undirected] {
        list.retain(|entry| !entry.value.is_nan() && !numbers.contains(&entry.value));
    }
    let dropped = before - content.directed.len() - content.undirected.len();
    if dropped > 0 {
        report.note(format!("Took {} as 0.", count(dropped, "missing value", "missing values")));
    }

    let values = || content.directed.iter().chain(&content.undirected).map(|entry| entry.value.re);
    let is_suspect = |&code: &f64| {
        let mut others = values().filter(|&value| value != code).peekable();
        others.peek().is_some()
            && values().any(|value| value == code)
            && others.all(|value| value / code < 1.0 / OUTLIER_FACTOR)
    };
    if let Some(code) = USUAL_CODES.into_iter().find(is_suspect) {
        let question =
            format!("{code} was read as a number, but may be a code for a missing value.");
        report.doubt(question, offer(&code.to_string()));
    }
    Ok(())
}

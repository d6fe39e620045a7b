//! Guesses which two columns of a list hold the ends (source and target) of its edges.
//!
//! Most nodes occur as both a source and a target, so those columns have many names in common.

use std::collections::BTreeMap;

use foldhash::HashSet;

use super::{column::Column, distinct};
use crate::read::names::are_sequential;

/// The most rows that are compared. They are spread evenly over the list.
const MAX_COMPARED_ROWS: usize = 100_000;
/// The most columns that are tried as an end.
const MAX_CANDIDATES: usize = 12;

/// The indices of two columns.
type Pair = [usize; 2];

/// Returns a pair of columns with far more names in common than the `default` pair, if any.
pub(super) fn better_pair(columns: &[Column], default: Pair) -> Option<Pair> {
    let find = |index: usize| columns.iter().find(|column| column.index == index);
    let is_text = |index| find(index).is_some_and(|column| column.is_text);
    let cells = |index| find(index).map_or(&[][..], |column| &column.cells);
    let candidates = columns.iter().filter(|column| column.could_be_an_end());
    let candidates: Vec<_> = candidates.take(MAX_CANDIDATES).map(|column| column.index).collect();
    let mut pairs = possible_pairs(&candidates, is_text);
    pairs.retain(|pair| !pair.iter().all(|index| default.contains(index)));
    if pairs.is_empty() {
        return None;
    }

    let step = columns[0].cells.len().div_ceil(MAX_COMPARED_ROWS);
    let mut names = BTreeMap::<usize, HashSet<&str>>::new();
    for &index in default.iter().chain(&candidates) {
        names.entry(index).or_insert_with(|| distinct(cells(index).iter().copied().step_by(step)));
    }
    let common = |[one, other]: Pair| names[&one].intersection(&names[&other]).count();
    let larger = |[one, other]: Pair| names[&one].len().max(names[&other].len());
    let overlap = |pair| common(pair) as f64 / larger(pair) as f64;
    // The sides of a bipartite graph share no names, while two columns of categories or of small
    // counts do. So both default columns are replaced only if one has too few names to be an end.
    let name_count = |index| if candidates.contains(&index) { names[&index].len() } else { 0 };
    let fewest = name_count(default[0]).min(name_count(default[1]));
    // A first column that numbers the rows overlaps the node numbers by chance, so another pair
    // need only beat it. That does not hold for a pair that would make self-loops, as a tree's
    // parents and its small weights would.
    let has_loops = |[one, other]: Pair| cells(one).iter().zip(cells(other)).any(|(a, b)| a == b);
    let has_row_numbers = columns.len() > 3 && are_sequential(&columns[0].cells);
    let required_ratio = |pair| if has_row_numbers && !has_loops(pair) { 1.0 } else { 2.0 };
    pairs.retain(|&pair| {
        let keeps_one = pair.iter().any(|index| default.contains(index));
        if is_text(pair[0]) {
            common(pair) > 2 * common(default) && (keeps_one || larger(pair) > fewest.max(2))
        } else {
            common(pair) > 2
                && overlap(pair) >= 0.5
                && overlap(pair) > required_ratio(pair) * overlap(default)
                && (keeps_one || fewest < 2)
        }
    });
    // Names win over numbers, and a tie goes to the leftmost pair.
    pairs.into_iter().rev().max_by_key(|&pair| (is_text(pair[0]), common(pair)))
}

/// Returns the pairs of `candidates` in which both columns hold names, or both hold numbers.
fn possible_pairs(candidates: &[usize], is_text: impl Fn(usize) -> bool) -> Vec<Pair> {
    let mut pairs = Vec::new();
    for (position, &first) in candidates.iter().enumerate() {
        for &second in &candidates[position + 1..] {
            // Weights can be small whole numbers too, so numbered ends must be adjacent, or have
            // only one column of text between them.
            let is_near = second == first + 1 || second == first + 2 && is_text(first + 1);
            if is_text(first) == is_text(second) && (is_text(first) || is_near) {
                pairs.push([first, second]);
            }
        }
    }
    pairs
}

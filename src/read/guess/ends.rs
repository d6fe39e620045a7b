//! Guessing which two columns of a list are the ends of its edges: those that share their names.

use std::collections::BTreeMap;

use foldhash::HashSet;

use super::{SAMPLE, distinct, roles::Column, words};
use crate::read::{number::as_index, plain::table::only_count};

/// So many rows, evenly spread, and so many columns are compared.
const COMPARED: (usize, usize) = (100_000, 12);

fn could_be_an_end(column: &&Column) -> bool {
    let is_numbered = column.cells.iter().take(SAMPLE).all(|cell| as_index(cell).is_some());
    let is_weight = words::WEIGHTS.contains(&words::heading(column.name).as_str());
    column.is_text || is_numbered && !is_weight && !words::is_time(column.name, &column.cells)
}

/// A pair of columns that shares its names far better than the `usual` pair does.
pub(super) fn better_pair(columns: &[Column], usual: [usize; 2]) -> Option<[usize; 2]> {
    let is_text = |at: usize| columns.iter().any(|column| column.at == at && column.is_text);
    let candidates = || columns.iter().filter(could_be_an_end).take(COMPARED.1).map(|own| own.at);
    let mut rivals = Vec::new();
    for (first, second) in candidates().flat_map(|at| candidates().map(move |other| (at, other))) {
        // Weights can be small whole numbers too, so numbered ends have no numbers between them.
        let is_near = second == first + 1 || second == first + 2 && is_text(first + 1);
        let is_alike = if is_text(first) { is_text(second) } else { !is_text(second) && is_near };
        if first < second && is_alike && !(usual.contains(&first) && usual.contains(&second)) {
            rivals.push([first, second]);
        }
    }
    if rivals.is_empty() {
        return None;
    }

    let step = columns[0].cells.len().div_ceil(COMPARED.0);
    let mut names =
        BTreeMap::<usize, HashSet<&str>>::from(usual.map(|at| (at, HashSet::default())));
    for own in columns.iter().filter(|own| usual.contains(&own.at) || could_be_an_end(own)) {
        names.insert(own.at, distinct(own.cells.iter().copied().step_by(step)));
    }
    let shared = |[one, other]: [usize; 2]| names[&one].intersection(&names[&other]).count();
    let most = |[one, other]: [usize; 2]| names[&one].len().max(names[&other].len());
    let share = |pair| shared(pair) as f64 / most(pair) as f64;
    // The sides of a bipartite graph share no names, while two columns of kinds or of small counts
    // do. So both usual columns give way only if one of them has too few names to be an end.
    let count = |at| if candidates().any(|own| own == at) { names[&at].len() } else { 0 };
    let fewest = count(usual[0]).min(count(usual[1]));
    // A first column that only counts shares many numbers by chance. So do a tree's parents and its
    // small weights, but those would make loops.
    let cells = |at| columns.iter().filter(move |own| own.at == at).flat_map(|own| &own.cells);
    let has_loops = |[one, other]: [usize; 2]| cells(one).zip(cells(other)).any(|(a, b)| a == b);
    let is_indexed = columns.len() > 3 && only_count(&columns[0].cells);
    let lead = |pair| if is_indexed && !has_loops(pair) { 1.0 } else { 2.0 };
    rivals.retain(|&pair| {
        let keeps_one = pair.iter().any(|at| usual.contains(at));
        if is_text(pair[0]) {
            shared(pair) > 2 * shared(usual) && (keeps_one || most(pair) > fewest.max(2))
        } else {
            let shares_most = shared(pair) > 2 && share(pair) >= 0.5;
            shares_most && share(pair) > lead(pair) * share(usual) && (keeps_one || fewest < 2)
        }
    });
    rivals.into_iter().rev().max_by_key(|&pair| (is_text(pair[0]), shared(pair)))
}

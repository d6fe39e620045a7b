//! The contour lines of a table of values, by marching squares.
//!
//! That is the two-dimensional case of Lorensen and Cline, Computer Graphics 21, 163 (1987).

use std::collections::{BTreeMap, BTreeSet};

/// A side of a cell that the contour crosses, as the indices of its ends. The end below the level
/// comes first.
type Side = (usize, usize);

/// Traces the contours at `level` in a square table with `side` points to a row. Each line is a
/// list of (column, row), and is closed unless it leaves the table.
pub(crate) fn contours(table: &[f64], side: usize, level: f64) -> Vec<Vec<(f64, f64)>> {
    // Every line has the low values on the same hand, so each crossed side has at most one
    // successor.
    let mut successor = BTreeMap::<Side, Side>::new();
    for cell in (0..side - 1).flat_map(|row| row * side..(row + 1) * side - 1) {
        let corners = [cell, cell + 1, cell + side + 1, cell + side];
        let corner = |index: usize| corners[index % 4];
        let is_low = |index: usize| table[corner(index)] < level;
        // At a saddle the mean decides whether the two low corners are joined.
        let joined = corners.iter().map(|&index| table[index]).sum::<f64>() < 4.0 * level;
        for exit in (0..4).filter(|&index| is_low(index) && !is_low(index + 1)) {
            let turns = if joined { [1, 2, 3] } else { [3, 2, 1] };
            let mut entries = turns.into_iter().map(|turn| exit + turn);
            if let Some(entry) = entries.find(|&index| !is_low(index) && is_low(index + 1)) {
                successor
                    .insert((corner(exit), corner(exit + 1)), (corner(entry + 1), corner(entry)));
            }
        }
    }

    let crossing = |(low, high): Side| {
        let share = (level - table[low]) / (table[high] - table[low]);
        let between = |low: usize, high: usize| low as f64 + share * (high as f64 - low as f64);
        (between(low % side, high % side), between(low / side, high / side))
    };
    // `collect` would sort first, and so add another sorting routine to the WebAssembly module.
    let mut reached = BTreeSet::<Side>::new();
    reached.extend(successor.values());
    let (within, on_border): (Vec<Side>, Vec<Side>) =
        successor.keys().partition(|side| reached.contains(side));
    let follow = |start: Side| {
        let sides = std::iter::successors(Some(start), |side| successor.remove(side));
        Some(sides.map(crossing).collect::<Vec<_>>()).filter(|line| line.len() > 1)
    };
    on_border.into_iter().chain(within).filter_map(follow).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn tabulate(height: impl Fn(f64, f64) -> f64) -> Vec<f64> {
        (0..41 * 41).map(|cell| height(f64::from(cell % 41), f64::from(cell / 41))).collect()
    }

    #[test]
    fn two_cones_give_a_closed_circle_and_an_arc_that_leaves_the_table() {
        let distance = |x: f64, y: f64| (x - 25.3).hypot(y - 20.1).min(x.hypot(y));
        let lines = contours(&tabulate(distance), 41, 9.5);
        let closed: Vec<_> = lines.iter().map(|line| line.first() == line.last()).collect();
        assert_eq!(closed, [false, true]);
        assert!(lines.concat().iter().all(|&(x, y)| (distance(x, y) - 9.5).abs() < 0.02));
    }

    #[test]
    fn a_saddle_gives_two_lines_that_keep_to_their_own_sides() {
        for level in [-0.1, 0.1] {
            let lines = contours(&tabulate(|x, y| (x - 20.5) * (y - 20.5)), 41, level);
            assert_eq!(lines.len(), 2);
            for line in lines {
                assert!(line.iter().all(|point| (point.0 < 20.5) == (line[0].0 < 20.5)));
            }
        }
    }
}

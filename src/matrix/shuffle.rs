//! Rewires a network at random, while each node keeps its diagonal entry and its numbers of links
//! in, out and both ways. Maslov and Sneppen, Science 296, 910 (2002).
//!
//! Links store only a seed, so the order in which random numbers are drawn here is frozen.

use std::collections::HashSet;

use num_complex::Complex64;

use super::{Entry, Matrix, Random, random::Purpose};
use crate::error::Error;

/// In each round, every link proposes one swap and is the partner in about one more.
const ROUNDS: usize = 5;

/// A link with its forward and backward weights, which move with it. The backward weight of a
/// one-way link is 0.
struct Link {
    ends: [u32; 2],
    weights: [Complex64; 2],
}

/// The pairs of nodes that have a link, whichever way it goes.
type Joined = HashSet<(u32, u32)>;

fn pair(one: u32, other: u32) -> (u32, u32) {
    (one.min(other), one.max(other))
}

pub(crate) fn shuffled(matrix: &Matrix, seed: u32) -> Result<Matrix, Error> {
    let (mut entries, mut one_way, mut two_way) = (Vec::new(), Vec::new(), Vec::new());
    for &entry in matrix.entries() {
        let back = matrix.get(entry.col, entry.row);
        let link = Link { ends: [entry.row, entry.col], weights: [entry.value, back] };
        if entry.row == entry.col {
            entries.push(entry);
        } else if back == Complex64::ZERO {
            one_way.push(link);
        } else if entry.row < entry.col {
            two_way.push(link);
        }
    }
    let mut joined: Joined =
        one_way.iter().chain(&two_way).map(|link| pair(link.ends[0], link.ends[1])).collect();
    let mut random = Purpose::Shuffle.random(seed);
    for _ in 0..ROUNDS {
        swap_ends(&mut one_way, &mut joined, &mut random);
        // Either end of a two-way link may be the one that is swapped.
        for link in two_way.iter_mut().filter(|_| random.below(2) == 0) {
            link.ends.reverse();
            link.weights.reverse();
        }
        swap_ends(&mut two_way, &mut joined, &mut random);
    }
    for Link { ends: [from, to], weights: [out, back] } in one_way.into_iter().chain(two_way) {
        entries.push(Entry { row: from, col: to, value: out });
        entries.push(Entry { row: to, col: from, value: back });
    }
    Matrix::new(matrix.n(), entries)
}

/// Turns a → b and c → d into a → d and c → b, unless that would join a node to itself or a pair twice.
fn swap_ends(links: &mut [Link], joined: &mut Joined, random: &mut Random) {
    for first in 0..links.len() {
        let second = random.below(links.len() as u32) as usize;
        let ([a, b], [c, d]) = (links[first].ends, links[second].ends);
        if a == d || c == b || joined.contains(&pair(a, d)) || joined.contains(&pair(c, b)) {
            continue;
        }
        joined.remove(&pair(a, b));
        joined.remove(&pair(c, d));
        joined.extend([pair(a, d), pair(c, b)]);
        (links[first].ends[1], links[second].ends[1]) = (d, b);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::matrix::{ensemble::Ensemble, network::RandomNetwork};

    /// Returns each node's diagonal entry, and its numbers of links only out, only in, and both
    /// ways.
    fn degrees(matrix: &Matrix) -> Vec<(Complex64, [u32; 3])> {
        let mut nodes: Vec<_> =
            (0..matrix.n() as u32).map(|node| (matrix.get(node, node), [0; 3])).collect();
        for &Entry { row, col, .. } in matrix.entries().iter().filter(|one| one.row != one.col) {
            if matrix.get(col, row) == Complex64::ZERO {
                nodes[row as usize].1[0] += 1;
                nodes[col as usize].1[1] += 1;
            } else {
                nodes[row as usize].1[2] += 1;
            }
        }
        nodes
    }

    /// Returns each weight together with the opposite one.
    fn weights(matrix: &Matrix) -> Vec<[u64; 2]> {
        let both = |entry: &Entry| [entry.value, matrix.get(entry.col, entry.row)];
        let mut all: Vec<_> =
            matrix.entries().iter().map(|entry| both(entry).map(|one| one.re.to_bits())).collect();
        all.sort_unstable();
        all
    }

    #[test]
    fn degrees_diagonal_and_weights_stay_while_groups_are_mixed() {
        let network = RandomNetwork {
            degree: 4.0,
            reciprocity: 0.4,
            disorder: 1.0,
            spread: 1.0,
            diagonal: 1.0,
            groups: 1.0,
            ..RandomNetwork::default()
        };
        for seed in 0..10 {
            let given = Ensemble::Random(network).sample(600, seed).unwrap();
            let mixed = shuffled(&given, seed).unwrap();
            assert_eq!((degrees(&mixed), weights(&mixed)), (degrees(&given), weights(&given)));
            let crosses = |entry: &&Entry| (entry.row < 300) != (entry.col < 300);
            let share = mixed.entries().iter().filter(crosses).count() as f64 / 2400.0;
            assert!((share - 0.5).abs() < 0.05, "{share}");
        }
    }

    #[test]
    fn a_full_matrix_and_an_empty_one_have_nothing_to_swap() {
        for matrix in [Matrix::table([[1.0, 2.0], [3.0, 4.0]]), Matrix::table([[0.0; 3]; 3])] {
            assert_eq!(shuffled(&matrix, 1).unwrap(), matrix);
        }
    }
}

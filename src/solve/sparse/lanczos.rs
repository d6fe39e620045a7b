//! Two-sided Lanczos: the matrix, less its outlier, reduced to three diagonals.
//!
//! Right and left vectors should be biorthogonal, but rounding undoes that. The loss is watched,
//! and repaired only when it passes a bound: Day, SIAM J. Matrix Anal. Appl. 18, 566 (1997).

use bytemuck::{cast_slice, cast_slice_mut};
use num_complex::Complex64;

use super::operator::Operator;
use crate::{
    matrix::Random,
    solve::{
        eigen::Report,
        krylov::vectors::{centre, dot, dots, normalise, subtract},
        lanes::Lane,
    },
};

/// The loss that is let through, against the root of the pairing. Ten times as much saves a tenth
/// of the repairs, and makes the eigenvalues twenty times less accurate.
const MAX_LOSS: f64 = 1e-6;
/// If left†·right of unit vectors falls below this, the process has all but broken down.
const MIN_PAIRING: f64 = 1e-8;

/// Each diagonal entry, with the product of the two entries that join it to the one before.
pub(super) type Tridiagonal = Vec<[Complex64; 2]>;

/// The vectors of one side, one after another.
struct Basis {
    lanes: Vec<Lane>,
    /// Lanes to a vector.
    length: usize,
    /// A random sum of all but the newest, against which the other side's loss shows.
    mix: Vec<Lane>,
}

impl Basis {
    fn row(&self, index: usize) -> &[Lane] {
        &self.lanes[index * self.length..][..self.length]
    }

    /// The vectors before `first`, and the `COUNT` from there on.
    fn split<const COUNT: usize>(&mut self, first: usize) -> (&[Lane], [&mut [Lane]; COUNT]) {
        let (old, new) = self.lanes.split_at_mut(first * self.length);
        let mut new = new.chunks_exact_mut(self.length);
        (old, std::array::from_fn(|_| new.next().unwrap_or_default()))
    }
}

struct Process {
    /// Right, then left.
    sides: [Basis; 2],
    /// left†·right of each pair.
    pairings: Vec<Complex64>,
}

impl Process {
    /// Takes `ROWS` old vectors, from `start`, out of the `COUNT` from `first`, on both sides.
    /// Returns the shares on the right.
    fn project<const ROWS: usize, const COUNT: usize>(
        &mut self,
        start: usize,
        first: usize,
    ) -> [[Complex64; COUNT]; ROWS] {
        let [right, left] = &mut self.sides;
        let length = right.length;
        let ((old_right, right), (old_left, left)) = (right.split(first), left.split(first));
        let [old_right, old_left] = [old_right, old_left]
            .map(|old| std::array::from_fn(|row| &old[(start + row) * length..][..length]));
        let shares = |duals: [&[Lane]; ROWS],
                      vectors: &[&mut [Lane]; COUNT],
                      turn: fn(Complex64) -> Complex64| {
            let dots = dots::<Complex64, ROWS, COUNT>(
                duals,
                std::array::from_fn(|column| &*vectors[column]),
            );
            std::array::from_fn(|row| dots[row].map(|dot| dot / turn(self.pairings[start + row])))
        };
        let (on_right, on_left) = (
            shares(old_left, &right, |pairing| pairing),
            shares(old_right, &left, |pairing| pairing.conj()),
        );
        subtract(left, old_left, on_left);
        subtract(right, old_right, on_right);
        on_right
    }

    /// Cleans the two newest pairs, which begin at `first`, of all the older ones.
    fn repair(&mut self, first: usize) {
        // Two rows at a time is what the registers hold.
        for start in (1..first).step_by(2) {
            self.project::<2, 2>(start - 1, first);
        }
        if first % 2 == 1 {
            self.project::<1, 2>(first - 1, first);
        }
    }

    fn loss(&self, step: usize) -> f64 {
        let [right, left] = &self.sides;
        dot::<Complex64>(&left.mix, right.row(step))
            .norm()
            .max(dot::<Complex64>(&right.mix, left.row(step)).norm())
    }

    /// Makes the pair of unit length, and returns the right one's length and their pairing.
    fn normalise(&mut self, step: usize) -> (f64, Complex64) {
        let [length, _] = self.sides.each_mut().map(|side| normalise(side.split::<1>(step).1[0]));
        (length, dot(self.sides[1].row(step), self.sides[0].row(step)))
    }
}

/// It takes two vectors of memory for each row of the matrix. None at a breakdown.
///
/// The vectors are complex even for a real matrix. Real ones cost less a step, but come so much
/// nearer to breaking down that at N = 1000 the retries use up the gain.
pub(super) fn tridiagonalise(
    matrix: &Operator,
    random: &mut Random,
    report: Report,
) -> Option<Tridiagonal> {
    let n = matrix.n;
    let mut noise = || random.uniform() - 0.5;
    let sides = [(); 2].map(|()| {
        let mut lanes = vec![Lane::ZERO; n * n];
        lanes[..n].fill_with(|| Lane::from_array([noise(), noise()]));
        Basis { lanes, length: n, mix: vec![Lane::ZERO; n] }
    });
    let mut process = Process { sides, pairings: Vec::with_capacity(n) };
    let mut rows = Vec::with_capacity(n);
    for step in 0..n - 1 {
        for side in &mut process.sides {
            centre::<Complex64>(cast_slice_mut(side.split::<1>(step).1[0]));
        }
        let (mut below, mut pairing) = process.normalise(step);
        if step > 3 && process.loss(step) > MAX_LOSS * pairing.norm().sqrt() {
            process.repair(step - 1);
            let (shrinkage, repaired) = process.normalise(step);
            (below, pairing) = (below * shrinkage, repaired);
            report((step as f64 / n as f64).powi(2));
        }
        process.pairings.push(Some(pairing).filter(|pairing| pairing.norm() > MIN_PAIRING)?);

        let share: Complex64 =
            (2.0 * noise() / process.pairings[step.saturating_sub(2)].norm().sqrt()).into();
        for (side, is_left) in process.sides.iter_mut().zip([false, true]) {
            if step > 1 {
                subtract([&mut side.mix], [&side.lanes[(step - 2) * n..]], [[share]]);
            }
            let [vector, image] = side.split(step).1;
            let apply = if is_left {
                Operator::apply_adjoint::<Complex64>
            } else {
                Operator::apply::<Complex64>
            };
            apply(matrix, cast_slice(vector), cast_slice_mut(image));
        }
        let mut project = || match step {
            0 => [[Complex64::ZERO], process.project::<1, 1>(0, 1)[0]],
            _ => process.project::<2, 1>(step - 1, step + 1),
        };
        // Twice, since the first pass can cancel most of the vector.
        let ([[above], [diagonal]], [[more_above], [more_diagonal]]) = (project(), project());
        rows.push([diagonal + more_diagonal, (above + more_above) * below]);
    }
    Some(rows)
}

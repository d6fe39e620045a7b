//! The right and left vectors of two-sided Lanczos, and how they are kept biorthogonal.
//!
//! Rounding destroys biorthogonality. The loss is monitored, and the vectors are rebiorthogonalised
//! only when it passes a bound: Day, SIAM J. Matrix Anal. Appl. 18, 566 (1997).

use std::{array::from_fn, ops::Range};

use bytemuck::{cast_slice, cast_slice_mut};

use super::operator::Operator;
use crate::{
    matrix::Random,
    solve::{
        krylov::vectors::{centre, dot, dots, normalise, subtract},
        simd::lanes::{Lane, Scalar},
    },
};

/// If left†·right of unit vectors falls below this, the process has all but broken down.
const MIN_PIVOT: f64 = 1e-8;

/// The left or the right vectors, stored one after another.
struct Basis {
    packets: Vec<Lane>,
    /// The number of packets in a vector.
    length: usize,
    /// A random combination of the older vectors. Its product with a new vector of the other side
    /// estimates the loss of biorthogonality.
    sketch: Vec<Lane>,
}

impl Basis {
    fn vector(&self, index: usize) -> &[Lane] {
        &self.packets[index * self.length..][..self.length]
    }

    /// Returns the vectors before `first`, and the `COUNT` from there on.
    fn split<const COUNT: usize>(&mut self, first: usize) -> (&[Lane], [&mut [Lane]; COUNT]) {
        let (old, new) = self.packets.split_at_mut(first * self.length);
        let mut new = new.chunks_exact_mut(self.length);
        (old, from_fn(|_| new.next().unwrap_or_default()))
    }
}

/// Both bases, which together hold 2n vectors. A pair is the left and the right vector of one
/// index.
pub(super) struct Bases<'a, T> {
    matrix: &'a Operator,
    right: Basis,
    left: Basis,
    /// The pivot left†·right of each accepted pair, by which the projections divide.
    pivots: Vec<T>,
    /// How many pairs the sketches include.
    sketched: usize,
    random: Random,
}

impl<'a, T: Scalar> Bases<'a, T> {
    /// Starts with a random first pair.
    pub(super) fn new(matrix: &'a Operator, mut random: Random) -> Self {
        let (n, length) = (matrix.n, matrix.n.div_ceil(T::PER_LANE));
        let [right, left] = [(); 2].map(|()| {
            let mut packets = vec![Lane::ZERO; n * length];
            cast_slice_mut(&mut packets)[..2 * n / T::PER_LANE]
                .fill_with(|| random.uniform() - 0.5);
            Basis { packets, length, sketch: vec![Lane::ZERO; length] }
        });
        Self { matrix, right, left, pivots: Vec::with_capacity(n), sketched: 0, random }
    }

    /// Returns left†·right for the vectors with these indices.
    pub(super) fn product(&self, left: usize, right: usize) -> T {
        dot(self.left.vector(left), self.right.vector(right))
    }

    /// Projects the outlier's uniform vector out of a pair, and scales both vectors to length 1.
    /// Returns the length that the right one had.
    pub(super) fn normalise(&mut self, index: usize) -> f64 {
        let [length, _] = [&mut self.right, &mut self.left].map(|side| {
            let [vector] = side.split(index).1;
            centre::<T>(&mut cast_slice_mut(vector)[..self.matrix.n]);
            normalise(vector)
        });
        length
    }

    /// Makes the next pair from this one, by A on the right and A† on the left.
    pub(super) fn extend(&mut self, index: usize) {
        let [right, image] = self.right.split(index).1;
        let [left, adjoint_image] = self.left.split(index).1;
        self.matrix.apply::<T>(cast_slice(right), cast_slice_mut(image));
        self.matrix.apply_adjoint::<T>(cast_slice(left), cast_slice_mut(adjoint_image));
    }

    /// Accepts a block of one or two pairs as finished. Returns `None` at a breakdown.
    pub(super) fn accept(&mut self, block: Range<usize>) -> Option<()> {
        if block.len() == 2 {
            self.biorthogonalise_block(block.start);
        }
        for index in block {
            let pivot = self.product(index, index);
            self.pivots.push((pivot.abs() > MIN_PIVOT).then_some(pivot)?);
        }
        Some(())
    }

    /// Recombines two left vectors, so that each is orthogonal to the other's right vector.
    fn biorthogonalise_block(&mut self, first: usize) {
        let [[a, b], [c, d]] = [first, first + 1]
            .map(|left| [first, first + 1].map(|right| self.product(left, right).conj().factor()));
        let [xs, ys] = self.left.split(first).1;
        for (x, y) in xs.iter_mut().zip(ys.iter_mut()) {
            (*x, *y) = (T::times(*x, d) - T::times(*y, b), T::times(*y, a) - T::times(*x, c));
        }
        normalise(xs);
        normalise(ys);
    }

    /// Makes each vector of the next pair orthogonal to its own predecessor, so that the two are a
    /// well-conditioned basis of their block. Returns the right vector's coefficient.
    pub(super) fn orthogonalise_next(&mut self, index: usize) -> T {
        let [coefficient, _] = [&mut self.right, &mut self.left].map(|side| {
            let [vector, next] = side.split(index).1;
            let coefficient = dot(vector, next);
            subtract([next], [vector], [[coefficient]]);
            coefficient
        });
        coefficient
    }

    /// Projects the `old` pairs out of pair `next`. `record` receives each old index with the right
    /// vector's coefficient.
    pub(super) fn project(
        &mut self,
        old: Range<usize>,
        next: usize,
        record: &mut dyn FnMut(usize, T),
    ) {
        self.project_all::<2, 1>(old, next, record);
    }

    /// Projects all older pairs out of the newest two or three, from which the recurrence goes on.
    pub(super) fn rebiorthogonalise(&mut self, newest: Range<usize>) {
        let old = 0..newest.start;
        // A group has as many old pairs as the registers hold.
        if T::IS_REAL {
            self.project_all::<4, 2>(old.clone(), newest.start, &mut |_, _| {});
        } else {
            self.project_all::<2, 2>(old.clone(), newest.start, &mut |_, _| {});
        }
        if newest.len() == 3 {
            self.project(old, newest.end - 1, &mut |_, _| {});
        }
    }

    fn project_all<const GROUP: usize, const COUNT: usize>(
        &mut self,
        old: Range<usize>,
        first: usize,
        record: &mut dyn FnMut(usize, T),
    ) {
        let ungrouped = old.end - old.len() % GROUP;
        for start in (old.start..ungrouped).step_by(GROUP) {
            let coefficients = self.project_group::<GROUP, COUNT>(start, first);
            for (index, coefficients) in (start..).zip(coefficients) {
                record(index, coefficients[0]);
            }
        }
        for index in ungrouped..old.end {
            record(index, self.project_group::<1, COUNT>(index, first)[0][0]);
        }
    }

    /// Projects the `OLD` pairs from `start` out of the `COUNT` pairs from `first`. Returns the
    /// right vectors' coefficients.
    fn project_group<const OLD: usize, const COUNT: usize>(
        &mut self,
        start: usize,
        first: usize,
    ) -> [[T; COUNT]; OLD] {
        let length = self.right.length;
        let (old_right, right) = self.right.split::<COUNT>(first);
        let (old_left, left) = self.left.split::<COUNT>(first);
        let [old_right, old_left]: [[_; OLD]; 2] =
            [old_right, old_left].map(|old| from_fn(|i| &old[(start + i) * length..][..length]));
        let on_right = dots::<T, OLD, COUNT>(old_left, from_fn(|i| &*right[i]));
        let on_left = dots::<T, OLD, COUNT>(old_right, from_fn(|i| &*left[i]));
        let pivots = &self.pivots[start..];
        let on_right = from_fn(|i| on_right[i].map(|dot| dot / pivots[i]));
        subtract(left, old_left, from_fn(|i| on_left[i].map(|dot| dot / pivots[i].conj())));
        subtract(right, old_right, on_right);
        on_right
    }

    /// Estimates how far pair `index` is from biorthogonal to the first `count` pairs. `count` must
    /// not decrease from call to call.
    pub(super) fn loss(&mut self, index: usize, count: usize) -> f64 {
        for old in self.sketched..count {
            let weight = (2.0 * self.random.uniform() - 1.0) / self.pivots[old].abs().sqrt();
            for side in [&mut self.right, &mut self.left] {
                subtract([&mut side.sketch], [&side.packets[old * side.length..]], [[weight]]);
            }
        }
        self.sketched = count;
        let loss = |side: &Basis, other: &Basis| dot::<T>(&other.sketch, side.vector(index)).abs();
        loss(&self.right, &self.left).max(loss(&self.left, &self.right))
            / self.pivot_modulus(index - 1).sqrt()
    }

    /// Returns how far pair `index` is from biorthogonal to the last two of the first `count`
    /// pairs. Rebiorthogonalising corrects the loss against older pairs, but this part ends up in
    /// the eigenvalues.
    pub(super) fn local_loss(&self, index: usize, count: usize) -> f64 {
        let Some(first) = count.checked_sub(2) else { return 0.0 };
        let local_loss = |side: &Basis, other: &Basis| {
            let old = [other.vector(first), other.vector(first + 1)];
            let [[earlier], [later]] = dots::<T, 2, 1>(old, [side.vector(index)]);
            (earlier.abs() / self.pivot_modulus(first).sqrt())
                .max(later.abs() / self.pivot_modulus(first + 1).sqrt())
        };
        local_loss(&self.right, &self.left).max(local_loss(&self.left, &self.right))
    }

    /// Returns |left†·right| of an accepted pair.
    pub(super) fn pivot_modulus(&self, index: usize) -> f64 {
        self.pivots[index].abs()
    }
}

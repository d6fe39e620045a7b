//! The right and left vectors of two-sided Lanczos, and how they are kept biorthogonal.
//!
//! Rounding undoes biorthogonality. The loss is watched, and repaired only when it passes a bound:
//! Day, SIAM J. Matrix Anal. Appl. 18, 566 (1997).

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
const MIN_PAIRING: f64 = 1e-8;

/// The vectors of one side, one after another.
struct Basis {
    lanes: Vec<Lane>,
    /// Lanes to a vector.
    length: usize,
    /// A random sum of the older vectors, against which the other side's loss shows.
    mix: Vec<Lane>,
}

impl Basis {
    fn vector(&self, index: usize) -> &[Lane] {
        &self.lanes[index * self.length..][..self.length]
    }

    /// The vectors before `first`, and the `COUNT` from there on.
    fn split<const COUNT: usize>(&mut self, first: usize) -> (&[Lane], [&mut [Lane]; COUNT]) {
        let (old, new) = self.lanes.split_at_mut(first * self.length);
        let mut new = new.chunks_exact_mut(self.length);
        (old, from_fn(|_| new.next().unwrap_or_default()))
    }
}

/// It takes two vectors of memory for each row of the matrix.
pub(super) struct Bases<'a, T> {
    matrix: &'a Operator,
    right: Basis,
    left: Basis,
    /// left†·right of each pair that has been accepted.
    pairings: Vec<T>,
    /// How many pairs the mixes hold.
    mixed: usize,
    random: Random,
}

impl<'a, T: Scalar> Bases<'a, T> {
    /// The first pair is noise.
    pub(super) fn new(matrix: &'a Operator, mut random: Random) -> Self {
        let (n, length) = (matrix.n, matrix.n.div_ceil(T::PER_LANE));
        let [right, left] = [(); 2].map(|()| {
            let mut lanes = vec![Lane::ZERO; n * length];
            cast_slice_mut(&mut lanes)[..2 * n / T::PER_LANE].fill_with(|| random.uniform() - 0.5);
            Basis { lanes, length, mix: vec![Lane::ZERO; length] }
        });
        Self { matrix, right, left, pairings: Vec::with_capacity(n), mixed: 0, random }
    }

    /// left†·right of any two vectors.
    pub(super) fn product(&self, left: usize, right: usize) -> T {
        dot(self.left.vector(left), self.right.vector(right))
    }

    /// Rids a pair of the outlier's vector and makes it of unit length. Returns the right one's length.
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
        let ([right, image], [left, adjoint_image]) =
            (self.right.split(index).1, self.left.split(index).1);
        self.matrix.apply::<T>(cast_slice(right), cast_slice_mut(image));
        self.matrix.apply_adjoint::<T>(cast_slice(left), cast_slice_mut(adjoint_image));
    }

    /// Accepts a block of one or two pairs as done. None at a breakdown.
    pub(super) fn accept(&mut self, block: Range<usize>) -> Option<()> {
        if block.len() == 2 {
            self.uncouple(block.start);
        }
        for index in block {
            let pairing = self.product(index, index);
            self.pairings.push((pairing.abs() > MIN_PAIRING).then_some(pairing)?);
        }
        Some(())
    }

    /// Recombines two left vectors, so that each is orthogonal to the other's right vector.
    fn uncouple(&mut self, first: usize) {
        let [[a, b], [c, d]] = [first, first + 1]
            .map(|left| [first, first + 1].map(|right| self.product(left, right).conj().factor()));
        let [xs, ys] = self.left.split(first).1;
        for (x, y) in xs.iter_mut().zip(ys.iter_mut()) {
            (*x, *y) = (T::times(*x, d) - T::times(*y, b), T::times(*y, a) - T::times(*x, c));
        }
        normalise(xs);
        normalise(ys);
    }

    /// Makes each vector of the next pair orthogonal to its own predecessor, so that the two span
    /// their block well. Returns the share on the right.
    pub(super) fn set_apart(&mut self, index: usize) -> T {
        let [share, _] = [&mut self.right, &mut self.left].map(|side| {
            let [vector, next] = side.split(index).1;
            let share = dot(vector, next);
            subtract([next], [vector], [[share]]);
            share
        });
        share
    }

    /// Takes the `old` pairs out of the next one. `record` hears of each share on the right.
    pub(super) fn project(
        &mut self,
        old: Range<usize>,
        next: usize,
        record: &mut dyn FnMut(usize, T),
    ) {
        self.project_all::<2, 1>(old, next, record);
    }

    /// Takes all older pairs out of the newest two or three, from which the recurrence goes on.
    pub(super) fn repair(&mut self, newest: Range<usize>) {
        let old = 0..newest.start;
        // As many old pairs at a time as the registers hold.
        if T::PER_LANE == 2 {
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
            let shares = self.project_group::<GROUP, COUNT>(start, first);
            (start..).zip(shares).for_each(|(index, shares)| record(index, shares[0]));
        }
        for index in ungrouped..old.end {
            record(index, self.project_group::<1, COUNT>(index, first)[0][0]);
        }
    }

    /// Takes the `OLD` pairs from `start` out of the `COUNT` from `first`. Returns the right shares.
    fn project_group<const OLD: usize, const COUNT: usize>(
        &mut self,
        start: usize,
        first: usize,
    ) -> [[T; COUNT]; OLD] {
        let length = self.right.length;
        let ((old_right, right), (old_left, left)) =
            (self.right.split::<COUNT>(first), self.left.split::<COUNT>(first));
        let [old_right, old_left]: [[_; OLD]; 2] =
            [old_right, old_left].map(|old| from_fn(|i| &old[(start + i) * length..][..length]));
        let on_right = dots::<T, OLD, COUNT>(old_left, from_fn(|i| &*right[i]));
        let on_left = dots::<T, OLD, COUNT>(old_right, from_fn(|i| &*left[i]));
        let pairings = &self.pairings[start..];
        let on_right = from_fn(|i| on_right[i].map(|dot| dot / pairings[i]));
        subtract(left, old_left, from_fn(|i| on_left[i].map(|dot| dot / pairings[i].conj())));
        subtract(right, old_right, on_right);
        on_right
    }

    /// How far a pair is from biorthogonal to the first `count`, which must not fall from call to call.
    pub(super) fn loss(&mut self, index: usize, count: usize) -> f64 {
        for old in self.mixed..count {
            let weight = (2.0 * self.random.uniform() - 1.0) / self.pairings[old].abs().sqrt();
            for side in [&mut self.right, &mut self.left] {
                subtract([&mut side.mix], [&side.lanes[old * side.length..]], [[weight]]);
            }
        }
        self.mixed = count;
        let loss = |side: &Basis, other: &Basis| dot::<T>(&other.mix, side.vector(index)).abs();
        loss(&self.right, &self.left).max(loss(&self.left, &self.right))
            / self.pairing(index - 1).sqrt()
    }

    /// How far it is from biorthogonal to the last two of those. A repair puts right the loss against
    /// older pairs, but this part of it ends up in the eigenvalues.
    pub(super) fn leak(&self, index: usize, count: usize) -> f64 {
        let Some(first) = count.checked_sub(2) else { return 0.0 };
        let leak = |side: &Basis, other: &Basis| {
            let old = [other.vector(first), other.vector(first + 1)];
            let [[earlier], [later]] = dots::<T, 2, 1>(old, [side.vector(index)]);
            (earlier.abs() / self.pairing(first).sqrt())
                .max(later.abs() / self.pairing(first + 1).sqrt())
        };
        leak(&self.right, &self.left).max(leak(&self.left, &self.right))
    }

    /// |left†·right| of an accepted pair.
    pub(super) fn pairing(&self, index: usize) -> f64 {
        self.pairings[index].abs()
    }
}

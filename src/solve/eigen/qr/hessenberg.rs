//! Reduction to Hessenberg form by reflections P = 1 − vv†.
//!
//! PAP = A − v·zᵀ − y·v†, where z = Aᵀ·conj(v) and y = Av − (zᵀv)·v. One pass over the matrix
//! applies a reflection and gathers the z and y of the next.
//!
//! Golub and Van Loan, *Matrix Computations*, section 7.4.

use bytemuck::{cast_slice, cast_slice_mut};

use super::columns::Columns;
use crate::solve::{
    eigen::Report,
    lanes::{Lane, Scalar},
};

/// A column whose squares sum to less is taken as 0, before they underflow.
const NEGLIGIBLE: f64 = 1e-280;

struct Reflection {
    v: Vec<Lane>,
    y: Vec<Lane>,
    z: Vec<Lane>,
}

pub(super) fn reduce<T: Scalar>(matrix: &mut Columns<T>, report: Report) {
    let n = matrix.n;
    let blank = || Reflection {
        v: vec![Lane::ZERO; matrix.height],
        y: vec![Lane::ZERO; matrix.height],
        z: vec![Lane::ZERO; matrix.height],
    };
    let (mut last, mut next) = (blank(), blank());
    for k in 0..n {
        start_column(matrix, k, &last, &mut next);
        if T::PER_LANE == 2 {
            pass::<T, 2>(matrix, k, &last, &mut next);
        } else {
            pass::<T, 1>(matrix, k, &last, &mut next);
        }
        let (v, z) = (cast_slice::<_, T>(&next.v), cast_slice::<_, T>(&next.z));
        let inner = (k + 1..n).fold(T::zero(), |sum, j| sum + z[j] * v[j]).factor();
        next.y.iter_mut().zip(&next.v).for_each(|(y, &v)| *y -= T::times(v, inner));
        std::mem::swap(&mut last, &mut next);
        report(1.0 - (1.0 - k as f64 / n as f64).powf(2.4));
    }
}

/// Applies the last reflection to column `k`, and finds the v that clears it below the subdiagonal.
fn start_column<T: Scalar>(
    matrix: &mut Columns<T>,
    k: usize,
    last: &Reflection,
    next: &mut Reflection,
) {
    let n = matrix.n;
    let [column] = matrix.group(k, 0, n.div_ceil(T::PER_LANE) + 1);
    let (z, w) =
        (cast_slice::<_, T>(&last.z)[k].factor(), cast_slice::<_, T>(&last.v)[k].conj().factor());
    for ((a, &v), &y) in column.iter_mut().zip(&last.v).zip(&last.y) {
        *a -= T::times(v, z) + T::times(y, w);
    }
    next.v.fill(Lane::ZERO);
    next.y.fill(Lane::ZERO);
    let Some((head, tail)) = cast_slice_mut::<_, T>(column)[k + 1..n].split_first_mut() else {
        return;
    };
    let tail_squares: f64 = tail.iter().map(|a| a.squared()).sum();
    if tail_squares > NEGLIGIBLE {
        let (size, length) = (head.abs(), (head.squared() + tail_squares).sqrt());
        let image = if size > NEGLIGIBLE { *head / size * length } else { length.into() };
        let scale = (length * (length + size)).sqrt().recip();
        let v = &mut cast_slice_mut::<_, T>(&mut next.v)[k + 1..];
        v[0] = (*head + image) * scale;
        v[1..].iter_mut().zip(&*tail).for_each(|(v, &a)| *v = a * scale);
        *head = -image;
    }
    tail.fill(T::zero());
}

/// The columns right of `k`, `WIDTH` at a time: as many as the registers have room for.
#[inline(never)]
fn pass<T: Scalar, const WIDTH: usize>(
    matrix: &mut Columns<T>,
    k: usize,
    last: &Reflection,
    next: &mut Reflection,
) {
    let (n, length) = (matrix.n, matrix.n.div_ceil(T::PER_LANE));
    // Above this lane both v are 0, which halves the work there.
    let top = k / T::PER_LANE;
    let (v, y, next_v, next_y) =
        (&last.v[..length], &last.y[..length], &next.v[..length], &mut next.y[..length]);
    let groups = (n - k - 1).div_ceil(WIDTH);
    for group in 0..groups {
        // To and fro, so that a pass begins with the columns that the last one left in the cache.
        let first = k + 1 + WIDTH * if k.is_multiple_of(2) { group } else { groups - 1 - group };
        let entry = |vector: &[Lane], offset: usize| cast_slice::<_, T>(vector)[first + offset];
        let w: [_; WIDTH] = std::array::from_fn(|offset| entry(&last.v, offset).conj().factor());
        let next_w: [_; WIDTH] = std::array::from_fn(|offset| entry(&next.v, offset).factor());
        let columns = matrix.group::<WIDTH>(first, 0, length);
        for i in 0..top.min(length) {
            let (y, mut sum) = (y[i], next_y[i]);
            for j in 0..WIDTH {
                let a = columns[j][i] - T::times(y, w[j]);
                columns[j][i] = a;
                sum += T::times(a, next_w[j]);
            }
            next_y[i] = sum;
        }
        let z: [_; WIDTH] = std::array::from_fn(|offset| entry(&last.z, offset).factor());
        let mut dots = [T::Dot::default(); WIDTH];
        for i in top..length {
            let (v, y, next_v, mut sum) = (v[i], y[i], next_v[i], next_y[i]);
            for j in 0..WIDTH {
                let a = columns[j][i] - (T::times(v, z[j]) + T::times(y, w[j]));
                columns[j][i] = a;
                dots[j] = T::add_to_dot(dots[j], next_v, a);
                sum += T::times(a, next_w[j]);
            }
            next_y[i] = sum;
        }
        cast_slice_mut::<_, T>(&mut next.z)[first..][..WIDTH].copy_from_slice(&dots.map(T::total));
    }
}

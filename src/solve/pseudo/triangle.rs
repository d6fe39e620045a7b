//! The factor R of the RQ factorisation of H − λ, for a Hessenberg matrix H. It is upper
//! triangular, and has the same singular values.

use bytemuck::{cast, cast_slice, cast_slice_mut};
use num_complex::Complex64;

use crate::solve::{
    krylov::vectors::{dots, subtract},
    simd::lanes::{Lane, Scalar},
};

/// The number of columns that are solved for in one pass, which is as many as the registers hold.
const BLOCK: usize = 4;

pub(super) struct Triangle {
    /// The columns above the diagonal, one after another: column j has j entries.
    above: Vec<Lane>,
    /// The reciprocals of the diagonal entries.
    reciprocals: Vec<Complex64>,
    /// The column that the rotations carry along.
    carried: Vec<Lane>,
}

fn column_start(col: usize) -> usize {
    col * col.saturating_sub(1) / 2
}

impl Triangle {
    pub(super) fn new(n: usize) -> Self {
        Self {
            above: vec![Lane::ZERO; column_start(n)],
            reciprocals: vec![Complex64::ZERO; n],
            carried: vec![Lane::ZERO; n],
        }
    }

    pub(super) fn n(&self) -> usize {
        self.reciprocals.len()
    }

    /// Returns a column's entries above the diagonal. Past the last column there are none.
    pub(super) fn column(&self, col: usize) -> &[Complex64] {
        let rest = self.above.get(column_start(col)..).unwrap_or_default();
        cast_slice(rest.get(..col).unwrap_or_default())
    }

    /// Back-substitutes with the diagonal block that begins at row `first`.
    pub(super) fn solve_diagonal_block(&self, first: usize, parts: &mut [Complex64]) {
        for col in (0..parts.len()).rev() {
            parts[col] *= self.reciprocals[first + col];
            let (solved, entries) = (parts[col], &self.column(first + col)[first..]);
            for (part, entry) in parts.iter_mut().zip(entries) {
                *part -= entry * solved;
            }
        }
    }

    /// Factorises H − `shift`. Givens rotations of adjacent columns, from the last to the first,
    /// zero the subdiagonal.
    pub(super) fn factorise(&mut self, hessenberg: &[Complex64], shift: Complex64) {
        let n = self.n();
        let given = |col: usize| &hessenberg[col * (col + 3) / 2..][..col + 2];
        let carried = cast_slice_mut::<_, Complex64>(&mut self.carried);
        carried.copy_from_slice(&given(n - 1)[..n]);
        carried[n - 1] -= shift;
        for col in (1..n).rev() {
            let left = given(col - 1);
            let (below, diagonal) = (left[col], cast::<_, Complex64>(self.carried[col]));
            let length = (below.norm_sqr() + diagonal.norm_sqr()).sqrt();
            // The phase of a column is free, and is chosen so that the cosine is real.
            let size = diagonal.norm_sqr().sqrt();
            let phase = if size > 0.0 { diagonal / size } else { Complex64::ONE };
            let (cos, sin) = (size / length, below.conj() * phase / length);
            self.reciprocals[col] = phase.conj() / length;

            let finished = &mut self.above[column_start(col)..][..col];
            rotate(&left[..col], &mut self.carried[..col], finished, cos, sin);
            // `left` lacks the shift, which belongs on its diagonal entry, in the last of those
            // rows.
            cast_slice_mut::<_, Complex64>(finished)[col - 1] -= shift * sin;
            cast_slice_mut::<_, Complex64>(&mut self.carried)[col - 1] -= shift * cos;
        }
        self.reciprocals[0] = cast::<_, Complex64>(self.carried[0]).inv();
    }

    /// Overwrites a vector with (R†R)⁻¹ times it.
    pub(super) fn solve_normal(&self, vector: &mut [Lane]) {
        let n = vector.len();
        // The first block is the short one: it has no rows above it.
        let blocks = || (n % BLOCK..=n).step_by(BLOCK).map(|end| end.saturating_sub(BLOCK)..end);
        let column = |col: usize| &self.above[column_start(col)..][..col];
        let columns = |first: usize| std::array::from_fn(|offset| column(first + offset));

        for block in blocks() {
            let known = match block.start {
                0 => [[Complex64::ZERO]; BLOCK],
                first => dots::<_, BLOCK, 1>(columns(first), [&vector[..first]]),
            };
            let parts = cast_slice_mut::<_, Complex64>(vector);
            for (col, [known]) in block.clone().zip(known) {
                let within =
                    (block.start..col).map(|row| self.column(col)[row].conj() * parts[row]);
                let rest = parts[col] - known - within.sum::<Complex64>();
                parts[col] = rest * self.reciprocals[col].conj();
            }
        }
        for block in blocks().collect::<Vec<_>>().into_iter().rev() {
            let parts = cast_slice_mut::<_, Complex64>(vector);
            self.solve_diagonal_block(block.start, &mut parts[block.clone()]);
            if block.start > 0 {
                let coefficients: [_; BLOCK] = std::array::from_fn(|at| [parts[block.start + at]]);
                subtract([&mut vector[..block.start]], columns(block.start), coefficients);
            }
        }
    }
}

/// Sets `finished` to cos·`carried` + sin·`left`, and `carried` to cos·`left` −
/// conj(sin)·`carried`.
#[inline(never)]
fn rotate(
    left: &[Complex64],
    carried: &mut [Lane],
    finished: &mut [Lane],
    cos: f64,
    sin: Complex64,
) {
    let (cos, sin_factor, conj_sin_factor) = (Lane::splat(cos), sin.factor(), sin.conj().factor());
    for ((&left, carried), finished) in left.iter().zip(carried).zip(finished) {
        let left: Lane = cast(left);
        *finished = *carried * cos + Complex64::times(left, sin_factor);
        *carried = left * cos - Complex64::times(*carried, conj_sin_factor);
    }
}

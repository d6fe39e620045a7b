//! The eigenvector that grows most under an operator, by Arnoldi's method.
//!
//! The operator is a function of the matrix. Under exp(tA) the rightmost eigenvalue comes first,
//! however many others crowd the rim elsewhere: Meerbergen and Roose, IMA J. Numer. Anal. 16, 297 (1996).

use bytemuck::cast_slice;
use num_complex::Complex64;

use super::vectors::{dot, normalise, subtract};
use crate::solve::{
    eigen::qr::{self, Iterated},
    simd::lanes::{Lane, Scalar},
};

/// Fewer steps could settle on a vector that grows less.
const MIN_STEPS: usize = 12;
/// Of the leading Ritz vector under the operator, and then under the matrix itself.
const RITZ_TOLERANCE: f64 = 1e-10;
const RESIDUAL_TOLERANCE: f64 = 1e-8;

/// A matrix with a spectrum of size about 1, and a function of it.
pub(crate) trait Filtered {
    /// What its vectors hold.
    type Scalar: Iterated;

    /// The function of the matrix, on a vector. None to give up.
    fn filter(&self, vector: &[Lane]) -> Option<Vec<Lane>>;
    /// Takes out the eigenvectors that are not sought.
    fn clean(&self, vector: &mut [Lane]);
    /// The matrix itself, on a vector.
    fn times(&self, vector: &[Complex64]) -> Vec<Complex64>;
}

pub(crate) struct Eigenpair {
    pub(crate) value: Complex64,
    #[cfg(feature = "browser")]
    pub(crate) vector: Vec<Complex64>,
}

/// Each step keeps a vector. None unless an eigenvector passes the check of its residual.
pub(crate) fn dominant<Operator: Filtered>(
    operator: &Operator,
    mut start: Vec<Lane>,
    max_steps: usize,
) -> Option<Eigenpair> {
    operator.clean(&mut start);
    normalise(&mut start);
    // The Hessenberg matrix column by column, each with the entry under its diagonal.
    let (mut basis, mut columns) = (vec![start], Vec::new());
    for step in 1..=max_steps {
        let mut next = operator.filter(&basis[step - 1])?;
        let mut column = vec![Operator::Scalar::from(0.0); step];
        // Twice, since the first pass can cancel most of the vector.
        for index in (0..step).chain(0..step) {
            let share: Operator::Scalar = dot(&basis[index], &next);
            subtract([&mut next], [&basis[index]], [[share]]);
            column[index] = column[index] + share;
        }
        column.push(Some(normalise(&mut next)).filter(|length| length.is_normal())?.into());
        operator.clean(&mut next);
        basis.push(next);
        columns.push(column);
        if step >= MIN_STEPS {
            let ritz = leading_ritz_vector(&columns);
            if let Some(found) = ritz.and_then(|ritz| checked(operator, &basis, &ritz)) {
                return Some(found);
            }
        }
    }
    None
}

/// The coordinates of the Ritz vector of largest modulus, if it has converged.
fn leading_ritz_vector<T: Iterated>(columns: &[Vec<T>]) -> Option<Vec<Complex64>> {
    let size = columns.len();
    let unit = columns.iter().flatten().map(|entry| entry.abs()).fold(0.0, f64::max);
    let entries = columns.iter().enumerate().flat_map(|(col, column)| {
        column.iter().take(size).enumerate().map(move |(row, &entry)| (row, col, entry / unit))
    });
    let values = qr::eigenvalues(size, entries, &|_| {})?;
    let value = values.into_iter().max_by(|a, b| a.norm().total_cmp(&b.norm()))?;
    let at = |row: usize, col: usize| columns[col][row].to_complex() / unit;
    // From the last row up, which is the way that a converged vector grows.
    let mut vector = vec![Complex64::ONE; size];
    for row in (1..size).rev() {
        let known: Complex64 = (row..size).map(|col| at(row, col) * vector[col]).sum();
        vector[row - 1] = (value * vector[row] - known) / at(row, row - 1).re;
        let shrink = vector[row - 1].norm().max(1.0);
        vector[row - 1..].iter_mut().for_each(|entry| *entry /= shrink);
    }
    let residual = at(size, size - 1).re * vector[size - 1].norm();
    (residual <= RITZ_TOLERANCE * value.norm()).then_some(vector)
}

/// The eigenvalue that a Ritz vector belongs to, if it is truly an eigenvector of the matrix.
fn checked<Operator: Filtered>(
    operator: &Operator,
    basis: &[Vec<Lane>],
    ritz: &[Complex64],
) -> Option<Eigenpair> {
    let entries = |index: usize| cast_slice::<_, Operator::Scalar>(&basis[index]).iter();
    let mut vector = vec![Complex64::ZERO; entries(0).len()];
    for (index, share) in ritz.iter().enumerate() {
        for (sum, entry) in vector.iter_mut().zip(entries(index)) {
            *sum += share * entry.to_complex();
        }
    }
    let image = operator.times(&vector);
    let pairs = || vector.iter().zip(&image);
    let size: f64 = vector.iter().map(Complex64::norm_sqr).sum();
    let value = pairs().map(|(entry, image)| entry.conj() * image).sum::<Complex64>() / size;
    let miss: f64 = pairs().map(|(entry, image)| (image - value * entry).norm_sqr()).sum();
    ((miss / size).sqrt() <= RESIDUAL_TOLERANCE).then_some(Eigenpair {
        value,
        #[cfg(feature = "browser")]
        vector,
    })
}

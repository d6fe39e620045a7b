//! An upper bound on the real parts, by subdividing the plane and discarding the cells that hold no
//! eigenvalue.
//!
//! An eigenvalue at the distance d from z, with the unit left eigenvector y, makes ‖(z − A)⁻ᵏv‖ at
//! least |y·v|/dᵏ. So if a random v grows more slowly than that, there is no eigenvalue within d of
//! z. This fails only if y·v is unusually small. Unlike Arnoldi's method, it is slowed neither by
//! stiffness nor by crowded eigenvalues.

use num_complex::Complex64;

use super::{
    Band,
    lu::{BandLu, BandMatrix},
    random_start,
};
use crate::solve::{
    krylov::{arnoldi::MIN_OVERLAP, vectors::complex_length},
    leading::bracket::Bracket,
};

/// The most multiplications in all. They take a few seconds.
const BUDGET: f64 = 1.5e9;
/// This many solves rule out a disc of about 0.4 times the distance to the nearest eigenvalue.
const MAX_SOLVES: usize = 16;
/// The radius of the smallest cell, relative to the largest entry. Below it, rounding would decide.
const MIN_RADIUS: f64 = 1e-13;

/// A rectangle that may hold an eigenvalue.
#[derive(Clone, Copy)]
pub(crate) struct Cell {
    pub(crate) re: Bracket,
    im: Bracket,
}

impl Cell {
    pub(crate) fn centre(self) -> Complex64 {
        Complex64::new(self.re.middle(), self.im.middle())
    }

    fn radius(self) -> f64 {
        self.re.width().hypot(self.im.width()) / 2.0
    }

    fn is_small_enough(self) -> bool {
        self.radius() <= MIN_RADIUS || (self.re.is_tight() && self.im.width() <= self.re.width())
    }

    /// Cuts the cell across its longer side.
    fn halves(self) -> [Self; 2] {
        if self.re.width() > self.im.width() {
            self.re.halves().map(|re| Self { re, ..self })
        } else {
            self.im.halves().map(|im| Self { im, ..self })
        }
    }
}

impl Band {
    /// Returns a cell with no eigenvalue to its right, as small as the budget allows. `re` must
    /// hold the real part of the rightmost eigenvalue.
    pub(crate) fn rightmost_cell(&self, re: Bracket) -> Option<Cell> {
        let norm = self.matrix.largest_row_sum();
        let im = Bracket { low: if self.matrix.is_real() { 0.0 } else { -norm }, high: norm };
        let start = random_start(self.matrix.n());
        // The cells are sorted by their right sides, so the rightmost is popped first.
        let (mut cells, mut budget) = (vec![Cell { re, im }], BUDGET);
        loop {
            let cell = cells.pop()?;
            if budget < 0.0 || cell.is_small_enough() {
                return Some(cell);
            }
            for half in cell.halves() {
                if !self.has_no_eigenvalue(half, start.clone(), &mut budget) {
                    let index = cells.partition_point(|other| other.re.high <= half.re.high);
                    cells.insert(index, half);
                }
            }
        }
    }

    fn has_no_eigenvalue(&self, cell: Cell, mut vector: Vec<Complex64>, budget: &mut f64) -> bool {
        let n = self.matrix.n();
        let min_overlap = MIN_OVERLAP * complex_length(&vector) / (n as f64).sqrt();
        let factors = BandLu::new(BandMatrix::shifted(&self.matrix, self.width, cell.centre()));
        *budget -= self.cost();
        (0..MAX_SOLVES).any(|_| {
            *budget -= (n * (3 * self.width + 4)) as f64;
            factors.solve(&mut vector);
            let radius = cell.radius();
            vector.iter_mut().for_each(|part| *part *= radius);
            complex_length(&vector) < min_overlap
        })
    }
}

//! Closing in on the rightmost eigenvalue, by clearing the plane to its right cell by cell.
//!
//! An eigenvalue at the distance d from z, with the unit left eigenvector y, makes ‖(z − A)⁻ᵏv‖ at least
//! |y·v|/dᵏ. So where a random v grows more slowly than that, there is none within d. Unlike a search by
//! products, this minds neither stiffness nor a crowd of eigenvalues.

use num_complex::Complex64;

use super::{
    Band,
    factors::{Factors, Rows},
    random_start,
};
use crate::solve::{
    krylov::{arnoldi::LEAST_SHARE, vectors::complex_length},
    leading::bracket::Bracket,
};

/// Multiplications in all: a few seconds.
const BUDGET: f64 = 1.5e9;
/// So many clear about 0.4 of the distance to the nearest eigenvalue.
const MAX_SOLVES: usize = 16;
/// Against the largest entry. In a smaller cell, rounding would decide.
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
        self.radius() <= MIN_RADIUS || (self.re.is_sharp() && self.im.width() <= self.re.width())
    }

    /// Cut across its longer side.
    fn halves(self) -> [Self; 2] {
        if self.re.width() > self.im.width() {
            self.re.halves().map(|re| Self { re, ..self })
        } else {
            self.im.halves().map(|im| Self { im, ..self })
        }
    }
}

impl Band {
    /// No eigenvalue lies right of this cell, which is as small as the budget allows. `re` must hold
    /// the real part of the rightmost eigenvalue.
    pub(crate) fn rightmost_cell(&self, re: Bracket) -> Option<Cell> {
        let reach = self.matrix.largest_row_sum();
        let im = Bracket { low: if self.matrix.is_real() { 0.0 } else { -reach }, high: reach };
        let start = random_start(self.matrix.n());
        // They are kept in order, with the one that reaches farthest right at the end.
        let (mut cells, mut budget) = (vec![Cell { re, im }], BUDGET);
        loop {
            let cell = cells.pop()?;
            if budget < 0.0 || cell.is_small_enough() {
                return Some(cell);
            }
            for half in cell.halves() {
                if !self.is_clear(half, start.clone(), &mut budget) {
                    let place = cells.partition_point(|other| other.re.high <= half.re.high);
                    cells.insert(place, half);
                }
            }
        }
    }

    fn is_clear(&self, cell: Cell, mut vector: Vec<Complex64>, budget: &mut f64) -> bool {
        let n = self.matrix.n();
        let least_share = LEAST_SHARE * complex_length(&vector) / (n as f64).sqrt();
        let factors = Factors::new(Rows::shifted(&self.matrix, self.width, cell.centre()));
        *budget -= self.cost();
        (0..MAX_SOLVES).any(|_| {
            *budget -= (n * (3 * self.width + 4)) as f64;
            factors.solve(&mut vector);
            let radius = cell.radius();
            vector.iter_mut().for_each(|part| *part *= radius);
            complex_length(&vector) < least_share
        })
    }
}

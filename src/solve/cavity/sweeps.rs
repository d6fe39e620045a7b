//! The resolvent equations on the graph of any sparse matrix, iterated at one point in each lane.
//!
//! Rogers and Pérez Castillo, Phys. Rev. E 79, 012101 (2009).

use num_complex::Complex64;

use super::{
    links::Links,
    message::{Block, Coupling, Diagonal},
};
use crate::{
    matrix::{Entry, Matrix},
    solve::simd::{complexes::Complexes, reals::Reals},
};

/// Whole steps converge fastest, but some graphs oscillate under them, so later sweeps are damped.
const UNDAMPED_SWEEPS: usize = 100;
/// A smaller η is raised to this, so that there is room to divide by it.
const LEAST_ETA: f64 = 1e-200;
/// Sums over the nodes are taken in runs of this length, which keeps their rounding small.
const RUN: usize = 256;

pub(super) struct Sweeper<R> {
    /// Lengths are divided by this.
    unit: f64,
    eta: R,
    diagonal: Vec<Complex64>,
    /// λ − Aᵢᵢ.
    shifts: Vec<Complexes<R>>,
    /// Edges with an entry both ways. Their messages are whole blocks, and port i is node i.
    mutual: Links<Block<R>, Coupling<R>>,
    /// Edges with one entry, whose square is their weight. They add to one diagonal entry alone:
    /// the upper at the entry's row, which is port i, and the lower at its column, port N + i.
    one_way: Links<Diagonal<R>, R>,
    /// What the last sweep found at each node.
    readings: Vec<Reading<R>>,
    backward: bool,
}

/// The parts of G by which convergence is judged.
#[derive(Clone, Copy, Default)]
struct Reading<R> {
    density: R,
    upper: R,
    lower: R,
}

/// Sums over the nodes.
pub(super) struct Sweep<R> {
    n: f64,
    total: Block<R>,
    /// Of the moduli of the changes, so that none hides another. Those of the diagonal are
    /// relative, since an entry that is tiny but growing may come to matter.
    changes: Reading<R>,
}

impl<R: Reals> Sweep<R> {
    /// For lengths in the sweeper's unit.
    pub(super) fn density(&self, lane: usize) -> f64 {
        self.total.density().lane(lane) / self.n
    }

    /// By what share the density or G's diagonal changed, whichever is more. Not finite after an overflow.
    pub(super) fn change(&self, lane: usize) -> f64 {
        let Reading { density, upper, lower } = self.changes;
        let density =
            density.lane(lane) / (self.total.density().lane(lane).abs() + f64::MIN_POSITIVE);
        let diagonal = (upper + lower).lane(lane) / (2.0 * self.n);
        if (density + diagonal).is_nan() { f64::NAN } else { density.max(diagonal) }
    }
}

impl<R: Reals> Sweeper<R> {
    /// `unit` is no less than η or the length of a typical row.
    pub(super) fn new(matrix: &Matrix, eta: f64, unit: f64) -> Self {
        let n = matrix.n();
        let (mut mutual, mut one_way) = (Vec::new(), Vec::new());
        let mut diagonal = vec![Complex64::ZERO; n];
        for &Entry { row, col, value } in matrix.entries() {
            let opposite = matrix.get(col, row);
            if row == col {
                diagonal[row as usize] = value;
            } else if opposite == Complex64::ZERO {
                let weight = R::all((value / unit).norm_sqr());
                one_way.push([(row, weight), (n as u32 + col, weight)]);
            } else if row < col {
                let (value, opposite) = (value / unit, opposite / unit);
                mutual.push([
                    (row, Coupling::new(opposite, value)),
                    (col, Coupling::new(value, opposite)),
                ]);
            }
        }
        let mut sweeper = Self {
            unit,
            eta: R::all((eta / unit).max(LEAST_ETA)),
            diagonal,
            shifts: vec![Complexes::default(); n],
            mutual: Links::new(n, &mutual),
            one_way: Links::new(2 * n, &one_way),
            readings: vec![Reading::default(); n],
            backward: false,
        };
        sweeper.restart();
        sweeper
    }

    /// How many nodes and messages a sweep updates.
    pub(super) fn updates(&self) -> usize {
        self.diagonal.len() + self.mutual.len() + self.one_way.len()
    }

    /// The most terms that are added up in one go, counting the source.
    #[cfg(feature = "browser")]
    pub(super) fn longest_sum(&self) -> usize {
        1 + self.mutual.widest().max(self.one_way.widest())
    }

    /// Forgets the messages of every lane.
    pub(super) fn restart(&mut self) {
        self.mutual.fill(|coupling| coupling.carry(&Block::start()));
        self.one_way.fill(|&weight| Diagonal::constant(weight));
    }

    /// The lane goes on from its last messages.
    pub(super) fn move_to(&mut self, lane: usize, lambda: Complex64) {
        for (shift, entry) in self.shifts.iter_mut().zip(&self.diagonal) {
            let difference = lambda / self.unit - entry / self.unit;
            shift.re.set_lane(lane, difference.re);
            shift.im.set_lane(lane, difference.im);
        }
    }

    /// Updates the nodes in turn. Alternate directions carry news along a chain both ways at once.
    /// `done` counts the sweeps so far at this point.
    pub(super) fn sweep(&mut self, done: usize) -> Sweep<R> {
        let (n, damped) = (self.diagonal.len(), done >= UNDAMPED_SWEEPS);
        let (mut total, mut changes) = (Block::default(), Reading::<R>::default());
        for first in (0..n).step_by(RUN) {
            let mut sum = Block::default();
            for turn in first..n.min(first + RUN) {
                let node = if self.backward { n - 1 - turn } else { turn };
                let g = self.update(node, damped);
                let now =
                    Reading { density: g.density(), upper: g.upper.value, lower: g.lower.value };
                let last = std::mem::replace(&mut self.readings[node], now);
                changes = Reading {
                    density: changes.density + (now.density - last.density).abs(),
                    upper: changes.upper + (now.upper - last.upper).abs() / now.upper,
                    lower: changes.lower + (now.lower - last.lower).abs() / now.lower,
                };
                sum = sum + g;
            }
            total = total + sum;
        }
        self.backward = !self.backward;
        self.level(&total);
        Sweep { n: n as f64, total, changes }
    }

    /// Sends a node's messages, and returns its G.
    #[inline(always)]
    fn update(&mut self, node: usize, damped: bool) -> Block<R> {
        let lower_port = self.diagonal.len() + node;
        let source = Block::source(self.shifts[node], self.eta);
        let one_way = Block::diagonal(self.one_way.sum(node), self.one_way.sum(lower_port));
        let rest = source + self.mutual.sum(node);
        let whole = rest + one_way;
        self.mutual
            .send(node, source + one_way, damped, |sum, coupling| coupling.carry(&sum.resolve()));
        // G's upper entry is 1/(upper + |corner|²/lower), and its lower one likewise.
        let squared = whole.corner_squared();
        for (port, own, other) in
            [(node, rest.upper, whole.lower), (lower_port, rest.lower, whole.upper)]
        {
            let rest = own + squared.over(other);
            self.one_way
                .send(port, rest, damped, |sum, &weight| Diagonal::constant(weight).over(sum));
        }
        whole.resolve()
    }

    /// As η → 0, raising every G₁₁ and lowering every G₂₂ by one factor leaves the equations
    /// unchanged, so sweeps alone would take 1/η steps to settle it. The solution has ΣG₁₁ = ΣG₂₂.
    fn level(&mut self, total: &Block<R>) {
        let ratio = total.lower.over(total.upper);
        let one = Diagonal::constant(R::all(1.0));
        let mut factor = one;
        for lane in 0..R::LANES {
            let root = ratio.value.lane(lane).sqrt();
            let [re, im] =
                [ratio.slope.re, ratio.slope.im].map(|part| part.lane(lane) / (2.0 * root));
            if root.is_normal() && (re + im).is_finite() {
                factor.value.set_lane(lane, root);
                factor.slope.re.set_lane(lane, re);
                factor.slope.im.set_lane(lane, im);
            }
        }
        let (n, inverse) = (self.diagonal.len(), one.over(factor));
        for term in self.mutual.terms_at(0..n) {
            (term.upper, term.lower) = (term.upper.times(inverse), term.lower.times(factor));
        }
        for (ports, factor) in [(0..n, inverse), (n..2 * n, factor)] {
            self.one_way.terms_at(ports).iter_mut().for_each(|term| *term = term.times(factor));
        }
    }
}

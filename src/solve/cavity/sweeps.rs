//! Gauss–Seidel iteration of the resolvent equations on the graph of any sparse matrix, at one
//! point λ in each SIMD lane.
//!
//! Rogers and Pérez Castillo, Phys. Rev. E 79, 012101 (2009).

use num_complex::Complex64;

use super::{
    links::Links,
    message::{Block2x2, Coupling, Dual},
};
use crate::{
    matrix::{Entry, Matrix},
    solve::simd::{complexes::Complexes, reals::Reals},
};

/// Undamped updates converge fastest, but oscillate on some graphs, so later sweeps are damped.
const UNDAMPED_SWEEPS: usize = 100;
/// A smaller η is raised to this, so that there is room to divide by it.
const MIN_ETA: f64 = 1e-200;
/// Sums over the nodes are taken in chunks of this length, which keeps their rounding small.
const CHUNK: usize = 256;

/// The state of the iteration: the graph, and the current message on each link.
pub(super) struct Sweeper<R> {
    /// Lengths are divided by this.
    unit: f64,
    eta: R,
    diagonal: Vec<Complex64>,
    /// The shift λ − Aᵢᵢ of each node.
    shifts: Vec<Complexes<R>>,
    /// The links with an entry both ways. Their messages are whole blocks, and port i is node i.
    two_way: Links<Block2x2<R>, Coupling<R>>,
    /// The links with one entry, whose squared modulus is their weight. Their messages add to one
    /// diagonal entry alone: the upper at the entry's row i, which is port i, and the lower at its
    /// column j, which is port N + j.
    one_way: Links<Dual<R>, R>,
    /// What the last sweep found at each node.
    monitored: Vec<Monitored<R>>,
    is_backward: bool,
}

/// The parts of G by which convergence is judged.
#[derive(Clone, Copy, Default)]
struct Monitored<R> {
    density: R,
    upper: R,
    lower: R,
}

/// A sweep's results, summed over the nodes.
pub(super) struct SweepTotals<R> {
    n: f64,
    total: Block2x2<R>,
    /// The sums of the absolute changes, so that none cancels another. Those of the diagonal are
    /// relative, since an entry that is tiny but growing may come to matter.
    changes: Monitored<R>,
}

impl<R: Reals> SweepTotals<R> {
    /// Returns the density, for lengths in the sweeper's unit.
    pub(super) fn density(&self, lane: usize) -> f64 {
        self.total.density().lane(lane) / self.n
    }

    /// Returns the relative change in the density or in G's diagonal, whichever is greater. It is
    /// not finite after an overflow.
    pub(super) fn relative_change(&self, lane: usize) -> f64 {
        let Monitored { density, upper, lower } = self.changes;
        let density =
            density.lane(lane) / (self.total.density().lane(lane).abs() + f64::MIN_POSITIVE);
        let diagonal = (upper + lower).lane(lane) / (2.0 * self.n);
        if (density + diagonal).is_nan() { f64::NAN } else { density.max(diagonal) }
    }
}

impl<R: Reals> Sweeper<R> {
    /// `unit` must be at least η, and at least the length of a typical row.
    pub(super) fn new(matrix: &Matrix, eta: f64, unit: f64) -> Self {
        let n = matrix.n();
        let (mut two_way, mut one_way) = (Vec::new(), Vec::new());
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
                two_way.push([
                    (row, Coupling::new(opposite, value)),
                    (col, Coupling::new(value, opposite)),
                ]);
            }
        }
        let mut sweeper = Self {
            unit,
            eta: R::all((eta / unit).max(MIN_ETA)),
            diagonal,
            shifts: vec![Complexes::default(); n],
            two_way: Links::new(n, &two_way),
            one_way: Links::new(2 * n, &one_way),
            monitored: vec![Monitored::default(); n],
            is_backward: false,
        };
        sweeper.restart();
        sweeper
    }

    /// Returns the number of nodes and messages that a sweep updates.
    pub(super) fn updates_per_sweep(&self) -> usize {
        self.diagonal.len() + self.two_way.len() + self.one_way.len()
    }

    /// Returns the most terms in one sum at a node, counting Λ.
    #[cfg(feature = "browser")]
    pub(super) fn longest_sum(&self) -> usize {
        1 + self.two_way.max_degree().max(self.one_way.max_degree())
    }

    /// Resets the messages of every lane.
    pub(super) fn restart(&mut self) {
        self.two_way.fill(|coupling| coupling.self_energy(&Block2x2::initial()));
        self.one_way.fill(|&weight| Dual::constant(weight));
    }

    /// Sets a lane's λ. Its messages are kept, as a warm start.
    pub(super) fn move_to(&mut self, lane: usize, lambda: Complex64) {
        for (shift, entry) in self.shifts.iter_mut().zip(&self.diagonal) {
            let difference = lambda / self.unit - entry / self.unit;
            shift.re.set_lane(lane, difference.re);
            shift.im.set_lane(lane, difference.im);
        }
    }

    /// Updates every node once. Sweeps alternate in direction, so that changes travel both ways
    /// along a chain. `done` is the number of sweeps so far at this λ.
    pub(super) fn sweep(&mut self, done: usize) -> SweepTotals<R> {
        let n = self.diagonal.len();
        let damped = done >= UNDAMPED_SWEEPS;
        let (mut total, mut changes) = (Block2x2::default(), Monitored::<R>::default());
        for first in (0..n).step_by(CHUNK) {
            let mut sum = Block2x2::default();
            for position in first..n.min(first + CHUNK) {
                let node = if self.is_backward { n - 1 - position } else { position };
                let g = self.update(node, damped);
                let now =
                    Monitored { density: g.density(), upper: g.upper.value, lower: g.lower.value };
                let last = std::mem::replace(&mut self.monitored[node], now);
                changes = Monitored {
                    density: changes.density + (now.density - last.density).abs(),
                    upper: changes.upper + (now.upper - last.upper).abs() / now.upper,
                    lower: changes.lower + (now.lower - last.lower).abs() / now.lower,
                };
                sum = sum + g;
            }
            total = total + sum;
        }
        self.is_backward = !self.is_backward;
        self.fix_gauge(&total);
        SweepTotals { n: n as f64, total, changes }
    }

    /// Sends a node's messages, and returns its G.
    #[inline(always)]
    fn update(&mut self, node: usize, damped: bool) -> Block2x2<R> {
        let lower_port = self.diagonal.len() + node;
        let bare = Block2x2::bare(self.shifts[node], self.eta);
        let one_way = Block2x2::diagonal(self.one_way.sum(node), self.one_way.sum(lower_port));
        let rest = bare + self.two_way.sum(node);
        let all_terms = rest + one_way;
        self.two_way.send(node, bare + one_way, damped, |sum, coupling| {
            coupling.self_energy(&sum.negated_inverse())
        });
        // G's upper entry is 1/(upper + |corner|²/lower), and its lower one likewise.
        let squared = all_terms.corner_squared();
        for (port, own, other) in
            [(node, rest.upper, all_terms.lower), (lower_port, rest.lower, all_terms.upper)]
        {
            let rest = own + squared.divided_by(other);
            self.one_way
                .send(port, rest, damped, |sum, &weight| Dual::constant(weight).divided_by(sum));
        }
        all_terms.negated_inverse()
    }

    /// Rescales the messages so that ΣG₁₁ = ΣG₂₂, as in the solution.
    ///
    /// As η → 0, multiplying every G₁₁ and dividing every G₂₂ by one factor leaves the equations
    /// unchanged, so sweeps alone would take 1/η steps to find that factor.
    fn fix_gauge(&mut self, total: &Block2x2<R>) {
        let ratio = total.lower.divided_by(total.upper);
        let one = Dual::constant(R::all(1.0));
        let mut factor = one;
        for lane in 0..R::LANES {
            let root = ratio.value.lane(lane).sqrt();
            let [re, im] = [ratio.derivative.re, ratio.derivative.im]
                .map(|part| part.lane(lane) / (2.0 * root));
            if root.is_normal() && (re + im).is_finite() {
                factor.value.set_lane(lane, root);
                factor.derivative.re.set_lane(lane, re);
                factor.derivative.im.set_lane(lane, im);
            }
        }
        let (n, inverse) = (self.diagonal.len(), one.divided_by(factor));
        for term in self.two_way.incoming_at(0..n) {
            (term.upper, term.lower) = (term.upper.times(inverse), term.lower.times(factor));
        }
        for (ports, factor) in [(0..n, inverse), (n..2 * n, factor)] {
            for term in self.one_way.incoming_at(ports) {
                *term = term.times(factor);
            }
        }
    }
}

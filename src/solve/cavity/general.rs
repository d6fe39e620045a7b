//! The resolvent equations on the graph of any sparse matrix.
//!
//! Rogers and Pérez Castillo, Phys. Rev. E 79, 012101 (2009).

use num_complex::Complex64;

use super::message::{Block, Coupling};
use crate::{
    error::{Error, finite},
    limits,
    matrix::Matrix,
};

/// The share of the way to its new value that a message moves. At 1, some graphs oscillate.
const STEP: f64 = 0.8;
const PRECISE: f64 = 1e-9;
/// Bounds the time to a refusal: message updates in all, and sweeps for the largest matrices.
const MAX_UPDATES: usize = 1_000_000_000;
const SWEEPS: std::ops::RangeInclusive<usize> = 2000..=2_000_000;

/// The spectral density of `matrix` at `lambda`, smoothed over a scale `eta`, by the cavity method.
///
/// ```
/// use bethe_spectra::{Matrix, cavity_density};
///
/// // A lone node is the eigenvalue 0, smoothed to η²/π(|λ|²+η²)².
/// let at_zero = cavity_density(&Matrix::new(1, vec![])?, 0.0.into(), 0.5)?;
/// assert!((at_zero - 4.0 / std::f64::consts::PI).abs() < 1e-12);
/// # Ok::<(), bethe_spectra::Error>(())
/// ```
///
/// Exact if the matrix's graph is a tree, and a good approximation where short cycles are rare.
/// Memory, and the time of each sweep, are linear in the entries.
///
/// # Errors
/// Unless `eta` > 0 and the matrix has 1 to 10⁵ rows and at most 10⁶ entries; or if the iteration
/// does not converge, which a larger `eta` cures.
pub fn cavity_density(matrix: &Matrix, lambda: Complex64, eta: f64) -> Result<f64, Error> {
    finite("re", lambda.re)?;
    finite("im", lambda.im)?;
    if finite("eta", eta)? <= 0.0 {
        return Err(Error::out_of_range("eta", eta, "above 0"));
    }
    let mut cavity = Cavity::new(matrix, lambda.norm().max(eta))?;
    let sweeps =
        (MAX_UPDATES / (cavity.links.len() + matrix.n())).clamp(*SWEEPS.start(), *SWEEPS.end());
    cavity.density(lambda, eta, PRECISE, sweeps).ok_or_else(|| Error::NotConverged {
        what: "the cavity iteration",
        evidence: format!("eta = {eta:e} is too small here; take a larger one"),
    })
}

/// One end of an undirected edge, seen from the node that sends along it.
struct Link {
    /// Where the receiver keeps what comes by this link.
    inbox: u32,
    coupling: Coupling,
}

pub(super) struct Cavity {
    unit: f64,
    diagonal: Vec<Complex64>,
    /// Node i owns `starts[i]..starts[i+1]` of the links, and of the terms.
    starts: Vec<usize>,
    links: Vec<Link>,
    /// Bᵢₗ·Gₗ⁽ⁱ⁾·Bₗᵢ, as last sent by each neighbour l.
    terms: Vec<Block>,
    /// For the node in hand, the sum of its terms before each one.
    before: Vec<Block>,
}

#[derive(Default)]
struct Sweep {
    /// The sum of G over the nodes.
    total: Block,
    changes: [f64; 2],
    sizes: [f64; 2],
}

impl Cavity {
    /// `reach` is the size of the largest λ or η to come.
    pub(super) fn new(matrix: &Matrix, reach: f64) -> Result<Self, Error> {
        limits::check_nodes("matrix.n", matrix.n())?;
        limits::check_entries("the number of entries", matrix.entries().len())?;
        let unit = matrix.row_scale().max(reach).min(f64::MAX);
        let pairs = matrix.neighbour_pairs();
        let link = |&(from, to): &(u32, u32)| Link {
            inbox: pairs.partition_point(|&pair| pair < (to, from)) as u32,
            coupling: Coupling::new(matrix.get(to, from) / unit, matrix.get(from, to) / unit),
        };
        let nodes = 0..matrix.n() as u32;
        let mut cavity = Self {
            unit,
            diagonal: nodes.clone().map(|node| matrix.get(node, node) / unit).collect(),
            starts: (0..=nodes.end)
                .map(|node| pairs.partition_point(|pair| pair.0 < node))
                .collect(),
            links: pairs.iter().map(link).collect(),
            terms: vec![Block::default(); pairs.len()],
            before: Vec::new(),
        };
        cavity.restart();
        Ok(cavity)
    }

    fn restart(&mut self) {
        for link in &self.links {
            self.terms[link.inbox as usize] = link.coupling.carry(&Block::start());
        }
    }

    /// Iterates on from the last solution, until a sweep changes the messages by less than `tolerance`.
    pub(super) fn density(
        &mut self,
        lambda: Complex64,
        eta: f64,
        tolerance: f64,
        max_sweeps: usize,
    ) -> Option<f64> {
        for count in 0..max_sweeps {
            let Sweep { total, changes, sizes } =
                self.sweep(lambda / self.unit, eta / self.unit, count % 2 == 1);
            if !(sizes[0] + sizes[1] + total.density()).is_finite() {
                break;
            }
            if changes
                .iter()
                .zip(sizes)
                .all(|(&change, size)| change <= tolerance * tolerance * size)
            {
                let density =
                    total.density().max(0.0) / self.diagonal.len() as f64 / self.unit / self.unit;
                return density.is_finite().then_some(density);
            }
            self.level(&total);
        }
        self.restart();
        None
    }

    /// Updates the nodes in turn. Alternate directions carry news along a chain both ways at once.
    fn sweep(&mut self, lambda: Complex64, eta: f64, backward: bool) -> Sweep {
        let (n, mut sweep) = (self.diagonal.len(), Sweep::default());
        for node in (0..n).map(|turn| if backward { n - 1 - turn } else { turn }) {
            let own = self.starts[node]..self.starts[node + 1];
            // Sums before and after each term, not the total less that term: one term can be 1/η²
            // times the rest.
            let mut sum = Block::source(lambda - self.diagonal[node], eta);
            self.before.clear();
            for term in &self.terms[own.clone()] {
                self.before.push(sum);
                sum = sum + *term;
            }
            sweep.total = sweep.total + sum.resolve();
            let mut after = Block::default();
            for (index, before) in own.zip(&self.before).rev() {
                let Link { inbox, coupling } = &self.links[index];
                let sent = coupling.carry(&(*before + after).resolve());
                let term = &mut self.terms[*inbox as usize];
                let change = sent + *term * -1.0;
                *term = *term + change * STEP;
                for (part, (change, size)) in
                    change.squares().into_iter().zip(sent.squares()).enumerate()
                {
                    sweep.changes[part] += change;
                    sweep.sizes[part] += size;
                }
                after = after + self.terms[index];
            }
        }
        sweep
    }

    /// As η → 0, raising every G₁₁ and lowering every G₂₂ by one factor leaves the equations
    /// unchanged, so sweeps alone would take 1/η steps to settle it. The solution has ΣG₁₁ = ΣG₂₂.
    fn level(&mut self, total: &Block) {
        let factor = (total.lower / total.upper).sqrt();
        let d_log = (total.d_lower / total.lower - total.d_upper / total.upper) / 2.0;
        if !(factor.is_normal() && d_log.is_finite()) {
            return;
        }
        let inverse = factor.recip();
        for term in &mut self.terms {
            (term.lower, term.upper) = (term.lower * factor, term.upper * inverse);
            term.d_lower = term.d_lower * factor + d_log * term.lower;
            term.d_upper = term.d_upper * inverse - d_log * term.upper;
        }
    }
}

//! The growth of a perturbation on the tree that a network unrolls into. The spectrum's edge is
//! where that is 1.
//!
//! This is the paper's stability analysis of the trivial solution, which has no density, on any
//! graph. For each neighbour i of a node j, with sums over the other neighbours l of j,
//!
//! ```text
//! g(j→i) = 1 / (λ − Aⱼⱼ − Σ Aⱼₗ·Aₗⱼ·g(l→j))        `messages.rs`
//! p(j→i) ← |g(j→i)|² · Σ |Aⱼₗ|²·p(l→j)             `perturbation.rs`
//! ```
//!
//! g is the resolvent at j with i removed. p is a small perturbation of the diagonal of the 2×2
//! block, which is 0 in the trivial solution. The growth is the spectral radius of the second map.
//!
//! Start at `Growth::at`. `component.rs` lays the graph out, and `effort.rs` has the tolerances.

mod component;
mod effort;
mod messages;
mod perturbation;

use num_complex::Complex64;
use wide::f64x4;

use self::component::{Component, LANES};
pub(crate) use self::effort::Effort;
use super::unit::length_unit;
use crate::{
    error::{Error, finite},
    matrix::Matrix,
    solve::simd::complexes::Complexes,
};

/// A matrix that is prepared for finding its growth at many points.
pub(crate) struct Growth {
    /// Lengths are divided by this.
    unit: f64,
    /// The strongly connected components that have a loop. No other adds to the growth.
    components: Vec<Component>,
}

impl Growth {
    pub(crate) fn of(matrix: &Matrix) -> Result<Self, Error> {
        let unit = length_unit(matrix, f64::MIN_POSITIVE)?;
        Ok(Self { unit, components: Component::all_with_loops(matrix, unit) })
    }

    /// Returns the matrix's nodes that belong to a strongly connected component with a loop.
    #[cfg(feature = "browser")]
    pub(crate) fn nodes(&self) -> impl Iterator<Item = usize> {
        self.components.iter().flat_map(|component| component.nodes.iter().copied())
    }

    /// Returns the growth at each point, or NaN where the messages do not converge.
    pub(crate) fn at(&self, points: &[Complex64], effort: &Effort) -> Vec<f64> {
        let in_lanes = |points: &[Complex64]| {
            let lambda = |lane: usize| points[lane.min(points.len() - 1)] / self.unit;
            let lambdas = Complexes {
                re: f64x4::from_array(std::array::from_fn(|lane| lambda(lane).re)),
                im: f64x4::from_array(std::array::from_fn(|lane| lambda(lane).im)),
            };
            self.greatest_of_components(lambdas, effort).into_iter().take(points.len())
        };
        points.chunks(LANES).flat_map(in_lanes).collect()
    }

    fn greatest_of_components(&self, lambdas: Complexes<f64x4>, effort: &Effort) -> [f64; LANES] {
        let mut greatest = [0.0; LANES];
        for component in &self.components {
            let (gains, has_converged) = messages::solve(component, lambdas, effort);
            let growths = perturbation::spectral_radius(component, &gains, has_converged, effort);
            for (greatest, growth) in greatest.iter_mut().zip(growths) {
                // Unlike `max`, this keeps a NaN.
                if growth > *greatest || growth.is_nan() {
                    *greatest = growth;
                }
            }
        }
        greatest
    }
}

/// The factor by which the squared size of a perturbation grows in each step through the network,
/// at each point λ.
///
/// It is below 1 outside the spectrum of the tree that the network unrolls into, and the edge of
/// that spectrum is where it is 1. For the lattice the edge is the law's ellipse.
///
/// ```
/// use bethe_spectra::{Complex64, Params, cavity_growth, sample_lattice};
///
/// // With k one-way links out of each node, the growth is k/|λ|².
/// let matrix = sample_lattice(&Params::new(4, 1.0, 0.0)?, 100, 1)?;
/// let growth = cavity_growth(&matrix, &[Complex64::new(0.0, 2.0), 4.0.into()])?;
/// assert!((growth[0] - 1.0).abs() < 1e-6 && (growth[1] - 0.25).abs() < 1e-6);
/// # Ok::<(), bethe_spectra::Error>(())
/// ```
///
/// A network with no loop has the growth 0. The result is NaN where the messages do not converge,
/// which is on the spectrum or very near it. It has about seven digits, or about three on a graph
/// that is nearly a long ring or strip. Memory, and the time of each step, are linear in the entries.
///
/// # Errors
/// Fails unless the points are finite, and the matrix has 1 to 10⁵ rows and at most 10⁶ entries.
pub fn cavity_growth(matrix: &Matrix, points: &[Complex64]) -> Result<Vec<f64>, Error> {
    for (index, point) in points.iter().enumerate() {
        finite(&format!("points.re[{index}]"), point.re)?;
        finite(&format!("points.im[{index}]"), point.im)?;
    }
    let growth = Growth::of(matrix)?;
    Ok(growth.at(points, &Effort::full(matrix.n() + matrix.entries().len())))
}

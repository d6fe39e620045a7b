//! The growth of a perturbation on the tree that a network unrolls into.
//!
//! This is the paper's stability analysis of the trivial solution, on any graph. For each
//! neighbour i of a node j, with sums over the other neighbours l of j,
//!
//! ```text
//! g(j→i) = 1 / (λ − Aⱼⱼ − Σ Aⱼₗ·Aₗⱼ·g(l→j))        `messages`
//! p(j→i) ← |g(j→i)|² · Σ |Aⱼₗ|²·p(l→j)             `power`
//! ```
//!
//! The growth is the spectral radius of the second map. `component` lays the graph out for both.

mod component;
mod messages;
mod power;

use num_complex::Complex64;
use wide::f64x4;

use self::component::Component;
use super::general::unit_of;
use crate::{
    error::{Error, finite},
    matrix::Matrix,
    solve::simd::complexes::Complexes,
};

/// Points are solved side by side, so that each link is fetched from memory once for all of them.
const LANES: usize = 4;

/// How closely the two iterations are run, and when they give up.
pub(crate) struct Effort {
    /// The relative change in a sweep at which the messages have settled.
    message_change: f64,
    max_sweeps: usize,
    /// The power iteration ends when its bounds are this close, relative to the growth, and its
    /// estimate changes by no more than that in a step.
    bounds_width: f64,
    estimate_change: f64,
    max_steps: usize,
}

#[cfg(feature = "browser")]
impl Effort {
    /// Over very many nodes the estimate is right long before the bounds are, since those wait for
    /// the last node. What it can miss is an island round a few of them.
    pub(crate) const AVERAGE: Self = Self {
        message_change: 1e-2,
        max_sweeps: 16,
        bounds_width: f64::INFINITY,
        estimate_change: 3e-3,
        max_steps: 10,
    };

    /// Places the edge to about a pixel.
    pub(crate) const PICTURE: Self = Self {
        message_change: 1e-3,
        max_sweeps: 60,
        bounds_width: 0.2,
        estimate_change: 5e-4,
        max_steps: 40,
    };

    /// For figures that are shown or saved.
    pub(crate) const FIGURES: Self = Self {
        message_change: 1e-6,
        max_sweeps: 200,
        bounds_width: 1e-3,
        estimate_change: 1e-5,
        max_steps: 400,
    };
}

impl Effort {
    /// A small graph may iterate for longer, as one with long loops must.
    fn full(size: usize) -> Self {
        Self {
            message_change: 1e-10,
            max_sweeps: (10_000_000 / size).clamp(300, 10_000),
            bounds_width: 1e-7,
            estimate_change: 1e-7,
            max_steps: (100_000_000 / size).clamp(500, 200_000),
        }
    }
}

/// A matrix, made ready for finding its growth at many points.
pub(crate) struct Growth {
    /// Lengths are divided by this.
    unit: f64,
    /// The strongly connected components that have a loop. No other adds to the growth.
    components: Vec<Component>,
}

impl Growth {
    pub(crate) fn of(matrix: &Matrix) -> Result<Self, Error> {
        let unit = unit_of(matrix, f64::MIN_POSITIVE)?;
        Ok(Self { unit, components: Component::all_with_loops(matrix, unit) })
    }

    /// The matrix's nodes that belong to a strongly connected component with a loop.
    #[cfg(feature = "browser")]
    pub(crate) fn nodes(&self) -> impl Iterator<Item = usize> {
        self.components.iter().flat_map(|component| component.nodes.iter().copied())
    }

    /// The growth at each point, or NaN where the messages do not settle.
    pub(crate) fn at(&self, points: &[Complex64], effort: &Effort) -> Vec<f64> {
        let side_by_side = |points: &[Complex64]| {
            let lambda = |lane: usize| points[lane.min(points.len() - 1)] / self.unit;
            let lambdas = Complexes {
                re: f64x4::from_array(std::array::from_fn(|lane| lambda(lane).re)),
                im: f64x4::from_array(std::array::from_fn(|lane| lambda(lane).im)),
            };
            self.greatest_of_components(lambdas, effort).into_iter().take(points.len())
        };
        points.chunks(LANES).flat_map(side_by_side).collect()
    }

    fn greatest_of_components(&self, lambdas: Complexes<f64x4>, effort: &Effort) -> [f64; LANES] {
        let mut greatest = [0.0; LANES];
        for component in &self.components {
            let (gains, has_settled) = messages::settle(component, lambdas, effort);
            let growths = power::spectral_radius(component, &gains, has_settled, effort);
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

/// By what factor the power of a shake grows in each step through the network, at each point λ.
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
/// A network with no loop has the growth 0. The result is NaN where the messages do not settle,
/// which is on the spectrum or very near it. It has about seven digits, or about three on a graph
/// that is nearly a long ring or strip. Memory, and the time of each step, are linear in the entries.
///
/// # Errors
/// Unless the points are finite, and the matrix has 1 to 10⁵ rows and at most 10⁶ entries.
pub fn cavity_growth(matrix: &Matrix, points: &[Complex64]) -> Result<Vec<f64>, Error> {
    for (index, point) in points.iter().enumerate() {
        finite(&format!("points.re[{index}]"), point.re)?;
        finite(&format!("points.im[{index}]"), point.im)?;
    }
    let growth = Growth::of(matrix)?;
    Ok(growth.at(points, &Effort::full(matrix.n() + matrix.entries().len())))
}

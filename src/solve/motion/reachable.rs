//! The part of a network that a kick can reach. The rest stays at 0 for ever.

use num_complex::Complex64;
use serde::Serialize;
use tsify::Tsify;

use crate::{
    error::Error,
    matrix::Matrix,
    solve::{
        Estimate,
        eigen::{components::diagonal_blocks, mode::mode, radius},
        eigenvalues_with_errors, stability,
    },
};

/// The error that is assumed for a well-conditioned eigenvalue, relative to its component's
/// spectral radius.
const ROUNDING: f64 = 1e-13;
/// The largest size at which a dense factorisation takes negligible time.
const MAX_QUICK_SIZE: usize = 300;
/// The largest size at which error bars can be computed in every frame of a drag.
const MAX_SIZE_FOR_ERROR_BARS: usize = 40;
/// A rate with this relative error is known well enough to time a motion by.
const RATE_TOLERANCE: f64 = 1e-4;

/// Why a kick does not show the rightmost eigenvalue, and which kick would.
#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub(crate) struct MissedMode {
    /// Whether no path leads to that eigenvalue's nodes. Otherwise the kick gives its mode too
    /// small an amplitude.
    pub(super) is_unreached: bool,
    /// A node whose kick does show it, counted from 0.
    pub(super) better_node: usize,
}

/// A strongly connected component.
struct Component {
    nodes: Vec<usize>,
    block: Matrix,
    /// The eigenvalues, from right to left.
    estimates: Vec<Estimate>,
    is_reached: bool,
}

impl Component {
    fn new(nodes: Vec<usize>, block: Matrix, values: &[Complex64]) -> Result<Self, Error> {
        let error = if block.n() == 1 { 0.0 } else { ROUNDING * radius(values) };
        let is_small = (2..=MAX_SIZE_FOR_ERROR_BARS).contains(&block.n());
        let mut estimates = if is_small {
            eigenvalues_with_errors(&block)?
        } else {
            values.iter().map(|&value| Estimate { value, error }).collect()
        };
        estimates.sort_by(|a, b| b.value.re.total_cmp(&a.value.re));
        // A stiff component can have a slow rate that only the verdict's own methods resolve.
        let Estimate { value, error } = estimates[0];
        if error > RATE_TOLERANCE * value.re.abs() && block.n() <= MAX_QUICK_SIZE {
            let found = stability(&block)?;
            if found.error < error {
                estimates[0] = Estimate { value: found.rightmost, error: found.error };
            }
        }
        Ok(Self { nodes, block, estimates, is_reached: false })
    }

    fn rightmost(&self) -> Estimate {
        self.estimates[0]
    }

    /// Returns the node whose kick excites the rightmost mode most: the largest entry of the left
    /// eigenvector. For a large component it returns the first node instead.
    fn best_node(&self) -> Result<usize, Error> {
        if self.block.n() > MAX_QUICK_SIZE {
            return Ok(self.nodes[0]);
        }
        Ok(self.nodes[mode(&self.block.transposed(), self.rightmost().value)?.heaviest_node()])
    }
}

pub(super) struct Reachable {
    /// The nodes that are reached, in rising order.
    pub(super) nodes: Vec<usize>,
    /// The submatrix on those nodes.
    pub(super) matrix: Matrix,
    /// The index of the kicked node among them.
    pub(super) start: usize,
    components: Vec<Component>,
}

impl Reachable {
    pub(super) fn new(
        matrix: &Matrix,
        mut values: &[Complex64],
        node: usize,
    ) -> Result<Self, Error> {
        let (members, mut is_reached) = (matrix.components(), vec![false; matrix.n()]);
        let mut components = Vec::with_capacity(members.len());
        let blocks = diagonal_blocks(matrix, &members)?;
        // A node is driven by those in its row, and those lie in its own component or an earlier
        // one.
        for (nodes, block) in members.into_iter().zip(blocks) {
            let own;
            (own, values) = values.split_at(nodes.len());
            let mut inputs = nodes.iter().flat_map(|&member| matrix.row(member as u32));
            let is_excited =
                nodes.contains(&node) || inputs.any(|entry| is_reached[entry.col as usize]);
            for &member in &nodes {
                is_reached[member] = is_excited;
            }
            components
                .push(Component { is_reached: is_excited, ..Component::new(nodes, block, own)? });
        }
        let (nodes, others): (Vec<_>, Vec<_>) =
            (0..matrix.n()).partition(|&other| is_reached[other]);
        let start = nodes.partition_point(|&other| other < node);
        let matrix = diagonal_blocks(matrix, &[nodes.clone(), others])?.swap_remove(0);
        Ok(Self { nodes, matrix, start, components })
    }

    pub(super) fn estimates(&self) -> impl Iterator<Item = Estimate> {
        self.reached().flat_map(|component| component.estimates.iter().copied())
    }

    pub(super) fn rightmost(&self) -> Estimate {
        rightmost_component(self.reached()).rightmost()
    }

    /// Whether the rightmost mode spans several nodes, so that its amplitude in a kick can cancel.
    pub(super) fn may_cancel(&self) -> bool {
        rightmost_component(self.reached()).nodes.len() > 1
    }

    pub(super) fn best_node(&self) -> Result<usize, Error> {
        rightmost_component(self.reached()).best_node()
    }

    /// Returns `None` if the kick reaches the rightmost eigenvalue of the whole matrix.
    pub(super) fn unreached(&self) -> Result<Option<MissedMode>, Error> {
        let (component, own) = (rightmost_component(self.components.iter()), self.rightmost());
        let whole = component.rightmost();
        if whole.value.re - whole.error <= own.value.re + own.error {
            return Ok(None);
        }
        Ok(Some(MissedMode { is_unreached: true, better_node: component.best_node()? }))
    }

    fn reached(&self) -> impl Iterator<Item = &Component> {
        self.components.iter().filter(|component| component.is_reached)
    }
}

fn rightmost_component<'a>(components: impl Iterator<Item = &'a Component>) -> &'a Component {
    let real_part = |component: &Component| component.rightmost().value.re;
    components
        .max_by(|a, b| real_part(a).total_cmp(&real_part(b)))
        .expect("a kick reaches its own node")
}

//! The part of a network that a kick can reach. The rest stays at 0 for ever.

use num_complex::Complex64;

use super::Missed;
use crate::{
    error::Error,
    matrix::Matrix,
    solve::{
        Estimate,
        eigen::{components::diagonal_blocks, mode::mode, radius},
        eigenvalues_with_errors, stability,
    },
};

/// What a well-conditioned eigenvalue may be off by, relative to its component's spectral radius.
const ROUNDING: f64 = 1e-13;
/// Up to this size a dense factorisation takes no time worth naming.
const MAX_QUICK_SIZE: usize = 300;
/// Up to this size, true error bars can be had in every frame of a drag.
const MAX_PROBED_SIZE: usize = 40;
/// A rate with this relative error is known well enough to time a motion by.
const WELL_KNOWN: f64 = 1e-4;

/// A strongly connected component.
struct Component {
    nodes: Vec<usize>,
    block: Matrix,
    /// From right to left.
    estimates: Vec<Estimate>,
    is_reached: bool,
}

impl Component {
    fn new(nodes: Vec<usize>, block: Matrix, values: &[Complex64]) -> Result<Self, Error> {
        let error = if block.n() == 1 { 0.0 } else { ROUNDING * radius(values) };
        let is_small = (2..=MAX_PROBED_SIZE).contains(&block.n());
        let mut estimates = match is_small {
            true => eigenvalues_with_errors(&block)?,
            false => values.iter().map(|&value| Estimate { value, error }).collect(),
        };
        estimates.sort_by(|a, b| b.value.re.total_cmp(&a.value.re));
        // A stiff component can have a slow rate that only the verdict's own methods resolve.
        let Estimate { value, error } = estimates[0];
        if error > WELL_KNOWN * value.re.abs() && block.n() <= MAX_QUICK_SIZE {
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

    /// The node whose kick has the greatest share in the rightmost eigenvector.
    fn best_node(&self) -> Result<usize, Error> {
        if self.block.n() > MAX_QUICK_SIZE {
            return Ok(self.nodes[0]);
        }
        Ok(self.nodes[mode(&self.block.transposed(), self.rightmost().value)?.heaviest_node()])
    }
}

pub(super) struct Reach {
    /// The nodes that are reached, in rising order, and the matrix among them.
    pub(super) nodes: Vec<usize>,
    pub(super) matrix: Matrix,
    /// The place of the kicked node among them.
    pub(super) start: usize,
    components: Vec<Component>,
}

impl Reach {
    pub(super) fn new(
        matrix: &Matrix,
        mut values: &[Complex64],
        node: usize,
    ) -> Result<Self, Error> {
        let (members, mut is_reached) = (matrix.components(), vec![false; matrix.n()]);
        let mut components = Vec::with_capacity(members.len());
        let blocks = diagonal_blocks(matrix, &members)?;
        // A node follows those in its row, and those lie in its own component or an earlier one.
        for (nodes, block) in members.into_iter().zip(blocks) {
            let own;
            (own, values) = values.split_at(nodes.len());
            let mut heard = nodes.iter().flat_map(|&member| matrix.row(member as u32));
            let is_stirred =
                nodes.contains(&node) || heard.any(|entry| is_reached[entry.col as usize]);
            nodes.iter().for_each(|&member| is_reached[member] = is_stirred);
            components
                .push(Component { is_reached: is_stirred, ..Component::new(nodes, block, own)? });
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
        leading(self.reached()).rightmost()
    }

    /// Whether the rightmost mode is shared among nodes, so that its share of a kick can cancel.
    pub(super) fn may_cancel(&self) -> bool {
        leading(self.reached()).nodes.len() > 1
    }

    pub(super) fn best_node(&self) -> Result<usize, Error> {
        leading(self.reached()).best_node()
    }

    /// None if the kick reaches the rightmost eigenvalue of the whole matrix.
    pub(super) fn unreached(&self) -> Result<Option<Missed>, Error> {
        let (component, own) = (leading(self.components.iter()), self.rightmost());
        let whole = component.rightmost();
        if whole.value.re - whole.error <= own.value.re + own.error {
            return Ok(None);
        }
        Ok(Some(Missed { is_unreached: true, better_node: component.best_node()? }))
    }

    fn reached(&self) -> impl Iterator<Item = &Component> {
        self.components.iter().filter(|component| component.is_reached)
    }
}

fn leading<'a>(components: impl Iterator<Item = &'a Component>) -> &'a Component {
    let real_part = |component: &Component| component.rightmost().value.re;
    components
        .max_by(|a, b| real_part(a).total_cmp(&real_part(b)))
        .expect("a kick reaches its own node")
}

//! A directed graph with k edges out of, and into, each node, and no pair of opposite edges.

use num_complex::Complex64;

use super::{Entry, Matrix, Random, chain};
use crate::{
    error::Error,
    limits::{MAX_SAMPLED_ENTRIES, min_nodes},
};

pub(crate) struct Graph {
    k: usize,
    /// Node i points to `targets[i·k..(i+1)·k]`.
    targets: Vec<u32>,
}

impl Graph {
    /// Draws graph number `index` of the sequence for this `seed`, uniformly.
    pub(crate) fn sample(k: u32, n: usize, seed: u32, index: u32) -> Result<Self, Error> {
        Self::check_size(k, n)?;
        Ok(Self { k: k as usize, targets: chain::run(k, n as u32, Random::new(seed, index)) })
    }

    pub(crate) fn check_size(k: u32, n: usize) -> Result<(), Error> {
        let degree = 2 * u64::from(k);
        if n < min_nodes(k) as usize {
            let allowed =
                format!("at least 2k+1 = {}, since each node has 2k neighbours", min_nodes(k));
            return Err(Error::out_of_range("n", n as f64, allowed));
        }
        if n as u64 > MAX_SAMPLED_ENTRIES / degree {
            let allowed = format!(
                "at most {} for k = {k}: the limit is {MAX_SAMPLED_ENTRIES} entries",
                MAX_SAMPLED_ENTRIES / degree
            );
            return Err(Error::out_of_range("n", n as f64, allowed));
        }
        Ok(())
    }

    pub(crate) fn k(&self) -> usize {
        self.k
    }

    pub(crate) fn n(&self) -> usize {
        self.targets.len() / self.k
    }

    /// Returns every edge, as (from, to).
    pub(crate) fn edges(&self) -> impl Iterator<Item = (u32, u32)> {
        (0..)
            .zip(self.targets.chunks(self.k))
            .flat_map(|(from, row)| row.iter().map(move |&to| (from, to)))
    }

    /// Returns the disjoint union of two graphs, which sampling almost never gives.
    #[cfg(test)]
    pub(crate) fn beside(&self, other: &Self) -> Self {
        let shifted = other.targets.iter().map(|target| target + self.n() as u32);
        Self { k: self.k, targets: self.targets.iter().copied().chain(shifted).collect() }
    }

    /// Returns `along`·D + `against`·Dᵀ, where D is the adjacency matrix.
    pub(crate) fn weighted(&self, along: Complex64, against: Complex64) -> Result<Matrix, Error> {
        let mut entries = Vec::with_capacity(2 * self.targets.len());
        for (from, to) in self.edges() {
            entries.push(Entry { row: from, col: to, value: along });
            entries.push(Entry { row: to, col: from, value: against });
        }
        Matrix::new(self.n(), entries)
    }
}

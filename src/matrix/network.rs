//! A random network: a directed Erdős–Rényi graph, with optional hubs, groups, correlated weights
//! and a diagonal.
//!
//! Links store only a seed, so the order in which random numbers are drawn here is frozen. That is
//! also why the functions come from libm: a platform's own could round differently.

use std::{collections::BTreeSet, f64::consts::TAU, ops::Range};

use serde::Deserialize;
use tsify::Tsify;

use super::{Entry, Random, random::Purpose};
use crate::{error::Error, limits};

/// After this many draws in a row are rejected, the hubs are taken to be full, and the next link is
/// drawn uniformly.
const MAX_COLLISIONS: u32 = 200;

#[derive(Clone, Copy, Default, Deserialize, Tsify)]
pub(crate) struct RandomNetwork {
    /// The mean number of links out of a node.
    pub(crate) degree: f64,
    /// The share of the links that have an opposite one.
    pub(crate) reciprocity: f64,
    /// The mean of a weight.
    pub(crate) mean: f64,
    /// The standard deviation of a weight.
    pub(crate) disorder: f64,
    /// The standard deviation, divided by the mean, of each node's two lognormal propensities: to
    /// link out, and to be linked to.
    pub(crate) spread: f64,
    /// The correlation between the logarithms of a node's two propensities.
    pub(crate) align: f64,
    /// In a two-way link, the backward weight is this times the forward weight, plus √(1 − mirror²)
    /// times an independent weight.
    pub(crate) mirror: f64,
    /// The standard deviation of the diagonal.
    pub(crate) diagonal: f64,
    /// A link stays within its half of the nodes with the chance (1 + groups)/2.
    pub(crate) groups: f64,
}

/// Returns the nodes of each of the two groups.
pub(crate) fn halves(n: usize) -> [Range<usize>; 2] {
    [0..n / 2, n / 2..n]
}

impl RandomNetwork {
    /// Returns the number of links, and the number of pairs of opposite links among them.
    pub(super) fn link_counts(&self, n: usize) -> Result<(usize, usize), Error> {
        let count = (self.degree * n as f64).round() as usize;
        limits::check_entries("the number of edges", count)?;
        let two_way = (self.reciprocity * count as f64 / 2.0) as usize;
        let pairs_among = |nodes: usize| nodes as f64 * (nodes as f64 - 1.0) / 2.0;
        let joined = (count - two_way) as f64;
        let within = pairs_among(n / 2) + pairs_among(n - n / 2);
        if joined > pairs_among(n)
            || (self.groups > 0.0 && joined * (1.0 + self.groups) / 2.0 > within)
        {
            let allowed = format!("larger, to have room for a mean degree of {}", self.degree);
            return Err(Error::out_of_range("N", n as f64, allowed));
        }
        let diagonal = if self.diagonal == 0.0 { 0 } else { n };
        limits::check_entries("the number of entries", count + diagonal)?;
        Ok((count, two_way))
    }

    pub(super) fn entries(&self, n: usize, seed: u32) -> Result<Vec<Entry>, Error> {
        let (count, two_way) = self.link_counts(n)?;
        let (mut random, mut weights) = (Random::new(seed, 0), Purpose::Weights.random(seed));
        let mut weight = || self.mean + self.disorder * weights.unit_noise();
        let propensities =
            (self.spread != 0.0 || self.groups != 0.0).then(|| self.propensities(n, seed));
        let mut joined = BTreeSet::new();
        let mut entries = Vec::with_capacity(count);
        let mut collisions = 0;
        while entries.len() < count {
            let (from, to) = match &propensities {
                Some(both) if collisions < MAX_COLLISIONS => self.draw_link(both, &mut random),
                _ => (random.below(n as u32), random.below(n as u32)),
            };
            if from == to || !joined.insert((from.min(to), from.max(to))) {
                collisions += 1;
                continue;
            }
            collisions = 0;
            let out = weight();
            entries.push(Entry { row: from, col: to, value: out.into() });
            if joined.len() <= two_way {
                let back = self.mirror * out + (1.0 - self.mirror * self.mirror).sqrt() * weight();
                entries.push(Entry { row: to, col: from, value: back.into() });
            }
        }
        if self.diagonal != 0.0 {
            let mut random = Purpose::Diagonal.random(seed);
            entries.extend((0..n as u32).map(|node| Entry {
                row: node,
                col: node,
                value: (self.diagonal * random.unit_noise()).into(),
            }));
        }
        Ok(entries)
    }

    /// Draws every node's propensity to link out, and its propensity to be linked to.
    fn propensities(&self, n: usize, seed: u32) -> [Propensities; 2] {
        let mut random = Purpose::Propensities.random(seed);
        let deviation = libm::log1p(self.spread * self.spread).sqrt();
        let mut cumulative = [vec![0.0], vec![0.0]];
        for node in 0..n {
            // The Box–Muller transform (1958) gives two independent Gaussians.
            let length = (-2.0 * libm::log1p(-random.uniform())).sqrt();
            let (sine, cosine) = libm::sincos(TAU * random.uniform());
            let mixed = self.align * cosine + (1.0 - self.align * self.align).sqrt() * sine;
            for (cumulative, part) in cumulative.iter_mut().zip([cosine, mixed]) {
                cumulative.push(cumulative[node] + libm::exp(deviation * length * part));
            }
        }
        cumulative.map(|cumulative| Propensities { cumulative })
    }

    /// Draws the two ends of a link. It always takes three random numbers, so that a slider changes
    /// the network link by link.
    fn draw_link(&self, [starts, ends]: &[Propensities; 2], random: &mut Random) -> (u32, u32) {
        let n = starts.cumulative.len() - 1;
        let from = starts.draw(0..n, random);
        let stays = random.uniform() < (1.0 + self.groups) / 2.0;
        let [first, second] = halves(n);
        let half = if first.contains(&from) == stays { first } else { second };
        (from as u32, ends.draw(half, random) as u32)
    }
}

struct Propensities {
    /// The cumulative sums, from 0 before the first node to the total after the last.
    cumulative: Vec<f64>,
}

impl Propensities {
    fn draw(&self, among: Range<usize>, random: &mut Random) -> usize {
        let (low, high) = (self.cumulative[among.start], self.cumulative[among.end]);
        let drawn = low + (high - low) * random.uniform();
        among.start
            + self.cumulative[among.start + 1..among.end].partition_point(|&total| total <= drawn)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Complex64, Matrix};

    const N: usize = 20_000;

    fn sample(change: impl FnOnce(&mut RandomNetwork)) -> Matrix {
        let mut network = RandomNetwork { degree: 4.0, mean: 1.0, ..RandomNetwork::default() };
        change(&mut network);
        Matrix::new(N, network.entries(N, 1).unwrap()).unwrap()
    }

    fn mean(values: impl Iterator<Item = f64>) -> f64 {
        let values: Vec<_> = values.collect();
        values.iter().sum::<f64>() / values.len() as f64
    }

    /// A degree is a Poisson count with a lognormal mean, whose moments are known.
    #[test]
    fn degrees_have_the_spread_and_the_correlation_asked_for() {
        for align in [-0.8, 0.0, 0.8] {
            let matrix = sample(|network| (network.spread, network.align) = (0.5, align));
            let (outs, ins) = (matrix.row_sums(), matrix.transposed().row_sums());
            let variance = mean(outs.iter().map(|out| (out - 4.0).powi(2)));
            let product = mean(outs.iter().zip(&ins).map(|(out, into)| out * into));
            assert!((variance / (4.0 + 16.0 * 0.25) - 1.0).abs() < 0.05, "{variance}");
            assert!((product / (16.0 * 1.25f64.powf(align)) - 1.0).abs() < 0.02, "{product}");
        }
    }

    #[test]
    fn links_stay_in_their_half_with_the_chance_asked_for() {
        for groups in [0.3, 1.0] {
            let matrix = sample(|network| network.groups = groups);
            let stays = |entry: &Entry| f64::from((entry.row < 10_000) == (entry.col < 10_000));
            assert!((mean(matrix.entries().iter().map(stays)) - (1.0 + groups) / 2.0).abs() < 0.01);
        }
    }

    #[test]
    fn the_way_back_and_the_diagonal_have_the_moments_asked_for() {
        let matrix = sample(|network| {
            (network.reciprocity, network.mean, network.disorder) = (1.0, 0.0, 1.0);
            (network.mirror, network.diagonal) = (-0.6, 2.0);
        });
        let product = |entry: &&Entry| (entry.value * matrix.get(entry.col, entry.row)).re;
        let (diagonal, links): (Vec<_>, Vec<_>) =
            matrix.entries().iter().partition(|entry| entry.row == entry.col);
        assert!((mean(links.iter().map(product)) + 0.6).abs() < 0.02);
        assert!((mean(links.iter().map(|entry| entry.value.norm_sqr())) - 1.0).abs() < 0.02);
        assert!((mean(diagonal.iter().map(product)) - 4.0).abs() < 0.1);

        let opposed = sample(|network| (network.reciprocity, network.mirror) = (1.0, -1.0));
        let sum = |entry: &Entry| entry.value + opposed.get(entry.col, entry.row);
        assert!(opposed.entries().iter().all(|entry| sum(entry) == Complex64::ZERO));
    }

    #[test]
    fn a_full_graph_is_finished_whatever_its_hubs_and_groups_without_room_are_refused() {
        let full = RandomNetwork { degree: 4.5, spread: 2.0, align: 1.0, ..Default::default() };
        assert_eq!(full.entries(10, 1).unwrap().len(), 45);
        assert!(RandomNetwork { groups: 0.5, ..full }.entries(10, 1).is_err());
    }
}

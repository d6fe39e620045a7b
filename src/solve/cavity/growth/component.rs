//! A strongly connected component of a graph, laid out for passing messages on it.
//!
//! Messages are numbered. Along all its one-way links a node sends the same one, which has the
//! node's number. Those that come in by the two-way links follow, in the order of the links.

use std::ops::{Add, Range};

use num_complex::Complex64;

use crate::matrix::Matrix;

/// An entry Aⱼₗ whose opposite is 0.
pub(super) struct OneWay {
    /// The node l.
    pub(super) sender: u32,
    /// |Aⱼₗ|².
    pub(super) weight: f64,
}

/// An entry Aⱼₗ whose opposite is not 0.
pub(super) struct TwoWay {
    /// The node l.
    pub(super) sender: u32,
    /// The place of Aₗⱼ among the two-way links.
    pub(super) opposite: u32,
    /// |Aⱼₗ|².
    pub(super) weight: f64,
    /// Aⱼₗ·Aₗⱼ.
    pub(super) product: Complex64,
}

/// A message on a loop, with the weight of the link by which it arrives.
pub(super) type Step = (usize, f64);

pub(super) struct Component {
    /// The matrix's row for each node.
    pub(super) nodes: Vec<usize>,
    pub(super) diagonal: Vec<Complex64>,
    pub(super) one_way: Vec<OneWay>,
    pub(super) two_way: Vec<TwoWay>,
    /// Where each node's row begins in those two lists, and where the last row ends.
    starts: Vec<(usize, usize)>,
    /// Whether each message lies on a closed walk that never steps straight back.
    pub(super) is_on_loop: Vec<bool>,
    /// The component's loops, if none of them branches. There is one, or one each way round.
    pub(super) rings: Vec<Vec<Step>>,
}

impl Component {
    /// Entries are divided by `unit`.
    pub(super) fn all_with_loops(matrix: &Matrix, unit: f64) -> Vec<Self> {
        let components = matrix.components();
        let mut places = vec![(0, 0); matrix.n()];
        for (component, nodes) in components.iter().enumerate() {
            for (place, &node) in (0..).zip(nodes) {
                places[node] = (component, place);
            }
        }
        // A loop has three nodes or more.
        (components.into_iter().filter(|nodes| nodes.len() >= 3))
            .map(|nodes| Self::new(matrix, nodes, &places, unit))
            .filter(|component| component.is_on_loop.contains(&true))
            .collect()
    }

    /// `places` has the component of each of the matrix's nodes, and its number there.
    fn new(matrix: &Matrix, nodes: Vec<usize>, places: &[(usize, u32)], unit: f64) -> Self {
        let (mut one_way, mut two_way, mut starts) = (Vec::new(), Vec::new(), vec![(0, 0)]);
        let mut diagonal = vec![Complex64::ZERO; nodes.len()];
        for (&node, own_entry) in nodes.iter().zip(&mut diagonal) {
            for entry in matrix.row(node as u32) {
                let ((component, sender), value) = (places[entry.col as usize], entry.value / unit);
                let (back, weight) = (matrix.get(entry.col, entry.row), value.norm_sqr());
                if component != places[node].0 {
                    continue;
                } else if entry.row == entry.col {
                    *own_entry = value;
                } else if back == Complex64::ZERO {
                    one_way.push(OneWay { sender, weight });
                } else {
                    let product = value * (back / unit);
                    two_way.push(TwoWay { sender, opposite: 0, weight, product });
                }
            }
            starts.push((one_way.len(), two_way.len()));
        }
        // Rows come in order and are sorted, so each row's links are met in its own order.
        let mut unmet: Vec<u32> = starts.iter().map(|start| start.1 as u32).collect();
        for link in &mut two_way {
            link.opposite = unmet[link.sender as usize];
            unmet[link.sender as usize] += 1;
        }
        let (is_on_loop, rings) = Default::default();
        let mut component = Self { nodes, diagonal, one_way, two_way, starts, is_on_loop, rings };
        component.is_on_loop = component.without_dead_ends();
        component.rings = component.find_rings().unwrap_or_default();
        component
    }

    pub(super) fn n(&self) -> usize {
        self.nodes.len()
    }

    #[inline(always)]
    pub(super) fn one_way_row(&self, node: usize) -> &[OneWay] {
        &self.one_way[self.starts[node].0..self.starts[node + 1].0]
    }

    #[inline(always)]
    pub(super) fn two_way_row(&self, node: usize) -> Range<usize> {
        self.starts[node].1..self.starts[node + 1].1
    }

    /// Strips the messages that nothing feeds, or that feed nothing, until none is left. A one-way
    /// link within a component is always on a loop.
    fn without_dead_ends(&self) -> Vec<bool> {
        let n = self.n();
        let mut received: Vec<_> = (0..n)
            .map(|node| self.one_way_row(node).len() + self.two_way_row(node).len())
            .collect();
        let mut sent: Vec<_> = (0..n).map(|node| self.two_way_row(node).len()).collect();
        let mut is_kept = [vec![false; n], vec![true; self.two_way.len()]].concat();
        for link in &self.one_way {
            sent[link.sender as usize] += 1;
            is_kept[link.sender as usize] = true;
        }
        let mut to_check: Vec<_> = (0..n).collect();
        while let Some(node) = to_check.pop() {
            if received[node] > 1 && sent[node] > 1 {
                continue;
            }
            let both_ways = |link: usize| [link, self.two_way[link].opposite as usize];
            for link in self.two_way_row(node).flat_map(both_ways) {
                let opposite = self.two_way[link].opposite as usize;
                let [sender, receiver] =
                    [link, opposite].map(|one| self.two_way[one].sender as usize);
                let way_back = usize::from(is_kept[n + opposite]);
                if is_kept[n + link] && (received[sender] == way_back || sent[receiver] == way_back)
                {
                    is_kept[n + link] = false;
                    sent[sender] -= 1;
                    received[receiver] -= 1;
                    to_check.extend((sent[sender] <= 1).then_some(sender));
                    to_check.extend((received[receiver] <= 1).then_some(receiver));
                }
            }
        }
        is_kept
    }

    /// None if some message is fed by several.
    fn find_rings(&self) -> Option<Vec<Vec<Step>>> {
        let (mut rings, mut is_left) = (Vec::new(), self.is_on_loop.clone());
        while let Some(mut message) = is_left.iter().position(|&is_left| is_left) {
            let mut ring = Vec::new();
            while std::mem::take(&mut is_left[message]) {
                let mut feeding = self.feeding(message);
                let step = feeding.next().filter(|_| feeding.next().is_none())?;
                ring.push(step);
                message = step.0;
            }
            rings.push(ring);
        }
        Some(rings)
    }

    /// The messages on loops from which this one is made.
    fn feeding(&self, message: usize) -> impl Iterator<Item = Step> {
        let (sender, way_back) = match message.checked_sub(self.n()) {
            Some(link) => (self.two_way[link].sender, Some(self.two_way[link].opposite as usize)),
            None => (message as u32, None),
        };
        let one_way = self.one_way_row(sender as usize).iter();
        let two_way = self.two_way_row(sender as usize).filter(move |&link| Some(link) != way_back);
        (one_way.map(|link| (link.sender as usize, link.weight)))
            .chain(two_way.map(|link| (self.n() + link, self.two_way[link].weight)))
            .filter(|&(message, _)| self.is_on_loop[message])
    }
}

/// Puts beside each term `rest` plus all the others, and returns `rest` plus them all. The total
/// less one term would not do: that term may be so large that the others are lost in its rounding.
#[inline(always)]
pub(super) fn sum_all_but_one<T: Copy + Default + Add<Output = T>>(
    terms: &mut [(T, T)],
    rest: T,
) -> T {
    let mut before = rest;
    for (term, others) in terms.iter_mut() {
        *others = before;
        before = before + *term;
    }
    let mut after = T::default();
    for (term, others) in terms.iter_mut().rev() {
        *others = *others + after;
        after = after + *term;
    }
    before
}

//! A strongly connected component of a graph, laid out for passing messages on it.
//!
//! Messages are numbered. A node sends the same message along all its one-way links, and that has
//! the node's number. The message that arrives by two-way link number m has the number n + m.
//!
//! A *loop* is a closed walk that never steps straight back. Only messages on loops affect the
//! growth.

use std::ops::{Add, Range};

use num_complex::Complex64;

use crate::matrix::Matrix;

/// The number of points that are solved side by side, so that each link is fetched from memory once
/// for all of them.
pub(super) const LANES: usize = 4;

/// An entry Aⱼₗ whose opposite is 0.
pub(super) struct OneWay {
    /// The node l.
    pub(super) sender: u32,
    /// The squared modulus |Aⱼₗ|².
    pub(super) weight: f64,
}

/// An entry Aⱼₗ whose opposite is not 0.
pub(super) struct TwoWay {
    /// The node l.
    pub(super) sender: u32,
    /// The index of Aₗⱼ among the two-way links.
    pub(super) opposite: u32,
    /// The squared modulus |Aⱼₗ|².
    pub(super) weight: f64,
    /// The product Aⱼₗ·Aₗⱼ.
    pub(super) product: Complex64,
}

/// A message on a loop, with the weight of the link by which it arrives.
pub(super) type Input = (usize, f64);

pub(super) struct Component {
    /// The matrix's row for each node.
    pub(super) nodes: Vec<usize>,
    pub(super) diagonal: Vec<Complex64>,
    pub(super) one_way: Vec<OneWay>,
    pub(super) two_way: Vec<TwoWay>,
    /// Where each node's row begins in those two lists, and where the last row ends.
    starts: Vec<(usize, usize)>,
    /// Whether each message lies on a loop.
    pub(super) is_on_loop: Vec<bool>,
    /// The component's loops if none of them branches, and otherwise nothing. There is then one, or
    /// one each way round.
    pub(super) rings: Vec<Vec<Input>>,
}

impl Component {
    /// Returns the components that have a loop, with their entries divided by `unit`.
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
        // Rows come in order and are sorted, so the links from one sender are met in the order of
        // their opposites in its row.
        let mut next_link: Vec<u32> = starts.iter().map(|start| start.1 as u32).collect();
        for link in &mut two_way {
            link.opposite = next_link[link.sender as usize];
            next_link[link.sender as usize] += 1;
        }
        let mut component = Self {
            nodes,
            diagonal,
            one_way,
            two_way,
            starts,
            is_on_loop: Vec::new(),
            rings: Vec::new(),
        };
        component.is_on_loop = component.messages_on_loops();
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

    /// Finds the messages on loops, by repeatedly stripping those that have no input or are the
    /// input of no other. A one-way link within a component is always on a loop.
    fn messages_on_loops(&self) -> Vec<bool> {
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

    /// Returns the loops, or `None` if some message has several inputs.
    fn find_rings(&self) -> Option<Vec<Vec<Input>>> {
        let (mut rings, mut is_unvisited) = (Vec::new(), self.is_on_loop.clone());
        while let Some(mut message) = is_unvisited.iter().position(|&is_unvisited| is_unvisited) {
            let mut ring = Vec::new();
            while std::mem::take(&mut is_unvisited[message]) {
                let mut inputs = self.inputs(message);
                let input = inputs.next().filter(|_| inputs.next().is_none())?;
                ring.push(input);
                message = input.0;
            }
            rings.push(ring);
        }
        Some(rings)
    }

    /// Returns the messages on loops from which this one is computed.
    fn inputs(&self, message: usize) -> impl Iterator<Item = Input> {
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

/// Sets the second of each pair to `rest` plus the terms of all the other pairs, and returns `rest`
/// plus every term. Subtracting one term from the total would not do: it may be so large that the
/// others are lost in its rounding.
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

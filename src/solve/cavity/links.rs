//! Storage for the messages on a graph's links, and the update that sends them.
//!
//! Messages arrive at a *port*, where they are added up. A node has one port for each sum that it
//! keeps.

use std::ops::Range;

use super::message::Message;
use crate::solve::simd::reals::Reals;

/// The fraction of the way to its new value that a damped message moves.
const RELAXATION: f64 = 0.8;

/// Links of one kind, in compressed rows by port. Each link has a slot at both of its ends.
pub(super) struct Links<Term, Weight> {
    /// Port p owns the slots `starts[p]..starts[p + 1]` of `far_ends` and `incoming`.
    starts: Vec<u32>,
    /// For each slot, the slot at the other end of its link, and the weight of a message sent
    /// there.
    far_ends: Vec<(u32, Weight)>,
    /// The last message that arrived in each slot.
    incoming: Vec<Term>,
    /// Scratch space for `send`: the sum of the messages before each slot of a port.
    prefix_sums: Vec<Term>,
}

impl<Term: Copy + Default, Weight: Copy + Default> Links<Term, Weight> {
    /// Each link is given as its two ends: a port, and the weight of the messages that it sends.
    pub(super) fn new(ports: usize, links: &[[(u32, Weight); 2]]) -> Self {
        let mut starts = vec![0; ports + 1];
        for &(port, _) in links.iter().flatten() {
            starts[port as usize + 1] += 1;
        }
        let max_degree = starts.iter().copied().max().unwrap_or(0);
        for port in 0..ports {
            starts[port + 1] += starts[port];
        }
        let mut next_slot = starts.clone();
        let mut far_ends = vec![Default::default(); 2 * links.len()];
        for [one, other] in links {
            let [here, there] = [one, other].map(|&(port, _)| {
                next_slot[port as usize] += 1;
                next_slot[port as usize] - 1
            });
            far_ends[here as usize] = (there, one.1);
            far_ends[there as usize] = (here, other.1);
        }
        Self {
            starts,
            incoming: vec![Term::default(); far_ends.len()],
            far_ends,
            prefix_sums: vec![Term::default(); max_degree as usize],
        }
    }

    pub(super) fn len(&self) -> usize {
        self.incoming.len()
    }

    /// Returns the most links that end at one port.
    #[cfg(feature = "browser")]
    pub(super) fn max_degree(&self) -> usize {
        self.prefix_sums.len()
    }

    #[inline(always)]
    fn range(&self, ports: Range<usize>) -> Range<usize> {
        self.starts[ports.start] as usize..self.starts[ports.end] as usize
    }

    pub(super) fn incoming_at(&mut self, ports: Range<usize>) -> &mut [Term] {
        let range = self.range(ports);
        &mut self.incoming[range]
    }

    /// Sets every message from the weight of its link.
    pub(super) fn fill(&mut self, message: impl Fn(&Weight) -> Term) {
        for (far_end, weight) in &self.far_ends {
            self.incoming[*far_end as usize] = message(weight);
        }
    }

    /// Returns the sum of the messages that have arrived at a port.
    #[inline(always)]
    pub(super) fn sum<R>(&self, port: usize) -> Term
    where
        Term: Message<R>,
    {
        self.incoming[self.range(port..port + 1)]
            .iter()
            .fold(Term::default(), |sum, &term| sum + term)
    }

    /// Sends a message along each of a port's links. `message` computes it from `rest` plus the
    /// messages that arrived by all the other links.
    #[inline(always)]
    pub(super) fn send<R: Reals>(
        &mut self,
        port: usize,
        rest: Term,
        damped: bool,
        message: impl Fn(Term, &Weight) -> Term,
    ) where
        Term: Message<R>,
    {
        // Prefix and suffix sums leave out one term. Subtracting it from the total would lose the
        // others, since one term can be 1/η² times the rest.
        let own = self.range(port..port + 1);
        let mut sum = rest;
        for (prefix_sum, &term) in self.prefix_sums.iter_mut().zip(&self.incoming[own.clone()]) {
            *prefix_sum = sum;
            sum = sum + term;
        }
        let mut suffix_sum = Term::default();
        for (index, &prefix_sum) in own.zip(&self.prefix_sums).rev() {
            let (far_end, weight) = &self.far_ends[index];
            let sent = message(prefix_sum + suffix_sum, weight);
            suffix_sum = suffix_sum + self.incoming[index];
            let term = &mut self.incoming[*far_end as usize];
            *term = if damped {
                *term * R::all(1.0 - RELAXATION) + sent * R::all(RELAXATION)
            } else {
                sent
            };
        }
    }
}

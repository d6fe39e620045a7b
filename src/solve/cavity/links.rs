//! The messages on a graph's edges, and the ways that they are sent.

use std::ops::Range;

use super::message::Message;
use crate::solve::simd::reals::Reals;

/// The share of the way to its new value that a damped message moves.
const STEP: f64 = 0.8;

/// Links of one kind, grouped by the port at which they end. A node has one port or more.
pub(super) struct Links<Term, Weight> {
    /// Port p owns `starts[p]..starts[p+1]` of the lists below.
    starts: Vec<u32>,
    /// The other end of each link, and what a message that is sent there is multiplied by.
    far_ends: Vec<(u32, Weight)>,
    /// What last came in by each link.
    terms: Vec<Term>,
    /// For the port in hand, the sum of its terms before each one.
    before: Vec<Term>,
}

impl<Term: Copy + Default, Weight> Links<Term, Weight> {
    /// `pairs` has each link once from either end, as (port, far port).
    pub(super) fn new(ports: usize, mut pairs: Vec<((u32, u32), Weight)>) -> Self {
        pairs.sort_unstable_by_key(|(pair, _)| *pair);
        let mut starts = vec![0; ports + 1];
        pairs.iter().for_each(|((port, _), _)| starts[*port as usize + 1] += 1);
        let widest = starts.iter().copied().max().unwrap_or(0);
        (0..ports).for_each(|port| starts[port + 1] += starts[port]);
        // In sorted order, the links that lead to a port come in the order of that port's own.
        let mut next = starts.clone();
        let far_end = |((_, far), weight): ((u32, u32), Weight)| {
            next[far as usize] += 1;
            (next[far as usize] - 1, weight)
        };
        Self {
            terms: vec![Term::default(); pairs.len()],
            far_ends: pairs.into_iter().map(far_end).collect(),
            before: vec![Term::default(); widest as usize],
            starts,
        }
    }

    pub(super) fn len(&self) -> usize {
        self.terms.len()
    }

    /// The most links that end at one port.
    #[cfg(feature = "browser")]
    pub(super) fn widest(&self) -> usize {
        self.before.len()
    }

    #[inline(always)]
    fn range(&self, ports: Range<usize>) -> Range<usize> {
        self.starts[ports.start] as usize..self.starts[ports.end] as usize
    }

    pub(super) fn terms_at(&mut self, ports: Range<usize>) -> &mut [Term] {
        let range = self.range(ports);
        &mut self.terms[range]
    }

    /// Replaces every message.
    pub(super) fn fill(&mut self, message: impl Fn(&Weight) -> Term) {
        for (far_end, weight) in &self.far_ends {
            self.terms[*far_end as usize] = message(weight);
        }
    }

    /// The sum of what has come in at a port.
    #[inline(always)]
    pub(super) fn sum<R>(&self, port: usize) -> Term
    where
        Term: Message<R>,
    {
        self.terms[self.range(port..port + 1)].iter().fold(Term::default(), |sum, &term| sum + term)
    }

    /// Sends along each link what `message` makes of `rest` plus the port's other terms.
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
        // Sums before and after each term, not the total less that term: one term can be 1/η²
        // times the rest.
        let own = self.range(port..port + 1);
        let mut sum = rest;
        for (before, &term) in self.before.iter_mut().zip(&self.terms[own.clone()]) {
            *before = sum;
            sum = sum + term;
        }
        let mut after = Term::default();
        for (index, &before) in own.zip(&self.before).rev() {
            let (far_end, weight) = &self.far_ends[index];
            let sent = message(before + after, weight);
            after = after + self.terms[index];
            let term = &mut self.terms[*far_end as usize];
            *term = if damped { *term * R::all(1.0 - STEP) + sent * R::all(STEP) } else { sent };
        }
    }
}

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

impl<Term: Copy + Default, Weight: Copy + Default> Links<Term, Weight> {
    /// A link is its two ends, each a port and the weight of what that port sends.
    pub(super) fn new(ports: usize, links: &[[(u32, Weight); 2]]) -> Self {
        let mut starts = vec![0; ports + 1];
        links.iter().flatten().for_each(|&(port, _)| starts[port as usize + 1] += 1);
        let widest = starts.iter().copied().max().unwrap_or(0);
        (0..ports).for_each(|port| starts[port + 1] += starts[port]);
        let (mut free, mut far_ends) = (starts.clone(), vec![Default::default(); 2 * links.len()]);
        for [one, other] in links {
            let [here, there] = [one, other].map(|&(port, _)| {
                free[port as usize] += 1;
                free[port as usize] - 1
            });
            far_ends[here as usize] = (there, one.1);
            far_ends[there as usize] = (here, other.1);
        }
        Self {
            starts,
            terms: vec![Term::default(); far_ends.len()],
            far_ends,
            before: vec![Term::default(); widest as usize],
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

//! The count of work by which a search reports its progress and gives up.

use std::cell::Cell;

use crate::solve::eigen::Report;

/// Work is counted in visits to an entry or a node, so that no result depends on a clock.
pub(super) struct Work<'a> {
    pub(super) done: Cell<f64>,
    pub(super) limit: f64,
    /// The callback that receives the visits so far.
    pub(super) report: Report<'a>,
}

impl Work<'_> {
    /// Returns a copy that allows at most `visits` more. The copy keeps a count of its own.
    pub(super) fn limited_to(&self, visits: f64) -> Self {
        Self { done: self.done.clone(), limit: self.limit.min(self.done.get() + visits), ..*self }
    }
}

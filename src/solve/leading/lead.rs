//! The names that `page/assessment.rs` still uses.

pub(crate) use super::leading_bounds::LeadingBounds as Lead;
use super::{Blocks, Error, Order, Report};

impl Blocks {
    pub(crate) fn lead(
        &mut self,
        order: Order,
        count: usize,
        report: Report,
    ) -> Result<Lead, Error> {
        self.leading_bounds(order, count, report)
    }
}

//! What surrounds a plot: its frame, its axes and its legend.

pub(super) mod axis;
pub(super) mod frame;
pub(super) mod legend;

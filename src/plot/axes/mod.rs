//! What surrounds a plot: its frame, its axes and its legend.

pub(super) mod axis;
pub(super) mod colour_bar;
pub(super) mod frame;
pub(super) mod legend;

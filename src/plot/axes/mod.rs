//! What surrounds the data of a plot.
//!
//! `plot_area.rs` places the plot on the sheet and draws its axes, and `ticks.rs` chooses their
//! ticks. `legend.rs` and `colour_bar.rs` share the strip above the plot. To see them used together,
//! start at `Chart::new` in `charts/chart.rs`.

pub(super) mod colour_bar;
pub(super) mod legend;
pub(super) mod plot_area;
mod ticks;

//! Pictures of graphs: the infinite tree, a finite network, a matrix's entries, and waves on them.
//!
//! Most files hold one figure. Start at `tree.rs` for the lattice, `network.rs` for a large graph,
//! or `small.rs` for a small one. The figures share `layout.rs` (where the picture goes),
//! `circle.rs` (where a small graph's nodes go), `node_values.rs` (how values are shown on nodes)
//! and `names.rs` (the nodes' labels).

mod circle;
mod cut;
mod doubling;
mod ink;
mod kicked;
mod layout;
mod names;
mod neighbours;
mod network;
mod node_values;
mod numbers;
mod pattern;
mod ring;
mod shaken;
mod small;
mod tree;
mod wave;

pub(crate) use {
    cut::CutTree,
    doubling::DoublingFigure,
    ink::Ink,
    kicked::Kicked,
    network::{Network, NetworkFigure},
    numbers::Numbers,
    pattern::Pattern,
    ring::RingFigure,
    shaken::Shaken,
    small::SmallGraph,
    tree::Tree,
    wave::TreeWave,
};

pub(super) use neighbours::draw_neighbours;

//! Pictures of graphs: the infinite tree, a finite network, a matrix's entries, and waves on them.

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

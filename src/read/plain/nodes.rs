//! Gives each name in a list its row of the matrix.

use std::collections::BTreeMap;

use foldhash::HashMap;

use super::inverse_permutation;
use crate::limits;
use crate::read::{Fault, names::folded, number::as_index};

/// One occurrence of a node's name in the file.
#[derive(Clone, Copy)]
pub(super) struct Mention<'a> {
    pub(super) line: usize,
    pub(super) name: &'a str,
    /// Whether it is on the second side of a bipartite graph. KONECT numbers the two sides
    /// separately.
    pub(super) second_side: bool,
}

/// Returns the labels, and the node of each mention. Numbered nodes are sorted, and named ones keep
/// the order in which they first occur.
pub(super) fn assign_indices<'a>(
    mentions: impl Iterator<Item = Mention<'a>> + Clone,
    merge_names: bool,
) -> Result<(Vec<String>, Vec<usize>), Fault> {
    let all_numbered = mentions.clone().all(|mention| as_index(mention.name).is_some());
    let mut nodes = Nodes { all_numbered, merge_names, ..Nodes::default() };
    let mut by_spelling = HashMap::default();
    let mut mentioned = Vec::new();
    for mention in mentions {
        let node = by_spelling.entry((mention.second_side, mention.name));
        mentioned.push(*node.or_insert_with(|| nodes.find_or_add(mention)));
        if nodes.labels.len() > limits::MAX_NODES || mentioned.len() / 2 > limits::MAX_USER_ENTRIES
        {
            limits::check_nodes("the number of nodes", nodes.labels.len())
                .and(limits::check_entries("the number of edges", mentioned.len() / 2))
                .map_err(|error| Fault::from(error).on_line(mention.line))?;
        }
    }
    let Nodes { by_number, mut labels, .. } = nodes;
    if all_numbered {
        let order: Vec<usize> = by_number.into_values().collect();
        let ranks = inverse_permutation(&order);
        for node in &mut mentioned {
            *node = ranks[*node];
        }
        labels = order.iter().map(|&node| std::mem::take(&mut labels[node])).collect();
    }
    Ok((labels, mentioned))
}

/// The nodes so far. One may have several spellings, such as 7 and 7.0.
#[derive(Default)]
struct Nodes {
    all_numbered: bool,
    merge_names: bool,
    labels: Vec<String>,
    by_number: BTreeMap<(bool, u64), usize>,
    by_folded_name: HashMap<(bool, String), usize>,
}

impl Nodes {
    /// Returns the node for a spelling that occurs for the first time.
    fn find_or_add(&mut self, Mention { name, second_side, .. }: Mention) -> usize {
        let next = self.labels.len();
        let number = if self.all_numbered { as_index(name) } else { None };
        let node = match number {
            Some(number) => *self.by_number.entry((second_side, number)).or_insert(next),
            None if self.merge_names => {
                *self.by_folded_name.entry((second_side, folded(name))).or_insert(next)
            }
            None => next,
        };
        if node == next {
            let label = number.map_or_else(|| name.into(), |number| number.to_string());
            self.labels.push(label + if second_side { "′" } else { "" });
        }
        node
    }
}

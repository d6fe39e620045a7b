//! Giving each name in a list its row of the matrix.

use std::{borrow::Cow, collections::BTreeMap};

use crate::limits;
use crate::read::{
    Fault,
    number::{as_index, folded},
};

/// A node's name where it stands in the file.
#[derive(Clone, Copy)]
pub(super) struct Mention<'a> {
    pub(super) line: usize,
    pub(super) name: &'a str,
    /// KONECT numbers the two sides of a bipartite graph separately.
    pub(super) second_side: bool,
}

/// The labels, and the node of each mention. Numbered nodes are sorted; named ones keep the order
/// in which they first come.
pub(super) fn number<'a>(
    mentions: impl Iterator<Item = Mention<'a>> + Clone,
    merge_names: bool,
) -> Result<(Vec<String>, Vec<usize>), Fault> {
    let all_numbered = mentions.clone().all(|mention| as_index(mention.name).is_some());
    let (mut nodes, mut labels, mut mentioned) = (BTreeMap::new(), Vec::new(), Vec::new());
    for Mention { line, name, second_side } in mentions {
        let number = as_index(name).filter(|_| all_numbered);
        let key =
            number.ok_or_else(|| if merge_names { folded(name).into() } else { Cow::from(name) });
        mentioned.push(*nodes.entry((second_side, key)).or_insert_with(|| {
            let label = number.map_or_else(|| name.into(), |number| number.to_string());
            labels.push(label + if second_side { "′" } else { "" });
            labels.len() - 1
        }));
        limits::check_nodes("the number of nodes", labels.len())
            .and(limits::check_entries("the number of edges", mentioned.len() / 2))
            .map_err(|error| Fault::from(error).on_line(line))?;
    }
    if all_numbered {
        let mut ranks = vec![0; labels.len()];
        nodes.values().enumerate().for_each(|(rank, &node)| ranks[node] = rank);
        mentioned.iter_mut().for_each(|node| *node = ranks[*node]);
        labels = nodes.values().map(|&node| std::mem::take(&mut labels[node])).collect();
    }
    Ok((labels, mentioned))
}

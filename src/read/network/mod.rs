//! Formats that list a graph's nodes and edges, and say which way the edges run.

pub(super) mod gexf;
pub(super) mod gml;
pub(super) mod graphml;
pub(super) mod pajek;

use std::collections::BTreeMap;

use num_complex::Complex64;

use super::{
    account::{Account, Fault, count, json_text, quoted},
    content::Content,
    number::{Notation, is_numeric},
    options::ReadOptions,
};
use crate::limits;

/// The attributes that are taken as weights, the preferred one first.
const WEIGHTS: [&str; 2] = ["weight", "value"];
/// Numbers on an edge that are no weights.
const NOT_WEIGHTS: [&str; 7] = ["id", "key", "label", "start", "end", "networkx_key", "timestamp"];

struct Edge {
    ends: [usize; 2],
    both_ways: bool,
    /// With the rank of the attribute that it came from.
    weight: Option<(usize, Complex64)>,
}

/// Gathers nodes and edges as a file lists them.
struct Network<'a> {
    nodes: BTreeMap<String, usize>,
    labels: Vec<String>,
    edges: Vec<Edge>,
    /// The attribute that the user named for the weights.
    wanted: Option<&'a str>,
    /// One that holds numbers, and was not used.
    unused: Option<String>,
}

impl<'a> Network<'a> {
    fn new(options: &'a ReadOptions) -> Self {
        let wanted = options.weight.as_deref();
        Self { nodes: BTreeMap::new(), labels: Vec::new(), edges: Vec::new(), wanted, unused: None }
    }

    fn node(&mut self, id: &str) -> Result<usize, Fault> {
        if let Some(&node) = self.nodes.get(id) {
            return Ok(node);
        }
        limits::check_nodes("the number of nodes", self.labels.len() + 1)?;
        self.nodes.insert(id.into(), self.labels.len());
        self.labels.push(id.into());
        Ok(self.labels.len() - 1)
    }

    fn name(&mut self, id: &str, label: &str) -> Result<(), Fault> {
        let node = self.node(id)?;
        if !label.trim().is_empty() {
            self.labels[node] = label.trim().into();
        }
        Ok(())
    }

    fn edge(&mut self, from: &str, to: &str, both_ways: bool) -> Result<(), Fault> {
        limits::check_entries("the number of edges", self.edges.len() + 1)?;
        let ends = [self.node(from)?, self.node(to)?];
        self.edges.push(Edge { ends, both_ways, weight: None });
        Ok(())
    }

    /// Where an attribute stands among those that give weights.
    fn rank(&self, name: &str) -> Option<usize> {
        match self.wanted {
            Some(wanted) => (name == wanted && !name.is_empty()).then_some(0),
            None => WEIGHTS.iter().position(|weight| name.eq_ignore_ascii_case(weight)),
        }
    }

    /// Of the last edge. A later value of one attribute replaces an earlier.
    fn attribute(&mut self, name: &str, text: &str) -> Result<(), Fault> {
        let (rank, text) = (self.rank(name), text.trim());
        let Some(edge) = self.edges.last_mut() else { return Ok(()) };
        if let Some(rank) = rank.filter(|&rank| edge.weight.is_none_or(|(had, _)| rank <= had)) {
            edge.weight = Some((rank, Notation::PLAIN.read(text)?));
        } else if self.unused.is_none()
            && !NOT_WEIGHTS.contains(&name.to_lowercase().as_str())
            && is_numeric(text)
        {
            self.unused = Some(name.into());
        }
        Ok(())
    }

    fn finish(self, format: &str, account: &mut Account) -> Result<Content, Fault> {
        let bare = self.edges.iter().filter(|edge| edge.weight.is_none()).count();
        if self.labels.is_empty() {
            return Err(Fault::whole(format!("this {format} file has no nodes")));
        } else if bare == self.edges.len() {
            account.note("Every weight is 1.");
            match (self.wanted, &self.unused) {
                (Some(name), _) if !name.is_empty() => {
                    return Err(Fault::whole(format!(
                        "no edge has the attribute {}",
                        quoted(name)
                    )));
                }
                (None, Some(name)) => account.doubt(
                    format!("The edges have numbers under {}, which were not used.", quoted(name)),
                    "take those as the weights",
                    ("weight", json_text(name)),
                ),
                _ => {}
            }
        } else if bare > 0 {
            account
                .note(format!("{} no weight, and got 1.", count(bare, "edge has", "edges have")));
        }
        let mut content =
            Content { format: format.into(), labels: self.labels, ..Content::default() };
        for Edge { ends: [from, to], both_ways, weight } in self.edges {
            content.join(from, to, weight.map_or(Complex64::ONE, |(_, value)| value), both_ways)?;
        }
        Ok(content)
    }
}

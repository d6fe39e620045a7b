//! Formats that list a graph's nodes and edges, and say which way the edges run.

pub(super) mod gexf;
pub(super) mod gml;
pub(super) mod graphml;
pub(super) mod pajek;

use std::collections::{BTreeMap, BTreeSet};

use num_complex::Complex64;

use super::{
    Account, Content, Fault, Offer, count,
    number::{Notation, plain, signed},
    quoted,
    unpack::text::normalised,
    words::{self, is_one_of},
    xml::{self, Element, Tag, Visit},
};
use crate::limits::{self, MAX_XML_ATTRIBUTES};

/// The attributes that are taken as weights, the preferred one first.
const WEIGHTS: [&str; 2] = ["weight", "value"];

const CHANGING: &str = "The network changes with time, and its edges of all times were read.";

#[derive(Default)]
struct Attribute {
    /// Each with the number of its edge. A later value replaces an earlier.
    values: Vec<(usize, String)>,
    default: String,
}

impl Attribute {
    fn of_each_edge(&self, edges: usize) -> Vec<&str> {
        let mut cells = vec![self.default.as_str(); edges];
        self.values.iter().for_each(|(edge, value)| cells[*edge] = value);
        cells
    }

    fn cells(&self) -> Vec<&str> {
        let cells = self.values.iter().map(|(_, value)| value).chain([&self.default]);
        cells.map(String::as_str).filter(|cell| !cell.is_empty()).collect()
    }
}

/// Gathers all that a file says of its nodes and edges, and decides at the end what it means.
#[derive(Default)]
struct Network {
    nodes: BTreeMap<String, usize>,
    labels: Vec<String>,
    /// The two ends, and whether the edge counts both ways if it says so itself.
    edges: Vec<([usize; 2], Option<bool>)>,
    is_undirected: bool,
    attributes: BTreeMap<String, Attribute>,
    /// What the reader met and does not know.
    unknown: BTreeSet<String>,
}

impl Network {
    fn node(&mut self, id: &str) -> Result<usize, Fault> {
        let id = normalised(id.into());
        if let Some(&node) = self.nodes.get(&id) {
            return Ok(node);
        }
        limits::check_nodes("the number of nodes", self.labels.len() + 1)?;
        self.nodes.insert(id.clone(), self.labels.len());
        self.labels.push(id);
        Ok(self.labels.len() - 1)
    }

    fn name(&mut self, id: &str, label: &str) -> Result<(), Fault> {
        let node = self.node(id)?;
        if !label.trim().is_empty() {
            self.labels[node] = normalised(label.trim().into());
        }
        Ok(())
    }

    fn edge(&mut self, from: &str, to: &str, both_ways: Option<bool>) -> Result<(), Fault> {
        limits::check_entries("the number of edges", self.edges.len() + 1)?;
        let ends = [self.node(from)?, self.node(to)?];
        self.edges.push((ends, both_ways));
        Ok(())
    }

    /// An <edge>, with those of its XML attributes that are not among the format's `own` words.
    fn xml_edge(
        &mut self,
        edge: &Element,
        both_ways: Option<bool>,
        own: &str,
    ) -> Result<(), Fault> {
        self.edge(edge.require("source")?, edge.require("target")?, both_ways)?;
        let mut others = edge.attributes.iter().filter(|(name, _)| !is_one_of(name, own));
        others.try_for_each(|(name, value)| self.set(name, value))
    }

    fn attribute(&mut self, name: &str) -> Result<&mut Attribute, Fault> {
        if self.attributes.len() > MAX_XML_ATTRIBUTES {
            refuse!("the edges have more attributes than the limit of {MAX_XML_ATTRIBUTES}");
        }
        Ok(self.attributes.entry(name.into()).or_default())
    }

    /// Gives the last edge an attribute.
    fn set(&mut self, name: &str, value: &str) -> Result<(), Fault> {
        let edge = self.edges.len().checked_sub(1).filter(|_| !value.trim().is_empty());
        self.attribute(name)?.values.extend(edge.map(|edge| (edge, value.trim().into())));
        Ok(())
    }

    /// One attribute weighs all edges. Of two with one name, it is the one that says more than 1.
    fn weight_attribute(&self, wanted: Option<&str>) -> Result<Option<&str>, Fault> {
        let rank = |(name, attribute): (&String, &Attribute)| {
            let rank = match wanted {
                Some(wanted) => (name == wanted).then_some(0)?,
                None => WEIGHTS.iter().position(|weight| is_one_of(name, weight))?,
            };
            let cells = attribute.cells();
            (!cells.is_empty()).then(|| (rank, cells.iter().all(|cell| cell.parse() == Ok(1.0))))
        };
        let ranked = self.attributes.iter().filter_map(|entry| Some((rank(entry)?, entry.0)));
        match (ranked.min(), wanted.filter(|name| !name.is_empty())) {
            (None, Some(name)) => refuse!("no edge has the attribute {}", quoted(name)),
            (best, _) => Ok(best.map(|(_, name)| name.as_str())),
        }
    }

    fn finish(self, format: &str, account: &mut Account) -> Result<Content, Fault> {
        if self.labels.is_empty() {
            refuse!("this {format} file has no nodes");
        }
        let weight = self.weight_attribute(account.given.weight.as_deref())?;
        let sign = self.attributes.iter().find(|(name, attribute)| {
            account.given.weight.is_none() && words::are_signs(name, &attribute.cells())
        });
        let sign = sign.map(|(name, _)| name.as_str());
        let [weights, signs] = [weight, sign].map(|name| match name {
            Some(name) => self.attributes[name].of_each_edge(self.edges.len()),
            None => vec![""; self.edges.len()],
        });
        match weights.iter().filter(|cell| cell.is_empty()).count() {
            0 => {}
            bare if bare == weights.len() => account.note("Every weight is 1."),
            bare => account.note(count(bare, "edge has", "edges have") + " no weight, and got 1."),
        }
        if let Some(sign) = sign {
            let offer = Offer::text("ignore the signs", "weight", weight.unwrap_or_default());
            account.doubt(format!("The weights got their signs from {}.", quoted(sign)), offer);
        }
        self.pass_over_the_rest([weight, sign], account);

        let mut content =
            Content { format: format.into(), labels: self.labels.clone(), ..Content::default() };
        for ((&([from, to], both_ways), cell), word) in self.edges.iter().zip(weights).zip(signs) {
            let edge = || [from, to].map(|end| quoted(&self.labels[end])).join(" → ");
            let value = match plain(cell).or_else(|| words::sign(cell)) {
                _ if cell.is_empty() => Complex64::ONE,
                Some(value) => value.into(),
                None => Notation::PLAIN.read(cell).map_err(|fault| fault.within(&edge()))?,
            };
            content.join(from, to, signed(value, word), both_ways.unwrap_or(self.is_undirected))?;
        }
        Ok(content)
    }

    /// `used` names the attributes of the weights and of the signs.
    fn pass_over_the_rest(&self, used: [Option<&str>; 2], account: &mut Account) {
        let weight = used[0].map(|name| &self.attributes[name]);
        let weights = weight.map(Attribute::cells).unwrap_or_default();
        for (name, attribute) in &self.attributes {
            let cells = attribute.cells();
            if !used.contains(&Some(name)) && !cells.is_empty() {
                account.pass_over_attribute(name, &cells, &weights);
            }
        }
        let changes = |pair: &[(usize, String)]| pair[0].0 == pair[1].0 && pair[0].1 != pair[1].1;
        if weight.is_some_and(|weight| weight.values.windows(2).any(changes)) {
            account.pass_over_unknown("each weight of an edge but its last");
        }
        self.unknown.iter().for_each(|what| account.pass_over_unknown(what));
    }
}

/// Walks a document without its metadata and its other graphs. Returns how many graphs it has.
fn walk_graph(text: &str, index: usize, visit: Visit) -> Result<usize, Fault> {
    let mut graphs = 0;
    xml::walk(text, &mut |tag, element, around| {
        let top = around.get(1).unwrap_or(element);
        graphs += usize::from(tag == Tag::Open && element.name == "graph" && around.len() == 1);
        let is_another = top.name == "graph" && graphs != index + 1;
        if is_another || top.name == "meta" { Ok(()) } else { visit(tag, element, around) }
    })?;
    Ok(graphs)
}

/// Of the graphs in an XML document, if there are several. A fault is left for its reader to meet.
pub(super) fn graph_names(text: &str) -> Vec<String> {
    let several = text.matches("graph>").nth(1);
    let graphs = several.and_then(|_| walk_graph(text, 0, &mut |_, _, _| Ok(())).ok());
    (1..=graphs.unwrap_or(0)).map(|number| format!("graph {number}")).collect()
}

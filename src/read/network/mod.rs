//! Reads the formats that list a graph's nodes and edges, and say which way the edges run.
//!
//! `graphml`, `gexf` and `gml` each fill in a [`Network`]. Start at [`Network::finish`], which
//! chooses the weights. `pajek` has no named attributes, and builds its matrix directly.

pub(super) mod gexf;
pub(super) mod gml;
pub(super) mod graphml;
pub(super) mod pajek;

use std::collections::{BTreeMap, BTreeSet};

use num_complex::Complex64;

use super::{
    Content, Fault, Offer, Report, count,
    number::{Notation, parse_unambiguous, signed},
    quoted,
    unicode::normalised,
    words::{self, is_one_of},
    xml::{self, Element, Tag, Visit},
};
use crate::limits::{self, MAX_XML_ATTRIBUTES};

/// The attributes that are taken as weights, the preferred one first.
const WEIGHTS: [&str; 2] = ["weight", "value"];

const DYNAMIC_NOTE: &str = "The network changes with time, and its edges of all times were read.";

/// One attribute of the edges.
#[derive(Default)]
struct Attribute {
    /// Pairs of an edge's index and its value. A later value replaces an earlier one.
    values: Vec<(usize, String)>,
    default: String,
}

impl Attribute {
    fn value_per_edge(&self, edges: usize) -> Vec<&str> {
        let mut cells = vec![self.default.as_str(); edges];
        for (edge, value) in &self.values {
            cells[*edge] = value;
        }
        cells
    }

    /// Returns all the non-empty values, with the default.
    fn cells(&self) -> Vec<&str> {
        let cells = self.values.iter().map(|(_, value)| value).chain([&self.default]);
        cells.map(String::as_str).filter(|cell| !cell.is_empty()).collect()
    }
}

/// All that a file says of its nodes and edges. What it means is decided at the end.
#[derive(Default)]
struct Network {
    /// The index of each node, by its id.
    nodes: BTreeMap<String, usize>,
    labels: Vec<String>,
    /// The two ends, and whether the edge counts both ways if it says so itself.
    edges: Vec<([usize; 2], Option<bool>)>,
    /// Whether edges that do not state their direction count both ways.
    is_undirected: bool,
    attributes: BTreeMap<String, Attribute>,
    /// Descriptions of what the reader met and does not know.
    unknown: BTreeSet<String>,
}

impl Network {
    /// Returns the index of a node, and adds the node if it is new.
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

    fn set_label(&mut self, id: &str, label: &str) -> Result<(), Fault> {
        let node = self.node(id)?;
        if !label.trim().is_empty() {
            self.labels[node] = normalised(label.trim().into());
        }
        Ok(())
    }

    fn add_edge(&mut self, from: &str, to: &str, both_ways: Option<bool>) -> Result<(), Fault> {
        limits::check_entries("the number of edges", self.edges.len() + 1)?;
        let ends = [self.node(from)?, self.node(to)?];
        self.edges.push((ends, both_ways));
        Ok(())
    }

    /// Adds an `<edge>`. Its XML attributes become the edge's, except the format's `reserved` ones.
    fn add_xml_edge(
        &mut self,
        edge: &Element,
        both_ways: Option<bool>,
        reserved: &str,
    ) -> Result<(), Fault> {
        self.add_edge(edge.require("source")?, edge.require("target")?, both_ways)?;
        let mut others = edge.attributes.iter().filter(|(name, _)| !is_one_of(name, reserved));
        others.try_for_each(|(name, value)| self.set_attribute(name, value))
    }

    fn attribute(&mut self, name: &str) -> Result<&mut Attribute, Fault> {
        if self.attributes.len() > MAX_XML_ATTRIBUTES {
            refuse!("the edges have more attributes than the limit of {MAX_XML_ATTRIBUTES}");
        }
        Ok(self.attributes.entry(name.into()).or_default())
    }

    /// Gives the last edge an attribute.
    fn set_attribute(&mut self, name: &str, value: &str) -> Result<(), Fault> {
        let edge = self.edges.len().checked_sub(1).filter(|_| !value.trim().is_empty());
        self.attribute(name)?.values.extend(edge.map(|edge| (edge, value.trim().into())));
        Ok(())
    }

    /// Chooses the attribute that holds the weights. Of two whose names differ only by case, it
    /// prefers one that has a value other than 1.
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

    fn finish(self, format: &str, report: &mut Report) -> Result<Content, Fault> {
        if self.labels.is_empty() {
            refuse!("this {format} file has no nodes");
        }
        let weight = self.weight_attribute(report.given.weight.as_deref())?;
        let sign = self.attributes.iter().find(|(name, attribute)| {
            report.given.weight.is_none() && words::are_signs(name, &attribute.cells())
        });
        let sign = sign.map(|(name, _)| name.as_str());
        let [weights, signs] = [weight, sign].map(|name| match name {
            Some(name) => self.attributes[name].value_per_edge(self.edges.len()),
            None => vec![""; self.edges.len()],
        });
        match weights.iter().filter(|cell| cell.is_empty()).count() {
            0 => {}
            unweighted if unweighted == weights.len() => report.note("Every weight is 1."),
            unweighted => {
                report.note(count(unweighted, "edge has", "edges have") + " no weight, and got 1.");
            }
        }
        if let Some(sign) = sign {
            let offer = Offer::text("ignore the signs", "weight", weight.unwrap_or_default());
            report.doubt(format!("The weights got their signs from {}.", quoted(sign)), offer);
        }
        self.pass_over_the_rest([weight, sign], report);

        let mut content =
            Content { format: format.into(), labels: self.labels.clone(), ..Content::default() };
        for ((&([from, to], both_ways), cell), word) in self.edges.iter().zip(weights).zip(signs) {
            let edge = || [from, to].map(|end| quoted(&self.labels[end])).join(" → ");
            let value = match parse_unambiguous(cell).or_else(|| words::sign(cell)) {
                _ if cell.is_empty() => Complex64::ONE,
                Some(value) => value.into(),
                None => {
                    Notation::DECIMAL_POINT.read(cell).map_err(|fault| fault.within(&edge()))?
                }
            };
            content.add_edge(
                from,
                to,
                signed(value, word),
                both_ways.unwrap_or(self.is_undirected),
            )?;
        }
        Ok(content)
    }

    /// Reports all that was not read. `used` names the attributes of the weights and of the signs.
    fn pass_over_the_rest(&self, used: [Option<&str>; 2], report: &mut Report) {
        let weight = used[0].map(|name| &self.attributes[name]);
        let weights = weight.map(Attribute::cells).unwrap_or_default();
        for (name, attribute) in &self.attributes {
            let cells = attribute.cells();
            if !used.contains(&Some(name)) && !cells.is_empty() {
                report.pass_over_attribute(name, &cells, &weights);
            }
        }
        let changes = |pair: &[(usize, String)]| pair[0].0 == pair[1].0 && pair[0].1 != pair[1].1;
        if weight.is_some_and(|weight| weight.values.windows(2).any(changes)) {
            report.pass_over_unknown("each weight of an edge but its last");
        }
        for what in &self.unknown {
            report.pass_over_unknown(what);
        }
    }
}

/// Whether the value of a Boolean attribute, such as `directed`, is false.
fn is_false(value: &str) -> bool {
    is_one_of(value, "0 false")
}

/// Walks a document, skipping its metadata and all its graphs but the one at `index`. Returns how
/// many graphs it has.
fn walk_graph(text: &str, index: usize, visit: Visit) -> Result<usize, Fault> {
    let mut graphs = 0;
    xml::walk(text, &mut |tag, element, ancestors| {
        let top = ancestors.get(1).unwrap_or(element);
        graphs += usize::from(tag == Tag::Open && element.name == "graph" && ancestors.len() == 1);
        let is_another = top.name == "graph" && graphs != index + 1;
        if is_another || top.name == "meta" { Ok(()) } else { visit(tag, element, ancestors) }
    })?;
    Ok(graphs)
}

/// Returns a name for each graph of an XML document that may have several. A fault is ignored here,
/// since the graph's reader will report it.
pub(super) fn graph_names(text: &str) -> Vec<String> {
    let several = text.matches("graph>").nth(1);
    let graphs = several.and_then(|_| walk_graph(text, 0, &mut |_, _, _| Ok(())).ok());
    (1..=graphs.unwrap_or(0)).map(|number| format!("graph {number}")).collect()
}

//! Reads GraphML, with what yEd adds to it. Graphs within nodes are flattened.

use std::collections::BTreeMap;

use super::{Network, is_false, walk_graph};
use crate::read::{
    Content, Fault, Report, quoted,
    words::is_one_of,
    xml::{Element, Tag},
};

const HARMLESS_ELEMENTS: &str = "graph data default desc port";
const RESERVED_EDGE_ATTRIBUTES: &str = "id source target directed sourceport targetport";

/// Reads the document's graph at `index`.
pub fn read(text: &str, index: usize, report: &mut Report) -> Result<Content, Fault> {
    // This maps the id of each key to its name.
    let mut names = BTreeMap::<String, String>::new();
    let mut network = Network::default();
    walk_graph(text, index, &mut |tag, element, ancestors| {
        let Some(parent) = ancestors.last() else { return Ok(()) };
        // What a <data> or a <key> holds belongs to the element around that.
        let inside = ancestors.windows(2).find(|pair| is_one_of(&pair[1].name, "data key"));
        if let Some([owner, holder]) = inside
            && !(holder.name == "key" && element.name == "default")
        {
            return if tag == Tag::Close {
                read_drawing(&mut network, element, owner)
            } else {
                Ok(())
            };
        }
        match (tag, element.name.as_str(), parent.name.as_str()) {
            (Tag::Open, "key", _) => {
                names.insert(element.require("id")?.into(), key_name(element).into());
            }
            (Tag::Close, "default", "key")
                if matches!(parent.get("for"), None | Some("edge" | "all")) =>
            {
                network.attribute(key_name(parent))?.default = element.text.trim().into();
            }
            (Tag::Open, "node", "graph") => {
                network.node(element.require("id")?)?;
            }
            (Tag::Open, "edge", "graph") => {
                let by_default =
                    parent.get("edgedefault").is_some_and(|kind| is_one_of(kind, "undirected"));
                let both_ways = element.get("directed").map_or(by_default, is_false);
                network.add_xml_edge(element, Some(both_ways), RESERVED_EDGE_ATTRIBUTES)?;
            }
            (Tag::Open, "hyperedge", _) => refuse!("a hyperedge is no entry of a matrix"),
            (Tag::Close, "data", "node" | "edge") => {
                let key = element.require("key")?;
                let name = names.get(key).map_or(key, String::as_str);
                if parent.name == "edge" {
                    network.set_attribute(name, &element.text)?;
                } else if is_one_of(name, "label name") {
                    network.set_label(parent.require("id")?, &element.text)?;
                }
            }
            (Tag::Open, name, _) if !is_one_of(name, HARMLESS_ELEMENTS) => {
                network.unknown.insert(format!("the element {}", quoted(name)));
            }
            _ => {}
        }
        Ok(())
    })?;
    network.finish("GraphML", report)
}

fn key_name(key: &Element) -> &str {
    key.get("attr.name").or(key.get("id")).unwrap_or_default()
}

/// yEd keeps labels and arrowheads in the drawing of a node or an edge.
fn read_drawing(network: &mut Network, element: &Element, owner: &Element) -> Result<(), Fault> {
    let label = element.get("Text").unwrap_or(&element.text);
    match (owner.name.as_str(), element.name.as_str()) {
        ("node", "NodeLabel" | "Label" | "Label.Text") => {
            let id = owner.require("id")?;
            // The first label that has any text is the name.
            let node = network.node(id)?;
            if network.labels[node] == id { network.set_label(id, label) } else { Ok(()) }
        }
        ("edge", "EdgeLabel" | "Label" | "Label.Text") => network.set_attribute("label", label),
        ("edge", "Arrows") => {
            let has_head = |end| element.get(end).is_some_and(|head| head != "none");
            if has_head("source") || !has_head("target") {
                network.unknown.insert("the way that yEd draws the arrowheads".into());
            }
            Ok(())
        }
        _ => Ok(()),
    }
}

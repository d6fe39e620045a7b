//! Reads GEXF, Gephi's format. A graph that changes with time is read with all its edges at once.

use std::collections::BTreeMap;

use super::{DYNAMIC_NOTE, Network, walk_graph};
use crate::read::{Content, Fault, Report, quoted, words::is_one_of, xml::Tag};

/// Elements that only group, draw or date the others.
const HARMLESS_ELEMENTS: &str = "gexf nodes edges attributes attribute default options attvalues attvalue \
    spells spell slices slice parents parent color position size shape thickness";
const RESERVED_EDGE_ATTRIBUTES: &str =
    "id source target type start end startopen endopen timestamp timestamps intervals";

/// Reads the document's graph at `index`.
pub fn read(text: &str, index: usize, report: &mut Report) -> Result<Content, Fault> {
    let mut network = Network { is_undirected: true, ..Network::default() };
    // This maps the id of each edge attribute to its title.
    let mut titles = BTreeMap::<String, String>::new();
    walk_graph(text, index, &mut |tag, element, ancestors| {
        let ancestor =
            |levels: usize| ancestors.len().checked_sub(levels).map(|index| &ancestors[index]);
        let is_for_edges =
            |levels| ancestor(levels).is_some_and(|list| list.get("class") == Some("edge"));
        match (tag, element.name.as_str()) {
            (Tag::Close, "default") if is_for_edges(2) => {
                let id = ancestors[ancestors.len() - 1].require("id")?;
                let title = titles.get(id).map_or("", String::as_str);
                network.attribute(title)?.default = element.text.trim().into();
            }
            (Tag::Close, _) => {}
            (_, "graph") => {
                network.is_undirected =
                    !is_one_of(element.get("defaultedgetype").unwrap_or_default(), "directed");
                if element.get("mode") == Some("dynamic") {
                    report.note(DYNAMIC_NOTE);
                }
            }
            (_, "attribute") if is_for_edges(1) => {
                let id = element.require("id")?;
                titles.insert(id.into(), element.get("title").unwrap_or(id).into());
            }
            (_, "node") => {
                network
                    .set_label(element.require("id")?, element.get("label").unwrap_or_default())?;
            }
            (_, "edge") => {
                let both_ways = element.get("type").map(|kind| !is_one_of(kind, "directed"));
                network.add_xml_edge(element, both_ways, RESERVED_EDGE_ATTRIBUTES)?;
            }
            (_, "attvalue") if ancestor(2).is_some_and(|owner| owner.name == "edge") => {
                let id = element.get("for").or(element.get("id")).unwrap_or_default();
                let title = titles.get(id).map_or(id, String::as_str);
                network.set_attribute(title, element.require("value")?)?;
            }
            (_, name) if is_one_of(name, HARMLESS_ELEMENTS) => {}
            (_, name) => {
                network.unknown.insert(format!("the element {}", quoted(name)));
            }
        }
        Ok(())
    })?;
    network.finish("GEXF", report)
}

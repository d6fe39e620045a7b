//! GEXF, Gephi's format. A graph that changes with time is read with all its edges at once.

use std::collections::BTreeMap;

use super::{CHANGING, Network, walk_graph};
use crate::read::{Account, Content, Fault, quoted, words::is_one_of, xml::Tag};

/// Elements that only group, draw or date the others.
const HARMLESS: &str = "gexf nodes edges attributes attribute default options attvalues attvalue \
    spells spell slices slice parents parent color position size shape thickness";
const OF_AN_EDGE: &str =
    "id source target type start end startopen endopen timestamp timestamps intervals";

/// Of a document's graphs, the one at `index`.
pub fn read(text: &str, index: usize, account: &mut Account) -> Result<Content, Fault> {
    let mut network = Network { is_undirected: true, ..Network::default() };
    // Of the edges' attributes, by their ids.
    let mut titles = BTreeMap::<String, String>::new();
    walk_graph(text, index, &mut |tag, element, around| {
        let above = |levels: usize| around.len().checked_sub(levels).map(|index| &around[index]);
        let is_for_edges =
            |levels| above(levels).is_some_and(|list| list.get("class") == Some("edge"));
        match (tag, element.name.as_str()) {
            (Tag::Close, "default") if is_for_edges(2) => {
                let title = &titles.get(around[around.len() - 1].require("id")?).cloned();
                network.attribute(title.as_deref().unwrap_or_default())?.default =
                    element.text.trim().into();
            }
            (Tag::Close, _) => {}
            (_, "graph") => {
                network.is_undirected =
                    !is_one_of(element.get("defaultedgetype").unwrap_or_default(), "directed");
                if element.get("mode") == Some("dynamic") {
                    account.note(CHANGING);
                }
            }
            (_, "attribute") if is_for_edges(1) => {
                let id = element.require("id")?;
                titles.insert(id.into(), element.get("title").unwrap_or(id).into());
            }
            (_, "node") => {
                network.name(element.require("id")?, element.get("label").unwrap_or_default())?;
            }
            (_, "edge") => {
                let both_ways = element.get("type").map(|kind| !is_one_of(kind, "directed"));
                network.xml_edge(element, both_ways, OF_AN_EDGE)?;
            }
            (_, "attvalue") if above(2).is_some_and(|owner| owner.name == "edge") => {
                let id = element.get("for").or(element.get("id")).unwrap_or_default();
                let title = titles.get(id).map_or(id, String::as_str);
                network.set(title, element.require("value")?)?;
            }
            (_, name) if is_one_of(name, HARMLESS) => {}
            (_, name) => drop(network.unknown.insert(format!("the element {}", quoted(name)))),
        }
        Ok(())
    })?;
    network.finish("GEXF", account)
}

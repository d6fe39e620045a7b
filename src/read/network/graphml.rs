//! GraphML. Graphs within nodes are flattened.

use std::collections::BTreeMap;

use super::Network;
use crate::read::{
    account::{Account, Fault},
    content::Content,
    options::ReadOptions,
    xml::{self, Element, Tag},
};

/// Of a document's graphs, the one at `index`.
pub(in crate::read) fn read(
    text: &str,
    index: usize,
    options: &ReadOptions,
    account: &mut Account,
) -> Result<Content, Fault> {
    let mut network = Network::new(options);
    // The name of each key by its id, and the weights that edges have unless they say otherwise.
    let (mut names, mut defaults) = (BTreeMap::<String, String>::new(), BTreeMap::new());
    let mut graphs = 0;
    xml::walk(text, &mut |tag, element, around| {
        let parent = around.last().map_or("", |parent| parent.name.as_str());
        match (tag, element.name.as_str(), parent) {
            (Tag::Open, "key", _) => {
                names.insert(element.require("id")?.into(), key_name(element).into());
            }
            (Tag::Close, "default", "key") => {
                let key = &around[around.len() - 1];
                let is_for_edges = matches!(key.get("for"), None | Some("edge" | "all"));
                if let Some(rank) = network.rank(key_name(key)).filter(|_| is_for_edges) {
                    defaults.insert(
                        rank,
                        (
                            key_name(key).to_owned(),
                            element.text.chars().take(100).collect::<String>(),
                        ),
                    );
                }
            }
            (Tag::Open, "graph", "graphml") => graphs += 1,
            _ if graphs != index + 1 => {}
            (Tag::Open, "node", "graph") => drop(network.node(element.require("id")?)?),
            (Tag::Open, "edge", "graph") => {
                let by_default = around[around.len() - 1].get("edgedefault") == Some("undirected");
                let both_ways =
                    element.get("directed").map_or(by_default, |is| ["false", "0"].contains(&is));
                network.edge(element.require("source")?, element.require("target")?, both_ways)?;
                defaults.values().try_for_each(|(name, value)| network.attribute(name, value))?;
            }
            (Tag::Open, "hyperedge", _) => {
                return Err(Fault::whole("a hyperedge is no entry of a matrix"));
            }
            (Tag::Close, "data", "node" | "edge") => {
                let key = element.require("key")?;
                let name = names.get(key).map_or(key, String::as_str);
                if parent == "edge" {
                    network.attribute(name, &element.text)?;
                } else if ["label", "name"].iter().any(|word| name.eq_ignore_ascii_case(word)) {
                    network.name(around[around.len() - 1].require("id")?, &element.text)?;
                }
            }
            _ => {}
        }
        Ok(())
    })?;
    network.finish("GraphML", account)
}

fn key_name(key: &Element) -> &str {
    key.get("attr.name").or(key.get("id")).unwrap_or_default()
}

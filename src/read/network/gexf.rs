//! GEXF, Gephi's format. A graph that changes with time is read with all its edges at once.

use std::collections::BTreeMap;

use super::Network;
use crate::read::{
    account::{Account, Fault},
    content::Content,
    options::ReadOptions,
    xml::{self, Tag},
};

pub(in crate::read) fn read(
    text: &str,
    options: &ReadOptions,
    account: &mut Account,
) -> Result<Content, Fault> {
    let mut network = Network::new(options);
    // Of the edges' attributes, by their ids.
    let mut titles = BTreeMap::<String, String>::new();
    let mut directed = false;
    xml::walk(text, &mut |tag, element, around| {
        let above = |levels: usize| around.len().checked_sub(levels).map(|index| &around[index]);
        match element.name.as_str() {
            _ if tag == Tag::Close => {}
            "graph" => {
                directed = element.get("defaultedgetype") == Some("directed");
                if element.get("mode") == Some("dynamic") {
                    account.note("The graph changes with time. Its edges of all times were read, each with its last weight.");
                }
            }
            "attribute" if above(1).is_some_and(|list| list.get("class") == Some("edge")) => {
                titles.insert(
                    element.require("id")?.into(),
                    element.get("title").unwrap_or_default().into(),
                );
            }
            "node" => {
                network.name(element.require("id")?, element.get("label").unwrap_or_default())?;
            }
            "edge" => {
                let is_directed = element.get("type").map_or(directed, |kind| kind == "directed");
                network.edge(
                    element.require("source")?,
                    element.require("target")?,
                    !is_directed,
                )?;
                element
                    .get("weight")
                    .map_or(Ok(()), |weight| network.attribute("weight", weight))?;
            }
            "attvalue" if above(2).is_some_and(|owner| owner.name == "edge") => {
                let id = element.get("for").or(element.get("id")).unwrap_or_default();
                network.attribute(
                    titles.get(id).map_or(id, String::as_str),
                    element.require("value")?,
                )?;
            }
            _ => {}
        }
        Ok(())
    })?;
    network.finish("GEXF", account)
}

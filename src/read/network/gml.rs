//! GML: keys with values, where a value may be a list in square brackets.

use std::borrow::Cow;

use super::Network;
use crate::{
    limits::{MAX_NESTING, MAX_XML_ATTRIBUTES},
    read::{
        account::{Account, Fault, quoted},
        content::Content,
        options::ReadOptions,
    },
};

/// Words, brackets and strings, the last with their quotation marks.
struct Tokens<'a> {
    rest: &'a str,
}

impl<'a> Iterator for Tokens<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let mut text = self.rest.trim_start();
        while text.starts_with('#') {
            text = text.split_once('\n').map_or("", |(_, rest)| rest).trim_start();
        }
        let length = match text.chars().next()? {
            '[' | ']' => Some(1),
            '"' => text[1..].find('"').map(|end| end + 2),
            _ => text.find(|next: char| next.is_whitespace() || "[]\"".contains(next)),
        };
        let token;
        (token, self.rest) = text.split_at(length.unwrap_or(text.len()));
        Some(token)
    }
}

fn unquoted(value: &str) -> Cow<'_, str> {
    let text = value.trim_matches('"');
    quick_xml::escape::unescape(text).unwrap_or(text.into())
}

pub(in crate::read) fn read(
    text: &str,
    options: &ReadOptions,
    account: &mut Account,
) -> Result<Content, Fault> {
    let (mut network, mut tokens) = (Network::new(options), Tokens { rest: text });
    let directed = read_lists(&mut tokens, &mut network)
        .map_err(|fault| fault.on_line(text[..text.len() - tokens.rest.len()].lines().count()))?;
    network.edges.iter_mut().for_each(|edge| edge.both_ways = !directed);
    network.finish("GML", account)
}

/// Returns whether the graph is directed, which a file may say after its edges.
fn read_lists(tokens: &mut Tokens, network: &mut Network) -> Result<bool, Fault> {
    // The keys of the open lists, and the fields of the node or edge among them.
    let (mut open, mut fields) = (Vec::new(), Vec::new());
    let mut directed = false;
    while let Some(key) = tokens.next() {
        if key == "]" {
            match open[..] {
                [] => return Err(Fault::whole("a bracket closes that was never opened")),
                ["graph"] if tokens.any(|token| token == "graph") => {
                    return Err(Fault::whole("a second graph begins, and GML allows one"));
                }
                ["graph", kind] => add(network, kind, &std::mem::take(&mut fields))?,
                _ => {}
            }
            open.pop();
            continue;
        }
        match (tokens.next(), &open[..]) {
            (None | Some("]"), _) => {
                return Err(Fault::whole(format!("the key {} has no value", quoted(key))));
            }
            (Some("["), _) if open.len() == MAX_NESTING => {
                return Err(Fault::whole(format!(
                    "its lists are nested deeper than the limit of {MAX_NESTING}"
                )));
            }
            (Some("["), _) => open.push(key),
            (Some(value), ["graph"]) if key == "directed" => directed = unquoted(value) != "0",
            (Some(_), ["graph", "node" | "edge"]) if fields.len() == MAX_XML_ATTRIBUTES => {
                return Err(Fault::whole(format!(
                    "a list has more keys than the limit of {MAX_XML_ATTRIBUTES}"
                )));
            }
            (Some(value), ["graph", "node" | "edge"]) => fields.push((key, value)),
            _ => {}
        }
    }
    if open.is_empty() { Ok(directed) } else { Err(Fault::whole("the GML is cut short")) }
}

fn add(network: &mut Network, kind: &str, fields: &[(&str, &str)]) -> Result<(), Fault> {
    let field =
        |key: &str| fields.iter().find(|field| field.0 == key).map(|field| unquoted(field.1));
    let require =
        |key: &str| field(key).ok_or_else(|| Fault::whole(format!("this {kind} has no {key}")));
    if kind == "node" {
        network.name(&require("id")?, &field("label").or(field("name")).unwrap_or_default())?;
    } else if kind == "edge" {
        network.edge(&require("source")?, &require("target")?, false)?;
        for (key, value) in fields.iter().filter(|field| !["source", "target"].contains(&field.0)) {
            network.attribute(key, &unquoted(value))?;
        }
    }
    Ok(())
}

//! Reads GML, the Graph Modelling Language: keys with values, where a value may be a list in square
//! brackets.

use std::borrow::Cow;

use super::{Network, is_false};
use crate::{
    limits::{MAX_NESTING, MAX_XML_ATTRIBUTES},
    read::{Content, Fault, Report, quoted, words::is_one_of},
};

const KEYS: &str = "id source target label name value weight directed";
/// The lists within an edge that only draw it.
const DRAWING_LISTS: &str = "graphics labelgraphics edgeanchor";

/// An iterator over words, brackets and strings. Strings keep their quotation marks.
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

impl<'a> Tokens<'a> {
    /// Takes a node's id. Gephi writes one without quotes even if it has spaces, and it then runs
    /// to the end of its line.
    fn id(&mut self) -> Option<&'a str> {
        let text = self.rest.trim_start();
        let line = text.split_inclusive(['\n', '[', ']', '"']).next()?;
        let has_key = || line.split_whitespace().skip(1).any(|word| is_one_of(word, KEYS));
        let is_number =
            || line.split_whitespace().next().is_some_and(|word| word.parse::<i64>().is_ok());
        if !line.ends_with('\n') || line.contains('#') || is_number() || has_key() {
            return self.next();
        }
        self.rest = &text[line.len()..];
        Some(line.trim_end())
    }
}

fn unquoted(value: &str) -> Cow<'_, str> {
    let text = value.trim_matches('"');
    quick_xml::escape::unescape(text).unwrap_or(text.into())
}

pub fn read(text: &str, report: &mut Report) -> Result<Content, Fault> {
    let mut network = Network { is_undirected: true, ..Network::default() };
    let mut tokens = Tokens { rest: text };
    read_lists(&mut tokens, &mut network)
        .map_err(|fault| fault.on_line(text[..text.len() - tokens.rest.len()].lines().count()))?;
    network.finish("GML", report)
}

fn read_lists(tokens: &mut Tokens, network: &mut Network) -> Result<(), Fault> {
    // `open` has the keys of the open lists, and `fields` the keys and values of the current node
    // or edge.
    let (mut open, mut fields) = (Vec::new(), Vec::new());
    while let Some(key) = tokens.next() {
        if key == "]" {
            match open[..] {
                [] => refuse!("a bracket closes that was never opened"),
                ["graph"] if tokens.any(|token| token == "graph") => {
                    refuse!("a second graph begins, and GML allows one");
                }
                ["graph", kind] => add_node_or_edge(network, kind, &std::mem::take(&mut fields))?,
                _ => {}
            }
            open.pop();
            continue;
        }
        let value = if is_one_of(key, "id source target") { tokens.id() } else { tokens.next() };
        match (value, &open[..]) {
            (None | Some("]"), _) => {
                refuse!("the key {} has no value", quoted(key));
            }
            (Some("["), _) if open.len() == MAX_NESTING => {
                refuse!("its lists are nested deeper than the limit of {MAX_NESTING}");
            }
            (Some("["), ancestors) => {
                if ancestors == ["graph", "edge"] && !is_one_of(key, DRAWING_LISTS) {
                    network.unknown.insert(format!("the list {} of an edge", quoted(key)));
                }
                open.push(key);
            }
            (Some(value), ["graph"]) if key == "directed" => {
                network.is_undirected = is_false(&unquoted(value));
            }
            (Some(_), ["graph", "node" | "edge"]) if fields.len() == MAX_XML_ATTRIBUTES => {
                refuse!("a list has more keys than the limit of {MAX_XML_ATTRIBUTES}");
            }
            (Some(value), ["graph", "node" | "edge"]) => fields.push((key, value)),
            _ => {}
        }
    }
    if open.is_empty() { Ok(()) } else { Err(fault!("the GML is cut short")) }
}

fn add_node_or_edge(
    network: &mut Network,
    kind: &str,
    fields: &[(&str, &str)],
) -> Result<(), Fault> {
    let field =
        |key: &str| fields.iter().find(|field| field.0 == key).map(|field| unquoted(field.1));
    let require = |key: &str| field(key).ok_or_else(|| fault!("this {kind} has no {key}"));
    if kind == "node" {
        network
            .set_label(&require("id")?, &field("label").or(field("name")).unwrap_or_default())?;
    } else if kind == "edge" {
        network.add_edge(
            &require("source")?,
            &require("target")?,
            field("directed").map(|value| is_false(&value)),
        )?;
        for (key, value) in
            fields.iter().filter(|field| !is_one_of(field.0, "source target directed"))
        {
            network.set_attribute(key, &unquoted(value))?;
        }
    }
    Ok(())
}

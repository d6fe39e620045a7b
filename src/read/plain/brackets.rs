//! Rewrites lines with brackets as plain rows, in one way for each `Syntax`.

use std::{borrow::Cow, collections::BTreeMap};

use super::records::check_row_length;
use crate::read::{Fault, TextFormat, quoted, words::is_one_of};

/// The most bytes in round brackets that are kept together as one cell.
const MAX_GROUP_LENGTH: usize = 200;

/// Puts quotation marks around each cell in round brackets, such as Fortran's (1.5,0.5) or a node
/// named (0, 1), so that it is not cut at a separator within.
pub(super) fn with_groups_quoted(line: &str, separator: char) -> Cow<'_, str> {
    if !line.contains('(') {
        return line.into();
    }
    let is_separator = |next: char| next == separator || separator == ' ' && next.is_whitespace();
    let is_padding = |next: char| next == ' ' && separator != ' ';
    let (mut result, mut rest, mut in_quotes) = (String::new(), line, false);
    while !rest.is_empty() {
        let cell = rest.trim_start_matches(is_padding);
        let close = cell.bytes().take(MAX_GROUP_LENGTH).position(|byte| b")\"".contains(&byte));
        let group = close.map(|close| cell.split_at(close + 1)).filter(|(group, after)| {
            let is_whole_cell =
                after.trim_start_matches(is_padding).chars().next().is_none_or(is_separator);
            !in_quotes && group.starts_with('(') && group.ends_with(')') && is_whole_cell
        });
        if let Some((group, after)) = group {
            result.extend(["\"", group, "\""]);
            rest = after.trim_start_matches(is_padding);
        }
        let piece = rest.split_inclusive(is_separator).next().unwrap_or_default();
        in_quotes ^= piece.matches('"').count() % 2 == 1;
        result.push_str(piece);
        rest = &rest[piece.len()..];
    }
    result.into()
}

/// Rewrites "(2,1) 0.5" as "2 1 0.5".
pub(super) fn without_tuple(line: &str) -> String {
    match line.trim_start().strip_prefix('(').and_then(|rest| rest.split_once(')')) {
        Some((tuple, rest)) => {
            format!("{} {}", tuple.replace(',', " "), rest.trim_start_matches([',', ':']))
        }
        None => line.into(),
    }
}

/// Splits networkx's "a b {'weight': 2, …}" into the nodes and the attributes.
pub fn split_attributes(line: &str) -> Option<(&str, &str)> {
    let (nodes, attributes) = line.trim_end().strip_suffix('}')?.split_once('{')?;
    (attributes.is_empty() || attributes.starts_with(['\'', '"'])).then_some((nodes, attributes))
}

/// Rewrites "a b {'weight': 2, …}" as "a b 2", and adds the other attributes to `others`.
pub(super) fn with_weight<'a>(
    line: &'a str,
    format: &TextFormat,
    others: &mut BTreeMap<String, Vec<String>>,
) -> Result<Cow<'a, str>, Fault> {
    let Some((nodes, attributes)) = split_attributes(line) else { return Ok(line.into()) };
    let grouped = with_groups_quoted(nodes, ' ');
    if format.separator == ' '
        && grouped.split('"').step_by(2).flat_map(str::split_whitespace).count() > 2
    {
        let names = quoted(nodes.trim());
        refuse!(
            "the names in {names} hold spaces, which also part them. Write the list with delimiter=\";\""
        );
    } else if format.separator == ' ' && nodes.split_whitespace().nth(1).is_none() {
        refuse!(
            "this edge has one node. A multi-line adjacency list is not read: save an edge list"
        );
    }
    let mut weight = "1";
    for (name, value) in attributes.split(',').filter_map(|pair| pair.split_once(':')) {
        let [name, value] = [name, value].map(|text| text.trim_matches([' ', '\'', '"']));
        // NumPy 2 prints np.float64(2.0).
        let value = value
            .strip_prefix("np.")
            .and_then(|call| call.split(['(', ')']).nth(1))
            .unwrap_or(value);
        if name == format.weight.as_deref().unwrap_or("weight") {
            weight = value;
        } else {
            others.entry(name.into()).or_default().push(value.into());
        }
    }
    Ok(format!("{nodes}{weight}").into())
}

/// The parser of a matrix literal such as `[[0, 1], [1, 0]]`, which is fed one line at a time.
#[derive(Default)]
pub(super) struct Literal {
    depth: usize,
    /// Whether rows have brackets of their own. If not, the end of a line also ends a row.
    is_nested: bool,
    /// Whether the rows are in Mathematica's braces, where only commas separate the cells.
    has_braces: bool,
    /// The text of the unfinished row.
    row: String,
    /// The text outside all brackets, which is not read.
    outside: String,
}

type Emit<'a> = &'a mut dyn FnMut(&str) -> Result<(), Fault>;

impl Literal {
    /// Gives each finished row to `emit`, with spaces between its cells.
    pub(super) fn feed(&mut self, line: &str, emit: Emit) -> Result<(), Fault> {
        for character in line.chars() {
            match character {
                '[' | '{' => {
                    self.is_nested |= self.depth > 0;
                    self.depth += 1;
                    self.has_braces = character == '{';
                }
                '*' | '/' if self.depth == 0 => {
                    refuse!("a factor outside the brackets is not applied");
                }
                _ if self.depth == 0 => self.outside.push(character),
                ']' | '}' | ';' => {
                    self.end_row(emit)?;
                    self.depth -= usize::from(character != ';');
                }
                _ => self.row.push(character),
            }
        }
        self.row.push(' ');
        if self.is_nested { Ok(()) } else { self.end_row(emit) }
    }

    fn end_row(&mut self, emit: Emit) -> Result<(), Fault> {
        let mut row = std::mem::take(&mut self.row);
        if self.has_braces && row.contains(',') {
            check_row_length(row.matches(',').count())?;
            row = row.split(',').map(from_mathematica).collect::<Vec<_>>().join(",");
        }
        let mut cells = String::new();
        let words = row.split(',').flat_map(|cell| cell.split_whitespace().enumerate());
        for (count, (index, word)) in words.enumerate() {
            check_row_length(count / 4)?;
            // numpy prints spaces within a complex number, as in "1. +0.j".
            let is_imaginary =
                word.starts_with(['+', '-']) && word.ends_with('j') && !cells.ends_with('j');
            let continues_cell = index > 0 && self.is_nested && is_imaginary;
            let factor = if is_one_of(word, "i j im") { "1" } else { "" };
            cells.extend([if continues_cell { "" } else { " " }, factor, word]);
        }
        emit(&cells)
    }

    /// Returns the text outside the brackets, if it may change the matrix, as a sign or a transpose
    /// does.
    pub(super) fn finish(self) -> Result<Option<String>, Fault> {
        if self.depth > 0 {
            refuse!("a bracket opens and is never closed");
        }
        let outside = self.outside.replace("<-", "");
        let changes = outside.contains(['+', '-', '^', '@'])
            || outside.contains(".T")
            || outside.matches('\'').count() == 1;
        Ok(changes.then(|| self.outside.trim().into()))
    }
}

/// Rewrites "1/2 + (3 I)/2" as "1/2+3/2I".
fn from_mathematica(cell: &str) -> String {
    let cell: String =
        cell.chars().filter(|next| !next.is_whitespace() && !"`\\".contains(*next)).collect();
    let Some((factor, divisor)) = cell.split_once("I/").or(cell.split_once("I)/")) else {
        return cell;
    };
    let one =
        if factor.ends_with(|last: char| last.is_ascii_digit() || last == '*') { "" } else { "1" };
    format!("{}{one}/{divisor}I", factor.replace('(', "").trim_end_matches('*'))
}

//! Reads Pajek networks and projects. Arcs are directed, and edges count both ways. Each relation
//! of each network is a part.

use std::collections::BTreeMap;

use num_complex::Complex64;

use super::DYNAMIC_NOTE;
use crate::{
    limits::MAX_PARTS,
    read::{
        Content, Fault, Report,
        number::{Notation, as_index, is_numeric},
        quoted,
        words::is_one_of,
    },
};

const EDGE_SECTIONS: &str = "arcs edges arcslist edgeslist matrix";
/// Sections that describe the vertices. Each has a *Vertices of its own, which starts no network.
const OTHER_OBJECTS: &str = "partition vector permutation cluster hierarchy";

/// A line that is no comment, and what the headings above it say.
#[derive(Clone, Copy, Default)]
struct Line<'a> {
    number: usize,
    /// The text without the name of its section or the number of its relation.
    text: &'a str,
    is_heading: bool,
    section: &'a str,
    /// The number of the network, counted from 1.
    network: usize,
    network_name: &'a str,
    relation: u64,
    /// The count of the network's matrices so far. Each unnumbered one is a relation of its own.
    matrices: u64,
}

impl<'a> Line<'a> {
    /// Parses a line, where `self` is the last heading. A new heading updates `self`.
    fn parse_next(&mut self, number: usize, text: &'a str) -> Self {
        let Some(heading) = text.strip_prefix('*') else {
            // A line such as "2: 1 3" states its own relation.
            let stated =
                text.split_once(':').and_then(|(prefix, rest)| Some((prefix.parse().ok()?, rest)));
            let (relation, text) = stated.unwrap_or((self.relation, text));
            return Self { number, text, relation, ..*self };
        };
        let end = heading.find([' ', '\t', ':']).unwrap_or(heading.len());
        let (section, text) = (&heading[..end], heading[end..].trim());
        match section.to_lowercase().as_str() {
            "vertices" if is_one_of(self.section, OTHER_OBJECTS) => return *self,
            "vertices" => (self.network, self.matrices) = (self.network + 1, 0),
            "network" => self.network_name = text,
            "matrix" => self.matrices += 1,
            _ => {}
        }
        let stated = text.strip_prefix(':').and_then(|rest| rest.split_whitespace().next());
        self.relation = stated.and_then(as_index).unwrap_or(self.matrices.max(1));
        self.section = section;
        Self { number, text, is_heading: true, ..*self }
    }
}

fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let mut heading = Line::default();
    let is_data = |(_, text): &(usize, &str)| !text.is_empty() && !text.starts_with(['%', '#']);
    let data = (1..).zip(text.lines().map(str::trim)).filter(is_data);
    data.map(move |(number, text)| heading.parse_next(number, text))
}

/// Returns the network and the relation of each part, with its name.
fn parts(text: &str) -> Vec<((usize, u64), String)> {
    let (mut parts, mut titles) = (BTreeMap::new(), BTreeMap::new());
    let lists_edges = |line: &Line| line.network > 0 && is_one_of(line.section, EDGE_SECTIONS);
    for line in lines(text).filter(lists_edges) {
        let key = (line.network, line.relation);
        if line.is_heading {
            titles.extend(line.text.split('"').nth(1).map(|title| (key, title)));
        } else if parts.len() <= MAX_PARTS {
            parts.insert(key, line.network_name);
        }
    }
    let name = |(&(network, relation), &stated_name): (&(usize, u64), &&str)| {
        let has_other_networks = parts.keys().any(|other| other.0 != network);
        let has_other_relations =
            parts.keys().any(|other| other.0 == network && other.1 != relation);
        let is_ambiguous = stated_name.is_empty()
            || parts.iter().any(|(other, name)| other.0 != network && *name == stated_name);
        let network_name =
            if is_ambiguous { format!("network {network}") } else { stated_name.into() };
        let title = titles.get(&(network, relation)).map(|&title| title.into());
        let title = title.unwrap_or(format!("relation {relation}"));
        let names =
            [has_other_networks.then_some(network_name), has_other_relations.then_some(title)];
        ((network, relation), names.into_iter().flatten().collect::<Vec<_>>().join(", "))
    };
    parts.iter().map(name).collect()
}

pub fn names(text: &str) -> Vec<String> {
    parts(text).into_iter().map(|(_, name)| name).collect()
}

#[derive(Default)]
struct Reader {
    content: Content,
    /// The number of nodes in the first mode, if this is a two-mode (bipartite) network.
    first_mode_size: Option<usize>,
    /// The count of a *Matrix's entries so far.
    matrix_entries: usize,
    has_matrix: bool,
    has_times: bool,
    unknown: Option<String>,
}

/// Reads the part at `index` among [`names`].
pub fn read(text: &str, index: usize, report: &mut Report) -> Result<Content, Fault> {
    let (network, relation) = parts(text).get(index).map_or((1, 1), |part| part.0);
    let mut reader = Reader::default();
    for line in lines(text).filter(|line| line.network == network) {
        reader.read_line(line, relation).map_err(|fault| fault.on_line(line.number))?;
    }
    let (n, found) = (reader.content.labels.len() as u64, reader.matrix_entries as u64);
    let size = reader.first_mode_size.map_or(n * n, |first| first as u64 * (n - first as u64));
    if reader.has_matrix && found != size {
        refuse!("the *Matrix has {found} entries, and needs {size}");
    } else if reader.has_times {
        report.note(DYNAMIC_NOTE);
    }
    if let Some(what) = reader.unknown {
        report.pass_over_unknown(what);
    }
    Ok(reader.content)
}

impl Reader {
    fn read_line(&mut self, line: Line, relation: u64) -> Result<(), Fault> {
        match line.section.to_lowercase().as_str() {
            "vertices" if line.is_heading => self.read_size(line.text)?,
            "vertices" => self.read_vertex(line.text)?,
            "matrix" if line.is_heading => self.has_matrix |= line.relation == relation,
            section if line.is_heading || is_one_of(section, OTHER_OBJECTS) => {}
            section if !is_one_of(section, EDGE_SECTIONS) => {
                self.unknown = Some(format!("the section {}", quoted(line.section)));
            }
            _ if line.relation != relation => {}
            "matrix" => self.read_matrix_row(line.text)?,
            kind => {
                self.read_edges(line.text, kind.starts_with("edges"), kind.ends_with("list"))?;
            }
        }
        Ok(())
    }

    fn read_size(&mut self, sizes: &str) -> Result<(), Fault> {
        let mut sizes = sizes.split_whitespace().map_while(as_index);
        let n = sizes.next().ok_or_else(|| fault!("*Vertices lacks their number"))?;
        self.content = Content::square("a Pajek network", (n, n), 1)?;
        self.first_mode_size =
            sizes.next().filter(|first| (1..n).contains(first)).map(|first| first as usize);
        Ok(())
    }

    /// Pajek ignores the sign of a vertex's number.
    fn node(&self, word: Option<&str>) -> Result<usize, Fault> {
        let (word, n) = (word.unwrap_or_default(), self.content.labels.len());
        match as_index(word.trim_start_matches('-')) {
            Some(number) if (1..=n as u64).contains(&number) => Ok(number as usize - 1),
            _ => refuse!("{} is not a vertex from 1 to {n}", quoted(word)),
        }
    }

    fn read_vertex(&mut self, line: &str) -> Result<(), Fault> {
        let (number, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
        let node = self.node(Some(number))?;
        let rest = rest.trim_start();
        let in_quotes = rest.strip_prefix('"').and_then(|rest| rest.split('"').next());
        if let Some(label) = in_quotes.or(rest.split_whitespace().next()) {
            self.content.labels[node] = label.into();
        }
        Ok(())
    }

    fn read_edges(&mut self, line: &str, both_ways: bool, is_list: bool) -> Result<(), Fault> {
        self.has_times |= line.ends_with(']');
        let mut words = line.split('[').next().unwrap_or_default().split_whitespace();
        let from = self.node(words.next())?;
        if is_list {
            return words.try_for_each(|word| {
                self.content.add_edge(from, self.node(Some(word))?, Complex64::ONE, both_ways)
            });
        }
        let to = self.node(words.next())?;
        // The edge's drawing style starts at the first word that begins with a letter.
        let mut numbers =
            words.take_while(|word| is_numeric(word) || !word.starts_with(char::is_alphabetic));
        let weight =
            numbers.next().map_or(Ok(Complex64::ONE), |word| Notation::DECIMAL_POINT.read(word))?;
        if numbers.next().is_some() {
            self.unknown.get_or_insert("a second number after an edge".into());
        }
        self.content.add_edge(from, to, weight, both_ways)
    }

    fn read_matrix_row(&mut self, line: &str) -> Result<(), Fault> {
        let offset = self.first_mode_size.unwrap_or(0);
        let width = self.content.labels.len() - offset;
        for word in line.split_whitespace() {
            let (row, col) = (self.matrix_entries / width, offset + self.matrix_entries % width);
            let value = Notation::DECIMAL_POINT.read(word)?;
            if value != Complex64::ZERO {
                self.content.add_edge(row, col, value, offset > 0)?;
            }
            self.matrix_entries += 1;
        }
        Ok(())
    }
}

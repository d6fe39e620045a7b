//! Unpacks a file into the parts that may hold a matrix, such as files, sheets and variables.
//!
//! Start at [`Unpacker::unpack`], which recognises the content and calls itself on the files of an
//! archive. All that is unpacked counts against a limit on size, which `archive::Budget` enforces.

mod archive;
mod matlab;
pub(super) mod signatures;
pub(super) mod text;
mod workbook;

use std::{cmp::Reverse, rc::Rc};

use foldhash::HashSet;

use self::{archive::Budget, signatures::TextKind, text::Text, workbook::Sheet};
use super::{
    Fault,
    arrays::{
        matlab::Variable,
        npy,
        scipy::{self, Members},
        stack::Stack,
    },
    network::{self, pajek},
    words::is_one_of,
};
use crate::limits::{MAX_FILE_BYTES, MAX_PARTS};

/// The most archives that may be nested. A .tar.gz in a .zip takes three.
const MAX_DEPTH: usize = 4;
/// The most that a text's size times its number of graphs may be, since each graph is found by
/// reading the whole text again.
const MAX_BYTES_READ_AGAIN: usize = 20 * MAX_FILE_BYTES;
/// The line that begins each variable in Octave's text format.
const OCTAVE_NAME: &str = "\n# name: ";

pub(super) enum Data {
    Text(Text),
    Sheet(Sheet),
    Npy(Vec<u8>),
    SciPy(Members),
    Matlab(Variable),
    Refused(Fault),
}

impl Data {
    fn stack(&self) -> Option<Stack> {
        match self {
            Self::Npy(bytes) => npy::Array::parse(bytes).and_then(|array| array.stack()).ok(),
            Self::Matlab(variable) => variable.stack().ok(),
            _ => None,
        }
    }

    /// Returns the suffix that each of its graphs or slices adds to the name. The list may be empty
    /// if there is just one.
    fn suffixes(&self) -> Result<Vec<String>, Fault> {
        let Self::Text(Text { text, kind, .. }) = self else {
            return Ok(self.stack().map(|stack| stack.names()).unwrap_or_default());
        };
        let names = match kind {
            TextKind::GraphMl | TextKind::Gexf => network::graph_names(text),
            TextKind::Pajek => pajek::names(text),
            _ => Vec::new(),
        };
        if names.len() > MAX_PARTS.min(MAX_BYTES_READ_AGAIN / text.len().max(1)) {
            refuse!("it holds more graphs than the limit for a file of its size");
        }
        Ok(names.iter().map(|name| format!(" {name}")).collect())
    }
}

pub(super) struct Part {
    /// The path of the part within the file, or "" if it is the file itself.
    pub(super) name: String,
    pub(super) data: Rc<Data>,
    /// The index of the part among the graphs or slices of `data`.
    pub(super) index: usize,
}

impl Part {
    pub(super) fn size(&self) -> usize {
        match &*self.data {
            Data::Text(Text { text, .. }) | Data::Sheet(Sheet { text, .. }) => text.len(),
            Data::Npy(bytes) | Data::Matlab(Variable { bytes, .. }) => bytes.len(),
            Data::SciPy(_) => usize::MAX,
            Data::Refused(_) => 0,
        }
    }

    /// Whether the part is named like a README or a licence, which only describe the data.
    pub(super) fn is_documentation(&self) -> bool {
        let name = self.name.rsplit('/').next().unwrap_or_default();
        let first_word = name.split(|character: char| !character.is_alphabetic()).next();
        first_word.is_some_and(|word| is_one_of(word, "readme license licence meta citation"))
    }

    pub(super) fn is_hidden(&self) -> bool {
        matches!(&*self.data, Data::Sheet(sheet) if sheet.is_hidden)
    }
}

#[derive(Default)]
struct Unpacker {
    parts: Vec<Part>,
    budget: Budget,
}

/// Returns the parts of a file, of which there is at least one.
pub(super) fn parts(bytes: &[u8]) -> Result<Vec<Part>, Fault> {
    let mut unpacker = Unpacker::default();
    unpacker.unpack(bytes, "", 0)?;
    if unpacker.parts.is_empty() {
        refuse!("it is empty: it holds no file, sheet or array of numbers");
    }
    make_names_unique(&mut unpacker.parts);
    Ok(unpacker.parts)
}

/// A part is chosen by its name, so the second of a name becomes "name (2)".
fn make_names_unique(parts: &mut [Part]) {
    let mut taken: HashSet<String> = parts.iter().map(|part| part.name.clone()).collect();
    let mut seen = HashSet::default();
    for part in parts.iter_mut().filter(|part| !seen.insert(part.name.clone())) {
        let mut numbered = (2..).map(|number| format!("{} ({number})", part.name));
        part.name = numbered.find(|name| taken.insert(name.clone())).unwrap_or_default();
    }
}

impl Unpacker {
    fn unpack(&mut self, bytes: &[u8], name: &str, depth: usize) -> Result<(), Fault> {
        if depth > MAX_DEPTH {
            refuse!("its archives are nested deeper than the limit of {MAX_DEPTH}");
        } else if bytes.starts_with(archive::GZIP_MAGIC) {
            let unpacked = archive::gunzip(bytes, &mut self.budget)?;
            return self.unpack(&unpacked, name, depth + 1);
        } else if bytes.starts_with(npy::MAGIC) {
            return self.add(name, "", Data::Npy(bytes.into()));
        } else if let Some(outcome) = self.add_variables(bytes, name) {
            return outcome;
        } else if let Some(fault) = signatures::unsupported_binary(bytes) {
            return self.add(name, "", Data::Refused(fault));
        }
        let Some(mut members) = archive::members(bytes, &mut self.budget).transpose()? else {
            return self.add_text(bytes, name);
        };
        if let Some(fault) = signatures::unsupported_archive(&members) {
            return self.add(name, "", Data::Refused(fault));
        } else if workbook::is_office_document(&members) {
            return self.add_sheets(bytes, &members, name);
        } else if let Some(sparse) = scipy::take_matrix(&mut members) {
            self.add(name, "", Data::SciPy(sparse))?;
        }
        members.iter().try_for_each(|(inner_name, bytes)| {
            self.unpack(
                bytes,
                &path(name, inner_name.strip_suffix(".npy").unwrap_or(inner_name)),
                depth + 1,
            )
        })
    }

    fn add_text(&mut self, bytes: &[u8], name: &str) -> Result<(), Fault> {
        let text = text::decode(bytes);
        let is_octave = |text: &&str| text.starts_with("# Created by Octave");
        let octave = text.as_ref().ok().map(|decoded| decoded.text.as_str()).filter(is_octave);
        let variables: Vec<_> = octave.unwrap_or_default().split(OCTAVE_NAME).skip(1).collect();
        if variables.len() < 2 {
            return self.add(name, "", text.map_or_else(Data::Refused, Data::Text));
        }
        for (inner_name, rest) in variables.iter().filter_map(|variable| variable.split_once('\n'))
        {
            self.add(name, inner_name, Data::Text(text::decode(rest.as_bytes())?))?;
        }
        Ok(())
    }

    /// Adds a part for each graph or slice of `data`, which is `inner_name` within the file `name`.
    fn add(&mut self, name: &str, inner_name: &str, data: Data) -> Result<(), Fault> {
        let name = path(name, inner_name);
        let suffixes = data.suffixes()?;
        let data = Rc::new(data);
        for index in 0..suffixes.len().max(1) {
            let suffix = if suffixes.len() > 1 { &suffixes[index] } else { "" };
            let name = format!("{name}{suffix}").trim_start().into();
            self.parts.push(Part { name, data: data.clone(), index });
        }
        // A workspace may hold any number of scalars and vectors, so the largest matrices are kept.
        if self.parts.len() >= 2 * MAX_PARTS {
            let side = |part: &Part| part.data.stack().map_or(0, |stack| stack.side());
            self.parts.sort_by_cached_key(|part| Reverse((side(part), part.size())));
            self.parts.truncate(MAX_PARTS);
        }
        Ok(())
    }
}

fn path(folder: &str, name: &str) -> String {
    [folder, name].join(if folder.is_empty() || name.is_empty() { "" } else { "/" })
}

fn check_parts(count: usize) -> Result<(), Fault> {
    if count > MAX_PARTS {
        refuse!("it holds more files or sheets than the limit of {MAX_PARTS}");
    }
    Ok(())
}

//! From a file's bytes to the parts that may hold a matrix: files, sheets, variables or graphs.

mod archive;
mod matlab;
pub(super) mod signatures;
pub(super) mod text;
mod workbook;

use std::{borrow::Cow, rc::Rc};

use self::{archive::Budget, signatures::TextKind};
use super::{
    account::{Account, Fault},
    arrays::{
        matlab::Variable,
        npy,
        scipy::{self, Members},
    },
    xml::{self, Tag},
};
use crate::limits::MAX_PARTS;

/// As deep as a .mat in a .tar.gz in a .zip, and one more.
const MAX_DEPTH: usize = 4;
/// Each is found by reading the whole document again.
const MAX_GRAPHS: usize = 20;

pub(super) enum Data<'a> {
    Text(Cow<'a, [u8]>),
    /// With tabs between its cells.
    Sheet(String),
    /// A GraphML document with several graphs, and which of them is meant.
    Graph(Rc<str>, usize),
    Npy(Cow<'a, [u8]>),
    SciPy(Members),
    Matlab(Variable),
    Refused(Fault),
}

pub(super) struct Part<'a> {
    /// Empty if the file has just one part.
    pub(super) name: String,
    pub(super) data: Data<'a>,
}

impl Part<'_> {
    pub(super) fn size(&self) -> usize {
        match &self.data {
            Data::Text(bytes) | Data::Npy(bytes) => bytes.len(),
            Data::Sheet(text) => text.len(),
            Data::Matlab(variable) => variable.bytes.len(),
            Data::Graph(..) | Data::SciPy(_) => usize::MAX,
            Data::Refused(_) => 0,
        }
    }

    /// Whether its name says that it only describes the others.
    pub(super) fn is_about_the_data(&self) -> bool {
        let name = self.name.rsplit('/').next().unwrap_or_default().to_lowercase();
        let first_word = name.split(|character: char| !character.is_alphabetic()).next();
        ["readme", "license", "licence", "meta", "citation"]
            .iter()
            .any(|&word| first_word == Some(word))
    }
}

struct Unpacker<'a> {
    parts: Vec<Part<'a>>,
    budget: Budget,
}

/// There is at least one.
pub(super) fn parts(bytes: &[u8]) -> Result<Vec<Part<'_>>, Fault> {
    let mut unpacker = Unpacker { parts: Vec::new(), budget: Budget::new() };
    unpacker.unpack(bytes.into(), "", 0)?;
    if unpacker.parts.is_empty() {
        return Err(Fault::whole("it is empty: it holds no file, sheet or array of numbers"));
    }
    Ok(unpacker.parts)
}

impl<'a> Unpacker<'a> {
    fn unpack(&mut self, bytes: Cow<'a, [u8]>, name: &str, depth: usize) -> Result<(), Fault> {
        let inner = |own: &str| if name.is_empty() { own.into() } else { format!("{name}/{own}") };
        if depth > MAX_DEPTH {
            return Err(Fault::whole(format!(
                "its archives are nested deeper than the limit of {MAX_DEPTH}"
            )));
        } else if bytes.starts_with(b"\x1f\x8b") {
            let unpacked = archive::gunzip(&bytes, &mut self.budget)?;
            return self.unpack(unpacked.into(), name, depth + 1);
        } else if bytes.starts_with(npy::MAGIC) {
            return self.add(name.into(), Data::Npy(bytes));
        } else if let Some(variables) = matlab::variables(&bytes, &mut self.budget) {
            return variables?
                .into_iter()
                .try_for_each(|(own, found)| self.add(inner(&own), Data::Matlab(found)));
        } else if let Some(fault) = signatures::unread_binary(&bytes) {
            return self.add(name.into(), Data::Refused(fault));
        }
        let Some(members) = archive::members(&bytes, &mut self.budget).transpose()? else {
            return self.add_text(bytes, name);
        };
        if scipy::is_sparse_matrix(&members) {
            self.add(name.into(), Data::SciPy(members))
        } else if let Some(fault) = signatures::unread_archive(&members) {
            self.add(name.into(), Data::Refused(fault))
        } else if let Some(sheets) = workbook::sheets(&members) {
            sheets?.into_iter().try_for_each(|(own, data)| self.add(inner(&own), data))
        } else {
            members.into_iter().try_for_each(|(own, bytes)| {
                self.unpack(
                    bytes.into(),
                    &inner(own.strip_suffix(".npy").unwrap_or(&own)),
                    depth + 1,
                )
            })
        }
    }

    fn add_text(&mut self, bytes: Cow<'a, [u8]>, name: &str) -> Result<(), Fault> {
        let Some((text, graphs)) = several_graphs(&bytes) else {
            return self.add(name.into(), Data::Text(bytes));
        };
        if graphs > MAX_GRAPHS {
            return Err(Fault::whole(format!(
                "it holds more graphs than the limit of {MAX_GRAPHS}"
            )));
        }
        (0..graphs).try_for_each(|index| {
            let name = format!("{name} graph {}", index + 1).trim_start().into();
            self.add(name, Data::Graph(text.clone(), index))
        })
    }

    fn add(&mut self, name: String, data: Data<'a>) -> Result<(), Fault> {
        self.parts.push(Part { name, data });
        check_parts(self.parts.len())
    }
}

/// The text of a GraphML document and the number of its graphs, if there are several.
fn several_graphs(bytes: &[u8]) -> Option<(Rc<str>, usize)> {
    let text =
        std::str::from_utf8(bytes).ok().filter(|text| text.matches("</graph>").nth(1).is_some());
    let text = text::decode(text?.as_bytes(), &mut Account::default()).ok()?;
    let mut graphs = 0;
    let counted = xml::walk(&text, &mut |tag, element, around| {
        graphs += usize::from(tag == Tag::Open && element.name == "graph" && around.len() == 1);
        Ok(())
    });
    let is_graphml = matches!(signatures::kind_of_text(&text), TextKind::GraphMl);
    (is_graphml && counted.is_ok() && graphs > 1).then(|| (text.into(), graphs))
}

fn check_parts(count: usize) -> Result<(), Fault> {
    if count <= MAX_PARTS {
        return Ok(());
    }
    Err(Fault::whole(format!(
        "it holds more files, sheets or variables than the limit of {MAX_PARTS}"
    )))
}

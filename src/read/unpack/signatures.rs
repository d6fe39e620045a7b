//! Telling formats apart by their first bytes or lines, and naming those that are not read.

use crate::read::{Fault, arrays::scipy::Members, market, number::is_numeric, xml};

const SAVE: &str = "Save it as Matrix Market, CSV or GraphML";
const SAVE_SHEET: &str = "Save it as .xlsx or CSV";
const SAVE_OLDER: &str = "Save it again with the option -v7";
const CONVERT_BOEING: &str =
    "Convert it with scipy.io.mmwrite(\"matrix.mtx\", scipy.io.hb_read(file))";
const UNPACK: &str = "Unpack it, and open the file inside";

/// A text is known by so many characters, comments aside.
const OPENING: usize = 4000;

/// The offset and bytes of a signature, the format, and what to do.
const SIGNATURES: &[(usize, &[u8], &str, &str)] = &[
    (124, b"\x00\x02IM", "a MATLAB 7.3 file", SAVE_OLDER),
    (124, b"\x02\x00MI", "a MATLAB 7.3 file", SAVE_OLDER),
    (0, b"MATLAB 7.3", "a MATLAB 7.3 file", SAVE_OLDER),
    (0, b"MATLAB 5.0", "a .mat file that is cut short", "Fetch it again"),
    (0, b"\x89HDF\r\n", "an HDF5 file", SAVE),
    (0, b"\xd0\xcf\x11\xe0", "an old .xls workbook, or one with a password", SAVE_SHEET),
    (4, b"1AY&SY", "a bzip2 archive", UNPACK),
    (0, b"\xfd7zXZ", "an xz archive", UNPACK),
    (0, b"7z\xbc\xaf", "a 7z archive", UNPACK),
    (0, b"\x28\xb5\x2f\xfd", "a zstd archive", UNPACK),
    (0, b"Rar!\x1a", "a RAR archive", UNPACK),
    (0, b"PAR1\x15", "a Parquet file", SAVE),
    (0, b"%PDF-", "a PDF document", "Copy the table out of it, and paste that"),
    (0, b"\x80\x04\x95", "a Python pickle", SAVE),
    (0, b"\x80\x05\x95", "a Python pickle", SAVE),
];

fn unread(format: &str, remedy: &str) -> Fault {
    fault!("this is {format}, which cannot be read here. {remedy}")
}

pub(super) fn unread_binary(bytes: &[u8]) -> Option<Fault> {
    let matches = |offset: usize, magic: &[u8]| {
        bytes.get(offset..).is_some_and(|rest| rest.starts_with(magic))
    };
    let (.., format, remedy) =
        SIGNATURES.iter().find(|(offset, magic, ..)| matches(*offset, magic))?;
    Some(Fault { is_something_else: format.contains("PDF"), ..unread(format, remedy) })
}

pub(super) fn unread_archive(members: &Members) -> Option<Fault> {
    let holds = |name: &str| members.iter().any(|member| member.0 == name);
    (holds("mimetype") && holds("content.xml"))
        .then(|| unread("an OpenDocument file, such as .ods", SAVE_SHEET))
}

pub enum TextKind {
    Plain,
    Market,
    GraphMl,
    Gexf,
    Gml,
    Pajek,
    Unread(Fault),
}

pub(super) fn kind_of_text(text: &str) -> TextKind {
    let opening = |skipped: &[char]| {
        let lines = text
            .lines()
            .map(str::trim)
            .filter(|line| !line.is_empty() && !line.starts_with(skipped));
        lines
            .flat_map(|line| line.chars().chain(['\n']))
            .take(OPENING)
            .collect::<String>()
            .to_lowercase()
    };
    let (with_comments, without) = (opening(&[]), opening(&['#', '%']));
    let (all, lines): (Vec<_>, Vec<_>) =
        (with_comments.lines().collect(), without.lines().collect());
    let first = lines.first().copied().unwrap_or_default();
    let packed = lines.concat().replace([' ', '\t'], "");
    let begins = |starts: &[&str]| starts.iter().any(|start| packed.starts_with(start));
    let root = first.starts_with('<').then(|| xml::root(text)).flatten().unwrap_or_default();
    let refused = |format: &str, remedy: &str| TextKind::Unread(unread(format, remedy));
    if root == "graphml" {
        TextKind::GraphMl
    } else if root == "gexf" {
        TextKind::Gexf
    } else if begins(&["<?xml", "<!doctype", "<!--", "<html"]) {
        refused("an XML or HTML document", "If it is a download, fetch the raw file")
    } else if market::has_banner(text) {
        TextKind::Market
    } else if packed.contains("graph[")
        && (packed.contains("node[") || begins(&["graph[", "creator"]))
    {
        TextKind::Gml
    } else if lines
        .iter()
        .take(if first.starts_with('*') { OPENING } else { 3 })
        .any(|line| line.starts_with("*vertices"))
    {
        TextKind::Pajek
    } else if ["digraph", "graph", "strict"].iter().any(|word| first.starts_with(word))
        && (first.contains('{') && !first.contains(['\'', '}'])
            || first.contains("->")
            || lines.get(1) == Some(&"{"))
    {
        refused("a Graphviz DOT file", SAVE)
    } else if begins(&["{\"", "[{"]) {
        refused("JSON", SAVE)
    } else if is_harwell_boeing(&all) {
        refused("a Harwell–Boeing file", CONVERT_BOEING)
    } else if begins(&["dln=", "dl,n=", "dlnr="]) || first == "dl" {
        refused("a UCINET DL file", SAVE)
    } else if is_dimacs(&lines) {
        refused("a DIMACS graph", SAVE)
    } else if is_lgl(&all) {
        refused("an LGL file", SAVE)
    } else if let Some(line) = lines.iter().take(3).find(|line| is_from_matlab_display(line)) {
        TextKind::Unread(fault!(
            "“{line}” is from MATLAB’s display, which rounds, scales and wraps. Save a .mat file instead"
        ))
    } else {
        TextKind::Plain
    }
}

/// Its third line gives the type in three letters, and its fourth the Fortran formats.
fn is_harwell_boeing(lines: &[&str]) -> bool {
    lines.windows(2).take(3).any(|pair| {
        matches!(
            pair[0].as_bytes(),
            [b'r' | b'c' | b'p' | b'i', b's' | b'u' | b'h' | b'z' | b'r', b'a' | b'e', b' ', ..]
        ) && pair[1].starts_with('(')
    })
}

/// After lines of comment that start with c comes one such as "p edge 5 10".
fn is_dimacs(lines: &[&str]) -> bool {
    let problem = lines.iter().find(|line| line.split_whitespace().next() != Some("c"));
    let words: Vec<_> = problem.into_iter().flat_map(|line| line.split_whitespace()).collect();
    let next = lines.iter().find(|line| !line.starts_with(['c', 'p']));
    matches!(words[..], ["p", kind, nodes, edges] if kind.len() > 1 && !is_numeric(kind) && is_numeric(nodes) && is_numeric(edges))
        && next.is_none_or(|line| ["a ", "e ", "n "].iter().any(|start| line.starts_with(start)))
}

/// Each node has a line "# name", and under it its neighbours, each with a weight or none.
fn is_lgl<'a>(lines: &[&'a str]) -> bool {
    let heading = |line: &&'a str| line.strip_prefix("# ").filter(|name| !name.contains(' '));
    let names: Vec<_> = lines.iter().filter_map(heading).collect();
    let rows = lines.iter().filter(|line| heading(line).is_none());
    let rows: Vec<Vec<&str>> = rows.map(|row| row.split_whitespace().collect()).collect();
    lines.first().and_then(heading).is_some()
        && names.len() > 1
        && rows.iter().all(|row| row.len() == 1 || row.len() == 2 && is_numeric(row[1]))
        && rows.iter().any(|row| names.contains(&row[0]))
}

fn is_from_matlab_display(line: &str) -> bool {
    line.len() < 40
        && (line.strip_suffix('*').is_some_and(|factor| is_numeric(factor.trim()))
            || line.starts_with("columns 1 "))
}

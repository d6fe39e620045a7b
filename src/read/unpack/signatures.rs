//! Telling formats apart by their first bytes or lines, and naming those that are not read.

use crate::read::{account::Fault, arrays::scipy::Members, market, number::is_numeric};

const SAVE: &str = "Save it as Matrix Market, CSV or GraphML";
const SAVE_SHEET: &str = "Save it as .xlsx or CSV";
const UNPACK: &str = "Unpack it, and open the file inside";

/// The offset and bytes of a signature, the format, and what to do.
const SIGNATURES: [(usize, &[u8], &str, &str); 13] = [
    (0, b"MATLAB 7.3", "a MATLAB 7.3 file", "Versions up to 7 can"),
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
    Fault::whole(format!("this is {format}, which cannot be read here. {remedy}"))
}

pub(super) fn unread_binary(bytes: &[u8]) -> Option<Fault> {
    let matches = |offset: usize, magic: &[u8]| {
        bytes.get(offset..).is_some_and(|rest| rest.starts_with(magic))
    };
    let (.., format, remedy) =
        SIGNATURES.iter().find(|(offset, magic, ..)| matches(*offset, magic))?;
    Some(unread(format, remedy))
}

/// Documents that are zip archives.
pub(super) fn unread_archive(members: &Members) -> Option<Fault> {
    let holds = |name: &str| members.iter().any(|member| member.0 == name);
    if holds("mimetype") && holds("content.xml") {
        Some(unread("an OpenDocument file, such as .ods", SAVE_SHEET))
    } else {
        (holds("[Content_Types].xml") && !holds("xl/workbook.xml"))
            .then(|| unread("an Office document other than .xlsx", SAVE_SHEET))
    }
}

pub(in crate::read) enum TextKind {
    Plain,
    Market,
    GraphMl,
    Gexf,
    Gml,
    Pajek,
    Unread(Fault),
}

pub(in crate::read) fn kind_of_text(text: &str) -> TextKind {
    let opening = text.chars().take(4000).collect::<String>().to_lowercase();
    let all: Vec<&str> = opening.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    let lines: Vec<&str> =
        all.iter().copied().filter(|line| !line.starts_with(['#', '%'])).collect();
    let first = lines.first().copied().unwrap_or_default();
    let packed = lines.concat().replace([' ', '\t'], "");
    let is_xml = ["<?xml", "<!doctype", "<!--", "<graphml", "<gexf", "<html"]
        .iter()
        .any(|tag| first.starts_with(tag));
    let refused = |format: &str, remedy: &str| TextKind::Unread(unread(format, remedy));
    if is_xml && opening.contains("<graphml") {
        TextKind::GraphMl
    } else if is_xml && opening.contains("<gexf") {
        TextKind::Gexf
    } else if is_xml {
        refused("an XML or HTML document", "If it is a download, fetch the raw file")
    } else if market::has_banner(text) {
        TextKind::Market
    } else if packed.contains("graph[") && packed.contains("node[") || packed.starts_with("graph[")
    {
        TextKind::Gml
    } else if lines.iter().take(3).any(|line| line.starts_with("*vertices")) {
        TextKind::Pajek
    } else if ["digraph", "graph", "strict"].iter().any(|word| first.starts_with(word))
        && (first.contains('{') && !first.contains(['\'', '}'])
            || first.contains("->")
            || lines.get(1) == Some(&"{"))
    {
        refused("a Graphviz DOT file", SAVE)
    } else if packed.starts_with("{\"") || packed.starts_with("[{") {
        refused("JSON", SAVE)
    } else if is_harwell_boeing(&all) {
        refused(
            "a Harwell–Boeing file",
            "Convert it with scipy.io.mmwrite(\"matrix.mtx\", scipy.io.hb_read(file))",
        )
    } else if packed.starts_with("dln=")
        || packed.starts_with("dl,n=")
        || packed.starts_with("dlnr=")
        || first == "dl"
    {
        refused("a UCINET DL file", SAVE)
    } else if is_dimacs(&lines) {
        refused("a DIMACS graph", SAVE)
    } else if is_lgl(&all) {
        refused("an LGL file", SAVE)
    } else if let Some(line) = lines.iter().take(3).find(|line| is_from_matlab_display(line)) {
        let cause = format!(
            "“{line}” is from MATLAB’s display, which rounds, scales and wraps. Save a .mat file instead"
        );
        TextKind::Unread(Fault::whole(cause))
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
fn is_lgl(lines: &[&str]) -> bool {
    let heading = |line: &&'_ str| {
        line.strip_prefix("# ").filter(|name| !name.contains(' ')).map(String::from)
    };
    let (headings, rows): (Vec<&str>, Vec<&str>) =
        lines.iter().partition(|line| heading(line).is_some());
    let names: Vec<_> = headings.iter().filter_map(heading).collect();
    lines.first().and_then(heading).is_some()
        && names.len() > 1
        && rows.iter().all(|row| {
            row.split_whitespace().skip(1).all(is_numeric) && row.split_whitespace().count() <= 2
        })
        && rows
            .iter()
            .any(|row| names.iter().any(|name| row.split_whitespace().next() == Some(name)))
}

fn is_from_matlab_display(line: &str) -> bool {
    line.len() < 40
        && (line.strip_suffix('*').is_some_and(|factor| is_numeric(factor.trim()))
            || line.starts_with("columns 1 "))
}

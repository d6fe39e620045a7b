//! Tells formats apart by their first bytes or lines, and names those that are not supported.

use crate::read::{Fault, arrays::scipy::Members, market, number::is_numeric, xml};

const SAVE: &str = "Save it as Matrix Market, CSV or GraphML";
const SAVE_SHEET: &str = "Save it as .xlsx or CSV";
const SAVE_OLDER: &str = "Save it again with the option -v7";
const CONVERT_BOEING: &str =
    "Convert it with scipy.io.mmwrite(\"matrix.mtx\", scipy.io.hb_read(file))";
const UNPACK: &str = "Unpack it, and open the file inside";

/// The number of characters at the start of a text from which its format is recognised.
const OPENING_LENGTH: usize = 4000;

/// The unsupported binary formats: the offset and bytes of a signature, the name, and the remedy.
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

fn unsupported(format: &str, remedy: &str) -> Fault {
    fault!("this is {format}, which cannot be read here. {remedy}")
}

pub(super) fn unsupported_binary(bytes: &[u8]) -> Option<Fault> {
    let matches = |offset: usize, magic: &[u8]| {
        bytes.get(offset..).is_some_and(|rest| rest.starts_with(magic))
    };
    let (.., format, remedy) =
        SIGNATURES.iter().find(|(offset, magic, ..)| matches(*offset, magic))?;
    Some(Fault { is_not_a_matrix: format.contains("PDF"), ..unsupported(format, remedy) })
}

pub(super) fn unsupported_archive(members: &Members) -> Option<Fault> {
    let holds = |name: &str| members.iter().any(|member| member.0 == name);
    (holds("mimetype") && holds("content.xml"))
        .then(|| unsupported("an OpenDocument file, such as .ods", SAVE_SHEET))
}

pub enum TextKind {
    Plain,
    Market,
    GraphMl,
    Gexf,
    Gml,
    Pajek,
    Unsupported(Fault),
}

pub(super) fn kind_of_text(text: &str) -> TextKind {
    let opening = |skipped: &[char]| {
        let lines = text
            .lines()
            .map(str::trim)
            .filter(|line| !line.is_empty() && !line.starts_with(skipped));
        lines
            .flat_map(|line| line.chars().chain(['\n']))
            .take(OPENING_LENGTH)
            .collect::<String>()
            .to_lowercase()
    };
    let (with_comments, without_comments) = (opening(&[]), opening(&['#', '%']));
    let all_lines: Vec<_> = with_comments.lines().collect();
    let lines: Vec<_> = without_comments.lines().collect();
    let first = lines.first().copied().unwrap_or_default();
    let without_spaces = lines.concat().replace([' ', '\t'], "");
    let begins = |starts: &[&str]| starts.iter().any(|start| without_spaces.starts_with(start));
    let root = first.starts_with('<').then(|| xml::root(text)).flatten().unwrap_or_default();
    let refused = |format: &str, remedy: &str| TextKind::Unsupported(unsupported(format, remedy));
    if root == "graphml" {
        TextKind::GraphMl
    } else if root == "gexf" {
        TextKind::Gexf
    } else if begins(&["<?xml", "<!doctype", "<!--", "<html"]) {
        refused("an XML or HTML document", "If it is a download, fetch the raw file")
    } else if market::has_banner(text) {
        TextKind::Market
    } else if without_spaces.contains("graph[")
        && (without_spaces.contains("node[") || begins(&["graph[", "creator"]))
    {
        TextKind::Gml
    } else if is_pajek(&lines) {
        TextKind::Pajek
    } else if is_dot(&lines) {
        refused("a Graphviz DOT file", SAVE)
    } else if begins(&["{\"", "[{"]) {
        refused("JSON", SAVE)
    } else if is_harwell_boeing(&all_lines) {
        refused("a Harwell–Boeing file", CONVERT_BOEING)
    } else if begins(&["dln=", "dl,n=", "dlnr="]) || first == "dl" {
        refused("a UCINET DL file", SAVE)
    } else if is_dimacs(&lines) {
        refused("a DIMACS graph", SAVE)
    } else if is_lgl(&all_lines) {
        refused("an LGL file", SAVE)
    } else if let Some(line) = lines.iter().take(3).find(|line| is_from_matlab_display(line)) {
        TextKind::Unsupported(fault!(
            "“{line}” is from MATLAB’s display, which rounds, scales and wraps. Save a .mat file instead"
        ))
    } else {
        TextKind::Plain
    }
}

/// A Pajek file has *Vertices in its first three lines, or later if it starts with another heading.
fn is_pajek(lines: &[&str]) -> bool {
    let starts_with_heading = lines.first().is_some_and(|line| line.starts_with('*'));
    let searched = if starts_with_heading { lines.len() } else { 3 };
    lines.iter().take(searched).any(|line| line.starts_with("*vertices"))
}

fn is_dot(lines: &[&str]) -> bool {
    let first = lines.first().copied().unwrap_or_default();
    ["digraph", "graph", "strict"].iter().any(|word| first.starts_with(word))
        && (first.contains('{') && !first.contains(['\'', '}'])
            || first.contains("->")
            || lines.get(1) == Some(&"{"))
}

/// A Harwell–Boeing file gives its type in three letters on line 3, and Fortran formats on line 4.
fn is_harwell_boeing(lines: &[&str]) -> bool {
    lines.windows(2).take(3).any(|pair| {
        matches!(
            pair[0].as_bytes(),
            [b'r' | b'c' | b'p' | b'i', b's' | b'u' | b'h' | b'z' | b'r', b'a' | b'e', b' ', ..]
        ) && pair[1].starts_with('(')
    })
}

/// A DIMACS file has comments that start with c, and then a line such as "p edge 5 10".
fn is_dimacs(lines: &[&str]) -> bool {
    let problem = lines.iter().find(|line| line.split_whitespace().next() != Some("c"));
    let words: Vec<_> = problem.into_iter().flat_map(|line| line.split_whitespace()).collect();
    let next = lines.iter().find(|line| !line.starts_with(['c', 'p']));
    matches!(words[..], ["p", kind, nodes, edges] if kind.len() > 1 && !is_numeric(kind) && is_numeric(nodes) && is_numeric(edges))
        && next.is_none_or(|line| ["a ", "e ", "n "].iter().any(|start| line.starts_with(start)))
}

/// An LGL file has a line "# name" for each node, and under it the neighbours, each with an
/// optional weight.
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

/// MATLAB's display prints a common factor such as "1.0e+03 *", and headings such as "Columns 1
/// through 8".
fn is_from_matlab_display(line: &str) -> bool {
    line.len() < 40
        && (line.strip_suffix('*').is_some_and(|factor| is_numeric(factor.trim()))
            || line.starts_with("columns 1 "))
}

//! Formats that are not read: each is named, with the way to convert it.

use super::Fault;

const SPREADSHEET: &str = "save the sheet as CSV";
const UNPACK: &str = "unpack it, and open the file inside";
const MMWRITE: &str = "then write it with scipy.io.mmwrite";

/// The offset and bytes of a signature, the format, and what to do.
const SIGNATURES: [(usize, &[u8], &str, &str); 15] = [
    (
        0,
        b"\x93NUMPY",
        "a NumPy .npy file",
        "write it with numpy.savetxt(\"matrix.txt\", numpy.load(file))",
    ),
    (0, b"MATLAB 5.0", "a MATLAB .mat file", "write it with writematrix(full(A), \"matrix.csv\")"),
    (0, b"MATLAB 7.3", "a MATLAB .mat file", "write it with writematrix(full(A), \"matrix.csv\")"),
    (0, b"\x89HDF\r\n", "an HDF5 file", "load it with h5py, then write it with scipy.io.mmwrite"),
    (0, b"\xd0\xcf\x11\xe0", "an Excel .xls workbook", SPREADSHEET),
    (0, b"\x1f\x8b", "a gzip archive", UNPACK),
    (4, b"1AY&SY", "a bzip2 archive", UNPACK),
    (0, b"\xfd7zXZ", "an xz archive", UNPACK),
    (0, b"7z\xbc\xaf", "a 7z archive", UNPACK),
    (0, b"\x28\xb5\x2f\xfd", "a zstd archive", UNPACK),
    (0, b"Rar!\x1a", "a RAR archive", UNPACK),
    (257, b"ustar\0", "a tar archive", UNPACK),
    (257, b"ustar  \0", "a tar archive", UNPACK),
    (0, b"PAR1\x15", "a Parquet file", "write it with pandas.read_parquet(file).to_csv"),
    (0, b"%PDF-", "a PDF document", "copy the table out of it, and paste that"),
];

fn refusal(format: &str, remedy: &str) -> Result<(), Fault> {
    Err(Fault::whole(format!(
        "this is {format}, which cannot be read here. To convert it, {remedy}"
    )))
}

pub(super) fn refuse_binary(bytes: &[u8]) -> Result<(), Fault> {
    if bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06") {
        let names =
            [&bytes[..bytes.len().min(4096)], &bytes[bytes.len().saturating_sub(4096)..]].concat();
        let holds = |name: &[u8]| names.windows(name.len()).any(|window| window == name);
        return if holds(b"xl/") || holds(b"[Content_Types]") {
            refusal("an Excel .xlsx workbook", SPREADSHEET)
        } else if holds(b"opendocument") {
            refusal("an OpenDocument .ods spreadsheet", SPREADSHEET)
        } else if holds(b".npy") {
            refusal(
                "a NumPy .npz archive",
                &format!("load it with numpy.load or scipy.sparse.load_npz, {MMWRITE}"),
            )
        } else {
            refusal(
                "a zip archive (as .xlsx and .npz files also are)",
                &format!("{UNPACK}, or {SPREADSHEET}"),
            )
        };
    }
    match SIGNATURES.iter().find(|(offset, magic, ..)| {
        bytes.get(*offset..).is_some_and(|rest| rest.starts_with(magic))
    }) {
        Some((_, _, format, remedy)) => refusal(format, remedy),
        None => Ok(()),
    }
}

pub(super) fn refuse_text(text: &str) -> Result<(), Fault> {
    let opening = text.chars().take(4000).collect::<String>().to_lowercase();
    let lines: Vec<&str> = opening
        .lines()
        .map(str::trim)
        .filter(|line| !line.is_empty() && !line.starts_with(['#', '%']))
        .collect();
    let first = lines.first().copied().unwrap_or_default();
    let packed = lines.concat().replace([' ', '\t'], "");
    let by_networkx = |format: &str, reader: &str| {
        refusal(
            format,
            &format!(
                "write an edge list with networkx.write_edgelist(networkx.{reader}(file), \"edges.txt\")"
            ),
        )
    };
    let is_xml = ["<?xml", "<!doctype", "<!--", "<graphml", "<gexf", "<html"]
        .iter()
        .any(|tag| first.starts_with(tag));
    if is_xml && opening.contains("<graphml") {
        by_networkx("GraphML", "read_graphml")
    } else if is_xml && opening.contains("<gexf") {
        by_networkx("GEXF", "read_gexf")
    } else if is_xml {
        refusal(
            "an XML or HTML document",
            "export the data as CSV; if it is a download, fetch the raw file",
        )
    } else if packed.contains("graph[") && packed.contains("node[") || packed.starts_with("graph[")
    {
        by_networkx("GML", "read_gml")
    } else if lines.iter().take(3).any(|line| line.starts_with("*vertices")) {
        by_networkx("a Pajek network", "read_pajek")
    } else if ["digraph", "graph", "strict"].iter().any(|word| first.starts_with(word))
        && (first.contains('{') || lines.get(1) == Some(&"{"))
    {
        by_networkx("a Graphviz DOT file", "nx_pydot.read_dot")
    } else if packed.starts_with("{\"") || packed.starts_with("[{") {
        refusal("JSON", "write its edges as CSV, with the columns source, target and weight")
    } else {
        Ok(())
    }
}

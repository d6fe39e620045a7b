//! Edge lists: from → to is row → column, node ids are labels, and repeated edges add up.

use std::collections::{BTreeMap, BTreeSet};

use num_complex::Complex64;

use super::{
    Choice, Content, Fault, Reading,
    cells::{Cells, Row},
    number::{as_index, is_numeric},
    quoted,
    shape::is_text,
};
use crate::{limits, matrix::Entry};

/// Names of the two ends, less "node" and "id".
const ENDS: [(&str, &str); 12] = [
    ("source", "target"),
    ("from", "to"),
    ("src", "dst"),
    ("src", "tgt"),
    ("src", "dest"),
    ("source", "destination"),
    ("origin", "destination"),
    ("sender", "receiver"),
    ("pre", "post"),
    ("row", "col"),
    ("row", "column"),
    ("node1", "node2"),
];
const WEIGHTS: [&str; 9] =
    ["weight", "weights", "value", "w", "strength", "count", "re", "real", "x"];
/// Numbers that are no weights.
const NOT_WEIGHTS: [&str; 10] =
    ["id", "key", "time", "timestamp", "date", "year", "label", "type", "index", "layer"];

fn plain(name: &str) -> String {
    let name: String = name.to_lowercase().chars().filter(char::is_ascii_alphanumeric).collect();
    let stem = name.trim_end_matches("id").trim_end_matches("node");
    if stem.is_empty() { name } else { stem.to_owned() }
}

fn column_named(header: Row, names: &[&str]) -> Option<usize> {
    names.iter().find_map(|&name| header.cells().take(64).position(|cell| plain(cell) == name))
}

fn ends(header: Row) -> Option<(usize, usize)> {
    ENDS.iter()
        .find_map(|&(from, to)| column_named(header, &[from]).zip(column_named(header, &[to])))
}

pub(super) fn names_its_ends(header: Row) -> bool {
    ends(header).is_some()
}

pub(super) fn names_a_weight(header: Row) -> bool {
    column_named(header, &WEIGHTS) == Some(2)
}

fn has_word(comment: &str, words: &[&str]) -> bool {
    comment.split(|character: char| !character.is_alphabetic()).any(|word| words.contains(&word))
}

/// Whether a comment is of the kind that SNAP and KONECT put above an edge list.
pub(super) fn is_hinted_by(comment: &str) -> bool {
    has_word(comment, &["sym", "asym", "bip", "edges", "edge", "edgelist", "fromnodeid", "source"])
        && !has_word(comment, &["matrix"])
}

/// Which column holds what.
struct Columns {
    from: usize,
    to: usize,
    weight: Option<usize>,
    imaginary: Option<usize>,
    /// Gephi's "Type", which says of each edge whether it is directed.
    kind: Option<usize>,
}

pub(super) fn read(rows: &[Row], cells: &Cells, reading: &mut Reading) -> Result<Content, Fault> {
    let header = has_header(rows, reading).then_some(rows[0]);
    let rows = &rows[usize::from(header.is_some())..];
    if rows.is_empty() {
        return Err(Fault::whole("it has a header but no edges"));
    }
    let columns = Columns::find(header, rows, reading);
    limits::check_entries("the number of edges", rows.len())?;
    let bipartite = cells.preamble.first().is_some_and(|comment| comment.starts_with("% bip"));
    let (labels, pairs) = number_nodes(rows, &columns, bipartite, reading)?;

    let parts = [(columns.weight, Complex64::ONE), (columns.imaginary, Complex64::I)];
    let notation = cells.notation(
        rows.iter().flat_map(|row| parts.iter().filter_map(|part| Some(row.get(part.0?)))),
        reading,
    );
    let mut entries = Vec::with_capacity(rows.len());
    for (row, &(from, to)) in rows.iter().zip(&pairs) {
        let mut value = if columns.weight.is_some() { Complex64::ZERO } else { Complex64::ONE };
        for (cell, unit) in
            parts.iter().filter_map(|&(column, unit)| Some((row.get(column?), unit)))
        {
            if cell.is_empty() {
                return Err(Fault::at(row.line, "this edge has no weight, though others have"));
            }
            value += notation.read(cell, row.line)? * unit;
        }
        entries.push(Entry { row: from, col: to, value });
    }

    let declared = bipartite
        || cells
            .preamble
            .iter()
            .any(|comment| comment.starts_with("% sym") || has_word(comment, &["undirected"]));
    let marked = |row: &Row| {
        declared
            || columns.kind.is_some_and(|kind| row.get(kind).eq_ignore_ascii_case("undirected"))
    };
    let listed: BTreeSet<_> = pairs.iter().copied().collect();
    if !pairs.iter().all(|&(from, to)| listed.contains(&(to, from))) {
        let any_marked = rows.iter().any(marked);
        if reading.decide(Choice::Undirected, Choice::Directed, any_marked) {
            let both_ways = entries
                .iter()
                .zip(rows)
                .filter(|(entry, row)| entry.row != entry.col && (!any_marked || marked(row)));
            let opposite: Vec<_> = both_ways
                .map(|(entry, _)| Entry { row: entry.col, col: entry.row, value: entry.value })
                .collect();
            entries.extend(opposite);
            reading.note(if any_marked {
                "Edges that the file calls undirected count both ways."
            } else {
                "Edges were taken as undirected: each counts both ways."
            });
        } else {
            reading.note("Edges were taken as directed, from row to column. If the graph is undirected, each has to count both ways.");
        }
    }
    Ok(Content {
        format: format!("an edge list separated by {}", cells.separator_name()),
        labels,
        entries,
    })
}

fn has_header(rows: &[Row], reading: &mut Reading) -> bool {
    let (first, rest) = (rows[0], &rows[1..]);
    if names_its_ends(first)
        || rest.is_empty() && first.width() > 2 && !first.filled().any(is_numeric)
    {
        return true;
    }
    let is_node = |name: &str| {
        is_numeric(name) || rest.iter().any(|row| row.get(0) == name || row.get(1) == name)
    };
    if rest.is_empty() || is_node(first.get(0)) || is_node(first.get(1)) {
        // pandas heads unnamed columns 0, 1, 2, which could as well be an edge.
        let counts = first.width() == 3
            && (0..3).all(|column| first.get(column) == column.to_string())
            && !rest.is_empty();
        return counts && reading.decide(Choice::Header, Choice::NoHeader, is_text(rest, 0));
    }
    let is_number_column =
        |column: usize| !rest[0].get(column).is_empty() && !is_text(rest, column);
    if (0..first.width()).any(|column| is_number_column(column) && !is_numeric(first.get(column))) {
        return true;
    }
    if first.filled().any(is_numeric) {
        return false;
    }
    let header = reading.decide(Choice::Header, Choice::NoHeader, false);
    reading.note(format!(
        "Line {} could be a header or an edge; it was taken as {}.",
        first.line,
        if header { "a header" } else { "an edge" }
    ));
    header
}

impl Columns {
    fn find(header: Option<Row>, rows: &[Row], reading: &mut Reading) -> Self {
        let width = rows.iter().map(Row::width).max().unwrap_or(0);
        // R numbers its rows in a column that has no heading.
        let shift = header.map_or(0, |header| {
            usize::from(
                header.len() + 1 == width
                    && !is_text(rows, 0)
                    && rows
                        .iter()
                        .zip(1..)
                        .all(|(row, number)| as_index(row.get(0)) == Some(number)),
            )
        });
        let name = |column: usize| {
            header.zip(column.checked_sub(shift)).map_or("", |(header, column)| header.get(column))
        };
        let named = |names: &[&str]| {
            header.and_then(|header| column_named(header, names)).map(|column| column + shift)
        };
        // So does pandas, under an empty heading.
        let first = usize::from(header.is_some() && name(0).is_empty() && width > 2);
        let (from, to) = header
            .and_then(ends)
            .map_or((first, first + 1), |(from, to)| (from + shift, to + shift));

        let holds_numbers = |&column: &usize| {
            rows.iter().any(|row| !row.get(column).is_empty()) && !is_text(rows, column)
        };
        let could_weigh = |column: &usize| {
            holds_numbers(column) && !NOT_WEIGHTS.contains(&plain(name(*column)).as_str())
        };
        let candidate = named(&WEIGHTS)
            .filter(|column| ![from, to].contains(column))
            .or_else(|| (from.max(to) + 1..width.min(64)).find(could_weigh));
        let weight =
            candidate.filter(|_| reading.decide(Choice::Weighted, Choice::Unweighted, true));
        let imaginary = named(&["im", "imag", "imaginary"]).filter(|_| weight.is_some());

        let describe = |column: usize| {
            if name(column).is_empty() {
                format!("column {}", column + 1)
            } else {
                quoted(name(column))
            }
        };
        let weights = weight.map_or("every weight is 1".into(), |column| {
            format!("weights come from {}", describe(column))
        });
        reading.note(format!("Edges run from {} to {}; {weights}.", describe(from), describe(to)));
        let unused =
            |column: &usize| ![Some(from), Some(to), weight, imaginary].contains(&Some(*column));
        let ignored: Vec<String> = (0..width).filter(unused).take(9).map(describe).collect();
        if !ignored.is_empty() {
            reading.note(format!(
                "Ignored {}{}.",
                ignored[..ignored.len().min(8)].join(", "),
                if ignored.len() > 8 { " and more" } else { "" }
            ));
        }
        Self { from, to, weight, imaginary, kind: named(&["type"]) }
    }
}

type Pairs = Vec<(u32, u32)>;

/// Numbered nodes are sorted; named ones keep the order in which they first come.
fn number_nodes(
    rows: &[Row],
    columns: &Columns,
    bipartite: bool,
    reading: &mut Reading,
) -> Result<(Vec<String>, Pairs), Fault> {
    let sides = [columns.from, columns.to];
    if let Some(row) =
        rows.iter().find(|row| sides.iter().any(|&column| row.get(column).is_empty()))
    {
        let text = row.filled().collect::<Vec<_>>().join(" ");
        return Err(Fault::at(
            row.line,
            format!("{} is not an edge: it needs a node at each end", quoted(&text)),
        ));
    }
    let ids = || rows.iter().flat_map(|row| sides.map(|column| row.get(column)));
    let all_numbered = ids().all(|id| as_index(id).is_some());
    let mut nodes = BTreeMap::new();
    // KONECT numbers the two sides of a bipartite graph separately.
    let key = |(index, id)| {
        (bipartite && index % 2 == 1, as_index(id).filter(|_| all_numbered).ok_or(id))
    };
    for (index, id) in ids().enumerate() {
        let next = nodes.len() as u32;
        nodes.entry(key((index, id))).or_insert(next);
        limits::check_nodes("the number of nodes", nodes.len())
            .map_err(|error| Fault::at(rows[index / 2].line, error.to_string()))?;
    }
    if all_numbered {
        nodes.values_mut().zip(0..).for_each(|(node, rank)| *node = rank);
    }
    let mut labels = vec![String::new(); nodes.len()];
    for (&(second_side, id), &node) in &nodes {
        labels[node as usize] = id.map_or_else(str::to_owned, |number| number.to_string())
            + if second_side { "′" } else { "" };
    }
    let mut folded = BTreeMap::new();
    if let Some((one, other)) = labels.iter().find_map(|label| {
        Some((folded.insert(label.trim_end_matches(['.', ',']).to_lowercase(), label)?, label))
    }) {
        reading.note(format!(
            "{} and {} look alike, but were taken as different nodes.",
            quoted(one),
            quoted(other)
        ));
    }
    let ends: Vec<u32> = ids().enumerate().map(|id| nodes[&key(id)]).collect();
    Ok((labels, ends.chunks(2).map(|pair| (pair[0], pair[1])).collect()))
}

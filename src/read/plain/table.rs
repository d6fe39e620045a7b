//! Reads dense tables, with or without labels.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    cells::Row,
    inverse_permutation,
    sections::{Sections, without_blanks},
};
use crate::read::{
    Content, Fault, Matching, Report, Role, TextFormat, count,
    names::{are_sequential, label_key},
    number::as_index,
    quoted,
};

/// Returns how many cells a header stands to the left of its columns. R leaves out the corner cell,
/// and spaces as separators cannot show an empty one.
pub fn header_shift(header: Row, format: &TextFormat) -> usize {
    let Some(corner) = format.columns.iter().position(|&role| role == Role::Label) else {
        return 0;
    };
    let labels = format.columns[corner..].iter().take_while(|&&role| role == Role::Label).count();
    if header.get(corner).is_empty() {
        0
    } else {
        format.columns.len().saturating_sub(header.width()).min(labels)
    }
}

/// Returns the labels of the rows and of the columns, where there are any. Levels are joined by
/// spaces.
pub fn labels(header: &[Row], body: &[Row], format: &TextFormat) -> [Option<Vec<String>>; 2] {
    let joined = |parts: Vec<&str>| parts.join(" ").trim().to_owned();
    let label_columns = format.columns_of(Role::Label);
    let values = format.columns_of(Role::Weight);
    let shifted: Vec<_> = header.iter().map(|&row| (row, header_shift(row, format))).collect();
    let row_label =
        |row: &Row| joined(label_columns.iter().map(|&column| row.get(column)).collect());
    let column_label = |&column: &usize| {
        joined(shifted.iter().map(|(row, shift)| row.get(column.wrapping_sub(*shift))).collect())
    };
    [
        (!label_columns.is_empty()).then(|| body.iter().map(row_label).collect()),
        (!header.is_empty()).then(|| values.iter().map(column_label).collect()),
    ]
}

pub(super) fn read(
    sections: &Sections,
    format: &TextFormat,
    report: &mut Report,
) -> Result<Content, Fault> {
    let header = without_blanks(sections.header);
    let values = format.columns_of(Role::Weight);
    let mut rows = without_blanks(sections.body);
    // Where empty cells are zeros, blank rows belong to a matrix that needs them to be square.
    let spanned = sections.body.iter().rposition(|row| !row.is_blank()).map_or(0, |last| last + 1);
    if rows.len() < values.len()
        && (spanned..=sections.body.len()).contains(&values.len())
        && !format.columns.contains(&Role::Label)
    {
        rows = sections.body[..values.len()].into();
    }
    // A short row is allowed only if some cell is empty, which shows that empty cells are zeros.
    let present_columns =
        |row: &Row| &values[..values.partition_point(|&column| column < row.len())];
    let has_gaps = rows
        .iter()
        .any(|row| present_columns(row).iter().any(|&column| row.get(column).is_empty()));
    if let Some(row) =
        rows.iter().find(|row| !has_gaps && present_columns(row).len() < values.len())
    {
        let (found, usual) = (count(present_columns(row).len(), "entry", "entries"), values.len());
        let fault =
            fault!("this row has {found} and others have {usual}, so the table is not square");
        return Err(fault.on_line(row.line));
    }

    let (names, column_nodes) = match labels(&header, &rows, format) {
        [Some(row_labels), Some(column_labels)] if format.match_by == Matching::Name => {
            match_by_name(row_labels, &column_labels, header[0], &rows, report)?
        }
        _ if rows.len() != values.len() => {
            let (height, width) =
                (count(rows.len(), "row", "rows"), count(values.len(), "column", "columns"));
            let fault = fault!(
                "the table has {height} and {width} of data, and only a square one has eigenvalues"
            );
            // A table that is nearly square may well be the matrix, with a row too many.
            let is_not_a_matrix = rows.len().max(values.len()) > 2 * rows.len().min(values.len());
            return Err(Fault { is_not_a_matrix, ..fault.on_line(rows[0].line) });
        }
        labels => (match_by_position(labels, rows.len(), report), (0..rows.len()).collect()),
    };
    // If the columns have added numbered nodes, all the nodes are sorted by their numbers.
    let mut order: Vec<usize> = (0..names.len()).collect();
    if names.len() > rows.len() && names.iter().all(|name| as_index(name).is_some()) {
        order.sort_by_key(|&node| as_index(&names[node]));
    }
    let ranks = inverse_permutation(&order);

    let n = names.len() as u64;
    let labels = order.iter().map(|&node| names[node].clone()).collect();
    let mut content = Content { labels, ..Content::square("", (n, n), 1)? };
    for (from, row) in rows.iter().enumerate() {
        for (&column, &to) in present_columns(row).iter().zip(&column_nodes) {
            if row.get(column).is_empty() {
                continue;
            }
            let value = content.read_cell(row, column, from == to, format)?;
            content
                .add_entry(ranks[from], ranks[to], value)
                .map_err(|fault| fault.on_line(row.line))?;
        }
    }
    if has_gaps {
        report.note("Empty cells are zeros.");
    }
    Ok(content)
}

/// Returns the nodes' labels where each column belongs to the row at the same position.
fn match_by_position(
    labels: [Option<Vec<String>>; 2],
    n: usize,
    report: &mut Report,
) -> Vec<String> {
    let (names, note) = match labels {
        [None, None] => return (1..=n).map(|node| node.to_string()).collect(),
        [Some(rows), None] => (rows, "The rows have labels."),
        [None, Some(columns)] => (columns, "The columns have labels."),
        [Some(rows), Some(columns)] => (
            if are_sequential(&rows) && !are_sequential(&columns) { columns } else { rows },
            "Rows and columns have labels; columns were taken in the order of the rows.",
        ),
    };
    report.note(note);
    names
}

/// Returns the nodes' labels, and the node of each column. A label that no row has adds a node.
fn match_by_name(
    mut labels: Vec<String>,
    column_labels: &[String],
    header: Row,
    rows: &[Row],
    report: &mut Report,
) -> Result<(Vec<String>, Vec<usize>), Fault> {
    let (mut by_label, mut by_key) = (BTreeMap::new(), BTreeMap::new());
    for (node, (label, row)) in labels.iter().zip(rows).enumerate() {
        if by_label.insert(label.clone(), node).is_some() {
            return Err(fault!("the label {} is on two rows", quoted(label)).on_line(row.line));
        }
        by_key.entry(label_key(label)).or_insert(node);
    }
    let (mut nodes, mut taken) = (Vec::new(), BTreeSet::new());
    for label in column_labels {
        let known = by_label.get(label).or_else(|| by_key.get(&label_key(label)));
        let node = known.copied().unwrap_or(labels.len());
        if node == labels.len() {
            by_label.insert(label.clone(), node);
            labels.push(label.clone());
        }
        if !taken.insert(node) {
            return Err(
                fault!("the label {} is on two columns", quoted(label)).on_line(header.line)
            );
        }
        nodes.push(node);
    }
    let unmatched_row = (0..rows.len()).find(|node| !taken.contains(node));
    report.note(match labels.get(unmatched_row.unwrap_or(rows.len())) {
        Some(label) => format!("Columns were matched to rows by name. Labels with only one of the two, such as {}, got zeros for the other.", quoted(label)),
        None => "Rows and columns have labels; columns were matched to rows by name.".into(),
    });
    Ok((labels, nodes))
}

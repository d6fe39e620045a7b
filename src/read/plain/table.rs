//! Dense tables, with or without labels.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    cells::Row,
    sections::{Sections, without_blanks},
};
use crate::read::{
    Account, Content, Fault, Matching, Role, TextFormat, count,
    number::{as_index, is_decimal},
    quoted,
};

/// A label without what R and MATLAB change to make it a valid name.
pub fn plain_name(label: &str) -> String {
    if let Some(number) = as_index(label) {
        return number.to_string();
    } else if is_decimal(label) {
        return label.into();
    }
    let letters = label.chars().filter(|character| character.is_alphanumeric());
    let name: String = letters.flat_map(char::to_lowercase).collect();
    let is_number = |rest: &&str| rest.starts_with(|next: char| next.is_ascii_digit());
    name.strip_prefix('x').filter(is_number).map_or_else(|| name.clone(), str::to_owned)
}

/// Whether labels only count, as 0, 1, 2 or V1, V2, V3 or [,1], [,2] do.
pub fn only_count(labels: &[impl AsRef<str>]) -> bool {
    let number =
        |label: &str| plain_name(label).trim_start_matches(['v', 'a', 'r']).parse::<usize>().ok();
    let counts_from = |first| {
        labels.iter().zip(first..).all(|(label, count)| number(label.as_ref()) == Some(count))
    };
    counts_from(0) || counts_from(1)
}

/// How far a row of labels stands to the left of its columns. R leaves out the corner, and spaces
/// cannot show an empty one.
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

/// The labels of the rows and of the columns, where there are any. Several levels are joined.
pub fn labels(header: &[Row], body: &[Row], format: &TextFormat) -> [Option<Vec<String>>; 2] {
    let joined = |parts: Vec<&str>| parts.join(" ").trim().to_owned();
    let (sides, values) = (format.columns_of(Role::Label), format.columns_of(Role::Weight));
    let shifted: Vec<_> = header.iter().map(|&row| (row, header_shift(row, format))).collect();
    let of_row = |row: &Row| joined(sides.iter().map(|&column| row.get(column)).collect());
    let of_column = |&column: &usize| {
        joined(shifted.iter().map(|(row, shift)| row.get(column.wrapping_sub(*shift))).collect())
    };
    [
        (!sides.is_empty()).then(|| body.iter().map(of_row).collect()),
        (!header.is_empty()).then(|| values.iter().map(of_column).collect()),
    ]
}

pub(super) fn read(
    sections: &Sections,
    format: &TextFormat,
    account: &mut Account,
) -> Result<Content, Fault> {
    let (header, values) = (without_blanks(sections.header), format.columns_of(Role::Weight));
    let mut rows = without_blanks(sections.body);
    // Where empty cells are zeros, blank rows belong to a matrix that needs them to be square.
    let spanned = sections.body.iter().rposition(|row| !row.is_blank()).map_or(0, |last| last + 1);
    if rows.len() < values.len()
        && (spanned..=sections.body.len()).contains(&values.len())
        && !format.columns.contains(&Role::Label)
    {
        rows = sections.body[..values.len()].into();
    }
    let reached = |row: &Row| &values[..values.partition_point(|&column| column < row.len())];
    let has_gaps =
        rows.iter().any(|row| reached(row).iter().any(|&column| row.get(column).is_empty()));
    if let Some(row) = rows.iter().find(|row| !has_gaps && reached(row).len() < values.len()) {
        let (found, usual) = (count(reached(row).len(), "entry", "entries"), values.len());
        let fault =
            fault!("this row has {found} and others have {usual}, so the table is not square");
        return Err(fault.on_line(row.line));
    }

    let (names, nodes) = match labels(&header, &rows, format) {
        [Some(of_rows), Some(of_columns)] if format.match_by == Matching::Name => {
            by_name(of_rows, &of_columns, (header[0], &rows), account)?
        }
        _ if rows.len() != values.len() => {
            let (height, width) =
                (count(rows.len(), "row", "rows"), count(values.len(), "column", "columns"));
            let fault = fault!(
                "the table has {height} and {width} of data, and only a square one has eigenvalues"
            );
            // One that is nearly square may well be the matrix, with a row too many.
            let is_something_else = rows.len().max(values.len()) > 2 * rows.len().min(values.len());
            return Err(Fault { is_something_else, ..fault.on_line(rows[0].line) });
        }
        labels => (by_position(labels, rows.len(), account), (0..rows.len()).collect()),
    };
    // Numbered nodes that only the columns name go in their place among the others.
    let mut order: Vec<usize> = (0..names.len()).collect();
    if names.len() > rows.len() && names.iter().all(|name| as_index(name).is_some()) {
        order.sort_by_key(|&node| as_index(&names[node]));
    }
    let mut ranks = order.clone();
    order.iter().enumerate().for_each(|(rank, &node)| ranks[node] = rank);

    let (n, labels) = (names.len() as u64, order.iter().map(|&node| names[node].clone()).collect());
    let mut content = Content { labels, ..Content::square("", (n, n), 1)? };
    for (node, row) in rows.iter().enumerate() {
        for (&column, &col) in
            reached(row).iter().zip(&nodes).filter(|(column, _)| !row.get(**column).is_empty())
        {
            let value = content.value(row, column, node == col, format)?;
            content.set(ranks[node], ranks[col], value).map_err(|fault| fault.on_line(row.line))?;
        }
    }
    if has_gaps {
        account.note("Empty cells are zeros.");
    }
    Ok(content)
}

fn by_position(labels: [Option<Vec<String>>; 2], n: usize, account: &mut Account) -> Vec<String> {
    let (names, note) = match labels {
        [None, None] => return (1..=n).map(|node| node.to_string()).collect(),
        [Some(rows), None] => (rows, "The rows have labels."),
        [None, Some(columns)] => (columns, "The columns have labels."),
        [Some(rows), Some(columns)] => (
            if only_count(&rows) && !only_count(&columns) { columns } else { rows },
            "Rows and columns have labels; columns were taken in the order of the rows.",
        ),
    };
    account.note(note);
    names
}

/// The nodes' labels, and the node of each column.
fn by_name(
    mut labels: Vec<String>,
    of_columns: &[String],
    (header, rows): (Row, &[Row]),
    account: &mut Account,
) -> Result<(Vec<String>, Vec<usize>), Fault> {
    let (mut exact, mut loose) = (BTreeMap::new(), BTreeMap::new());
    for (node, (label, row)) in labels.iter().zip(rows).enumerate() {
        if exact.insert(label.clone(), node).is_some() {
            return Err(fault!("the label {} is on two rows", quoted(label)).on_line(row.line));
        }
        loose.entry(plain_name(label)).or_insert(node);
    }
    let (mut nodes, mut taken) = (Vec::new(), BTreeSet::new());
    for label in of_columns {
        let known = exact.get(label).or_else(|| loose.get(&plain_name(label)));
        let node = known.copied().unwrap_or(labels.len());
        if node == labels.len() {
            exact.insert(label.clone(), node);
            labels.push(label.clone());
        }
        if !taken.insert(node) {
            return Err(
                fault!("the label {} is on two columns", quoted(label)).on_line(header.line)
            );
        }
        nodes.push(node);
    }
    let lone_row = (0..rows.len()).find(|node| !taken.contains(node));
    account.note(match labels.get(lone_row.unwrap_or(rows.len())) {
        Some(label) => format!("Columns were matched to rows by name. Labels with only one of the two, such as {}, got zeros for the other.", quoted(label)),
        None => "Rows and columns have labels; columns were matched to rows by name.".into(),
    });
    Ok((labels, nodes))
}

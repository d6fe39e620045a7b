//! Dense tables, with or without labels.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    cells::Row,
    sections::{Sections, without_blanks},
};
use crate::read::{
    account::{Account, Fault, count, quoted},
    content::Content,
    number::{Notation, as_index},
    options::{Matching, Role, TextFormat},
};

/// A label without what R and MATLAB change to make it a valid name.
pub(in crate::read) fn plain_name(label: &str) -> String {
    if let Some(number) = as_index(label) {
        return number.to_string();
    }
    let letters = label.chars().filter(|character| character.is_alphanumeric());
    let name: String = letters.flat_map(char::to_lowercase).collect();
    let is_number = |rest: &&str| rest.starts_with(|next: char| next.is_ascii_digit());
    name.strip_prefix('x').filter(is_number).map_or_else(|| name.clone(), str::to_owned)
}

/// Whether labels only count, as 0, 1, 2 or V1, V2, V3 or [,1], [,2] do.
pub(in crate::read) fn only_count(labels: &[impl AsRef<str>]) -> bool {
    let number =
        |label: &str| plain_name(label).trim_start_matches(['v', 'a', 'r']).parse::<usize>().ok();
    [0, 1].iter().any(|first| {
        labels
            .iter()
            .enumerate()
            .all(|(index, label)| number(label.as_ref()) == Some(first + index))
    })
}

/// How far a row of labels stands to the left of its columns. R leaves out the corner, and spaces
/// cannot show an empty one.
pub(in crate::read) fn header_shift(header: Row, format: &TextFormat) -> usize {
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
pub(in crate::read) fn labels(
    header: &[Row],
    body: &[Row],
    format: &TextFormat,
) -> [Option<Vec<String>>; 2] {
    let joined = |parts: Vec<&str>| parts.join(" ").trim().to_owned();
    let (sides, values) = (format.columns_of(Role::Label), format.columns_of(Role::Weight));
    let shifts: Vec<_> = header.iter().map(|&row| header_shift(row, format)).collect();
    let of_row = |row: &Row| joined(sides.iter().map(|&column| row.get(column)).collect());
    let of_column = |column: &usize| {
        let heading = |(row, &shift): (&Row<'_>, &usize)| {
            column.checked_sub(shift).map_or("", |column| row.get(column)).to_owned()
        };
        header.iter().zip(&shifts).map(heading).collect::<Vec<_>>().join(" ").trim().to_owned()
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
        rows = sections.body[..values.len()].to_vec();
    }
    let has_gaps = rows.iter().any(|row| {
        values
            .iter()
            .take_while(|&&column| column < row.len())
            .any(|&column| row.get(column).is_empty())
    });
    if let Some(row) =
        rows.iter().find(|row| !has_gaps && values.last().is_some_and(|&last| last >= row.len()))
    {
        let found =
            count(values.iter().filter(|&&column| column < row.len()).count(), "entry", "entries");
        return Err(Fault::at(
            row.line,
            format!(
                "this row has {found} and others have {}, so the table is not square",
                values.len()
            ),
        ));
    }

    let (names, nodes) = match labels(&header, &rows, format) {
        [Some(of_rows), Some(of_columns)] if format.match_by == Matching::Name => {
            by_name(of_rows, &of_columns, &rows, account)
                .map_err(|(line, cause)| Fault::at(line.unwrap_or(header[0].line), cause))?
        }
        _ if rows.len() != values.len() => {
            let (height, width) =
                (count(rows.len(), "row", "rows"), count(values.len(), "column", "columns"));
            return Err(Fault::at(
                rows[0].line,
                format!(
                    "the table has {height} and {width} of data, and only a square one has eigenvalues"
                ),
            ));
        }
        labels => (by_position(labels, rows.len(), account), (0..rows.len()).collect()),
    };
    let n = names.len() as u64;
    let mut content = Content { labels: names, ..Content::square("", (n, n), 1)? };
    for (node, row) in rows.iter().enumerate() {
        for (&column, &col) in
            values.iter().zip(&nodes).take_while(|(column, _)| **column < row.len())
        {
            let cell = row.get(column);
            if !cell.is_empty() {
                let value = Notation::of(format).read(cell);
                value
                    .and_then(|value| content.set(node, col, value))
                    .map_err(|fault| fault.on_line(row.line))?;
            }
        }
    }
    if has_gaps {
        account.note("Empty cells are zeros.");
    }
    let left_out = format.columns.len() - values.len() - format.columns_of(Role::Label).len();
    if left_out > 0 {
        account.note(format!("Ignored {}.", count(left_out, "column", "columns")));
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

/// A fault's line, unless that is the header's, and its cause.
type LabelFault = (Option<usize>, String);

/// The nodes' labels, and the node of each column.
fn by_name(
    mut labels: Vec<String>,
    of_columns: &[String],
    rows: &[Row],
    account: &mut Account,
) -> Result<(Vec<String>, Vec<usize>), LabelFault> {
    let (mut exact, mut loose) = (BTreeMap::new(), BTreeMap::new());
    for (node, (label, row)) in labels.iter().zip(rows).enumerate() {
        if exact.insert(label.clone(), node).is_some() {
            return Err((Some(row.line), format!("the label {} is on two rows", quoted(label))));
        }
        loose.entry(plain_name(label)).or_insert(node);
    }
    let (mut nodes, mut taken) = (Vec::new(), BTreeSet::new());
    for label in of_columns {
        let node = exact
            .get(label)
            .or_else(|| loose.get(&plain_name(label)))
            .copied()
            .unwrap_or(labels.len());
        if node == labels.len() {
            exact.insert(label.clone(), node);
            labels.push(label.clone());
        }
        if !taken.insert(node) {
            return Err((None, format!("the label {} is on two columns", quoted(label))));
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

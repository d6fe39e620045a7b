//! Telling a dense table from an edge list, and both from the titles above them.

use super::{
    Choice, Content, Fault, Reading,
    cells::{Cells, Row},
    edges,
    number::{as_index, is_numeric},
    quoted,
    table::Table,
};

/// Titles and headers are looked for in this many rows.
const TOP: usize = 12;
/// A column is judged by this many of its cells.
const SAMPLE: usize = 300;
/// From, to, weight and time. A wider block of bare numbers is more likely a table gone wrong.
const WIDEST_BARE_EDGE_LIST: usize = 4;

/// Whether most of a column's filled cells are words.
pub(super) fn is_text(rows: &[Row], column: usize) -> bool {
    let cells: Vec<&str> = rows
        .iter()
        .take(SAMPLE)
        .map(|row| row.get(column))
        .filter(|cell| !cell.is_empty())
        .collect();
    2 * cells.iter().filter(|cell| !is_numeric(cell)).count() > cells.len()
}

pub(super) fn read(cells: &Cells, reading: &mut Reading) -> Result<Content, Fault> {
    let all = cells.rows();
    let rows = &all[title_rows(&all, cells, reading)..];
    let filled: Vec<Row> = rows.iter().copied().filter(|row| !row.is_blank()).collect();
    if filled.is_empty() {
        return Err(Fault::whole("it is empty: there is no row of data"));
    }
    let indent = filled
        .iter()
        .filter_map(|row| row.cells().position(|cell| !cell.is_empty()))
        .min()
        .unwrap_or(0);
    let filled: Vec<Row> = filled.iter().map(|row| row.skip(indent)).collect();
    let (first, body) = (filled[0], &filled[usize::from(filled.len() > 1)..]);
    let width = body.iter().map(Row::width).max().unwrap_or(0);

    let table = Table::find(rows, &filled);
    let named =
        edges::names_its_ends(first) && !table.as_ref().is_ok_and(Table::is_matched_by_name);
    let has_words = (1..width.min(SAMPLE)).any(|column| is_text(body, column));
    let joins_numbers = width >= 2
        && body.iter().all(|row| as_index(row.get(0)).is_some() && as_index(row.get(1)).is_some());
    let hinted = cells.preamble.iter().any(|comment| edges::is_hinted_by(comment));
    let as_edges = match &table {
        _ if named || cells.attributed => true,
        Ok(table)
            if !has_words
                && joins_numbers
                && width <= WIDEST_BARE_EDGE_LIST
                && !table.is_matched_by_name() =>
        {
            let as_edges = reading.decide(
                Choice::Edges,
                Choice::Table,
                hinted || table.is_doubtful() || edges::names_a_weight(first),
            );
            let (taken, other) =
                if as_edges { ("an edge list", "a table") } else { ("a table", "an edge list") };
            reading.note(format!("This could also be {other}; it was taken as {taken}."));
            as_edges
        }
        Ok(table) => has_words && !table.is_matched_by_name(),
        Err(_) => {
            // Rows of 0s and 1s, or as many rows as columns, are a table with something wrong.
            let binary = body.len() > 4
                && body.iter().all(|row| {
                    ["0", "1"].contains(&row.get(0)) && ["0", "1"].contains(&row.get(1))
                });
            let ragged_square =
                filled.len() == width && filled.iter().any(|row| row.width() != width);
            let mostly_joins = width >= 2
                && 2 * body
                    .iter()
                    .filter(|row| as_index(row.get(0)).is_some() && as_index(row.get(1)).is_some())
                    .count()
                    > body.len();
            let bare = (mostly_joins || is_text(body, 0) && width == 2)
                && width <= WIDEST_BARE_EDGE_LIST
                && !binary
                && !ragged_square;
            is_text(body, 1) || mostly_joins && (has_words || hinted) || bare
        }
    };
    if as_edges { edges::read(&filled, cells, reading) } else { table?.read(cells, reading) }
}

/// How many rows at the top are titles, or blank rows among titles.
fn title_rows(rows: &[Row], cells: &Cells, reading: &mut Reading) -> usize {
    let top = &rows[..rows.len().min(TOP)];
    let mut widths: Vec<usize> = rows
        .iter()
        .take(SAMPLE)
        .map(|row| row.filled().count())
        .filter(|&width| width > 0)
        .collect();
    widths.sort_unstable();
    let usual = widths.get(widths.len() / 2).copied().unwrap_or(0);
    let is_wordy = |row: &Row| row.filled().any(|cell| !is_numeric(cell));
    let is_title = |index: usize, row: &Row| {
        let below = &rows[index + 1..];
        let next = below.iter().position(|row| !row.is_blank());
        let (words, spaced) = (row.filled().count(), cells.separator == b' ');
        // A header stands right above its numbers; a title is short of cells, or has a header under it.
        let short = words == 1 && (usual > 1 || below.len() > 1)
            || !spaced && words == 2 && row.get(0).ends_with(':');
        let headed = next.is_some_and(|next| {
            below[next].filled().all(|cell| !is_numeric(cell))
                && words.abs_diff(usual) > 1
                && !is_text(&below[next + 1..], 1)
        });
        let stray = spaced
            && (words > usual || words + 1 < usual || row.get(words - 1) == "=")
            && !is_text(below, 1);
        next.is_some() && is_wordy(row) && (short || headed || stray)
    };
    let header = top.iter().position(|&row| edges::names_its_ends(row));
    let leading = top
        .iter()
        .enumerate()
        .take_while(|(index, row)| row.is_blank() || is_title(*index, row))
        .count();
    let above = match header {
        Some(header)
            if top[..header].iter().all(|row| {
                row.is_blank() || is_wordy(row) && (header < 4 || row.filled().count() != usual)
            }) =>
        {
            header
        }
        _ => top[..leading].iter().rposition(|row| !row.is_blank()).map_or(0, |last| last + 1),
    };
    for row in top[..above].iter().filter(|row| !row.is_blank()) {
        let text = row.filled().collect::<Vec<_>>().join(" ");
        reading.note(format!("Ignored line {} as a title: {}.", row.line, quoted(&text)));
    }
    above
}

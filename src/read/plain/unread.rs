//! Reports everything in a text that its options leave unread. It is found from the options alone,
//! so that no guess can drop data unnoticed.

use foldhash::HashSet;

use super::{
    cells::{column, used_columns},
    sections::{Sections, without_blanks},
};
use crate::read::{
    Cells, Layout, Leftover, Offer, Report, Role, Row, TextFormat, count,
    names::are_sequential,
    number::{adds_up, is_numeric},
    quoted,
    words::{self, MAX_COLUMNS},
};

pub(super) fn pass_over(
    cells: &Cells,
    sections: &Sections,
    format: &TextFormat,
    report: &mut Report,
) {
    if cells.comment_lines > 0 {
        let comments = count(cells.comment_lines, "comment line", "comment lines");
        report.pass_over(comments, Leftover::Known, None);
    }
    if let Some(outside) = &cells.outside {
        report.pass_over_unknown(format!("{} outside the brackets", quoted(outside)));
    }
    let rows = without_blanks(sections.body);
    let weights = format.columns_of(Role::Weight).first().map(|&index| column(&rows, index));
    let weights = weights.unwrap_or_default();
    pass_over_rows(&rows, sections, format, report);
    pass_over_columns(&rows, &weights, format, report);
    for (name, cells) in &cells.attributes {
        let cells: Vec<_> = cells.iter().map(String::as_str).collect();
        report.pass_over_attribute(name, &cells, &weights);
    }
}

fn known_if(is_harmless: bool) -> Leftover<'static> {
    if is_harmless { Leftover::Known } else { Leftover::Unknown }
}

/// Reports the titles, units and margin rows. `rows` are the rows of data.
fn pass_over_rows(rows: &[Row], sections: &Sections, format: &TextFormat, report: &mut Report) {
    let mut pass_over = |row: &Row, kind: &str, leftover: Leftover, (option, value)| {
        let what = format!("line {} as {kind} ({})", row.line, row.quoted());
        report.pass_over(what, leftover, Some(Offer::new("read it", option, value)));
    };
    let are_ends_named = words::end_columns(&words::normalise_headings(&format.headings)).is_some();
    let ends_in_number = rows[0].filled().last().is_some_and(is_numeric);
    for (index, row) in without_blanks(sections.titles).iter().enumerate() {
        let cells = &row.filled().collect::<Vec<_>>();
        let matches_data_width = ends_in_number && cells.len() == rows[0].filled().count();
        let is_known = are_ends_named || row.is_banner();
        let title =
            if is_known { Leftover::Known } else { Leftover::Title { cells, matches_data_width } };
        pass_over(row, "a title", title, ("skip", index));
    }
    for row in without_blanks(sections.units).iter() {
        // The row under labels of several levels only names those levels.
        pass_over(row, "units", known_if(format.label_rows > 1), ("unitRows", 0));
    }
    for row in without_blanks(sections.margin).iter() {
        // With spaces between cells, a list's total slips to the left, so its last cell is taken.
        let total =
            |index| row.get(if format.layout == Layout::Table { index } else { row.width() - 1 });
        let sums = |&index: &usize| adds_up(column(rows, index), total(index));
        let values = format.columns_of(Role::Weight);
        let is_sum = !values.is_empty() && values.iter().all(sums);
        pass_over(row, "a margin", known_if(is_sum), ("marginRows", 0));
    }
}

/// Reports the ignored columns and the margin columns.
fn pass_over_columns(rows: &[Row], weights: &[&str], format: &TextFormat, report: &mut Report) {
    let values = format.columns_of(Role::Weight);
    let ignored = format.columns_of(Role::Ignored);
    let first_read = format.columns.iter().position(|&role| role != Role::Ignored).unwrap_or(0);
    let nodes: HashSet<_> = rows.iter().take(1000).map(|row| row.get(first_read)).collect();
    let mut unread = used_columns(rows);
    unread.retain(|index| {
        *index >= format.width_within_margin() || ignored.binary_search(index).is_ok()
    });
    for &index in unread.iter().take(MAX_COLUMNS) {
        if index >= format.width_within_margin() {
            let sums =
                |row: &Row| adds_up(values.iter().map(|&index| row.get(index)), row.get(index));
            let offer = Offer::new("read it", "marginColumns", 0);
            report.pass_over(format.describe(index), known_if(rows.iter().all(sums)), Some(offer));
            continue;
        }
        let name = format.heading(index);
        let mut cells = column(rows, index);
        if report.given.direction.is_some() {
            cells.retain(|cell| !words::means_both_ways(name, cell));
        }
        let is_node = |cell: &&str| nodes.contains(cell) && !is_numeric(cell);
        let leftover =
            if (format.layout == Layout::Table || index < first_read) && are_sequential(&cells) {
                Leftover::Known
            } else if name.is_empty() && cells.iter().any(is_node) {
                Leftover::Unknown
            } else {
                Leftover::Values { name, cells: &cells, weights }
            };
        report.pass_over(format.describe(index), leftover, Some(offer_role(index, &cells, format)));
    }
    if unread.len() > MAX_COLUMNS && report.given.columns.is_none() {
        report.pass_over_unknown(count(unread.len() - MAX_COLUMNS, "more column", "more columns"));
    }
}

/// Offers the likeliest role for a column that was ignored.
fn offer_role(index: usize, cells: &[&str], format: &TextFormat) -> Offer {
    let mut roles = format.columns.clone();
    let name = format.heading(index);
    let distinct: HashSet<&str> = cells.iter().copied().collect();
    let has_signs = distinct.iter().any(|cell| !is_numeric(cell) && words::sign(cell).is_some());
    let is_list = matches!(format.layout, Layout::Edges | Layout::Triplets);
    let follows_weights = name.is_empty() && roles[..index].contains(&Role::Weight);
    let (role, action) = match format.layout {
        Layout::Table => (Role::Weight, "read it"),
        Layout::Adjacency => (Role::To, "read it"),
        _ if has_signs || words::are_signs("sign", cells) => (Role::Sign, "apply its signs"),
        _ if distinct.iter().any(|cell| words::means_both_ways(name, cell)) => {
            (Role::Direction, "follow it")
        }
        _ if !distinct.iter().any(|cell| is_numeric(cell)) => (Role::Ignored, "leave it out"),
        _ if follows_weights => (Role::Imaginary, "take it as imaginary parts"),
        _ => (Role::Weight, "take it as the weights"),
    };
    // In a list, only one column can have each role.
    for old in roles.iter_mut().filter(|old| is_list && **old == role) {
        *old = Role::Ignored;
    }
    roles[index] = role;
    Offer::roles(action, &roles)
}

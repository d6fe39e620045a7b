//! All of a text that its options leave unread. It is found from them alone, so no guess can forget
//! to own up to it.

use foldhash::HashSet;

use super::{
    cells::{column, used_columns},
    sections::{Sections, without_blanks},
    table::only_count,
};
use crate::read::{
    Account, Cells, Layout, Leftover, Offer, Role, Row, TextFormat, count,
    number::{adds_up, is_numeric},
    quoted,
    words::{self, MAX_COLUMNS},
};

pub(super) fn pass_over(
    cells: &Cells,
    sections: &Sections,
    format: &TextFormat,
    account: &mut Account,
) {
    if cells.comments > 0 {
        let comments = count(cells.comments, "comment line", "comment lines");
        account.pass_over(comments, Leftover::Known, None);
    }
    if let Some(outside) = &cells.outside {
        account.pass_over_unknown(format!("{} outside the brackets", quoted(outside)));
    }
    let rows = without_blanks(sections.body);
    let weights = format.columns_of(Role::Weight).first().map(|&at| column(&rows, at));
    let weights = weights.unwrap_or_default();
    lines(&rows, sections, format, account);
    columns(&rows, &weights, format, account);
    for (name, cells) in &cells.attributes {
        let cells: Vec<_> = cells.iter().map(String::as_str).collect();
        account.pass_over_attribute(name, &cells, &weights);
    }
}

fn known_if(is_harmless: bool) -> Leftover<'static> {
    if is_harmless { Leftover::Known } else { Leftover::Unknown }
}

/// `rows` are those that were read.
fn lines(rows: &[Row], sections: &Sections, format: &TextFormat, account: &mut Account) {
    let mut pass_over = |row: &Row, kind: &str, leftover: Leftover, (option, value)| {
        let what = format!("line {} as {kind} ({})", row.line, row.quoted());
        account.pass_over(what, leftover, Some(Offer::new("read it", option, value)));
    };
    let is_headed = words::ends(&words::headings(&format.headings)).is_some();
    let ends_in_number = rows[0].filled().last().is_some_and(is_numeric);
    for (index, row) in without_blanks(sections.titles).iter().enumerate() {
        let cells = &row.filled().collect::<Vec<_>>();
        let fits = ends_in_number && cells.len() == rows[0].filled().count();
        let is_known = is_headed || row.is_banner();
        let title = if is_known { Leftover::Known } else { Leftover::Title { cells, fits } };
        pass_over(row, "a title", title, ("skip", index));
    }
    for row in without_blanks(sections.units).iter() {
        // Under labels of several levels stand the names of the levels.
        pass_over(row, "units", known_if(format.label_rows > 1), ("unitRows", 0));
    }
    for row in without_blanks(sections.margin).iter() {
        // With spaces between cells, a list's total slips to the left.
        let total = |at| row.get(if format.layout == Layout::Table { at } else { row.width() - 1 });
        let sums = |&at: &usize| adds_up(column(rows, at), total(at));
        let values = format.columns_of(Role::Weight);
        let is_sum = !values.is_empty() && values.iter().all(sums);
        pass_over(row, "a margin", known_if(is_sum), ("marginRows", 0));
    }
}

fn columns(rows: &[Row], weights: &[&str], format: &TextFormat, account: &mut Account) {
    let (values, ignored) = (format.columns_of(Role::Weight), format.columns_of(Role::Ignored));
    let first_read = format.columns.iter().position(|&role| role != Role::Ignored).unwrap_or(0);
    let nodes: HashSet<_> = rows.iter().take(1000).map(|row| row.get(first_read)).collect();
    let mut unread = used_columns(rows);
    unread.retain(|at| *at >= format.width_within_margin() || ignored.binary_search(at).is_ok());
    for &at in unread.iter().take(MAX_COLUMNS) {
        if at >= format.width_within_margin() {
            let sums = |row: &Row| adds_up(values.iter().map(|&at| row.get(at)), row.get(at));
            let offer = Offer::new("read it", "marginColumns", 0);
            account.pass_over(format.describe(at), known_if(rows.iter().all(sums)), Some(offer));
            continue;
        }
        let (name, mut cells) = (format.heading(at), column(rows, at));
        if account.given.direction.is_some() {
            cells.retain(|cell| !words::means_both_ways(name, cell));
        }
        let is_node = |cell: &&str| nodes.contains(cell) && !is_numeric(cell);
        let leftover = if (format.layout == Layout::Table || at < first_read) && only_count(&cells)
        {
            Leftover::Known
        } else if name.is_empty() && cells.iter().any(is_node) {
            Leftover::Unknown
        } else {
            Leftover::Values { name, cells: &cells, weights }
        };
        account.pass_over(format.describe(at), leftover, Some(offer(at, &cells, format)));
    }
    if unread.len() > MAX_COLUMNS && account.given.columns.is_none() {
        account.pass_over_unknown(count(unread.len() - MAX_COLUMNS, "more column", "more columns"));
    }
}

/// The likeliest use of a column that was ignored.
fn offer(at: usize, cells: &[&str], format: &TextFormat) -> Offer {
    let (mut roles, name) = (format.columns.clone(), format.heading(at));
    let different: HashSet<&str> = cells.iter().copied().collect();
    let has_signs = different.iter().any(|cell| !is_numeric(cell) && words::sign(cell).is_some());
    let is_list = matches!(format.layout, Layout::Edges | Layout::Triplets);
    let is_fourth = name.is_empty() && roles[..at].contains(&Role::Weight);
    let (role, action) = match format.layout {
        Layout::Table => (Role::Weight, "read it"),
        Layout::Adjacency => (Role::To, "read it"),
        _ if has_signs || words::are_signs("sign", cells) => (Role::Sign, "apply its signs"),
        _ if different.iter().any(|cell| words::means_both_ways(name, cell)) => {
            (Role::Direction, "follow it")
        }
        _ if !different.iter().any(|cell| is_numeric(cell)) => (Role::Ignored, "leave it out"),
        _ if is_fourth => (Role::Imaginary, "take it as imaginary parts"),
        _ => (Role::Weight, "take it as the weights"),
    };
    roles.iter_mut().filter(|old| is_list && **old == role).for_each(|old| *old = Role::Ignored);
    roles[at] = role;
    Offer::roles(action, &roles)
}

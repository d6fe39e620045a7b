//! Guessing which last rows and columns are totals, or other figures beside the matrix.

use super::{
    Guesser,
    words::{self, is_one_of},
};
use crate::read::{
    Offer, Role, Row,
    number::{Notation, adds_up},
    plain::table::plain_name,
};

/// Whether the last of some cells is the sum of the others.
fn ends_in_sum<'a>(mut cells: impl DoubleEndedIterator<Item = &'a str>) -> bool {
    let total = cells.next_back().unwrap_or_default();
    adds_up(cells, total)
}

/// How many of the last labels are a margin's.
fn margin_of(labels: &[String], others: &[String], is_sum: bool) -> usize {
    let last = labels.last().map(|label| plain_name(label)).unwrap_or_default();
    // A crosstab calls its totals "All", but so may a node be called.
    if labels.len() > 1 && (is_one_of(&last, words::TOTALS) || last == "all" && is_sum) {
        return 1;
    }
    let is_margin = |label: &&String| {
        let name = plain_name(label);
        is_one_of(&name, words::MEANS)
            || is_one_of(&name, words::MARGINS) && !others.contains(label)
    };
    labels.iter().skip(1).rev().take(8).take_while(is_margin).count()
}

impl Guesser<'_> {
    pub(super) fn table_margins(&mut self, all: &[Row]) {
        let (rows, values, given) =
            (self.remaining(all), self.format.columns_of(Role::Weight), self.given);
        let row_sums =
            values.iter().take(20).all(|&at| ends_in_sum(rows.iter().map(|row| row.get(at))));
        let column_sums =
            rows.iter().take(20).all(|row| ends_in_sum(values.iter().map(|&at| row.get(at))));
        let [below, beside] = self.both_labels(all).map_or([0; 2], |(rows, columns)| {
            [margin_of(&rows, &columns, row_sums), margin_of(&columns, &rows, column_sums)]
        });
        let corner = rows
            .last()
            .zip(values.last())
            .and_then(|(row, &at)| Notation::PLAIN.parse(row.get(at)));
        let both_sum = row_sums && column_sums && corner.is_some_and(|total| total != 0.0.into());
        let is_open = given.margin_rows.or(given.margin_columns).is_none() && below + beside == 0;
        if both_sum && is_open && rows.len().min(values.len()) > 3 {
            let question =
                "The last row and column are the sums of the others, but were read as a node.";
            let offer = Offer::new("leave them out", "marginRows", "1, \"marginColumns\": 1");
            self.account.doubt(question, offer);
        }
        self.format.margin_rows = given.margin_rows.unwrap_or(below);
        if given.margin_columns.is_none() && beside > 0 {
            self.format.margin_columns = self.format.columns.len() - values[values.len() - beside];
        }
    }

    /// A last row such as "Total,,42" under a list.
    pub(super) fn list_margin(&mut self, rows: &[Row]) {
        let ([first, .., last], None) = (rows, self.given.margin_rows) else { return };
        let ends = [Role::From, Role::To].map(|role| self.format.columns_of(role)).concat();
        let names = |row: &Row, name: &str| ends.iter().any(|&end| row.get(end) == name);
        let is_node = |name: &str| rows[..rows.len() - 1].iter().any(|row| names(row, name));
        // With spaces between cells, the total slips into the second column.
        let is_short = names(last, "") || last.width() < first.width();
        let word = last.filled().next().unwrap_or_default();
        if is_one_of(&plain_name(word), words::TOTALS)
            && !is_node(word)
            && (is_short || !ends.iter().any(|&end| is_node(last.get(end))))
        {
            self.format.margin_rows = 1;
        }
    }
}

//! Guesses the margins: last rows and columns that hold totals or other figures beside the matrix.

use super::{
    Guesser,
    words::{self, is_one_of},
};
use crate::read::{
    Offer, Role, Row,
    names::label_key,
    number::{Notation, adds_up},
};

/// Whether the last of some cells is the sum of the others.
fn ends_in_sum<'a>(mut cells: impl DoubleEndedIterator<Item = &'a str>) -> bool {
    let total = cells.next_back().unwrap_or_default();
    adds_up(cells, total)
}

/// Counts the last `labels` that name a margin. `others` are the labels of the table's other side,
/// and `is_sum` says that the last row or column adds up.
fn count_margin_labels(labels: &[String], others: &[String], is_sum: bool) -> usize {
    let last = labels.last().map(|label| label_key(label)).unwrap_or_default();
    // A crosstab calls its totals "All", but a node may have that name too.
    if labels.len() > 1 && (is_one_of(&last, words::TOTALS) || last == "all" && is_sum) {
        return 1;
    }
    let is_margin = |label: &&String| {
        let name = label_key(label);
        is_one_of(&name, words::MEANS)
            || is_one_of(&name, words::MARGINS) && !others.contains(label)
    };
    labels.iter().skip(1).rev().take(8).take_while(is_margin).count()
}

impl Guesser<'_> {
    pub(super) fn guess_table_margins(&mut self, all: &[Row]) {
        let given = self.given;
        let rows = self.data_rows(all);
        let values = self.format.columns_of(Role::Weight);
        let last_row_is_sum = values
            .iter()
            .take(20)
            .all(|&column| ends_in_sum(rows.iter().map(|row| row.get(column))));
        let last_column_is_sum = rows
            .iter()
            .take(20)
            .all(|row| ends_in_sum(values.iter().map(|&column| row.get(column))));
        let [margin_rows, margin_columns] =
            self.both_labels(all).map_or([0; 2], |(rows, columns)| {
                [
                    count_margin_labels(&rows, &columns, last_row_is_sum),
                    count_margin_labels(&columns, &rows, last_column_is_sum),
                ]
            });
        let corner = rows
            .last()
            .zip(values.last())
            .and_then(|(row, &column)| Notation::DECIMAL_POINT.parse(row.get(column)));
        let both_are_sums = last_row_is_sum
            && last_column_is_sum
            && corner.is_some_and(|total| total != 0.0.into());
        let has_no_margin = given.margin_rows.or(given.margin_columns).is_none()
            && margin_rows + margin_columns == 0;
        if both_are_sums && has_no_margin && rows.len().min(values.len()) > 3 {
            let question =
                "The last row and column are the sums of the others, but were read as a node.";
            let offer = Offer::new("leave them out", "marginRows", "1, \"marginColumns\": 1");
            self.report.doubt(question, offer);
        }
        self.format.margin_rows = given.margin_rows.unwrap_or(margin_rows);
        if given.margin_columns.is_none() && margin_columns > 0 {
            self.format.margin_columns =
                self.format.columns.len() - values[values.len() - margin_columns];
        }
    }

    /// Leaves out a last row such as "Total,,42" under a list.
    pub(super) fn guess_list_margin(&mut self, rows: &[Row]) {
        let ([first, .., last], None) = (rows, self.given.margin_rows) else { return };
        let ends = [Role::From, Role::To].map(|role| self.format.columns_of(role)).concat();
        let has_end = |row: &Row, name: &str| ends.iter().any(|&end| row.get(end) == name);
        let is_node = |name: &str| rows[..rows.len() - 1].iter().any(|row| has_end(row, name));
        // With spaces between cells, the total slips into the second column.
        let is_short = has_end(last, "") || last.width() < first.width();
        let word = last.filled().next().unwrap_or_default();
        if is_one_of(&label_key(word), words::TOTALS)
            && !is_node(word)
            && (is_short || !ends.iter().any(|&end| is_node(last.get(end))))
        {
            self.format.margin_rows = 1;
        }
    }
}

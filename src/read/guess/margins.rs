//! Guessing which last rows and columns are totals, or other figures beside the matrix.

use num_complex::Complex64;

use super::{Guesser, words};
use crate::read::{
    account::quoted,
    number::Notation,
    options::Role,
    plain::{cells::Row, table::plain_name},
};

/// A printed total may miss the sum of rounded entries by this share.
const ROUNDING: f64 = 0.02;

fn value(cell: &str) -> Complex64 {
    Notation::PLAIN.parse(cell).unwrap_or_default()
}

/// Whether the last of some cells is the sum of the others.
fn ends_in_sum<'a>(mut cells: impl DoubleEndedIterator<Item = &'a str>) -> bool {
    let total = cells.next_back().map(value).unwrap_or_default();
    let (sum, size) = cells
        .map(value)
        .fold((Complex64::ZERO, 0.0), |(sum, size), part| (sum + part, size + part.norm()));
    (total - sum).norm() <= ROUNDING * size
}

/// How many of the last labels are a margin's, and whether that is beyond doubt.
fn margin_of(labels: &[String], others: &[String], is_sum: bool) -> (usize, bool) {
    let last = labels.last().map(|label| plain_name(label)).unwrap_or_default();
    // A crosstab calls its totals "All", but so may a node be called.
    if labels.len() > 1 && (words::TOTALS.contains(&last.as_str()) || last == "all" && is_sum) {
        return (1, is_sum);
    }
    let is_margin = |label: &&String| {
        let name = plain_name(label);
        words::MEANS.contains(&name.as_str())
            || words::MARGINS.contains(&name.as_str()) && !others.contains(label)
    };
    (labels.iter().skip(1).rev().take(8).take_while(is_margin).count(), false)
}

impl Guesser<'_> {
    pub(super) fn table_margins(&mut self, all: &[Row]) {
        let (rows, values) = (self.remaining(all), self.format.columns_of(Role::Weight));
        let last_row_sums = || {
            values
                .iter()
                .take(20)
                .all(|&column| ends_in_sum(rows.iter().map(|row| row.get(column))))
        };
        let last_column_sums = || {
            rows.iter()
                .take(20)
                .all(|row| ends_in_sum(values.iter().map(|&column| row.get(column))))
        };
        let (row_sums, column_sums) = (last_row_sums(), last_column_sums());
        let corner = rows.last().zip(values.last()).map(|(row, &column)| value(row.get(column)));
        let both_sum = row_sums
            && column_sums
            && rows.len().min(values.len()) > 3
            && corner != Some(Complex64::ZERO);
        let is_open = self.given.margin_rows.is_none() && self.given.margin_columns.is_none();
        let labels = self.both_labels(all);
        let [(below, is_sure), (beside, is_also_sure)] =
            labels.as_ref().map_or([(0, false); 2], |(rows, columns)| {
                [margin_of(rows, columns, row_sums), margin_of(columns, rows, column_sums)]
            });
        if both_sum && is_open && below + beside == 0 {
            let question =
                "The last row and column are the sums of the others, but were read as a node.";
            self.account.doubt(
                question,
                "leave them out",
                ("marginRows", "1, \"marginColumns\": 1"),
            );
        }
        let Some((of_rows, of_columns)) = labels else { return };
        let mut doubt = |count: usize, labels: &[String], kind: &str, option: &str| {
            let names: Vec<_> =
                labels[labels.len() - count..].iter().map(|label| quoted(label)).collect();
            let question = format!(
                "The last {kind}{}, {}, could be data, and {} left out.",
                if count > 1 { "s" } else { "" },
                names.join(" and "),
                if count > 1 { "were" } else { "was" }
            );
            self.account.doubt(question, format!("read every {kind}"), (option, 0));
        };
        if self.given.margin_rows.is_none() && below > 0 {
            self.format.margin_rows = below;
            if !is_sure {
                doubt(below, &of_rows, "row", "marginRows");
            }
        }
        if self.given.margin_columns.is_none() && beside > 0 {
            self.format.margin_columns = self.format.columns.len() - values[values.len() - beside];
            if !is_also_sure {
                doubt(beside, &of_columns, "column", "marginColumns");
            }
        }
        self.question_lone_labels(all);
    }

    /// Last rows with no column, or last columns with no row, may be a margin of another name.
    fn question_lone_labels(&mut self, all: &[Row]) {
        let Some((rows, columns)) =
            self.both_labels(all).filter(|(rows, columns)| rows.len() != columns.len())
        else {
            return;
        };
        let sides = [
            (
                &rows,
                &columns,
                "row",
                ("marginRows", self.given.margin_rows, self.format.margin_rows),
            ),
            (
                &columns,
                &rows,
                "column",
                ("marginColumns", self.given.margin_columns, self.format.margin_columns),
            ),
        ];
        for (labels, others, kind, (option, given, taken)) in sides {
            let others: std::collections::BTreeSet<_> =
                others.iter().map(|label| plain_name(label)).collect();
            let lone = labels
                .iter()
                .rev()
                .take_while(|label| !others.contains(&plain_name(label)))
                .count();
            if given.is_none() && (1..labels.len()).contains(&lone) {
                let question = format!(
                    "The last {kind}, {}, has no partner of that name, and was taken as a node.",
                    quoted(&labels[labels.len() - 1])
                );
                self.account.doubt(
                    question,
                    format!("leave out such {kind}s"),
                    (option, taken + lone),
                );
            }
        }
    }

    /// A last row such as "Total,,42" under a list.
    pub(super) fn list_margin(&mut self, rows: &[Row]) {
        let Some((last, rest)) = rows
            .split_last()
            .filter(|(_, rest)| !rest.is_empty() && self.given.margin_rows.is_none())
        else {
            return;
        };
        let ends = [Role::From, Role::To].map(|role| self.format.columns_of(role)).concat();
        let Some(word) =
            last.filled().next().filter(|word| words::TOTALS.contains(&plain_name(word).as_str()))
        else {
            return;
        };
        let is_node =
            |name: &str| rest.iter().any(|row| ends.iter().any(|&end| row.get(end) == name));
        // With spaces between cells, the total slips into the second column.
        let is_short =
            ends.iter().any(|&end| last.get(end).is_empty()) || last.width() < rest[0].width();
        if is_node(word) || !is_short && ends.iter().any(|&end| is_node(last.get(end))) {
            return;
        }
        self.format.margin_rows = 1;
        let total = last.get(last.width() - 1);
        let is_sum =
            |&column: &usize| ends_in_sum(rest.iter().map(|row| row.get(column)).chain([total]));
        if !(is_short && self.format.columns_of(Role::Weight).iter().any(is_sum)) {
            let question = format!("The last row, {}, was left out as a total.", last.quoted());
            self.account.doubt(question, "read it", ("marginRows", 0));
        }
    }
}

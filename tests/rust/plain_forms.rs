//! Everyday files open with no question, and everyday wrong files never do.

use bethe_spectra::{Matching, ReadOptions, read_matrix, read_matrix_with};
use proptest::prelude::*;

use crate::{
    common::seeded,
    reading::{dense, read},
};

/// The refusal, or the doubts.
fn objections(text: &str) -> String {
    read_matrix(text.as_bytes(), "test")
        .map_or_else(|error| error.to_string(), |file| file.doubts.join(" "))
}

fn name(kind: usize, node: usize) -> String {
    match kind {
        0 => format!("n{node}"),
        1 => format!("Pond # {node}"),
        _ => format!("{}{}", 2 + node / 2, ["E", "I"][node % 2]),
    }
}

/// `sides` says whether it has names on top, and at the left.
fn table(cells: &[Vec<String>], sides: [bool; 2], kind: usize, separator: &str) -> String {
    let corner = sides[1].then(String::new);
    let header =
        corner.into_iter().chain((0..cells[0].len()).map(|node| name(kind, node))).collect();
    let row = |(node, row): (usize, &Vec<String>)| {
        sides[1]
            .then(|| name(kind, node))
            .into_iter()
            .chain(row.iter().cloned())
            .collect::<Vec<_>>()
    };
    let rows = sides[0].then_some(header).into_iter().chain(cells.iter().enumerate().map(row));
    rows.map(|row| row.join(separator) + "\n").collect()
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn a_square_opens_at_once_and_one_with_a_row_or_column_missing_is_said_not_to_be_square(
        n in 6..12usize,
        values in prop::collection::vec(-300..300i32, 144),
        divisor in prop::sample::select(vec![1.0, 100.0]),
        sides in any::<[bool; 2]>(),
        kind in 0..3usize,
        separator in prop::sample::select(vec![",", ";", "\t"]),
    ) {
        let value = |row: usize, column: usize| f64::from(values[12 * row + column]) / divisor;
        let text = |rows: usize, columns: usize| {
            let row = |row| (0..columns).map(|column| value(row, column).to_string()).collect();
            table(&(0..rows).map(row).collect::<Vec<_>>(), sides, kind, separator)
        };
        let file = read(&text(n, n));
        let expected: Vec<Vec<_>> = (0..n).map(|row| (0..n).map(|column| value(row, column)).collect()).collect();
        prop_assert_eq!((dense(&file.matrix), file.doubts), (expected, vec![]));
        for wrong in [text(n, n - 1), text(n - 1, n)] {
            prop_assert!(objections(&wrong).contains("square"), "{wrong}{}", objections(&wrong));
        }
    }
}

#[test]
fn what_has_no_plain_form_is_refused_or_doubted_for_its_own_reason() {
    for (text, reason) in [
        ("0,1,2\n5,6,7\n8,9,3\n2,4,1.5", "4 rows and 3 columns, the table is not square. Line 1"),
        ("1,5,6,7,0\n2,8,9,3,0\n3,2,4,1,0\n4,1,1,1,1", "not square. The first column"),
        ("0.1,0.2,0.3\n5,6,7\n8,9,3\n2,4,1.5", "4 rows and 3 columns, the table is not square"),
        (",0.5,1.5\n0.5,1,2\n1.5,3,4", "Decimals such as “0.5”"),
        (",b,c\na,1,0\nb,0,1\nc,1,1", "The row “a” has no column of that name"),
        (",x,y\na,1,2\nb,3,4", "“x” has no row of that name, and was paired"),
        (",4,5,6\n1,1,2,0\n2,3,4,0\n3,0,0,1", "the empty corner suggests labels"),
        ("31,45,12\n18,22,40\n7,31,9\n26,14,33", "not square. It was read as a list of edges"),
        ("0,0,1\n0,1,1\n0,0,0\n1,1,1", "not square. It was read as a list of edges"),
        ("site,oak,ash\n1,3,0.5\n2,2,5\n3,0,1", "“site” was read as entries"),
        ("from,to\n1,2\n2,0.5\n0.5,1", "“0.5” looks like a value"),
        ("a,b # old\nb,c\nc,a", "could be part of a name"),
    ] {
        assert!(objections(text).contains(reason), "{text}: {}", objections(text));
    }
}

#[test]
fn a_symmetric_table_with_an_empty_diagonal_has_no_labels() {
    let file = read(",0.5,0.7\n0.5,,0.2\n0.7,0.2,");
    assert_eq!(dense(&file.matrix), [[0.0, 0.5, 0.7], [0.5, 0.0, 0.2], [0.7, 0.2, 0.0]]);
}

#[test]
fn rows_and_columns_with_no_name_in_common_are_padded_only_on_request() {
    let text = "site,oak,ash\nnorth,1,2\nsouth,3,4\neast,5,6\nwest,0.5,0";
    assert!(objections(text).contains("4 rows and 2 columns"));
    let mut options = ReadOptions::default();
    options.match_by = Some(Matching::Name);
    let file = read_matrix_with(text.as_bytes(), "test", &options).unwrap();
    assert_eq!((file.labels.len(), file.doubts), (6, vec![]));
}

#[test]
fn quotes_come_before_comments() {
    for text in [
        "from,to,w,note\na,b,2,\"one\n# two\n\n% three\"\nb,a,3,\"x\n\"",
        "from to w note\na b 2 \"one\n#two\"\nb a 3 \"\"\"\n\"",
        "# a lone \" opens nothing here\na;b;2 # nor here, in a comment\nb;a;3",
        "from,to,w,note\na,b,2,a 5\" nail\n# so this is a comment\nb,a,3,x",
        "Pond # 1,Pond # 2,2\nPond # 2,Pond # 1,3",
    ] {
        let file = read(text);
        assert_eq!(
            (dense(&file.matrix), file.doubts),
            (vec![vec![0.0, 2.0], vec![3.0, 0.0]], vec![]),
            "{text}"
        );
    }
    assert!(objections("a,b,1\nb,a,\"2\n# x").contains("line 2: a quotation mark opens here"));
    assert!(objections("a,b,1,\"x\ny\"\nb,a,z,x\nb,c,2,x").contains("line 3"));
}

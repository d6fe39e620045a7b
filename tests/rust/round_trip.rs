//! Random matrices written in random ways and read back, and files damaged at random.

use std::{fs, path::Path};

use bethe_spectra::{
    Complex64, Layout, Matching, Matrix, ReadOptions, Role, read_matrix, read_matrix_with,
};
use proptest::prelude::*;

use crate::common::*;

fn any_matrix() -> impl Strategy<Value = Matrix> {
    let value = || {
        prop_oneof![
            (-9..9).prop_map(f64::from),
            -1e3..1e3f64,
            (-300..300).prop_map(|power| 1.234 * 10f64.powi(power))
        ]
    };
    let entries = prop::collection::vec((0..9usize, 0..9usize, value(), value()), 0..30);
    (5..9usize, entries, any::<bool>()).prop_map(|(n, entries, real)| {
        // A ring ensures that every node is in an edge.
        let ring = (0..n).map(|node| (node, (node + 1) % n, Complex64::from(0.0625)));
        from_entries(
            n,
            ring.chain(entries.into_iter().map(|(row, col, re, im)| {
                (row % n, col % n, Complex64::new(re, if real { 0.0 } else { im }))
            })),
        )
    })
}

fn encode(text: &str, encoding: usize) -> Vec<u8> {
    match encoding {
        0 => text.into(),
        1 => format!("\u{feff}{text}").into(),
        2 => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        3 => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        _ => text.chars().map(|character| character as u8).collect(),
    }
}

fn sample_files() -> Vec<Vec<u8>> {
    let data = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data");
    let folders = ["typed", "field", "formats", "dialects"]
        .map(|name| fs::read_dir(data.join(name)).unwrap());
    let mut files: Vec<_> =
        folders.into_iter().flatten().map(|file| fs::read(file.unwrap().path()).unwrap()).collect();
    files.sort();
    files
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn what_is_written_is_read_back_exactly(
        matrix in any_matrix(),
        (format, encoding) in (0..5usize, 0..5usize),
        separator in prop::sample::select(&[",", ";", "\t", " ", " , "][..]),
        line_end in prop::sample::select(&["\n", "\r\n", "\r", "\n\n"][..]),
        (decimal_comma, title) in any::<(bool, bool)>(),
    ) {
        let n = matrix.n();
        let mark = if decimal_comma && !separator.contains(',') { "," } else { "." };
        let cell = |value: Complex64| {
            if value.im == 0.0 {
                format!("{:e}", value.re)
            } else {
                format!("({:e}{:+e}j)", value.re, value.im)
            }
            .replace('.', mark)
        };
        let label = |node: usize| format!("é{node}ñ");
        let at = |row: usize, col: usize| {
            matrix
                .entries()
                .iter()
                .find(|entry| (entry.row as usize, entry.col as usize) == (row, col))
                .map_or(Complex64::ZERO, |entry| entry.value)
        };
        let edges = |name: &dyn Fn(usize) -> String| {
            matrix
                .entries()
                .iter()
                .map(|entry| {
                    [name(entry.row as usize), name(entry.col as usize), cell(entry.value)]
                        .join(separator)
                })
                .collect::<Vec<_>>()
        };
        let mut lines: Vec<String> = match format {
            0 => (0..n)
                .map(|row| (0..n).map(|col| cell(at(row, col))).collect::<Vec<_>>().join(separator))
                .collect(),
            1 => {
                let line = |first: String, cell: &dyn Fn(usize) -> String| {
                    [vec![first], (0..n).rev().map(cell).collect()].concat().join(separator)
                };
                [
                    vec![line(String::new(), &label)],
                    (0..n).map(|row| line(label(row), &|col| cell(at(row, col)))).collect(),
                ]
                .concat()
            }
            2 => edges(&|node| (7 * node + 3).to_string()),
            3 => [vec![["from", "to", "weight"].join(separator)], edges(&|node| node.to_string())]
                .concat(),
            _ => {
                let entries = matrix.entries().iter().map(|entry| {
                    format!(
                        "{} {} {:e} {:e}",
                        entry.row + 1,
                        entry.col + 1,
                        entry.value.re,
                        entry.value.im
                    )
                });
                [
                    "%%MatrixMarket matrix coordinate complex general".into(),
                    format!("{n} {n} {}", matrix.entries().len()),
                ]
                .into_iter()
                .chain(entries)
                .collect()
            }
        };
        if title {
            lines.insert(0, "Résultats".into());
        }
        let text = lines.join(line_end);
        let file = read_matrix(&encode(&text, encoding), "written")
            .map_err(|error| TestCaseError::fail(format!("{error} in\n{text}")))?;
        prop_assert_eq!(&file.matrix, &matrix, "{}", text);
        prop_assert!(format != 1 || file.labels == (0..n).map(label).collect::<Vec<_>>());
    }
}

proptest! {
    #![proptest_config(seeded(20_000))]

    #[test]
    fn a_damaged_file_is_read_or_refused_but_never_panics(
        mut bytes in prop::sample::select(sample_files()),
        damage in prop::collection::vec(
            (any::<prop::sample::Index>(), 0..4u8, prop_oneof![any::<u8>(), prop::sample::select(&b"\n\t ,;\"#%[]{}()+-.0ej"[..])]),
            1..8,
        ),
    ) {
        for (place, kind, byte) in damage {
            let place = place.index(bytes.len());
            match kind {
                0 => bytes[place] = byte,
                1 => bytes.insert(place, byte),
                2 => bytes.truncate(place + 1),
                _ => drop(bytes.drain(..place)),
            }
        }
        match read_matrix(&bytes, "damaged") {
            Ok(file) => prop_assert_eq!(file.labels.len(), file.matrix.n()),
            Err(error) => prop_assert!(error.to_string().starts_with("damaged")),
        }
    }
}

/// Everything about a text that an option says.
#[derive(Debug)]
struct Style {
    layout: Layout,
    separator: char,
    comment: &'static str,
    decimal_comma: bool,
    transposed: bool,
    size_line: bool,
    /// Titles, label rows, rows of units and margin rows.
    counts: [usize; 4],
    /// Shuffles the columns.
    order: Vec<usize>,
}

fn any_style() -> impl Strategy<Value = Style> {
    let layout = prop::sample::select(&[Layout::Table, Layout::Edges, Layout::Triplets][..]);
    let separator = prop::sample::select(&[',', ';', '\t', ' ', ':', '|'][..]);
    let order = Just((0..12).collect::<Vec<_>>()).prop_shuffle();
    let counts = [0..3usize, 0..2, 0..2, 0..3];
    (
        layout,
        separator,
        prop::sample::select(&["#", "!", "--"][..]),
        any::<[bool; 3]>(),
        counts,
        order,
    )
        .prop_map(
            |(
                layout,
                separator,
                comment,
                [decimal_comma, transposed, size_line],
                counts,
                order,
            )| Style {
                layout,
                separator,
                comment,
                decimal_comma,
                transposed,
                size_line,
                counts,
                order,
            },
        )
}

/// The columns, each as its role, its heading and its cells.
fn columns_of(matrix: &Matrix, style: &Style) -> Vec<(Role, String, Vec<String>)> {
    let number = |value: f64| {
        format!("\"{value:e}\"").replace('.', if style.decimal_comma { "," } else { "." })
    };
    let entries = || {
        matrix.entries().iter().map(|entry| match style.transposed {
            true => (entry.col as usize, entry.row as usize, entry.value),
            false => (entry.row as usize, entry.col as usize, entry.value),
        })
    };
    let mut columns: Vec<(Role, String, Vec<String>)> = Vec::new();
    if style.layout == Layout::Table {
        let nodes = || 0..matrix.n();
        for col in nodes() {
            let value = |row| {
                entries()
                    .find(|entry| (entry.0, entry.1) == (row, col))
                    .map_or(Complex64::ZERO, |entry| entry.2)
            };
            let cell = |row| {
                format!(
                    "{}+{}j\"",
                    number(value(row).re).trim_end_matches('"'),
                    number(value(row).im).trim_matches('"')
                )
            };
            columns.push((Role::Weight, format!("n{col}"), nodes().map(cell).collect()));
        }
        columns.push((Role::Label, "name".into(), nodes().map(|row| format!("n{row}")).collect()));
    } else {
        columns.push((
            Role::From,
            "x".into(),
            entries().map(|entry| entry.0.to_string()).collect(),
        ));
        columns.push((
            Role::To,
            "weight".into(),
            entries().map(|entry| entry.1.to_string()).collect(),
        ));
        columns.push((
            Role::Weight,
            "to".into(),
            entries().map(|entry| number(entry.2.re)).collect(),
        ));
        columns.push((
            Role::Imaginary,
            "from".into(),
            entries().map(|entry| number(entry.2.im)).collect(),
        ));
    }
    columns.push((Role::Ignored, "more".into(), vec!["7".into(); columns[0].2.len()]));
    // Without labels, a table's columns are known only by their order.
    if style.layout != Layout::Table || style.counts[1] > 0 {
        columns = style.order.iter().filter_map(|&index| columns.get(index).cloned()).collect();
    }
    columns
}

proptest! {
    #![proptest_config(seeded(1500))]

    /// The headings mislead, and what is to be left out looks like data, so no guess would do.
    #[test]
    fn what_is_written_under_any_options_is_read_back_under_them(matrix in any_matrix(), style in any_style()) {
        let (columns, [titles, label_rows, unit_rows, margin_rows]) = (columns_of(&matrix, &style), style.counts);
        let line = |cells: Vec<&str>| cells.join(&style.separator.to_string());
        let row = |index: usize| line(columns.iter().map(|column| column.2[index].as_str()).collect());
        let mut lines = vec![row(0); titles];
        lines.extend(style.size_line.then(|| matrix.n().to_string()));
        lines.extend(vec![line(columns.iter().map(|column| column.1.as_str()).collect()); label_rows]);
        lines.extend(vec![row(1); unit_rows]);
        lines.extend((0..columns[0].2.len()).map(row));
        lines.extend(vec![row(2); margin_rows]);
        lines.insert(2, format!("{}{}", style.comment, row(3)));

        let mut options = ReadOptions::default();
        options.layout = Some(style.layout);
        options.separator = Some(style.separator);
        options.comments = Some(vec![style.comment.into()]);
        options.decimal = Some(if style.decimal_comma { ',' } else { '.' });
        options.transpose = Some(style.transposed);
        options.size_line = Some(style.size_line);
        [options.skip, options.label_rows, options.unit_rows, options.margin_rows] = style.counts.map(Some);
        options.columns = Some(columns.iter().map(|column| column.0).collect());
        options.match_by = Some(Matching::Name);
        let text = lines.join("\n");
        let file = read_matrix_with(text.as_bytes(), "written", &options)
            .map_err(|error| TestCaseError::fail(format!("{error} in\n{text}")))?;
        prop_assert_eq!((&file.matrix, &file.doubts), (&matrix, &vec![]), "{}", text);
    }
}

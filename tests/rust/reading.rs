use std::{fs, path::Path};

use bethe_spectra::{Complex64, Matrix, MatrixFile, read_matrix};
use proptest::prelude::*;

use crate::common::*;

fn read(text: &str) -> MatrixFile {
    read_matrix(text.as_bytes(), "test").unwrap_or_else(|error| panic!("{error} in:\n{text}"))
}

fn dense(matrix: &Matrix) -> Vec<Vec<f64>> {
    let mut rows = vec![vec![0.0; matrix.n()]; matrix.n()];
    matrix
        .entries()
        .iter()
        .for_each(|entry| rows[entry.row as usize][entry.col as usize] = entry.value.re);
    rows
}

#[test]
fn one_matrix_is_read_alike_from_every_kind_of_table_and_list() {
    let spellings = [
        "0 2 0\n0 0 -1.5\n3 0 0",
        "0,2,0\r\n0,0,-1.5\r\n3,0,0\r\n",
        "0;2;0\r0;0;-1,5\r3;0;0\r",
        "0,0 2,0 0,0\n0,0 0,0 -1,5\n3,0 0,0 0,0",
        "sep=;\n0;2;0\n0;0;−1,5\n3;0;0",
        ",2,\n,,-1.5\n3,,",
        "\t2\t\n\t\t-1.5\n3\t\t",
        "0,2,0,\n0,0,-1.5,\n3,0,0,\n,,,\n",
        "Pond survey of 2024\n\n0 2 0\n0 0 -1.5\n3 0 0",
        ",,,\n,Pond,,\n,0,2,0\n,0,0,-1.5\n,3,0,0",
        "[[0, 2, 0], [0, 0, -1.5], [3, 0, 0]]",
        "array([[ 0. ,  2. ,  0. ],\n       [ 0. ,  0. , -1.5],\n       [ 3. ,  0. ,  0. ]])",
        "A = [0 2 0; 0 0 -1.5; 3 0 0];",
        "A =\n\n  0 + 0i  2 + 0i  0 - 0i\n  0 + 0i  0 + 0i  -1.5 + 0i\n  3 + 0i  0 + 0i  0 + 0i",
        "0,1,2\n0,2,0\n0,0,-1.5\n3,0,0",
        "a,b,c\n0,2,0\n0,0,-1.5\n3,0,0",
        "a,0,2,0\nb,0,0,-1.5\nc,3,0,0",
        "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,2,0\n\"2\",0,0,-1.5\n\"3\",3,0,0",
        "\"a.b\" \"X2\" \"c\"\n\"a b\" 0 2 0\n\"2\" 0 0 -1.5\n\"c\" 3 0 0",
        "     [,1] [,2] [,3]\n[1,]    0    2  0.0\n[2,]    0    0 -1.5\n[3,]    3    0  0.0",
        "   0  1    2\n0  0  2  0.0\n1  0  0 -1.5\n2  3  0  0.0",
        "node,c,a,b\na,0,0,2\nb,-1.5,0,0\nc,0,3,0",
        ",a,b,c,Total\na,0,2,0,2\nb,0,0,-1.5,-1.5\nc,3,0,0,3\nTotal,3,2,-1.5,3.5",
        ",0E+00,1.0E+00,2\n0,0,2,0\n1,0,0,-1.5\n2,3,0,0",
        "```\né b 2\nb c -1.5\nc e\u{301} 3\n```",
        "0 1 {'weight': 2}\n1 2 {'weight': -1.5}\n2 0 {'weight': 3}",
        "i j weight\n1 2 2\n2 3 -1.5\n3 1 3",
        "a b 2\nb c -1.5\nc a 3",
        "a b 1\na b 1 # twice\nb c -1.5\nc a 3",
        "a b {'weight': 2}\nb c {'kind': 'x y', 'weight': np.float64(-1.5)}\nc a {'weight': 3, 'n': 9}",
        "% asym weighted\n1 2\t2\n2 3\t-1.5\n3 1\t3",
        "1.000e+00 2.000e+00 1.0\n1.000e+00 2.000e+00 1.0\n2.000e+00 3.000e+00 -1.5\n3.000e+00 1.000e+00 3.0",
        "Source,Target,Type,Id,Label,timeset,Weight\na,b,Directed,0,,,2\nb,c,Directed,1,,,-1.5\nc,a,Directed,2,,,3",
        "Weight|Target|Source\n2|b|a\n-1.5|c|b\n3|a|c",
        ",eater,eaten,flux\n0,a,b,2\n1,b,c,-1.5\n2,c,a,3",
        "\"from\" \"to\" \"weight\"\n\"1\" \"a\" \"b\" 2\n\"2\" \"b\" \"c\" -1.5\n\"3\" \"c\" \"a\" 3",
        "Pond survey 2024\nfrom to weight\na b 2\nb c -1.5\nc a 3",
        "from,to,year,flux\n\"a, \"\"one\"\"\",b,2001,2\nb,c,2002,\"-1,5\"\nc,\"a, \"\"one\"\"\",2003,3",
        "Exported\n%%MatrixMarket MATRIX Coordinate Real General\n\n3 3 3\n1 2 2\n\n2 3 -1,5\n% note\n3 1 0.3D1",
    ];
    for text in spellings {
        assert_eq!(
            dense(&read(text).matrix),
            [[0.0, 2.0, 0.0], [0.0, 0.0, -1.5], [3.0, 0.0, 0.0]],
            "{text}"
        );
    }
}

#[test]
fn where_empty_cells_are_zeros_blank_rows_and_columns_count() {
    assert_eq!(
        dense(&read(",1,\n,,1\n,,\n").matrix),
        [[0.0, 1.0, 0.0], [0.0, 0.0, 1.0], [0.0, 0.0, 0.0]]
    );
    assert_eq!(dense(&read(",a,b\na,,\nb,1,").matrix), [[0.0, 0.0], [1.0, 0.0]]);
}

#[test]
fn where_two_readings_are_possible_the_notes_say_which_was_taken() {
    let cases = [
        ("1 2 3\n2 3 1\n3 1 2", "could also be an edge list; it was taken as a table", 9),
        ("0 1\n1 2\n2 0", "could also be a table; it was taken as an edge list", 3),
        ("a b\nb c", "taken as directed", 2),
        ("% sym unweighted\n1 2\n2 3", "count both ways", 4),
        ("% bip unweighted\n1 1\n2 1", "3 × 3", 4),
        ("source,target,type\na,b,Undirected\nb,c,Directed", "count both ways", 3),
        ("predator,prey\nfox,hare\nhare,grass", "could be a header or an edge", 3),
        ("a;b;1,234\nb;a;7", "it was taken as 1.234", 2),
        ("a;b;1.234\nb;a;0,5", "Commas in numbers are decimal marks", 2),
        ("Fox,hare,1\nhare,fox,2", "look alike", 2),
        ("a,b,1\na,b,2\nb,a,1", "Added 1 repeated entry", 2),
        (",b,c\na,1,0\nb,0,1\nc,1,1", "got zeros for the other", 4),
    ];
    for (text, note, entries) in cases {
        let file = read(text);
        assert!(file.notes.join(" ").contains(note), "{text}: {:?}", file.notes);
        assert_eq!(file.matrix.entries().len(), entries, "{text}");
    }
}

#[test]
fn a_bad_file_is_refused_with_the_line_and_the_cause() {
    let market =
        |rest: &str| format!("%%MatrixMarket matrix coordinate real general\n{rest}").into_bytes();
    let cases: [(&[u8], &str); 29] = [
        (
            b"%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 2 1\n2 1 1",
            "line 4: this entry’s mirror image",
        ),
        (b",a,b,c", "no edges"),
        (b"#DIV/0!,1\n2,3", "line 1: “#DIV/0!” is NaN"),
        (b"", "empty"),
        (b"# only a comment\n", "empty"),
        (b"source,target\n", "no edges"),
        (b"\n# note\n1,2,3\n4,x,6\n7,8,9", "line 4: “x” is not a number"),
        (b"0.5,2,3\n4,5\n7,8,9", "line 2: this row has 2 entries"),
        (b"0.5,2\n4,1e999", "line 2: “1e999” is NaN, infinite or missing"),
        (b"0 1 0\n1 0 1\n0 0 1\n1 1 0\n0 1 1\n1 0 0", "only a square one"),
        (b"a,b,1\nb,c\nc,a,2", "line 2: this edge has no weight"),
        (b"a,b,oops\nb,c,1\nc,a,2", "line 1: “oops” is not a number"),
        (b"a,b,1\nb,c,2\nTotal,,3", "line 3: “Total 3” is not an edge"),
        (b"a,b,1\nb,\"c,2\nc,a,3", "line 2: a quotation mark opens"),
        (b",a,b,d\na,0,1,0\nb,0,0,1\nc,1,0,0", "line 1: the column “d” has no row"),
        (b"  1.0e+03 *\n\n0.1 0.2\n0.3 0.4", "line 1: “1.0e+03 *” is from MATLAB"),
        (&market("2 2 1\n3 1 1"), "line 3: the index “3” is not a whole number from 1 to 2"),
        (&market("2 2 1\n1 1 1\n2 2 1"), "line 4: there are more entries"),
        (&market("2 3 1\n1 1 1"), "line 2: the matrix is 2 × 3"),
        (&market("2 2 99999999999\n1 1 1"), "over the limit of 1000000"),
        (
            b"%%MatrixMarket matrix array real general\n100000 100000\n1",
            "ends after 1 of the 10000000000 entries",
        ),
        (b"<?xml version=\"1.0\"?>\n<graphml>", "GraphML"),
        (b"Creator \"x\"\ngraph\n[\n node\n [", "read_gml"),
        (b"*Vertices 2\n*Arcs\n1 2", "Pajek"),
        (
            b"PK\x03\x04....xl/workbook.xml",
            "xlsx workbook, which cannot be read here. To convert it, save the sheet as CSV",
        ),
        (b"\x93NUMPY\x01\x00", ".npy"),
        (b"MATLAB 5.0 MAT-file", ".mat"),
        (b"\x1f\x8b\x08", "gzip archive"),
        (b"1 2\n\x01\x02\x03", "line 2: it holds binary data"),
    ];
    for (bytes, expected) in cases {
        let message =
            read_matrix(bytes, "test").map(|file| file.notes).expect_err(expected).to_string();
        assert!(
            message.starts_with("test") && message.contains(expected),
            "“{message}” lacks “{expected}”"
        );
    }
}

#[test]
fn what_is_past_a_limit_is_refused() {
    let chain: String = (0..100_000).map(|node| format!("{node} {}\n", node + 1)).collect();
    for bytes in [vec![b'0'; 50_000_001], chain.into_bytes(), b"1 2\n".repeat(1_000_001)] {
        assert!(read_matrix(&bytes, "large").unwrap_err().to_string().contains("limit"));
    }
}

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
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/data/typed");
    let mut files: Vec<_> =
        fs::read_dir(folder).unwrap().map(|file| fs::read(file.unwrap().path()).unwrap()).collect();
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

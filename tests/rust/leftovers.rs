//! Whatever a reader passes over is known to be harmless, or is a doubt.

use bethe_spectra::{ReadOptions, read_matrix, read_matrix_with};
use proptest::prelude::*;

use crate::{common::seeded, reading::read};

const EDGES: [(usize, usize, f64); 5] =
    [(1, 2, 2.5), (2, 3, 3.0), (3, 4, 0.5), (4, 1, 7.0), (1, 3, 1.0)];

/// The network in each format that has room for a further value on an edge.
fn written(name: &str, values: &[String]) -> Vec<String> {
    let lines = |line: &dyn Fn(usize, usize, f64, &str) -> String| -> String {
        EDGES.iter().zip(values).map(|(&(i, j, w), value)| line(i, j, w, value) + "\n").collect()
    };
    let graphml = lines(&|i, j, w, value| {
        format!(
            "<edge source='{i}' target='{j}'><data key='weight'>{w}</data><data key='{name}'>{value}</data></edge>"
        )
    });
    let gexf = lines(&|i, j, w, value| {
        format!(
            "<edge source='{i}' target='{j}' weight='{w}'><attvalues><attvalue for='{name}' value='{value}'/></attvalues></edge>"
        )
    });
    let gml = lines(&|i, j, w, value| {
        format!("edge [ source {i} target {j} weight {w} {name} \"{value}\" ]")
    });
    vec![
        format!(
            "from,to,weight,{name}\n{}",
            lines(&|i, j, w, value| format!("{i},{j},{w},{value}"))
        ),
        format!(
            "{name};from;to;weight\n{}",
            lines(&|i, j, w, value| format!("{value};{i};{j};{w}"))
        ),
        lines(&|i, j, w, value| format!("{i} {j} {{'weight': {w}, '{name}': {value}}}")),
        format!("<graphml><graph>{graphml}</graph></graphml>"),
        format!("<gexf><graph defaultedgetype='directed'>{gexf}</graph></gexf>"),
        format!("graph [ directed 1\n{gml}]"),
    ]
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn further_numbers_or_signs_are_never_dropped_in_silence(
        name in "q[a-z]{2,6}",
        mut values in prop::collection::vec((-50.0..50.0f64).prop_map(|value| value.to_string()), 5),
        sign in prop::option::of(0..5usize),
    ) {
        if let Some(edge) = sign {
            values.fill("binds".into());
            values[edge] = "inhibits".into();
        }
        for text in written(&name, &values) {
            let doubts = read(&text).doubts.join(" ");
            prop_assert!(doubts.contains(&format!("“{name}”")), "{}\n{}", text, doubts);
        }
    }
}

#[test]
fn names_colours_times_and_copies_of_the_weight_are_harmless() {
    for (name, values) in [
        ("colour", ["red", "red", "blue", "green", "red"]),
        ("id", ["7", "3", "9", "1", "2"]),
        ("year", ["2001", "2002", "2001", "2005", "2003"]),
        ("survey", ["4", "4", "4", "4", "4"]),
        ("label", ["2.5", "3", "0.5", "7", "1.0"]),
    ] {
        for text in written(name, &values.map(String::from)) {
            let file = read(&text);
            assert_eq!((file.matrix.entries().len(), &file.doubts), (5, &vec![]), "{text}");
            assert!(file.notes.last().unwrap().contains(&format!("“{name}”")), "{text}");
        }
    }
}

#[test]
fn what_has_no_other_reading_is_a_doubt_until_it_is_accepted() {
    let mut options = ReadOptions::default();
    options.accept = Some(true);
    for (text, what) in [
        ("*Vertices 2\n*Edges\n1 2\n*Events\nTI 1", "the section “Events”"),
        ("from,to\na,b\nb,a\n\nfrom,to\na,b", "Line 5"),
        ("0 2 0\n1 0 3\n4 1 0\n\n0 0 2\n0.5 1 3\n4 1 1", "“0.5” looks like a value"),
        ("*Vertices 2\n*Edges\n1 2 3 4", "a second number"),
        ("<graphml><graph><edge source='a' target='b'/><locator/></graph></graphml>", "“locator”"),
        (
            "<graphml><graph><edge source='a' target='b'><data key='g'><Arrows source='none' target='none'/></data></edge></graph></graphml>",
            "arrowheads",
        ),
        (
            "<gexf><graph><edge source='a' target='b'><attvalues><attvalue for='weight' value='2' start='1'/><attvalue for='weight' value='3' start='2'/></attvalues></edge></graph></gexf>",
            "but its last",
        ),
        ("graph [ edge [ source 1 target 2 flow [ low 1 high 2 ] ] ]", "the list “flow”"),
        ("1 2 3\n%%MatrixMarket matrix array real general\n1 1\n5", "line 1"),
    ] {
        let doubts = read_matrix(text.as_bytes(), "test").unwrap().doubts;
        assert!(
            matches!(&doubts[..], [doubt] if doubt.contains(what) && doubt.contains("\"accept\"")),
            "{text}: {doubts:?}"
        );
        assert!(read_matrix_with(text.as_bytes(), "test", &options).unwrap().doubts.is_empty());
    }
}

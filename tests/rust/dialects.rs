//! One matrix, in the dialects of the programs that people save it with.

use bethe_spectra::{Complex64, ReadOptions, read_matrix, read_matrix_with};

use crate::reading::{dense, read};

const RING: [[f64; 3]; 3] = [[0.0, 2.0, 0.0], [0.0, 0.0, -3.0], [4.0, 0.0, 0.0]];

#[test]
fn these_open_with_no_question() {
    for text in [
        // pandas' own header and index.
        "0,1,2\na,b,2\nb,c,-3\nc,a,4",
        ",0,1,2\n0,a,b,2\n1,b,c,-3\n2,c,a,4",
        ",0,1,2,\n0,1,2,1,\n1,2,3,-3,\n2,3,1,4,\n3,1,2,1,",
        "Unnamed: 0,0,1,2\n0,a,b,2\n1,b,c,-3\n2,c,a,4",
        ",0,1,2\n0,0.0,1.0,1.5\n1,1.0,2.0,-3.0\n2,2.0,0.0,4.0\n3,0.0,1.0,0.5",
        // The ends stand anywhere, and times are no weights.
        "flow,u,v\n2,a,b\n-3,b,c\n4,c,a",
        "0,a,b,2\n1,b,c,-3\n2,c,a,4",
        "a\tpp\tb\t2\nb\tpp\tc\t-3\nc\tpp\ta\t4",
        "a,b,2001,2\nb,c,2002,-3\nc,a,2002,4",
        "from,to,created_at,amount\na,b,1500000000,2\nb,c,1500000100,-3\nc,a,1500000050,4",
        "# source, target, time, flow\na,b,10,2\nb,c,30,-3\nc,a,20,4",
        "% asym weighted\n1 2 2 7\n2 3 -3 9\n3 1 4 8",
        // Numbered labels, and totals under them.
        ",3,1,2\n1,0,0,2\n2,-3,0,0\n3,0,4,0",
        "sector,1,2,3,Total\n1,0,2,0,2\n2,0,0,-3,-3\n3,4,0,0,4",
        ",0,1,2\n0,0,2,0\n1,0,0,-3\n2,4,0,0\nTotal,4,2,-3",
        // Dashes and dots.
        "- 2 -\n- - -3\n4 - -",
        "-;a;b;c\na;–;2;–\nb;–;–;−3\nc;4;–;–",
        "3 x 3 sparse Matrix of class \"dgCMatrix\"\n  a b  c\na . 2  .\nb . . -3\nc 4 .  .",
        "3 x 3 sparse Matrix of class \"dgCMatrix\"\n  [[ suppressing 3 column names ‘a’ ... ]]\n\na . 2 .\nb . . -3\nc 4 . .",
        "# Created by Octave\n# name: n\n# type: scalar\n3\n\n# name: A\n# type: matrix\n# rows: 3\n# columns: 3\n 0 2 0\n 0 0 -3\n 4 0 0",
        // Networks.
        "*Vertices 3\n1 \"a\" [1-3]\n*Arcs\n1 -2 2 [1, 3-4]\n2 3 -3 l \"x [y]\"\n3 1 4 [2-*]",
        "*Vertices 3\n*Arcs :1 \"x\"\n*Arcs :2 \"y\"\n*Arcs\n2: 1 2 2\n2: 2 3 -3\n2: 3 1 4",
        "*Vector v\n*Vertices 3\n0.5\n0.2\n1\n*Network n\n*Vertices 3\n*Arcs\n1 2 2\n2 3 -3\n3 1 4",
        "graph [ edge [ source a target b value 2 directed 1 label 2 ] edge [ source b target c value -3 directed 1 label -3 ] edge [ source c target a value 4 directed 1 label 4 graphics [ width 3 ] ] ]",
        "<g:gexf xmlns:g='x'><g:meta><g:creator>x</g:creator></g:meta><g:graph defaultedgetype='directed'><g:edges><g:edge source='a' target='b' weight='2'/><g:edge source='b' target='c' weight='-3'/><g:edge source='c' target='a' weight='4'><g:color r='1'/></g:edge></g:edges></g:graph></g:gexf>",
        "<graphml><graph><edge source='&#233;' target='b' weight='2'/><edge source='b' target='c' weight='-3'/><edge source='c' target='e&#769;' weight='4'/></graph></graphml>",
    ] {
        let file = read(text);
        assert_eq!(
            (dense(&file.matrix), file.doubts),
            (RING.map(Vec::from).into(), vec![]),
            "{text}"
        );
    }
}

#[test]
fn these_open_with_one_question() {
    for (text, question) in [
        ("0,1,2\n0,1,1.0\n0,1,1.0\n1,2,-3.0\n2,0,4.0\n2,1,0.0", "was taken as a header"),
        ("id,u,v,flow\n1,10,11,2\n2,11,12,-3\n3,12,10,4", "from “u” and “v”"),
        ("a,b,2,activates\nb,c,3,Represses\nc,a,4,activates", "signs from column 4"),
        ("from,to,weight,sign\na,b,2,1\nb,c,-3,-1\nc,a,4,1", "signs from column 4"),
        (
            "1 2 1 0.05\n1 2 1 0.5\n2 3 -3 0.01\n3 1 4 0.2\n3 2 0 0.9\n1 3 0 0.1\n2 1 0 0.3\n1 1 0 0.4\n2 2 0 0.6",
            "Left out column 4",
        ),
        ("a b 2 -0.5\nb c -3 0.1\nc a 4 0.2", "Left out column 4"),
        ("NA,2,0\n0,NA,-3\n4,0,NaN", "The diagonal has missing entries"),
        ("A = [0 2 0; 0 0 -3.0; 4 0 0] + eye(3)", "outside the brackets"),
        (
            "graph [ directed 1 edge [ source 1 target 2 weight 2 s \"+\" ] edge [ source 2 target 3 weight 3 s \"-\" ] edge [ source 3 target 1 weight 4 s \"+\" ] ]",
            "signs from “s”",
        ),
    ] {
        let file = read(text);
        assert_eq!(dense(&file.matrix), RING, "{text}");
        assert!(
            matches!(&file.doubts[..], [doubt] if doubt.contains(question)),
            "{text}: {:?}",
            file.doubts
        );
    }
}

#[test]
fn a_real_and_an_imaginary_part_are_known_in_every_usual_spelling() {
    let spellings = [
        ("re", "im"),
        ("Re(w)", "Im(w)"),
        ("real", "imag"),
        ("Real part", "Imaginary part"),
        ("weight_re", "weight_im"),
        ("ReA", "ImA"),
        ("A.real", "A.imag"),
        ("Realteil", "Imaginärteil"),
        ("ℜ", "ℑ"),
        ("wr", "wi"),
        ("value", "value_imag"),
    ];
    for (re, im) in spellings {
        for text in [
            format!("i,j,{re},{im}\n1,2,5,3\n2,1,1,7"),
            format!("# i,j,{im},{re}\n1,2,3,5\n2,1,7,1"),
        ] {
            let file = read(&text);
            let values: Vec<_> = file.matrix.entries().iter().map(|entry| entry.value).collect();
            assert_eq!(values, [Complex64::new(5.0, 3.0), Complex64::new(1.0, 7.0)], "{text}");
            assert!(file.doubts.is_empty(), "{text}: {:?}", file.doubts);
        }
    }
}

#[test]
fn a_bare_imaginary_unit_is_a_number() {
    let values = |text| {
        read(text)
            .matrix
            .entries()
            .iter()
            .map(|entry| (entry.value.re, entry.value.im))
            .collect::<Vec<_>>()
    };
    for text in ["0,-i\ni,0", "[0 -i; i 0]", "{{0, -I}, {I, 0}}"] {
        assert_eq!(values(text), [(0.0, -1.0), (0.0, 1.0)], "{text}");
    }
    assert_eq!(values("[i 0; 0 -i]"), [(0.0, 1.0), (0.0, -1.0)]);
    assert_eq!(
        values("{{I/2, 0}, {2.5` + 3.*I, 1/2 - (3 I)/2}}"),
        [(0.0, 0.5), (2.5, 3.0), (0.5, -1.5)]
    );
}

#[test]
fn numbered_labels_are_matched_by_value() {
    let file = read(",10,20,40\n30,0,0,2\n10,3,0,0\n20,0,4,0");
    assert_eq!(file.labels, ["10", "20", "30", "40"]);
    let expected = [[3.0, 0.0, 0.0, 0.0], [0.0, 4.0, 0.0, 0.0], [0.0, 0.0, 0.0, 2.0], [0.0; 4]];
    assert_eq!(dense(&file.matrix), expected);
}

#[test]
fn missing_values_count_as_zero_only_when_the_user_says_so() {
    let with = |text: &str, codes: &[&str]| {
        let mut options = ReadOptions::default();
        options.missing = Some(codes.iter().map(|&code| code.into()).collect());
        read_matrix_with(text.as_bytes(), "test", &options)
    };
    let text = "0,2,NA\n-999,0,-3\n4,n/a,0";
    assert!(read_matrix(text.as_bytes(), "test").unwrap_err().to_string().contains("line 1: “NA”"));
    let coded = with(text, &["NA"]).unwrap();
    assert_eq!(dense(&coded.matrix)[1][0], -999.0);
    assert!(coded.doubts[0].ends_with(r#"{"missing": ["NA", "-999"]}."#), "{:?}", coded.doubts);
    let file = with(text, &["NA", "-999"]).unwrap();
    assert!(file.notes.contains(&"Took 3 missing values as 0.".into()), "{:?}", file.notes);
    assert_eq!((dense(&file.matrix), file.doubts), (RING.map(Vec::from).into(), vec![]));
    assert!(with(text, &["x"]).unwrap_err().to_string().contains("options.missing"));
    assert!(read("0.5,999,0\n0,0,1200\n400,0,0").doubts.is_empty());
}

use bethe_spectra::{Matrix, MatrixFile, read_matrix};

pub fn read(text: &str) -> MatrixFile {
    read_matrix(text.as_bytes(), "test").unwrap_or_else(|error| panic!("{error} in:\n{text}"))
}

pub fn dense(matrix: &Matrix) -> Vec<Vec<f64>> {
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
        "from,,to,weight\na,,b,2\nb,,c,-1.5\nc,,a,3",
        "a,,b,2\nb,,c,-1.5\nc,,a,3",
        "0,,2,0\n0,,0,-1.5\n3,,0,0",
        ",a,,b,c\na,0,,2,0\nb,0,,0,-1.5\nc,3,,0,0",
        "a,b,c,name\n0,2,0,a\n0,0,-1.5,b\n3,0,0,c",
        "state,c,b,a,\nok,0,2,0,a\nok,-1.5,0,0,b\nok,0,0,3,c",
        "a\u{a0}x,b,2\nb,c,-1.5\nc,a x,3",
        ",,0\na,b,2\nb,c,-1.5\nc,a,3",
        "a b + 2\nb c - 1.5\nc a + 3",
        "a,name,b,c,remark\n0,a,2,0,ok\n0,b,0,-1.5,ok\n3,c,0,0,new",
        ",name,a,b,c\n0,a,0,2,0\n1,b,0,0,-1.5\n2,c,3,0,0",
        "from,to,weight\na,b,2\nb,c,-1.5\nc,a,3\nTotal,,3.5",
        "a b 2\nb c -1.5\nc a 3\nTotal 3.5",
        "from,to,weight\n,,g/m²\na,b,2\nb,c,-1.5\nc,a,3",
        ",a,b,c\n,kg,kg,kg\na,0,2,0\nb,0,0,-1.5\nc,3,0,0",
        "ａ,b,２\nｂ,c,－1．5\nc,a,3",
        ",a,b,ALL\na,0,2,0\nb,0,0,-1.5\nALL,3,0,0",
        "tag,with,count\n#a,#b,2\n#b,#c,-1.5\n#c,#a,3",
        "# tags of May\n#a #b 2\n#b #c -1.5\n#c #a 3",
        "% symptoms of bipolar cells\na b 2\nb c -1.5\nc a 3",
        "3\n0 2 0\n0 0 -1.5\n3 0 0",
        "3 3 3\n1 2 2\n2 3 -1.5\n3 1 3",
        "3 4\n0 1 1\n0 1 1\n1 2 -1.5\n2 0 3",
        "(0, 1);(1, 1);2\n(1, 1);(2, 0);-1.5\n(2, 0);(0, 1);3",
        "(0,0),(2.,0),(0,0)\n(0,0),(0,0),( -1.5, 0.0)\n(3,0),(0,0),(0,0)",
        "(0, 1, 2)\n(1, 2, -1.5)\n(2, 0, 3)",
        "<COOrdinate sparse array>\n  Coords\tValues\n  (0, 1)\t2.0\n  (1, 2)\t-1.5\n  (2, 0)\t3.0",
        "[[ 0. +0.j  2. +0.j\n   0. +0.j]\n [ 0. +0.j  0. +0.j\n  -1.5+0.j]\n [ 3. +0.j  0. +0.j\n   0. +0.j]]",
        "{{0, 2 + 0 I, 0},\n {0, 0, -15.*^-1}, {3, 0, 0}}",
        "*Network x\n*Vertices 3\n*Matrix\n0 2 0\n0 0 -1.5\n3 0 0\n*Partition y\n*Vertices 3\n1\n1\n2",
        "*Vertices 3\n*Arcs :1 \"eats\"\n1 2 1 c Red\n2 3 -1.5\n3 1 3\n*Arcslist\n1 2",
        "Creator \"x\" graph [ node [id 1 graphics [x 2]] node [id 2] node [id 3] edge [source 1 target 2 value 2] edge [source 2 target 3 value -1.5] edge [source 3 target 1 value 3] directed 1 ]",
        "<graphml><key id='w' attr.name='Weight'><default>2</default></key><graph edgedefault='undirected'><edge source='a' target='b' directed='true'/><edge source='b' target='c' directed='true'><data key='w'>-1.5</data></edge><edge source='c' target='a' directed='true'><data key='w'><![CDATA[3]]></data></edge></graph></graphml>",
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
fn a_plain_file_raises_no_doubt_and_its_notes_say_what_was_done() {
    let cases = [
        ("from,to\na,b\nb,c", "taken as directed", 2),
        ("0 1 0\n0 0 1\n1 0 0", "a dense table", 3),
        ("% sym unweighted\n1 2\n2 3", "count both ways", 4),
        ("% bip unweighted\n1 1\n2 1", "3 × 3", 4),
        ("% asym posweighted\n1 2 3 1000\n2 1 4 1001", "Ignored 1 comment line, “time”", 2),
        ("source,target,type\na,b,Undirected\nb,c,Directed", "count both ways", 3),
        ("source,target,type,weight\na,b,Undirected,2\nb,a,Undirected,2", "2 × 2", 2),
        ("predator,prey\nfox,hare\nhare,grass", "from “predator” to “prey”", 2),
        ("a;b;1.234\nb;a;0,5", "Commas in numbers are decimal marks", 2),
        ("a,b,1\na,b,2\nb,a,1", "Added 1 repeated entry", 2),
        (",a,b,All\na,1,2,3\nb,4,0,4\nAll,5,2,7", "Ignored line 4 as a margin", 3),
    ];
    for (text, note, entries) in cases {
        let file = read(text);
        assert!(file.notes.join(" ").contains(note), "{text}: {:?}", file.notes);
        assert_eq!((file.matrix.entries().len(), file.doubts), (entries, vec![]), "{text}");
    }
}

#[test]
fn another_plausible_reading_is_a_doubt_that_names_its_option() {
    let cases = [
        ("1 2 3\n2 3 1\n3 1 2", r#"{"layout": "edges"}"#, 9),
        ("0 1\n1 2\n2 0", r#"{"layout": "table"}"#, 3),
        ("0 1 2\n1 2 3\n2 0 3\n3 0 1\n4 1 0", r#"{"layout": "adjacency"}"#, 4),
        ("a b\nb c", r#"every eigenvalue is 0. To count each edge both ways"#, 2),
        (",a,b\na,,1\nb,,", r#"{"direction": "undirected"}"#, 1),
        ("eater,eaten\nfox,hare\nhare,fox", r#"{"header": false}"#, 2),
        ("n1,n2\nn3,n4\nn4,n3", r#"{"header": true}"#, 3),
        ("a;b;1,234\nb;a;7", r#"taken as 1.234. To take the point as the decimal mark"#, 2),
        ("from,to,sign,weight\na,b,+,2\nb,a,-,8", "got their signs from column 3", 2),
        (",a,b,c\na,1,,\nb,0.5,1,\nc,0.2,0.3,1", r#"{"direction": "undirected"}"#, 6),
        ("0 2 1 3\n1 0 3 4\n4 0 0 4\n5 2 4 11", r#"{"marginRows": 1, "marginColumns": 1}"#, 12),
        (",a,b,Mean\na,0,1,0.5\nb,1,0,0.5\nMean,0.5,0.5,0.5", r#"{"marginRows": 0}"#, 2),
        ("Fox,hare,1\nhare,fox,2", r#"{"mergeNames": true}"#, 2),
        ("a,b,1,5\nb,a,2,7", r#"{"columns": ["from", "to", "weight", "imaginary"]}"#, 2),
        ("from,to,flux,mass\na,b,1,5\nb,a,2,7", r#"["from", "to", "ignored", "weight"]"#, 2),
        ("from,to,weight\n#rust,wasm,3\nwasm,js,1", r##"{"comments": ["#"]}"##, 2),
        ("a b 1\n#b c 5\nb a 2", r##"{"comments": ["# "]}"##, 2),
        ("5 4\n0 1\n1 4\n4 0\n2 3", r#"{"sizeLine": true}"#, 5),
        ("from,to,weight\n,,kg\na,b,2\nb,a,1", r#"{"unitRows": 0}"#, 2),
        ("a,b,1\nb,a,2\nTotal,,9", r#"{"marginRows": 0}"#, 2),
        (",a,b,Total\na,0,1,9\nb,1,0,9", r#"{"marginColumns": 0}"#, 2),
        (",a,b,area\na,0,1,9\nb,1,0,9", r#"{"marginColumns": 1}"#, 4),
        (",a,b,d\na,0,1,0\nb,0,0,1\nc,1,0,0", r#"{"matchBy": "name"}"#, 3),
        ("sea grass eel\neel sea grass\neel crab\ncrab eel", "cut at their spaces", 4),
        ("graph [ edge [ source 1 target 2 flow 0.5 ] ]", r#"{"weight": "flow"}"#, 2),
        (
            "<graphml><graph><edge source='a' target='b'/><edge source='b' target='a'/></graph><graph><edge source='a' target='c'/><edge source='c' target='a'/></graph></graphml>",
            r#"{"part": "graph 2"}"#,
            2,
        ),
    ];
    for (text, doubt, entries) in cases {
        let file = read(text);
        assert!(file.doubts.join(" ").contains(doubt), "{text}: {:?}", file.doubts);
        assert_eq!(file.matrix.entries().len(), entries, "{text}");
    }
}

#[test]
fn an_undirected_pair_with_two_weights_gives_a_symmetric_matrix_and_a_doubt() {
    let file = read("Source,Target,Type,Weight\na,b,Undirected,1\nb,a,Undirected,3");
    assert_eq!(dense(&file.matrix), [[0.0, 2.0], [2.0, 0.0]]);
    assert!(file.doubts[0].contains("listed both ways"));
}

#[test]
fn a_bad_file_is_refused_with_the_line_and_the_cause() {
    let market =
        |rest: &str| format!("%%MatrixMarket matrix coordinate real general\n{rest}").into_bytes();
    let cases: [(&[u8], &str); _] = [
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
        (b"a,b,1\nb,c,2\nd,,3", "line 3: “d 3” is not an edge"),
        (b"A = 0.5*[0 2; 2 0];", "a factor outside the brackets"),
        (b"0 1\n1 {'weight': 2}", "line 2: this edge has one node"),
        (b"3 3 9\n1 2\n2 3", "promises 9 entries, and 2 follow"),
        (b"[[1 2 ... 4]\n [1 2 ... 4]\n [1 2 ... 4]\n [1 2 ... 4]]", "left out in printing"),
        (b"a,b,1\nb,\"c,2\nc,a,3", "line 2: a quotation mark opens"),
        (b"  1.0e+03 *\n\n0.1 0.2\n0.3 0.4", "“1.0e+03 *” is from MATLAB"),
        (&market("2 2 1\n3 1 1"), "line 3: the index “3” is not a whole number from 1 to 2"),
        (&market("2 2 1\n1 1 1\n2 2 1"), "line 4: there are more entries"),
        (&market("2 3 1\n1 1 1"), "line 2: the matrix is 2 × 3"),
        (&market("2 2 99999999999\n1 1 1"), "over the limit of 1000000"),
        (
            b"%%MatrixMarket matrix array real general\n100000 100000\n1",
            "ends after 1 of the 10000000000 entries",
        ),
        (b"<?xml version=\"1.0\"?>\n<graphml>", "line 2: the XML is cut short"),
        (b"<!DOCTYPE g [<!ENTITY a 'b'>]><graphml/>", "entities"),
        (b"Creator \"x\"\ngraph\n[\n node\n [", "GML is cut short"),
        (b"*Vertices 2\n*Arcs\n1 3", "line 3: “3” is not a vertex from 1 to 2"),
        (b"dl n=2\nformat = fullmatrix\ndata:\n0 1\n1 0", "UCINET DL"),
        (b"c\np edge 2 1\ne 1 2", "DIMACS"),
        (b"PK\x03\x04....xl/workbook.xml", "damaged or cut short"),
        (b"\x93NUMPY\x01\x00", ".npy"),
        (b"MATLAB 5.0 MAT-file", ".mat"),
        (b"MATLAB 7.3 MAT-file", "MATLAB 7.3"),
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
    let files = [
        vec![b'0'; 50_000_001],
        chain.into_bytes(),
        b"1 2\n".repeat(1_000_001),
        b"\n".repeat(10_000_001),
        b"a".repeat(200_000),
        b"0,".repeat(1_000_000),
        [&b"[["[..], &b"0,".repeat(1_000_000), b"]]"].concat(),
        [&b"<graphml>"[..], &b"<a>".repeat(100_000)].concat(),
        b"graph [ ".repeat(100_000),
    ];
    for bytes in files {
        assert!(read_matrix(&bytes, "large").unwrap_err().to_string().contains("limit"));
    }
}

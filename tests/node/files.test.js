import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { eigenvalues, readMatrix } from "bethe-spectra";
import { scientificPython } from "../../scripts/lib/install.js";
import { data, dense } from "./support.js";

const optionOf = (doubt) => JSON.parse(doubt.match(/pass (\{.*\})\.$/)[1]);

function figures({ n, rows, cols, re, im }) {
  const places = new Map([...rows].map((row, place) => [row * n + cols[place], place]));
  const total = (term) =>
    [...rows.keys()].reduce((sum, place) => sum + term(place, places.get(cols[place] * n + rows[place])), 0);
  const rowSums = Array.from({ length: n }, () => [0, 0]);
  for (const [place, row] of rows.entries())
    rowSums[row] = [rowSums[row][0] + re[place], rowSums[row][1] + im[place]];
  const values = eigenvalues({ n, rows, cols, re, im });
  return {
    n,
    nonzeros: rows.length,
    sum: { re: total((place) => re[place]), im: total((place) => im[place]) },
    traceOfSquare: {
      re: total((a, b) => (b === undefined ? 0 : re[a] * re[b] - im[a] * im[b])),
      im: total((a, b) => (b === undefined ? 0 : re[a] * im[b] + im[a] * re[b])),
    },
    sumOfSquaredRowSums: rowSums.reduce((sum, [x, y]) => sum + x * x + y * y, 0),
    spectralRadius: Math.max(...values.re.map((part, place) => Math.hypot(part, values.im[place]))),
  };
}

function assertFigures(found, expected, name) {
  if (typeof expected === "object")
    for (const key of Object.keys(expected)) assertFigures(found[key], expected[key], `${name} ${key}`);
  else
    assert.ok(
      Math.abs(found - expected) <= 1e-9 * Math.abs(expected),
      `${name} is ${found}, not ${expected}`,
    );
}

function check(name, bytes, { refusalMentions, orRefusalMentions, orDoubted, ...expected }) {
  // Under a name that says nothing, since the content must decide.
  const read = (options) => readMatrix(bytes, "file", options);
  // Where a refusal or a doubt would do, only formats that are not read, and names cut at their spaces, get one.
  const cause = refusalMentions ?? orRefusalMentions ?? (name.includes("with-spaces") && "spaces");
  if (cause) return assert.throws(read, new RegExp(cause, "i"), name);
  const file = read();
  assertFigures(figures(file), expected, name);
  if (!/field|formats/.test(name)) assert.deepEqual(file.doubts, [], name);
  // Each doubt ends in an option, which settles it.
  for (const doubt of file.doubts) {
    const other = read(optionOf(doubt));
    assert.ok(!other.doubts.includes(doubt), doubt);
  }
}

function checkFolder(folder) {
  for (const [name, expected] of Object.entries(JSON.parse(readFileSync(join(folder, "expected.json")))))
    check(`${basename(folder)}/${name}`, readFileSync(join(folder, name)), expected);
}

for (const kind of ["typed", "field", "formats"]) {
  test(`every file in tests/data/${kind} gives its expected figures`, () =>
    checkFolder(fileURLToPath(new URL(`../data/${kind}`, import.meta.url))));
}

// These belong to others, and so are not kept in the project.
const { PUBLIC_MATRICES } = process.env;
test(
  "every public matrix gives its expected figures",
  {
    skip: !PUBLIC_MATRICES && "PUBLIC_MATRICES names no folder",
  },
  () => checkFolder(PUBLIC_MATRICES),
);

test("yEd's labels name the nodes", () => {
  const bytes = readFileSync(new URL("../data/dialects/yed_labels.graphml", import.meta.url));
  assert.deepEqual(readMatrix(bytes, "file").labels, ["alga", "snail", "fish"]);
});

test("labels and notes come with the matrix", () => {
  const { labels, notes } = readMatrix(
    readFileSync(new URL("../data/typed/semicolon-1252.csv", import.meta.url)),
    "pond.csv",
  );
  assert.deepEqual(labels, ["Algues", "Épinoche", "Héron", "Truite de mer"]);
  assert.equal(notes[0], "Read as a dense table separated by semicolons: 4 × 4, with 8 nonzero entries.");
});

test("what is not a file's bytes, or too many of them, is refused", () => {
  assert.throws(
    () => readMatrix("1 2", "text"),
    /^Error: bytes is the string "1 2", but must be a Uint8Array$/,
  );
  assert.throws(() => readMatrix(new Uint8Array(3)), /^Error: fileName is undefined/);
  assert.throws(() => readMatrix(new Uint8Array(50_000_001), "big"), /^Error: big: .* limit of 50 MB$/);
});

test("options overrule the guess, and a bad one is refused by its name", () => {
  const read = (options) => readMatrix(new TextEncoder().encode("1 2 3\n2 3 1\n3 1 2"), "file", options);
  assert.deepEqual(read().doubts, [
    'It was read as a table, but could be a list of edges. To read it as edges, pass {"layout": "edges"}.',
  ]);
  const { rows, cols, re, doubts } = read({
    layout: "edges",
    columns: ["to", "from", "weight"],
    skip: undefined,
  });
  assert.deepEqual([[...rows], [...cols], [...re], doubts], [[0, 1, 2], [2, 0, 1], [2, 3, 1], []]);
  const refusals = [
    [{ seperator: "," }, /a key of options is the string "seperator", but must be one of part, /],
    [{ layout: "list" }, /options.layout is the string "list", but must be one of "table", "edges"/],
    [{ skip: -1 }, /options.skip is -1, but must be a whole number/],
    [{ separator: '"' }, /options.separator is/],
    [{ decimal: ";" }, /options.decimal is ';', but must be a point or a comma/],
    [7, /options is 7, but must be an object/],
  ];
  for (const [options, message] of refusals) assert.throws(() => read(options), message);
});

test("a name is one node however its accents and letters are encoded", () => {
  const { labels } = readMatrix(new TextEncoder().encode("é,ｂ１\nb1,e\u0301"), "file");
  assert.deepEqual(labels, ["é", "b1"]);
});

const REFUSED_DIALECTS = {
  "date_in_table.xlsx": /the cell [A-E]\d holds a date/,
  "xlsxwriter_formulas.xlsx": /the cell [A-E]\d has a formula that was never calculated/,
};

/** All the others open with no question. */
const DOUBTED_DIALECTS = {
  "crosstab_numbered_shifted.csv": /“5” has no row of that name/,
  "gephi_other_column.graphml": /“flow”, which could hold the weights/,
  "gephi_weight_one.gexf": /“Value”, which holds numbers too/,
  "hidden_sheet.xlsx": /the hidden sheet “/,
  "merged_source.xlsx": /The cell A2 is merged/,
  "na_diagonal.csv": /diagonal has missing entries/,
  "named_with_p_values.txt": /column 4, which holds numbers too/,
  "sif_many_targets.sif": /a node and its neighbours/,
  "sign_verbs.tsv": /their signs from column 3/,
  "stack_subjects.mat": /\(:,:,2\)”, which could be another matrix/,
  "time_third_named.csv": /“time”, which could hold the weights/,
  "two_networks.paj": /"part": "small"/,
  "two_relations.net": /"part": "dislikes"/,
};

for (const [name, expected] of Object.entries(data("dialects/expected.json"))) {
  test(`${name}: ${expected.why}`, () => {
    const bytes = readFileSync(new URL(`../data/dialects/${name}`, import.meta.url));
    const read = (options) => readMatrix(bytes, "file", { ...expected.options, ...options });
    if (name in REFUSED_DIALECTS) return assert.throws(read, REFUSED_DIALECTS[name]);
    const file = read();
    const { matrix, imaginary = matrix?.map((row) => row.map(() => 0)) } = expected;
    if (matrix) assert.deepEqual(dense(file), [matrix, imaginary]);
    assert.match(file.doubts.join(" "), DOUBTED_DIALECTS[name] ?? /^$/);
    for (const doubt of file.doubts) assert.ok(!read(optionOf(doubt)).doubts.includes(doubt), doubt);
  });
}

/** What is said of the files that must not open unasked. */
const WRONG_FILES = {
  "one_column_more.csv": /5 rows and 6 columns/,
  "one_row_more_20.csv": /21 rows and 20 columns/,
  "one_row_more_3.csv": /4 rows and 3 columns/,
  "sites_by_species.csv": /only a square one/,
  "uncalculated.xlsx": /never have been calculated.*recalculate/,
};

for (const [name, { matrix, why }] of Object.entries(data("ordinary/expected.json"))) {
  test(`${name}: ${why}`, () => {
    const read = () => readMatrix(readFileSync(new URL(`../data/ordinary/${name}`, import.meta.url)), "file");
    if (!matrix) return assert.throws(() => assert.fail(read().doubts.join(" ")), WRONG_FILES[name]);
    assert.deepEqual([dense(read())[0], read().doubts], [matrix, []]);
  });
}

test("two members of an archive with one name can both be chosen", () => {
  const script = `
import io, sys, tarfile, warnings, zipfile
warnings.simplefilter("ignore")
packed = io.BytesIO()
texts = [b"0,2\\n3.5,0", b"0,5\\n7.5,0"]
if sys.argv[1] == "zip":
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for text in texts:
            archive.writestr("a.csv", text)
else:
    with tarfile.open(fileobj=packed, mode="w") as archive:
        for text in texts:
            member = tarfile.TarInfo("a.csv")
            member.size = len(text)
            archive.addfile(member, io.BytesIO(text))
sys.stdout.buffer.write(packed.getvalue())`;
  for (const kind of ["zip", "tar"]) {
    const bytes = execFileSync(scientificPython(), ["-c", script, kind]);
    const other = optionOf(readMatrix(bytes, "file").doubts[0]);
    const entries = [undefined, other].map((options) => readMatrix(bytes, "file", options).re.join());
    assert.deepEqual(entries, ["2,3.5", "5,7.5"], kind);
  }
});

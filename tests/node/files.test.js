import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { eigenvalues, readMatrix } from "bethe-spectra";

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

// The public matrices belong to others, and are kept beside the project rather than in it.
for (const path of ["../data/typed/", "../../../shared/matrices/public/"]) {
  const folder = new URL(path, import.meta.url);
  test(`every file in ${path} gives its expected figures`, {
    skip: !existsSync(folder) && "the folder is absent",
  }, () => {
    for (const [name, expected] of Object.entries(
      JSON.parse(readFileSync(new URL("expected.json", folder))),
    )) {
      // Under a name that says nothing, since the content must decide.
      const read = () => readMatrix(readFileSync(new URL(name, folder)), "file");
      if (expected.refusalMentions) assert.throws(read, new RegExp(expected.refusalMentions, "i"), name);
      else assertFigures(figures(read()), expected, name);
    }
  });
}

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

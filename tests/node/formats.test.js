// Files that other programs have just written.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { readMatrix } from "bethe-spectra";
import { scientificPython } from "../../scripts/lib/install.js";
import { root } from "../../scripts/lib/shell.js";
import { scratchFolder } from "../install/consumer.js";
import { data } from "./support.js";

function dense({ n, rows, cols, re, im }) {
  return [re, im].map((parts) => {
    const table = Array.from({ length: n }, () => Array(n).fill(0));
    for (const [place, row] of rows.entries()) table[row][cols[place]] = parts[place] + 0;
    return table;
  });
}

test("what numpy, scipy, networkx and pandas save is read entry for entry", async (context) => {
  const folder = scratchFolder(context);
  const written = execFileSync(scientificPython(), [
    join(root, "tests/node/write_files.py"),
    folder,
    join(root, "tests/data"),
  ]);
  const { files, matrices } = JSON.parse(written, (_, value) => (value === 0 ? 0 : value));
  const read = (name, options) => readMatrix(readFileSync(join(folder, name)), "file", options);

  for (const [name, kind] of Object.entries(files)) {
    await context.test(name, () => {
      const file = read(name);
      assert.deepEqual(dense(file), matrices[kind]);
      assert.deepEqual(file.doubts, []);
      if (/graphml|gexf|pajek|l\.gml|sheets/.test(name)) assert.equal(file.labels[6], "n <6> & é");
    });
  }
  await context.test("the other parts are named, and can be chosen", () => {
    assert.match(read("sheets.xlsx").notes.join(" "), /This is “Flows”. The file also holds “Nodes”/);
    assert.equal(read("7-real-sparse.mat", { part: "Problem.aux.cells{1}" }).n, 1);
    assert.throws(() => read("several.npz", { part: "column" }), /in “column”, the array has 1 dimensions/);
    assert.throws(() => read("several.npz", { part: "B" }), /no part “B”, only “n”, “column”, “A”/);
  });
  await context.test("the advice in refusals works", () => {
    const { n, nonzeros } = data("field/expected.json")["harwell-boeing.rua"];
    assert.deepEqual([read("from-boeing.mtx").n, read("from-boeing.mtx").re.length], [n, nonzeros]);
    assert.deepEqual(read("spaces.txt").labels, ["sea grass", "eel"]);
  });
  await context.test("a pickle and a bomb are refused", () => {
    assert.throws(() => read("pickled.npy"), /pickled Python objects, which are never opened/);
    assert.throws(() => read("bomb.gz"), /unpacked, it is over the limit of 50 MB/);
  });
});

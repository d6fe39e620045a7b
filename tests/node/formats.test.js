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
import { data, dense } from "./support.js";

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
  await context.test("each slice of a stack is a part", () => {
    for (const [name, part] of [
      ["stack-first.npy", "[1,:,:]"],
      ["stack-last.npy", "[:,:,1]"],
      ["stacks.mat", "S(:,:,2)"],
      ["stacks.mat", "T(2,:,:)"],
    ]) {
      assert.deepEqual(dense(read(name, { part })), matrices.real, part);
      assert.match(read(name).doubts[0], /could be another matrix/);
    }
  });
  await context.test("a second matrix is a doubt, though it has no spectrum or cannot be read", () => {
    for (const name of ["second.npz", "flawed.npz"]) assert.match(read(name).doubts[0], /Left out “B”/);
    assert.deepEqual(dense(read("flawed.npz", { part: "B", missing: ["NA"] })), matrices.real);
    assert.deepEqual([...read("diagonal.npy").re], [2, 3]);
    assert.throws(() => read("hdf5.mat"), /MATLAB 7.3/);
  });
  await context.test("a cell that is no number is named, unless it does no harm", () => {
    assert.throws(() => read("error.xlsx"), /the cell A2 holds an error/);
    assert.throws(() => read("formula.xlsx"), /the cell C2 has a formula that was never calculated/);
    assert.throws(() => read("date.xlsx"), /the cell C3 holds a date/);
    assert.match(read("corner.xlsx").doubts.join(" "), /The cell A1 holds a date/);
    const { labels, re, doubts } = read("titled.xlsx");
    assert.deepEqual([labels, [...re], doubts], [["é", "b"], [1.125, 3], []]);
  });
  await context.test("the advice in refusals works", () => {
    const { n, nonzeros } = data("field/expected.json")["harwell-boeing.rua"];
    assert.deepEqual([read("from-boeing.mtx").n, read("from-boeing.mtx").re.length], [n, nonzeros]);
    assert.deepEqual(read("spaces.txt").labels, ["sea grass", "eel"]);
  });
  await context.test("a pickle, an unusual archive and a bomb are refused", () => {
    assert.throws(() => read("pickled.npy"), /pickled Python objects, which are never opened/);
    assert.throws(() => read("bzip2.zip"), /“plain.mtx” is packed in an unusual way/);
    assert.throws(() => read("bomb.gz"), /unpacked, it is over the limit of 50 MB/);
  });
});

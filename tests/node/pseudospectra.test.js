import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { sampleLattice, smallestSingularValues } from "bethe-spectra";
import { scientificPython } from "../../scripts/lib/install.js";
import { data } from "./support.js";

const BY_NUMPY = `
import json, sys, numpy
matrix, points = json.load(sys.stdin)
dense = numpy.zeros((matrix["n"], matrix["n"]), complex)
dense[matrix["rows"], matrix["cols"]] = numpy.array(matrix["re"]) + 1j * numpy.array(matrix["im"])
shifted = (dense - complex(*point) * numpy.eye(matrix["n"]) for point in zip(points["re"], points["im"]))
print(json.dumps([numpy.linalg.svd(one, compute_uv=False)[-1] for one in shifted]))`;

const asList = (_, value) => (ArrayBuffer.isView(value) ? [...value] : value);

test("the smallest singular values are numpy's to 1 %, inside and outside the spectrum", () => {
  const [chain] = data("reference/non-normal.json");
  const lattice = sampleLattice({ k: 3, pPlus: 1, pMinus: 0.3, thetaMinus: 1 }, { n: 150, seed: 1 });
  for (const [matrix, reach] of [
    [chain.matrix, 0.8],
    [lattice, 3],
  ]) {
    const cells = Array.from({ length: 81 }, (_, cell) => cell);
    const points = {
      re: cells.map((cell) => reach * (0.37 * (cell % 9) - 1.5)),
      im: cells.map((cell) => reach * (0.13 * Math.floor(cell / 9) - 0.3)),
    };
    const input = JSON.stringify([matrix, points], asList);
    const expected = JSON.parse(execFileSync(scientificPython(), ["-c", BY_NUMPY], { input }));
    assert.ok(Math.max(...expected) > 100 * Math.min(...expected));
    for (const [cell, found] of smallestSingularValues(matrix, points).entries())
      assert.ok(Math.abs(found - expected[cell]) <= 0.01 * expected[cell] + 1e-14, `${found} at ${cell}`);
  }
});

test("bad points are refused by name", () => {
  const matrix = { n: 1, rows: [0], cols: [0], re: [2], im: [0] };
  const at = (points) => () => smallestSingularValues(matrix, points);
  assert.deepEqual([...at({ re: [], im: [] })()], []);
  assert.throws(at(), /^Error: points is undefined/);
  assert.throws(at({ re: [1, 2], im: [0] }), /points.im.length is 1, but must be 2, the length of points.re/);
  assert.throws(at({ re: [Number.NaN], im: [0] }), /points.re\[0\] is NaN/);
});

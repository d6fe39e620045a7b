import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { eigenvalues, latticeEigenvalues, sampleGap, sampleLattice } from "bethe-spectra";
import { scientificPython } from "../../scripts/lib/install.js";

/** The real parts of the two rightmost eigenvalues, by LAPACK or by ARPACK. */
const SCIPY = `
import json, sys, numpy, scipy.sparse, scipy.sparse.linalg
given = json.load(sys.stdin)
matrix = scipy.sparse.csr_array((given["re"], (given["rows"], given["cols"])))
if matrix.shape[0] <= 1000:
    values = numpy.linalg.eigvals(matrix.toarray())
else:
    start = numpy.random.default_rng(1).random(matrix.shape[0])
    values = scipy.sparse.linalg.eigs(matrix, 12, which="LR", ncv=90, tol=1e-10, v0=start, return_eigenvectors=False)
print(json.dumps(sorted(values.real)[-2:]))`;

test("the gap is scipy's, even where many eigenvalues crowd the rim", () => {
  const cases = [
    ...[1, 2, 3, 4].map((seed) => [2, 0, 700, seed]),
    [3, 0, 1000, 1],
    [2, 0, 4500, 1],
    [2, 0.7, 6000, 1],
    [3, 1, 6000, 1],
  ];
  for (const [k, pMinus, n, seed] of cases) {
    const { rows, cols, re } = sampleLattice({ k, pPlus: 1, pMinus }, { n, seed });
    const input = JSON.stringify({ rows: [...rows], cols: [...cols], re: [...re] });
    const [second, first] = JSON.parse(execFileSync(scientificPython(), ["-c", SCIPY], { input }));
    const gap = sampleGap({ k, pPlus: 1, pMinus }, { n, seed });
    assert.ok(
      Math.abs(gap - (first - second)) < 1e-7,
      `${gap} for ${first - second} at ${[k, pMinus, n, seed]}`,
    );
  }
  assert.throws(
    () => sampleGap({ k: 2, pPlus: 1, pMinus: 0.5, thetaPlus: 1 }, { n: 50, seed: 1 }),
    /thetaPlus/,
  );
});

test("the fast route gives the dense route's eigenvalues at N = 700, and the same ones every time", () => {
  for (const thetaMinus of [0, 1]) {
    const [params, options] = [
      { k: 3, pPlus: 1, pMinus: 0.3, thetaMinus },
      { n: 700, seed: 4 },
    ];
    const [fast, exact] = [latticeEigenvalues(params, options), eigenvalues(sampleLattice(params, options))];
    assert.deepEqual(latticeEigenvalues(params, options), fast);
    for (const [index, re] of exact.re.entries()) {
      const distances = fast.re.map((other, at) => Math.hypot(other - re, fast.im[at] - exact.im[index]));
      assert.ok(Math.min(...distances) < 1e-6);
    }
    assert.equal(fast.im.filter((im) => im === 0).length, exact.im.filter((im) => im === 0).length);
  }
});

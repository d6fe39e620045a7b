import assert from "node:assert/strict";
import { test } from "node:test";
import * as api from "bethe-spectra";
import { assertClose, data } from "./support.js";

const params = { k: 3, pPlus: 1, pMinus: 0.5 };

test("the law meets the reference values", () => {
  for (const { params, support, outlier, density, marginal, spectralGap } of data("reference/law.json")) {
    for (const key of Object.keys(support)) assertClose(api.support(params)[key], support[key], 1e-9);
    for (const key of Object.keys(outlier)) assertClose(api.outlier(params)[key], outlier[key], 1e-9);
    for (const { re, im, value } of density) assertClose(api.density(params, re, im), value, 1e-9);
    for (const { x, value } of marginal) assertClose(api.marginalDensity(params, x), value, 1e-7);
    if (spectralGap === undefined) assert.throws(() => api.spectralGap(params), /theta/);
    else assertClose(api.spectralGap(params), spectralGap, 1e-9);
  }
});

test("the growth meets the reference values, and is NaN where the messages do not settle", () => {
  for (const { matrix, points } of data("reference/edge.json")) {
    const found = api.cavityGrowth(matrix, {
      re: points.map(({ re }) => re),
      im: points.map(({ im }) => im),
    });
    assert.ok(found instanceof Float64Array);
    for (const [place, { growth }] of points.entries()) assertClose(found[place], growth, 1e-6);
  }
  const symmetric = api.sampleLattice({ ...params, pMinus: 1 }, { n: 20, seed: 1 });
  assert.deepEqual([...api.cavityGrowth(symmetric, { re: [1], im: [0] })], [Number.NaN]);
  assert.throws(() => api.cavityGrowth(symmetric, { re: [1], im: [] }), /points\.im\.length/);
});

test("the angle of the support is not reduced, and a segment's density is infinite", () => {
  assert.equal(api.support({ ...params, thetaPlus: 10, thetaMinus: 20 }).angle, 15);
  assert.equal(api.density({ ...params, pMinus: 1 }, 1, 0), Number.POSITIVE_INFINITY);
});

test("eigenvalues meet the reference values", () => {
  for (const { name, matrix, tolerance, eigenvalues } of data("reference/eigenvalues.json")) {
    const { re, im } = api.eigenvalues(matrix);
    assert.ok(re instanceof Float64Array && im instanceof Float64Array);
    const unmatched = new Set(re.keys());
    for (const value of eigenvalues) {
      const match = [...unmatched].find(
        (place) => Math.hypot(re[place] - value.re, im[place] - value.im) <= tolerance,
      );
      assert.ok(unmatched.delete(match), `${name}: nothing near ${value.re} + ${value.im}i`);
    }
    assert.equal(unmatched.size, 0);
  }
});

test("a seed gives the same graph in WebAssembly as natively", () => {
  for (const { k, n, seed, hash } of data("pinned-graphs.json")) {
    const { cols } = api.sampleLattice({ k, pPlus: 1, pMinus: 0 }, { n, seed });
    assert.equal(
      cols.reduce((sum, col) => (Math.imul(sum, 31) + col) >>> 0, 0),
      hash,
    );
  }
});

test("a sample comes in typed arrays, and has the outlier among its eigenvalues", () => {
  const matrix = api.sampleLattice({ ...params, thetaMinus: Math.PI / 2 }, { n: 150, seed: 4 });
  assert.ok(matrix.rows instanceof Uint32Array && matrix.im instanceof Float64Array);
  assert.equal(matrix.re.length, 900);
  const { re, im } = api.eigenvalues(matrix);
  assert.ok(re.some((_, place) => Math.hypot(re[place] - 3, im[place] - 1.5) < 1e-10));
});

test("bad input names the argument, its value and the limit, and the module keeps working", () => {
  const one = { n: 2, rows: [0], cols: [1], re: [1], im: [0] };
  const refusals = [
    [
      () => api.density({ ...params, k: 2.5 }, 0, 0),
      /^k is 2.5, but must be a whole number from 2 to 1000000$/,
    ],
    [() => api.density({ ...params, k: "3" }, 0, 0), /^k is the string "3", but must be a number$/],
    [() => api.density({ k: 3, pPlus: 1 }, 0, 0), /^pMinus is undefined/],
    [() => api.density({ ...params, pPlus: -1 }, 0, 0), /^pPlus is -1, but must be 0, or from 1e-6 to 1e6$/],
    [() => api.density(null, 0, 0), /^params is null/],
    [() => api.density(params, Number.NaN, 0), /^re is NaN, but must be a finite number$/],
    [() => api.marginalDensity(params), /^x is undefined/],
    [() => api.support({ ...params, thetaPlus: 1 / 0 }), /^thetaPlus is Infinity/],
    [() => api.sampleLattice(params, { n: 6, seed: 1 }), /^n is 6, but must be at least 2k\+1 = 7/],
    [() => api.sampleLattice(params, { n: 2e6, seed: 1 }), /^n is 2000000, .* 10000000 entries$/],
    [() => api.sampleLattice(params, { n: 9, seed: 2 ** 32 }), /^seed is 4294967296, .* 4294967295$/],
    [() => api.sampleLattice(params), /^options is undefined/],
    [() => api.eigenvalues({ ...one, n: 4001 }), /^matrix.n is 4001, but must be at most 4000/],
    [() => api.eigenvalues({ ...one, cols: [2] }), /^matrix.cols\[0\] is 2, but must be less than n = 2$/],
    [() => api.eigenvalues({ ...one, rows: [-1] }), /^matrix.rows\[0\] is -1/],
    [() => api.eigenvalues({ ...one, re: [Number.NaN] }), /^matrix.re\[0\] is NaN/],
    [() => api.eigenvalues({ ...one, re: ["1"] }), /^matrix.re\[0\] is the string "1"/],
    [() => api.eigenvalues({ ...one, im: [] }), /^matrix.im.length is 0, but must be 1/],
    [() => api.eigenvalues({ ...one, im: undefined }), /^matrix.im is undefined/],
    [() => api.eigenvalues({ ...one, rows: { length: 4e9 } }), /^matrix.rows.length is 4000000000, .* limit/],
  ];
  for (const [call, message] of refusals) assert.throws(call, { name: "Error", message });
  assert.deepEqual(api.outlier(params), { re: 4.5, im: 0 });
});

test("the resolvent and the cavity density meet the reference values", () => {
  for (const { params, at, eta, ...expected } of data("reference/resolvent.json")) {
    const found = api.resolvent(params, at.re, at.im, eta);
    for (const [key, { re, im }] of Object.entries(expected))
      assert.ok(Math.hypot(found[key].re - re, found[key].im - im) < 1e-8, key);
  }
  for (const { matrix, density } of data("reference/tree.json")) {
    for (const { re, im, eta, value } of density)
      assertClose(api.cavityDensity(matrix, re, im, eta), value, 1e-4);
  }
});

test("spacings and their ratios come as typed arrays, and a segment has none", () => {
  const spacings = api.latticeSpacings({ k: 3, pPlus: 1, pMinus: 0.3, thetaMinus: 1.5 }, { n: 800, seed: 1 });
  assert.ok(spacings instanceof Float64Array && spacings.length > 300);
  assert.ok(Math.abs(spacings.filter((s) => s <= 1).length / spacings.length - 0.339) < 0.1);
  assertClose(api.ginibreSpacingDistribution(1.5), 0.850206, 1e-6);
  const { re, im } = api.spacingRatios({ re: [0, 0, 2], im: [0, 1, 0] });
  assert.deepEqual([re[0], im[0]], [0, 0.5]);
  assert.throws(() => api.latticeSpacings({ k: 3, pPlus: 1, pMinus: 1 }, { n: 50, seed: 1 }), /segment/);
  assert.throws(() => api.ginibreSpacingDistribution("1"), /s is the string/);
});

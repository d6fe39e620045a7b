import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as api from "bethe-spectra";
import { data, pageModule } from "./support.js";

const { formatBounds, knownDigits } = pageModule("matrix/digits.ts");

const read = (name) =>
  api.readMatrix(readFileSync(new URL(`../data/verdicts/${name}`, import.meta.url)), name);
const motions = Object.entries(data("verdicts/expected.json")).filter(([, { form }]) => form === "given");

test("stability gives a true verdict, and an error that holds the true rate", () => {
  assert.equal(motions.length, 7);
  for (const [name, { verdicts, rightmost }] of motions) {
    const found = api.stability(read(name));
    assert.ok(verdicts.includes(found.verdict), `${name} is called ${found.verdict}`);
    const rounding = 1e-15 * Math.abs(rightmost[0]);
    assert.ok(Math.abs(found.rightmost.re - rightmost[0]) <= found.error + rounding, name);
  }
});

test("eigenvaluesWithErrors gives the same values, and a disc that holds the true rightmost", () => {
  for (const [name, { rightmost }] of motions) {
    const { re, im, error } = api.eigenvaluesWithErrors(read(name));
    assert.deepEqual({ re, im }, api.eigenvalues(read(name)));
    assert.ok(error instanceof Float64Array && error.length === re.length);
    const holds = (radius, place) => Math.hypot(re[place] - rightmost[0], im[place]) <= radius;
    assert.ok(error.some(holds), name);
  }
});

test("large matrices get the verdict that the page gives", () => {
  const stability = (name) =>
    api.stability(api.readMatrix(readFileSync(new URL(`../data/sentences/${name}`, import.meta.url)), name));
  assert.equal(stability("lindblad-cavity.mtx.gz").verdict, "marginal");
  const { verdict, rightmost } = stability("grid-4900.mtx.gz");
  assert.ok(verdict === "unstable" && Math.abs(rightmost.re - 0.01) < 1e-9);
});

test("both refuse a matrix past their limit", () => {
  const empty = (n) => ({ n, rows: [], cols: [], re: [], im: [] });
  assert.throws(() => api.eigenvaluesWithErrors(empty(4001)), /matrix.n is 4001, but must be at most 4000/);
  assert.throws(() => api.stability(empty(100_001)), /matrix.n is 100001, .*100000/);
});

test("a figure has only the digits that its bounds share", () => {
  const digits = (low, high) => knownDigits({ low, high });
  assert.deepEqual(digits(1.23451, 1.23459), { text: "1.235", isRough: false });
  assert.deepEqual(digits(-0.0206, -0.0204), { text: "−0.02", isRough: true });
  assert.deepEqual(digits(11_800, 12_300), { text: "1.2e4", isRough: true });
  assert.deepEqual(digits(1_234_567, 1_234_567), { text: "1.235e6", isRough: false });
  assert.deepEqual(digits(49_999.999, 50_000.001), { text: "50000", isRough: false });
  assert.equal(knownDigits({ low: 0.999_966_66, high: 0.999_966_67 }, 1).text, "0.99997");
  assert.equal(knownDigits({ low: 1 - 1e-15, high: 1 + 1e-15 }, 1).text, "1");
  assert.equal(digits(-1e-9, 1e-9), undefined);
  assert.equal(digits(1, Number.POSITIVE_INFINITY), undefined);
  assert.deepEqual(formatBounds({ low: -0.01234, high: 0.5601 }), ["−0.013", "0.57"]);
});

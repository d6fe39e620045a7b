import assert from "node:assert/strict";
import { test } from "node:test";
import { startCore } from "../../scripts/lib/core.js";

const core = await startCore();

test("a point of the map that does not converge is NaN, and the others are right", () => {
  // The iteration takes a symmetric ring of three for an endless chain, and at λ = 1 it resonates.
  const model = { k: 2, pp: 1, pm: 1, tp: 0, tm: 0, scale: false };
  const source = { drawn: { ensemble: { ring: { model, disorder: 0, closure: 1 } }, n: 3, seed: 1 } };
  const eta = 1e-4 * Math.SQRT2;
  const window = { re: 1, im: 0, halfWidth: 0.003, halfHeight: 0.001 };
  const { grid } = core.planGrid(core.survey(source), eta, undefined, window);
  const values = new Float64Array(
    core.mapDensity({ source, grid, eta, first: 0, count: 150 }).slice().buffer,
  );
  assert.ok(values.some(Number.isNaN));
  // The first nine lie on the axis, where the chain's 1/π√(4 − x²) is spread over a width of 2η.
  const expected = 1 / (Math.PI * Math.sqrt(3)) / (2 * eta);
  const found = values.slice(0, 9).filter(Number.isFinite);
  assert.ok(found.length > 4);
  for (const value of found) assert.ok(Math.abs(value / expected - 1) < 0.005, `${value} for ${expected}`);
});

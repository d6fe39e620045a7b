// How accurate the lattice's fast route is over many settings, and how long a large sample's gap takes.

import { latticeEigenvalues, sampleGap, spectralGap, support } from "../dist/api.js";
import { startCore } from "../scripts/lib/core.js";
import { median, quantile, row, table, timed } from "./report.js";

/** How many seeds each setting gets at each size. */
const SEEDS = { 40: 8, 200: 4, 600: 1, 1000: 1 };
const KINDS = {
  "one-way, k = 2": [[2, 0, 0]],
  "one-way, k = 3 to 5": [3, 4, 5].map((k) => [k, 0, 0]),
  "real ellipses": [2, 3, 5].flatMap((k) =>
    [0.01, 0.3, 0.7].flatMap((pm) => [0, 180].map((tm) => [k, pm, tm])),
  ),
  "complex ellipses": [2, 3, 5].flatMap((k) => [0.01, 0.3, 0.7].map((pm) => [k, pm, 57])),
  "thin ellipses": [2, 4].flatMap((k) =>
    [0.9, 0.99, 0.999999].flatMap((pm) => [0, 57].map((tm) => [k, pm, tm])),
  ),
};

export async function benchSparse() {
  const core = await startCore();
  table(
    "The fast route against the dense one",
    "settings",
    "samples",
    "fell back",
    "median error",
    "worst error",
  );
  for (const [kind, settings] of Object.entries(KINDS)) {
    /** @type {number[]} */
    const errors = [];
    for (const [k = 0, pm = 0, tm = 0] of settings) {
      const params = { k, pPlus: 1, pMinus: pm, thetaMinus: tm * (Math.PI / 180) };
      for (const [size, seeds] of Object.entries(SEEDS)) {
        for (let seed = 1; seed <= seeds; seed++) {
          const n = Number(size);
          const { re, im } = latticeEigenvalues(params, { n, seed });
          const model = { k, pp: 1, pm, tp: 0, tm, scale: false };
          const exact = new Float64Array(core.solveExactly({ model, n, seed }).buffer);
          /** @type {(index: number) => number} */
          const miss = (index) => {
            const [x = 0, y = 0] = exact.subarray(2 * index);
            return re.reduce(
              (least, part, other) => Math.min(least, Math.hypot(part - x, (im[other] ?? 0) - y)),
              1,
            );
          };
          errors.push(Math.max(...[...re.keys()].map(miss)) / support(params).semiMajor);
        }
      }
    }
    // Only a fall back to the dense route agrees with it to the last bit.
    const own = errors.filter((error) => error > 0);
    const [usual, worst] = [median(own), quantile(own, 1)].map((error) => error.toExponential(0));
    row(kind, String(errors.length), String(errors.length - own.length), usual ?? "", worst ?? "");
  }

  table("sampleGap at k = 2", "N", "p₋", "ms", "gap − law");
  for (const n of [10_000, 100_000]) {
    for (const pMinus of [0, 0.7, 1]) {
      const params = { k: 2, pPlus: 1, pMinus };
      let gap = 0;
      const time = timed(() => {
        gap = sampleGap(params, { n, seed: 1 });
      });
      row(String(n), String(pMinus), time, (gap - spectralGap(params)).toFixed(4));
    }
  }
}

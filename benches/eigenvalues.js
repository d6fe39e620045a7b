// Our eigenvalues beside native LAPACK and two npm packages, on the same matrices, taking turns.

import { createRequire } from "node:module";
import { join } from "node:path";
import { eigenvalues, latticeEigenvalues, sampleLattice } from "../dist/api.js";
import { startCore } from "../scripts/lib/core.js";
import { installNodePackages } from "../scripts/lib/install.js";
import { root } from "../scripts/lib/shell.js";
import { startLapack } from "./lapack.js";
import { median, row, table, timed } from "./report.js";

const ROUNDS = { 200: 21, 500: 9, 1000: 5, 2000: 3 };
const WARM_UP_SIZE = 200;
/** The npm packages take minutes beyond this, and neither does complex matrices. */
const PEERS_UP_TO = 500;
const PEER_ROUNDS = 3;
/** faer takes most of a minute there. */
const FAER_ONCE_FROM = 2000;

/** @typedef {import("../dist/api.js").TypedMatrix} Matrix */

/** @type {() => Promise<((dense: number[][]) => number)[]>} */
async function loadPeers() {
  installNodePackages(join(root, "benches/peers"));
  const require = createRequire(join(root, "benches/peers/package.json"));
  const [eigen, { EigenvalueDecomposition, Matrix }] = [require("eigen"), require("ml-matrix")];
  await eigen.ready;
  return [
    (dense) => {
      const matrix = new eigen.Matrix(dense);
      const time = timed(() => eigen.Solvers.eigenSolve(matrix, true));
      eigen.GC.flush();
      return time;
    },
    (dense) => {
      const matrix = new Matrix(dense);
      return timed(() => new EigenvalueDecomposition(matrix));
    },
  ];
}

/** @type {(matrix: Matrix) => number[][]} */
function toRows({ n, rows, cols, re }) {
  const dense = new Float64Array(n * n);
  for (const [index, row] of rows.entries()) dense[row * n + (cols[index] ?? 0)] = re[index] ?? 0;
  return Array.from({ length: n }, (_, row) => [...dense.subarray(row * n, (row + 1) * n)]);
}

export async function benchEigenvalues() {
  const [lapack, peers] = [await startLapack(), await loadPeers()];
  const solveByFaer = Reflect.get(await startCore("build/bench"), "solveByFaer");
  table(
    `All eigenvalues of a k = 3 lattice, in times of LAPACK, which is ${lapack.name}.`,
    ...["matrix", "N", "LAPACK, ms", "latticeEigenvalues", "eigenvalues", "faer", "eigen", "ml-matrix"],
  );
  for (const [kind, tm] of Object.entries({ real: 0, complex: 57 })) {
    const params = { k: 3, pPlus: 1, pMinus: 0.3, thetaMinus: tm * (Math.PI / 180) };
    const model = { k: 3, pp: 1, pm: 0.3, tp: 0, tm, scale: false };
    for (const [size, rounds] of Object.entries(ROUNDS)) {
      const n = Number(size);
      /** @type {number[][]} */
      const results = [];
      // At the smallest size, round 0 only warms up.
      for (let seed = n === WARM_UP_SIZE ? 0 : 1; seed <= rounds; seed++) {
        const matrix = sampleLattice(params, { n, seed });
        const native = await lapack.time(matrix);
        const withPeers = kind === "real" && n <= PEERS_UP_TO && seed <= PEER_ROUNDS;
        const withFaer = n < FAER_ONCE_FROM || seed === 1;
        const times = [
          timed(() => latticeEigenvalues(params, { n, seed })),
          timed(() => eigenvalues(matrix)),
          ...(withFaer ? [timed(() => solveByFaer({ lattice: { model, n, seed } }))] : []),
          ...(withPeers ? peers.map((time) => time(toRows(matrix))) : []),
        ];
        if (seed > 0) results.push([native, ...times.map((time) => time / native)]);
      }
      const columns = [0, 1, 2, 3, 4, 5].map((column) => results.flatMap((result) => result[column] ?? []));
      row(kind, size, ...columns.map(median));
    }
  }
  lapack.end();

  const params = { k: 3, pPlus: 1, pMinus: 0.3 };
  table("Sampling a k = 3 lattice", "N", "ms");
  for (const [n, rounds] of /** @type {const} */ ([
    [200, 101],
    [20_000, 9],
    [200_000, 3],
  ])) {
    row(
      String(n),
      median(Array.from({ length: rounds }, (_, seed) => timed(() => sampleLattice(params, { n, seed })))),
    );
  }
}

// Native LAPACK on one thread, through numpy, to time our solvers against.

import { spawn } from "node:child_process";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { scientificPython } from "../scripts/lib/install.js";
import { root } from "../scripts/lib/shell.js";

/** @typedef {import("../dist/api.js").TypedMatrix} Matrix */

export async function startLapack() {
  // Settings that pin OpenBLAS to an older processor would slow it unfairly.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !name.startsWith("OPENBLAS_")),
  );
  const python = spawn(scientificPython(), [join(root, "benches/lapack.py")], {
    env,
    stdio: ["pipe", "pipe", "inherit"],
  });
  const lines = createInterface(python.stdout)[Symbol.asyncIterator]();
  const answer = async () => JSON.parse((await lines.next()).value);
  /** @type {(key: string, value: unknown) => unknown} */
  const asList = (_, value) => (ArrayBuffer.isView(value) ? [.../** @type {Float64Array} */ (value)] : value);
  return {
    name: String(await answer()),
    /**
     * The milliseconds for all eigenvalues, or for the singular values at a point.
     * @type {(matrix: Matrix, point?: [number, number]) => Promise<number>}
     */
    time(matrix, point) {
      python.stdin.write(`${JSON.stringify({ ...matrix, point }, asList)}\n`);
      return answer();
    },
    end: () => python.stdin.end(),
  };
}

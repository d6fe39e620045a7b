// Reading a large list of edges, beside pandas.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readMatrix } from "../dist/api.js";
import { scientificPython } from "../scripts/lib/install.js";
import { output, root } from "../scripts/lib/shell.js";
import { medians, row, table, timed } from "./report.js";

const [NODES, EDGES, ROUNDS] = [100_000, 1_000_000, 5];

/** @type {Record<string, (node: number) => string>} */
const SPELLINGS = {
  named: (node) => `gene${node}`,
  "named, in quotes": (node) => `"gene ${node}"`,
  numbered: (node) => String(node),
};

/** @type {(spell: (node: number) => string) => string} */
function edgeList(spell) {
  const end = () => spell(Math.floor(NODES * Math.random()));
  const lines = Array.from(
    { length: EDGES },
    () => `${end()},${end()},${(4 * Math.random() - 2).toFixed(4)}\n`,
  );
  return `source,target,weight\n${lines.join("")}`;
}

export function benchFiles() {
  const folder = mkdtempSync(join(tmpdir(), "bethe-spectra-"));
  const path = join(folder, "edges.csv");
  table(
    "From a file of 10⁶ weighted edges among 10⁵ nodes to a matrix, in ms",
    "nodes",
    "readMatrix",
    "pandas and scipy",
    "ours over those",
    "read_csv alone",
    "ours over that",
  );
  for (const [name, spell] of Object.entries(SPELLINGS)) {
    writeFileSync(path, edgeList(spell));
    const times = [];
    for (let round = 0; round < ROUNDS; round++) {
      const ours = timed(() => readMatrix(readFileSync(path), "edges.csv"));
      const [read, whole] = JSON.parse(
        output(scientificPython(), [join(root, "benches/files.py"), path]) ?? "[]",
      );
      times.push([ours, whole, ours / whole, read, ours / read]);
    }
    row(name, ...medians(times));
  }
  rmSync(folder, { recursive: true });
}

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

export const data = (path) => JSON.parse(readFileSync(new URL(`../data/${path}`, import.meta.url), "utf8"));

export function assertClose(found, expected, relative) {
  assert.ok(
    Math.abs(found - expected) <= relative * Math.abs(expected),
    `found ${found}, expected ${expected}`,
  );
}

/** Loads a TypeScript module of the page, which Node 20 cannot import by itself. */
export function pageModule(path) {
  const entryPoints = [fileURLToPath(new URL(`../../www/${path}`, import.meta.url))];
  const { outputFiles } = buildSync({ entryPoints, bundle: true, format: "cjs", write: false });
  const module = { exports: {} };
  new Function("module", "require", outputFiles[0].text)(module, createRequire(import.meta.url));
  return module.exports;
}

/** The real and the imaginary parts, as tables. */
export function dense({ n, rows, cols, re, im }) {
  return [re, im].map((parts) => {
    const table = Array.from({ length: n }, () => Array(n).fill(0));
    for (const [place, row] of rows.entries()) table[row][cols[place]] = parts[place] + 0;
    return table;
  });
}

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

/** Loads TypeScript modules of the page, which Node 20 cannot import by itself, and gives all their exports. */
export function pageModule(...paths) {
  const stdin = {
    contents: paths.map((path) => `export * from "./${path}";`).join("\n"),
    resolveDir: fileURLToPath(new URL("../../www", import.meta.url)),
  };
  const { outputFiles } = buildSync({ stdin, bundle: true, format: "cjs", write: false });
  const module = { exports: {} };
  new Function("module", "require", outputFiles[0].text)(module, createRequire(import.meta.url));
  return module.exports;
}

/** The page's tables and pure functions, with Rust running behind them. */
export function pageLogic() {
  const logic = pageModule(
    "../build/core.js",
    "navigation/navigate.ts",
    "navigation/scenes.ts",
    "navigation/sight.ts",
    "screens/screens.ts",
    "state/link.ts",
    "state/state.ts",
    "tour/steps.ts",
  );
  logic.initSync({ module: readFileSync(new URL("../../build/core_bg.wasm", import.meta.url)) });
  return logic;
}

/** The real and the imaginary parts, as tables. */
export function dense({ n, rows, cols, re, im }) {
  return [re, im].map((parts) => {
    const table = Array.from({ length: n }, () => Array(n).fill(0));
    for (const [place, row] of rows.entries()) table[row][cols[place]] = parts[place] + 0;
    return table;
  });
}

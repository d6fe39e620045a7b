// Rust's limits and constants, for script and markup that need them before the module has started.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./shell.js";

/**
 * Writes build/constants.ts, and returns what it holds.
 * @type {(wasm: Buffer) => Promise<Record<string, number>>}
 */
export async function writeConstants(wasm) {
  const glue = readFileSync(join(root, "build/core.js"));
  const core = await import(`data:text/javascript;base64,${glue.toString("base64")}`);
  core.initSync({ module: wasm });
  const constants = core.readConstants();
  const lines = Object.entries(constants).map(([name, value]) => `export const ${name}: number = ${value};`);
  const head = "// Made by the build from src/page/constants.rs.";
  writeFileSync(join(root, "build/constants.ts"), [head, ...lines, ""].join("\n"));
  return constants;
}

// Rust's limits and constants, for script and markup that need them before the module has started.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { startCore } from "./core.js";
import { root } from "./shell.js";

/**
 * Writes build/constants.ts, and returns what it holds.
 * @type {() => Promise<Record<string, number>>}
 */
export async function writeConstants() {
  const constants = { ...(await startCore()).readConstants() };
  const lines = Object.entries(constants).map(([name, value]) => `export const ${name}: number = ${value};`);
  const head = "// Made by the build from src/page/constants.rs.";
  writeFileSync(join(root, "build/constants.ts"), [head, ...lines, ""].join("\n"));
  return constants;
}

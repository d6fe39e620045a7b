// The oldest Node and Rust that can build the project, checked before anything slow begins.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { output, root, ScriptError } from "./shell.js";

/** @type {(file: string, pattern: RegExp) => string} */
const stated = (file, pattern) => readFileSync(join(root, file), "utf8").match(pattern)?.[1] ?? "";

/** TypeScript's command is a module with no extension, which needs more than its package declares. */
export const OLDEST_NODE = stated("package.json", /"node": ">=(.+)"/);
export const OLDEST_RUST = stated("Cargo.toml", /rust-version = "(.+)"/);

/** @type {(version: string, least: string) => boolean} */
export function isAtLeast(version, least) {
  const [own, needed] = [version, least].map((text) =>
    text.split(".").map((part) => Number.parseInt(part, 10)),
  );
  const differences = (needed ?? []).map((part, place) => (own?.[place] ?? 0) - part);
  return (differences.find((difference) => difference !== 0) ?? 0) >= 0;
}

/** @type {(node?: string) => void} */
export function checkRequirements(node = process.versions.node) {
  if (!isAtLeast(node, OLDEST_NODE))
    throw new ScriptError(
      `This is Node ${node}, and ${OLDEST_NODE} or later is needed: see https://nodejs.org.`,
    );
  const rust = output("rustc", ["--version"])?.split(" ")[1];
  if (rust === undefined || output("cargo", ["--version"]) === undefined)
    throw new ScriptError("Rust is missing. Install it from https://rustup.rs, then start again.");
  if (!isAtLeast(rust, OLDEST_RUST)) {
    throw new ScriptError(
      `This is Rust ${rust}, and ${OLDEST_RUST} or later is needed. Run "rustup update", or install it from https://rustup.rs.`,
    );
  }
}

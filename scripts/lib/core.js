// The page's own module in Node, for what the public API does not offer.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./shell.js";

/**
 * The glue comes by its content, so that each build gets its own.
 * @type {(folder?: string) => Promise<typeof import("../../build/core.js")>}
 */
export async function startCore(folder = "build") {
  const glue = readFileSync(join(root, folder, "core.js"));
  const core = await import(`data:text/javascript;base64,${glue.toString("base64")}`);
  // A long task reports its progress as it would in a worker.
  Reflect.set(globalThis, "postMessage", () => {});
  core.initSync({ module: readFileSync(join(root, folder, "core_bg.wasm")) });
  return core;
}

// The whole build, set-up included.

import { installNodePackages } from "./install.js";
import { checkRequirements } from "./requirements.js";
import { say } from "./shell.js";
import { buildWasm } from "./wasm.js";

/** @type {() => Promise<void>} */
export async function buildAll() {
  checkRequirements();
  installNodePackages();
  const wasm = buildWasm({ quick: process.argv.includes("--quick") });
  // Imported late: it needs the packages that were just installed.
  const { writeDist } = await import("./bundle.js");
  await writeDist(wasm);
  say("Wrote dist/index.html and dist/api.js");
}

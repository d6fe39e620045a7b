// The whole build, set-up included.

import { installNodePackages } from "./install.js";
import { checkRequirements } from "./requirements.js";
import { say } from "./shell.js";
import { buildWasm } from "./wasm.js";

/** @type {() => Promise<void>} */
export async function buildAll() {
  checkRequirements();
  installNodePackages();
  const quick = process.argv.includes("--quick");
  const modules = {
    core: buildWasm({ quick }),
    reader: buildWasm({ quick, name: "reader", feature: "reader" }),
  };
  // Imported late: it needs the packages that were just installed.
  const { writeDist } = await import("./bundle.js");
  await writeDist(modules);
  say("Wrote dist/index.html and dist/api.js");
}

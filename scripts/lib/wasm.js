// From Rust to build/: the module, its JavaScript glue and its types.

import { createHash } from "node:crypto";
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, run, say } from "./shell.js";
import { TARGET, wasmBindgen, wasmToolchain } from "./toolchain.js";

// Browsers optimise a function between its calls, so a kernel inlined into one long call stays slow.
const OPTIMISATIONS = [
  "-O3",
  "--one-caller-inline-max-function-size=40",
  "--strip-debug",
  "--strip-producers",
];

/** @type {(options: { quick: boolean, feature?: string, into?: string }) => Buffer} */
export function buildWasm({ quick, feature = "browser", into = "build" }) {
  const { cargo, folder } = wasmToolchain();
  const bindgen = wasmBindgen();
  const profile = quick ? "quick" : "release";
  say("Compiling Rust to WebAssembly (a few minutes the first time, of which the last step takes about one)");
  cargo("rustc", [
    "--lib",
    "--locked",
    "--crate-type=cdylib",
    `--features=${feature}`,
    `--profile=${profile}`,
  ]);

  // Each profile keeps its own result, so that going from one to the other costs nothing.
  const compiled = join(folder, TARGET, profile, "bethe_spectra.wasm");
  const kept = join(root, into, profile);
  const [bound, stamp] = [join(kept, "core_bg.wasm"), join(kept, "core.sha256")];
  const hash = createHash("sha256")
    .update(readFileSync(compiled))
    .update(readFileSync(new URL(import.meta.url)))
    .digest("hex");
  if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== hash) {
    rmSync(stamp, { force: true });
    run(bindgen, [
      compiled,
      "--target=web",
      `--out-dir=${kept}`,
      "--out-name=core",
      "--omit-default-module-path",
      // Lets the page replace an instance that has trapped.
      "--experimental-reset-state-function",
    ]);
    if (!quick) {
      say("Optimising the module (half a minute, in silence)");
      const wasmOpt = join(root, "node_modules/binaryen/bin/wasm-opt");
      run(process.execPath, [wasmOpt, ...OPTIMISATIONS, bound, "-o", bound]);
    }
    writeFileSync(stamp, hash);
  }
  for (const name of readdirSync(kept)) copyFileSync(join(kept, name), join(root, into, name));
  return readFileSync(bound);
}

// From Rust to build/: a module, its JavaScript glue and its types.

import { createHash } from "node:crypto";
import { copyFileSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { output, root, run, say } from "./shell.js";
import { TARGET, wasmBindgen, wasmToolchain } from "./toolchain.js";

const OPTIMISATIONS = [
  "-O3",
  // Browsers optimise a function between its calls, so a kernel inlined into one long call stays slow.
  "--one-caller-inline-max-function-size=40",
  "--strip-debug",
  "--strip-producers",
];

/** Cargo writes both modules to one file, and so cannot tell that neither has changed. */
function fingerprint() {
  const sources = readdirSync(join(root, "src"), { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".rs"))
    .map((path) => join("src", path));
  const hash = createHash("sha256").update(`${output("rustc", ["--version"])} ${process.env.RUSTFLAGS}`);
  for (const path of [
    ...sources.sort(),
    "Cargo.toml",
    "Cargo.lock",
    "scripts/lib/toolchain.js",
    "scripts/lib/wasm.js",
  ])
    hash.update(path).update(readFileSync(join(root, path)));
  return hash.digest("hex");
}

/** @type {(options: { quick: boolean, name?: "core" | "reader", feature?: string, into?: string }) => Buffer} */
export function buildWasm({ quick, name = "core", feature = "browser", into = "build" }) {
  // Each profile keeps its own result, so that going from one to the other costs nothing.
  const profile = quick ? "quick" : "release";
  const kept = join(root, into, profile);
  const [bound, stamp, hash] = [join(kept, `${name}_bg.wasm`), join(kept, `${name}.sha256`), fingerprint()];
  if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== hash) {
    rmSync(stamp, { force: true });
    const { cargo, folder } = wasmToolchain();
    const bindgen = wasmBindgen();
    say(
      `Compiling the ${name} module from Rust (a few minutes the first time, of which the last step takes about one)`,
    );
    cargo("rustc", [
      "--lib",
      "--locked",
      "--crate-type=cdylib",
      `--features=${feature}`,
      `--profile=${profile}`,
    ]);
    run(bindgen, [
      join(folder, TARGET, profile, "bethe_spectra.wasm"),
      "--target=web",
      `--out-dir=${kept}`,
      `--out-name=${name}`,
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
  for (const file of readdirSync(kept).filter((file) => file.startsWith(name)))
    copyFileSync(join(kept, file), join(root, into, file));
  return readFileSync(bound);
}

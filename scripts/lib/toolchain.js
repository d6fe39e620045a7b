// Finding or installing a Rust that can build for WebAssembly.

import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { findOnPath, output, root, run, ScriptError, say, toolCache } from "./shell.js";
import { installSystemPackages, isDebian } from "./system.js";

export const TARGET = "wasm32-unknown-unknown";

const DEBIAN_PACKAGES = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy", "lld-22"];

/** @typedef {{ cargo: (subcommand: string, args: string[]) => void, folder: string }} Toolchain */

function hasTarget() {
  const libraries = output("rustc", ["--print", "target-libdir", "--target", TARGET]);
  return libraries !== undefined && existsSync(libraries);
}

/** Why the target is still missing after rustup has been asked for it, if it is. */
function addTarget() {
  if (!findOnPath("rustup"))
    return `This Rust lacks the ${TARGET} target. Install that, or Rust from https://rustup.rs, then start again.`;
  say(`Installing Rust's ${TARGET} target`);
  const stdio = /** @type {const} */ (["ignore", "pipe", 2]);
  if (output("rustup", ["target", "add", TARGET], { stdio: [...stdio], timeout: 300_000 }) === undefined)
    return `rustup could not add the ${TARGET} target, for the reason above.`;
  if (hasTarget()) return undefined;
  return `rustup has the ${TARGET} target, but ${findOnPath("rustc")} is not rustup’s compiler. Put rustup’s folder, usually ~/.cargo/bin, first on PATH.`;
}

/** RUSTFLAGS would replace flags from any configuration file, so ours are added to it here. */
function flags() {
  const { CARGO_ENCODED_RUSTFLAGS: encoded, RUSTFLAGS: plain = "" } = process.env;
  const own = (encoded?.split("\x1f") ?? plain.split(/\s+/)).filter(Boolean);
  const ours = [
    "-Ctarget-feature=+simd128",
    // Panic messages hold source paths, and the published page should not name the builder's home.
    `--remap-path-prefix=${homedir()}=~`,
  ];
  return { CARGO_ENCODED_RUSTFLAGS: [...own, ...ours].join("\x1f") };
}

/**
 * Debian ships no standard library for wasm, but its source, which cargo can build.
 * @type {() => Toolchain}
 */
function debianToolchain() {
  const installed = (/** @type {string} */ name) =>
    output("dpkg-query", ["-Wf", "$" + "{db:Status-Status}", name]) === "installed";
  if (!DEBIAN_PACKAGES.every(installed))
    installSystemPackages(DEBIAN_PACKAGES, `a Rust toolchain with the ${TARGET} target`);
  const folder = join(root, "target", "debian");
  const env = {
    ...flags(),
    CARGO: "/usr/bin/cargo",
    RUSTC: "/usr/bin/rustc",
    RUSTC_BOOTSTRAP: "1",
    CARGO_TARGET_DIR: folder,
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: "wasm-ld-22",
  };
  return {
    folder,
    // Left to itself, cargo would pick rustup's clippy, which belongs to another compiler.
    cargo: (subcommand, args) =>
      run(
        subcommand === "clippy" ? "/usr/bin/cargo-clippy" : env.CARGO,
        [subcommand, "-Zbuild-std=std,panic_abort", "--target", TARGET, ...args],
        { env },
      ),
  };
}

/** @type {() => Toolchain} */
export function wasmToolchain() {
  const obstacle = hasTarget() ? undefined : addTarget();
  if (obstacle && !isDebian()) throw new ScriptError(obstacle);
  if (obstacle) {
    say(`${obstacle} Debian's compiler is used instead.`);
    return debianToolchain();
  }
  const folder = join(root, "target");
  return {
    folder,
    cargo: (subcommand, args) =>
      run("cargo", [subcommand, "--target", TARGET, ...args], {
        env: { ...flags(), CARGO_TARGET_DIR: folder },
      }),
  };
}

/**
 * The path of the wasm-bindgen command, whose version must be exactly that of the crate.
 * @type {() => string}
 */
export function wasmBindgen() {
  const version = readFileSync(join(root, "Cargo.lock"), "utf8").match(
    /name = "wasm-bindgen"\r?\nversion = "(.+)"/,
  )?.[1];
  const folder = join(toolCache, `wasm-bindgen-${version}`);
  const cached = join(folder, "bin", "wasm-bindgen");
  const found = [cached, "wasm-bindgen"].find(
    (command) => output(command, ["--version"])?.split(" ")[1] === version,
  );
  if (found) return found;
  say(`Installing wasm-bindgen ${version} in ${folder} (a minute or two, once)`);
  // The default features add a TLS library, for a test runner that is not used here.
  const options = ["--bin=wasm-bindgen", "--debug", "--no-default-features", `--version=${version}`];
  const install = ["install", "wasm-bindgen-cli", ...options, "--root", folder];
  try {
    run("cargo", [...install, "--locked"]);
  } catch {
    // A mirror of crates.io may not have every version that the tool's lock file names.
    say("Trying again, with the newest versions of its dependencies that can be had");
    run("cargo", install);
  }
  return cached;
}

/** @type {() => void} */
export function installLinters() {
  for (const [subcommand, component] of Object.entries({ fmt: "rustfmt", clippy: "clippy" })) {
    if (output("cargo", [subcommand, "--version"]) !== undefined) continue;
    say(`Installing ${component}`);
    run("rustup", ["component", "add", component]);
  }
}

// Finding or installing a Rust that can build for WebAssembly.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { installSystemPackages } from "./install.js";
import { findOnPath, output, root, run, ScriptError, say, toolCache } from "./shell.js";

export const TARGET = "wasm32-unknown-unknown";

const DEBIAN_PACKAGES = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy", "lld-22"];

/** @typedef {{ cargo: (subcommand: string, args: string[]) => void, folder: string }} Toolchain */

function hasTarget() {
  const libraries = output("rustc", ["--print", "target-libdir", "--target", TARGET]);
  return libraries !== undefined && existsSync(libraries);
}

function addTarget() {
  if (!findOnPath("rustup", "rustup.exe")) return false;
  say(`Installing Rust's ${TARGET} target`);
  return output("rustup", ["target", "add", TARGET], { timeout: 300_000 }) !== undefined;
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
  if (output("cargo", ["--version"]) === undefined)
    throw new ScriptError("Rust is missing. Install it from https://rustup.rs, then start again.");
  if (!hasTarget() && !addTarget()) return debianToolchain();
  const folder = join(root, "target");
  return {
    folder,
    cargo: (subcommand, args) =>
      run("cargo", [subcommand, "--target", TARGET, ...args], { env: { CARGO_TARGET_DIR: folder } }),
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
  say(`Installing wasm-bindgen ${version} in ${folder} (about two minutes, once)`);
  run("cargo", [
    "install",
    "wasm-bindgen-cli",
    "--bin",
    "wasm-bindgen",
    "--debug",
    "--quiet",
    `--version=${version}`,
    "--root",
    folder,
  ]);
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

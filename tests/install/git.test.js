// Installing the last commit by its git URL. This compiles everything afresh, so it takes minutes.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { root } from "../../scripts/lib/shell.js";
import { installAndUse, scratchFolder } from "./consumer.js";

const repository = pathToFileURL(root).href.replace(/\/$/, "");

test("npm installs the package from git", (context) =>
  installAndUse(scratchFolder(context), `git+${repository}`));

test("a crate depends on this one by git, without the browser bindings", (context) => {
  const folder = scratchFolder(context);
  mkdirSync(join(folder, "src"));
  writeFileSync(
    join(folder, "Cargo.toml"),
    `[package]\nname = "user"\nedition = "2024"\n[dependencies]\nbethe-spectra = { git = "${repository}" }\n`,
  );
  const main =
    'use bethe_spectra::*; fn main() { print!("{}", Law::new(&Params::new(4, 1.0, 0.0).unwrap()).support().semi_major); }';
  writeFileSync(join(folder, "src/main.rs"), main);
  assert.equal(execFileSync("cargo", ["run", "--quiet"], { cwd: folder, encoding: "utf8" }), "2");
  assert.doesNotMatch(readFileSync(join(folder, "Cargo.lock"), "utf8"), /web-sys|plotters/);
});

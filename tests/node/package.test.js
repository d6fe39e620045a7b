import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { test } from "node:test";
import { root, startable } from "../../scripts/lib/shell.js";
import { installAndUse, scratchFolder } from "../install/consumer.js";

const run = (command, ...args) => execFileSync(...startable(command, args), { cwd: root, encoding: "utf8" });

test("the tarball installs, serves the page and imports with types, where Rust cannot run", async (context) => {
  const folder = scratchFolder(context);
  const tarball = run("npm", "pack", "--silent", "--ignore-scripts", "--pack-destination", folder)
    .trim()
    .split("\n")
    .at(-1);
  const PATH = process.env.PATH.split(delimiter)
    .filter((entry) => !existsSync(join(entry, "rustup")) || existsSync(join(entry, "sh")))
    .join(delimiter);
  await installAndUse(folder, join(folder, tarball), { ...process.env, PATH, RUSTC: "absent" });
});

test("the plain crate depends on no browser bindings", () => {
  const dependencies = run("cargo", "tree", "--locked", "--edges=normal");
  assert.match(dependencies, /num-complex/);
  assert.doesNotMatch(dependencies, /wasm-bindgen|web-sys|js-sys|plotters/);
});

test("the page and the module carry our licence, and a notice for every crate in them", () => {
  const tree = run(
    "cargo",
    "tree",
    "--locked",
    "--edges=normal,no-proc-macro",
    "--features=browser,reader",
    "--target=wasm32-unknown-unknown",
    "--prefix=none",
  );
  const crates = [...tree.matchAll(/^(\S+) v(\S+)/gm)]
    .slice(1)
    .map(([, name, version]) => `${name} ${version}`);
  assert.ok(crates.length > 50);
  for (const file of ["dist/index.html", "dist/api.js"]) {
    const text = readFileSync(join(root, file), "utf8");
    for (const wanted of [
      readFileSync(join(root, "LICENSE"), "utf8").trim(),
      "Mozilla Public License",
      "Apache License",
      ...crates,
    ])
      assert.ok(text.includes(wanted), `${file} lacks ${wanted}`);
  }
});

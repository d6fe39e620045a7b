// Every check, after whatever set-up it needs.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { prepareBrowsers } from "./lib/browsers.js";
import { buildAll } from "./lib/build.js";
import { installNodePackages, scientificPython } from "./lib/install.js";
import { checkRequirements } from "./lib/requirements.js";
import { main, root, run, say } from "./lib/shell.js";
import { installLinters, wasmToolchain } from "./lib/toolchain.js";

/** @type {(title: string, command: string, args: string[]) => void} */
function check(title, command, args) {
  say(title);
  run(command, args, { stdio: ["ignore", "inherit", "inherit"] });
}

await main(async () => {
  const node = process.execPath;
  const denyWarnings = ["--locked", "--", "-D", "warnings"];
  checkRequirements();
  installNodePackages();
  installLinters();
  const skipped = prepareBrowsers();
  const python = scientificPython();

  check("rustfmt", "cargo", ["fmt", "--check"]);
  check("Biome", node, ["node_modules/@biomejs/biome/bin/biome", "ci", "--error-on-warnings"]);
  check("clippy: the library alone", "cargo", ["clippy", "--all-targets", ...denyWarnings]);
  check("clippy: with the page's code", "cargo", [
    "clippy",
    "--all-targets",
    "--features=browser",
    ...denyWarnings,
  ]);
  say("clippy: wasm32");
  wasmToolchain().cargo("clippy", ["--features=bench", ...denyWarnings]);
  check("The reference values", python, ["tests/data/reference/make_law.py", "--check"]);
  check("Rust tests", "cargo", ["test", "--locked", "--features=browser"]);

  await buildAll();
  check("tsc", node, ["node_modules/typescript/bin/tsc"]);
  const nodeTests = readdirSync(join(root, "tests/node")).filter((name) => name.endsWith(".test.js"));
  check("Tests in Node", node, ["--test", ...nodeTests.map((name) => join("tests/node", name))]);
  check("Tests in the browser", node, [
    "node_modules/@playwright/test/cli.js",
    "test",
    "--config=tests/page",
  ]);
  for (const sentence of skipped) say(sentence);
});

// The parts of `npm test`, in the order in which they run. Each sets up only what it needs.

import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join } from "node:path";
import { prepareBrowsers, requireBrowser } from "../lib/browsers.js";
import { buildAll } from "../lib/build.js";
import { installNodePackages, scientificPython } from "../lib/install.js";
import { output, root, run, ScriptError, say } from "../lib/shell.js";
import { installLinters, wasmToolchain } from "../lib/toolchain.js";

/** @typedef {import("./selection.js").Narrowing} Narrowing */

const NODE = process.execPath;

/** @type {(folder: string, pattern: RegExp) => string[]} */
const filesIn = (folder, pattern) =>
  readdirSync(join(root, folder))
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`);

const RUST_TESTS = filesIn("tests/rust", /^(?!main|common).*\.rs$/);
const OTHER_BROWSERS = filesIn("tests/page", /^(firefox|webkit)\.spec\.js$/);

/** @type {(title: string, command: string, args: string[]) => void} */
function check(title, command, args) {
  say(title);
  run(command, args, { stdio: ["ignore", "inherit", "inherit"] });
}

/** @type {(name: string) => ScriptError} */
const noSuchTest = (name) => new ScriptError(`No test here has "${name}" in its name.`);

/** @type {(name: string) => string} */
const asPattern = (name) => name.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/** @type {Promise<void> | undefined} */
let build;
const built = () => (build ??= buildAll());

/** @type {(features: string[]) => string[]} */
const strictly = (features) => [...features, "--locked", "--", "-D", "warnings"];

/** @type {Record<string, () => void | Promise<void>>} */
const LINTERS = {
  rustfmt: () => check("rustfmt", "cargo", ["fmt", "--check"]),
  biome: () => check("Biome", NODE, ["node_modules/@biomejs/biome/bin/biome", "ci", "--error-on-warnings"]),
  clippy: () => {
    check("clippy: the library alone", "cargo", ["clippy", "--all-targets", ...strictly([])]);
    check("clippy: with the page's code", "cargo", [
      "clippy",
      "--all-targets",
      ...strictly(["--features=browser,reader"]),
    ]);
    say("clippy: wasm32");
    wasmToolchain().cargo("clippy", strictly(["--features=bench,reader"]));
  },
  tsc: async () => {
    // The types of the module's functions come from the build.
    await built();
    check("tsc", NODE, ["node_modules/typescript/bin/tsc"]);
  },
};

/** @type {(narrowing: Narrowing) => Promise<void>} */
async function lint({ files: linters, name }) {
  if (name) throw new ScriptError(`The linters are ${Object.keys(LINTERS).join(", ")}, and not "${name}".`);
  installNodePackages();
  installLinters();
  for (const linter of linters) await LINTERS[linter]?.();
}

/** @type {(narrowing: Narrowing) => Promise<void>} */
async function testRust({ files, name }) {
  const cargoTest = ["test", "--locked", "--features=browser"];
  const [file] = files.length === 1 ? files : [];
  if (!file && !name) {
    check("The reference values", scientificPython(), ["tests/data/reference/make_law.py", "--check"]);
    return check("Rust tests", "cargo", cargoTest);
  }
  const target = [...cargoTest, ...(file ? ["--test=rust"] : ["--tests"])];
  run("cargo", [...target, "--no-run"]);
  const listed = output("cargo", [...target, "--", "--list"])?.match(/^\S+(?=: test$)/gm) ?? [];
  const chosen = listed
    .filter((test) => !file || test.startsWith(`${basename(file, ".rs")}::`))
    .filter((test) => !name || test.includes(name.replaceAll(" ", "_")));
  if (chosen.length === 0) throw noSuchTest(name ?? "");
  check("Rust tests", "cargo", [...target, "--", "--exact", ...chosen]);
}

/** @type {(narrowing: Narrowing) => Promise<void>} */
async function testInNode({ files, name }) {
  scientificPython();
  await built();
  const options = ["--test", `--test-concurrency=${availableParallelism()}`];
  if (!name) return check("Tests in Node", NODE, [...options, ...files]);

  // Node is content if a name matches nothing, so a second report is kept to find that out.
  const report = join(root, "test-results", "node.tap");
  mkdirSync(join(root, "test-results"), { recursive: true });
  check("Tests in Node", NODE, [
    ...options,
    `--test-name-pattern=${asPattern(name)}`,
    ...["--test-reporter=spec", "--test-reporter-destination=stdout"],
    ...["--test-reporter=tap", `--test-reporter-destination=${report}`],
    ...files,
  ]);
  const ran = readFileSync(report, "utf8").match(/^ *ok \d+ - (?!.*# SKIP).*/gm) ?? [];
  if (!ran.some((line) => line.includes(name))) throw noSuchTest(name);
}

/** @type {(title: string, narrowing: Narrowing) => Promise<void>} */
async function playwright(title, { files, name }) {
  await built();
  const grep = name ? [`--grep=${asPattern(name)}`] : [];
  check(title, NODE, [
    "node_modules/@playwright/test/cli.js",
    "test",
    "--config=tests/page",
    ...grep,
    ...files,
  ]);
}

/** @type {Record<string, import("./selection.js").Part>} */
export const PARTS = {
  lint: { files: Object.keys(LINTERS), run: lint },
  rust: { files: RUST_TESTS, run: testRust },
  node: { files: filesIn("tests/node", /\.test\.js$/), run: testInNode },
  page: {
    files: filesIn("tests/page", /\.spec\.js$/).filter((file) => !OTHER_BROWSERS.includes(file)),
    run: async (narrowing) => {
      requireBrowser("chromium");
      // Left to the tests, two of them would install it at once.
      scientificPython();
      await playwright("Tests in Chromium", narrowing);
    },
  },
  browsers: {
    files: OTHER_BROWSERS,
    run: async (narrowing) => {
      const skipped = prepareBrowsers();
      await playwright("Tests in Firefox and WebKit", narrowing);
      return skipped;
    },
  },
};

// The branches of set-up that one machine cannot show, with stand-in commands on PATH.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, test } from "node:test";
import { checkRequirements, isAtLeast, OLDEST_NODE, OLDEST_RUST } from "../../scripts/lib/requirements.js";
import { root } from "../../scripts/lib/shell.js";
import { scratchFolder } from "../install/consumer.js";

const read = (path) => readFileSync(join(root, path), "utf8");

test("the stated minimums cover both lock files, and are the README's", () => {
  const { packages } = JSON.parse(
    execFileSync("cargo", ["metadata", "--locked", "--all-features", "--format-version=1"], {
      cwd: root,
      maxBuffer: 1e8,
    }),
  );
  const rust = packages.flatMap(({ rust_version: version }) => version ?? []);
  const locked = Object.values(JSON.parse(read("package-lock.json")).packages);
  const node = locked.flatMap(({ engines }) => engines?.node?.match(/\d[\d.]*/)?.[0] ?? []);
  assert.ok(rust.length > 50 && node.length > 20);
  assert.deepEqual(
    rust.filter((version) => !isAtLeast(OLDEST_RUST, version)),
    [],
  );
  assert.deepEqual(
    node.filter((version) => !isAtLeast(OLDEST_NODE, version)),
    [],
  );
  assert.ok(read("README.md").includes(`Node ${OLDEST_NODE} and Rust ${OLDEST_RUST}`));
  assert.throws(() => checkRequirements("20.9.0"), /This is Node 20.9.0, and 20.10 or later/);
});

test("a clone has the same line ends on every system, and fixtures keep theirs", () => {
  const checkedOut = (path) =>
    execFileSync("git", ["-c", "core.autocrlf=true", "cat-file", "--filters", `HEAD:${path}`], { cwd: root });
  assert.ok(!checkedOut("www/main.ts").includes("\r"));
  assert.ok(checkedOut("tests/data/typed/indented-crlf.mtx").includes("\r\n"));
});

describe("with stand-in commands", { skip: process.platform === "win32" && "they are shell scripts" }, () => {
  const RUST = { cargo: 'echo "cargo $* [$CARGO_ENCODED_RUSTFLAGS]"', rustc: 'echo "rustc 1.99.0"' };
  const system = (name, user = 0) => ({
    "apt-get": 'echo "apt-get $*"',
    lsb_release: `echo ${name}`,
    id: `echo ${user}`,
  });

  /** Calls a function of the scripts where nothing but these commands can be found. */
  function call(context, [file, code], commands, env = {}) {
    const folder = scratchFolder(context);
    for (const [name, script] of Object.entries(commands)) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    }
    const program = `import * as lib from "./scripts/lib/${file}.js"; import { main } from "./scripts/lib/shell.js"; await main(() => console.log(${code}));`;
    const { status, stdout, stderr } = spawnSync(process.execPath, ["--input-type=module", "-e", program], {
      cwd: root,
      env: { PATH: folder, XDG_CACHE_HOME: folder, PROGRAMFILES: folder, ...env },
      encoding: "utf8",
    });
    return `${status === 0 ? "done" : "failed"}: ${stderr}${stdout}`;
  }
  const toolchain = ["toolchain", 'lib.wasmToolchain().cargo("build", [])'];

  test("a missing or old Rust stops the build before anything is installed", (context) => {
    const build = (commands) =>
      call(context, ["build", "lib.buildAll().catch((error) => console.log(error.message))"], commands);
    assert.match(build({}), /Rust is missing/);
    assert.match(build({ ...RUST, rustc: 'echo "rustc 1.89.0"' }), /This is Rust 1.89.0, and 1.90 or later/);
  });

  test("the user's RUSTFLAGS, even empty ones, come on top of SIMD and the remapping", (context) => {
    const withTarget = { ...RUST, rustc: "echo /" };
    for (const [env, own] of [
      [{ RUSTFLAGS: "" }, ""],
      [{ RUSTFLAGS: "-D  warnings" }, "-D warnings "],
      [{ CARGO_ENCODED_RUSTFLAGS: "-g", RUSTFLAGS: "-O" }, "-g "],
    ]) {
      const said = call(context, toolchain, withTarget, env).replaceAll("\x1f", " ");
      assert.ok(said.includes(`[${own}-Ctarget-feature=+simd128 --remap-path-prefix=`), said);
    }
  });

  test("a missing target is explained by its cause, and only Debian takes Debian's compiler", (context) => {
    const offline = { ...RUST, rustup: 'echo "error: no network" >&2; exit 1' };
    assert.match(call(context, toolchain, { ...RUST, rustup: "" }), /^failed: .*rustc is not rustup’s/s);
    const onUbuntu = call(context, toolchain, { ...offline, ...system("Ubuntu") });
    assert.match(onUbuntu, /^failed: .*error: no network.*could not add/s);
    assert.doesNotMatch(onUbuntu, /apt-get/);
    assert.match(call(context, toolchain, { ...RUST, ...system("Ubuntu") }), /^failed: .*rustup\.rs/s);
    assert.match(
      call(context, toolchain, { ...offline, ...system("Debian", 1000) }),
      /needs root.*rustc-web/s,
    );
  });

  test("wasm-bindgen is built from its lock file, without its default features", (context) => {
    assert.match(
      call(context, ["toolchain", "lib.wasmBindgen()"], RUST),
      /^done: [^\n]*\ncargo install .*--no-default-features .*--locked [^\n]*\n[^\n]*\n$/,
    );
  });

  test("where a mirror lacks a locked version, wasm-bindgen is built from what it has", (context) => {
    const cargo = 'case "$*" in *--locked*) exit 101;; esac; echo "cargo $*"';
    assert.match(
      call(context, ["toolchain", "lib.wasmBindgen()"], { cargo }),
      /^done: .*Trying again.*cargo install .*--no-default-features/s,
    );
  });

  test("allow-scripts in the user's .npmrc is not handed to the nested npm", (context) => {
    const project = scratchFolder(context);
    mkdirSync(join(project, "node_modules"));
    writeFileSync(join(project, "package-lock.json"), "{}");
    const npm = 'echo "npm $1 [$npm_config_allow_scripts]"';
    const install = ["install", `lib.installNodePackages(${JSON.stringify(project)})`];
    assert.match(
      call(context, install, { npm }, { npm_config_allow_scripts: "esbuild" }),
      /^done: .*npm ci \[\]/s,
    );
  });

  test("any browser like Chromium will do, and others are skipped aloud", {
    skip: existsSync("/Applications") && "a Mac has its own",
  }, (context) => {
    const prepare = ["browsers", 'lib.prepareBrowsers().length, lib.findBrowser("chromium")'];
    const withEdge = call(context, prepare, { "microsoft-edge": "", ...system("Ubuntu") }, { CI: "true" });
    assert.match(
      withEdge,
      /^done: .*Skipped: the tests in Firefox.*Skipped: the tests in WebKit.*2 .*microsoft-edge/s,
    );
    assert.doesNotMatch(withEdge, /apt-get/);
    assert.match(
      call(context, prepare, { "Microsoft/Edge/Application/msedge.exe": "" }),
      /^done: .*msedge\.exe/s,
    );
    assert.match(call(context, prepare, { "google-chrome.exe": "" }), /^done: .*google-chrome\.exe/s);
    assert.match(call(context, prepare, {}), /^failed: .*Please install Chrome, Edge or Chromium/s);

    const debian = { chromium: "", ...system("Debian", 1000) };
    assert.match(call(context, prepare, debian), /^done: .*Skipped/s);
    assert.match(call(context, prepare, debian, { CI: "true" }), /^failed: .*needs root.*firefox-esr/s);
    assert.match(
      call(context, prepare, { ...debian, id: "echo 0" }, { CI: "true" }),
      /^failed: .*apt-get install .*firefox-esr.*still not found/s,
    );
  });
});

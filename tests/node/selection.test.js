import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { PARTS } from "../../scripts/checks/parts.js";
import { select } from "../../scripts/checks/selection.js";
import { root } from "../../scripts/lib/shell.js";

const narrowing = (...args) => select(args, PARTS)[0].narrowing;

test("with no arguments, every test file is run, and once", () => {
  const run = select(["--quick"], PARTS).flatMap(({ narrowing }) => narrowing.files);
  const written = readdirSync(new URL("..", import.meta.url), { recursive: true })
    .map((path) => `tests/${path.replaceAll("\\", "/")}`)
    .filter((path) => /^tests\/(node|page)\/.*\.(test|spec)\.js$/.test(path));
  assert.deepEqual(run.filter((path) => path.endsWith(".js")).sort(), written.sort());
});

test("a part narrows to a file, to a name, or to both", () => {
  const tour = ["tests/page/tour.spec.js"];
  for (const file of ["tour", "tour.spec.js", tour[0]])
    assert.deepEqual(narrowing("page", file), { files: tour, name: undefined });
  assert.deepEqual(narrowing("page", "tour", "first", "step", "--quick"), {
    files: tour,
    name: "first step",
  });
  assert.deepEqual(narrowing("page", "a drag"), { files: PARTS.page.files, name: "a drag" });
  assert.deepEqual(narrowing("rust", "law").files, ["tests/rust/law.rs"]);
  assert.throws(() => narrowing("node", "tour.spec.js"), /has no file tour.spec.js. Its files are api, /);
});

test("an unknown part is refused with the list of parts, before any tool is sought", () => {
  const options = { cwd: root, env: { PATH: "" }, encoding: "utf8" };
  const { status, stderr } = spawnSync(process.execPath, ["scripts/test.js", "pgae"], options);
  assert.equal(status, 1);
  assert.equal(stderr.trim(), 'There is no part "pgae". The parts are lint, rust, node, page, browsers.');
});

// A project outside the checkout that installs the package and uses it.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { root, startable } from "../../scripts/lib/shell.js";

export function scratchFolder(context) {
  const folder = mkdtempSync(join(tmpdir(), "bethe-spectra-"));
  context.after(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export async function installAndUse(folder, specifier, env = process.env) {
  const run = (command, ...args) =>
    execFileSync(...startable(command, args), { cwd: folder, env, encoding: "utf8" });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  run("npm", "install", "--allow-git=all", specifier);

  const source = `import { density } from "bethe-spectra";
console.log(density({ k: 2, pPlus: 1, pMinus: 0 }, 0, 0));
// @ts-expect-error: without real types this line would pass.
export const wrong = () => density({ k: "2" }, 0, 0);`;
  writeFileSync(join(folder, "use.ts"), source);
  run(
    process.execPath,
    join(root, "node_modules/typescript/bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "use.ts",
  );
  assert.ok(Math.abs(Number(run(process.execPath, "use.js")) - 1 / (4 * Math.PI)) < 1e-15);

  await assertServesThePage(["exec", "--no", "--", "bethe-spectra", "--port", "0"], { cwd: folder, env });
}

/** Runs npm until it prints an address, and then ends it with all that it has started. */
export async function assertServesThePage(args, options) {
  const onWindows = process.platform === "win32";
  const npm = spawn(...startable("npm", args), {
    ...options,
    detached: !onWindows,
    stdio: ["ignore", "pipe", "inherit"],
  });
  try {
    let address;
    for await (const line of createInterface(npm.stdout)) {
      [address] = line.match(/http:\/\/127\.0\.0\.1:\d+\//) ?? [];
      if (address) break;
    }
    assert.ok(address, "npm ended without printing an address");
    assert.match(await (await fetch(address)).text(), /<title>Bethe Spectra<\/title>.*id="plane"/s);
    assert.equal((await fetch(`${address}package.json`)).status, 404);
  } finally {
    const exit = npm.exitCode === null && once(npm, "exit");
    if (exit && onWindows) execFileSync("taskkill", ["/pid", String(npm.pid), "/t", "/f"]);
    else if (exit) process.kill(-npm.pid);
    await exit;
  }
}

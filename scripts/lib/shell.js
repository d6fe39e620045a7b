// Running other programs, and the folders that the scripts share.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Tools that are slow to install and the same for every checkout. */
export const toolCache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "bethe-spectra");

/** A failure whose message tells the user all there is to know. */
export class ScriptError extends Error {}

/** @typedef {import("node:child_process").SpawnSyncOptions} Options */

/**
 * A command as it can be started without a shell. On Windows npm is a batch file, so Node runs the
 * script behind it.
 * @type {(command: string, args: string[]) => [string, string[]]}
 */
export function startable(command, args) {
  if (command !== "npm" || process.platform !== "win32") return [command, args];
  const script =
    process.env.npm_execpath ?? join(dirname(process.execPath), "node_modules/npm/bin/npm-cli.js");
  return [process.execPath, [script, ...args]];
}

/** @type {(command: string, args: string[], options: Options) => import("node:child_process").SpawnSyncReturns<string | Buffer>} */
function spawn(command, args, options) {
  // On Windows, names in the environment are the same whatever their case.
  const replaced = Object.keys(options.env ?? {}).map((name) => name.toLowerCase());
  const inherited = Object.entries(process.env).filter(([name]) => !replaced.includes(name.toLowerCase()));
  const env = { ...Object.fromEntries(inherited), ...options.env };
  return spawnSync(...startable(command, args), { cwd: root, ...options, env });
}

/**
 * Runs a command in view of the user, and throws if it fails. Its output goes to stderr, because
 * stdout belongs to whoever called the script: `npm pack` prints the tarball's name there.
 * @type {(command: string, args: string[], options?: Options) => void}
 */
export function run(command, args, options = {}) {
  const { status, error } = spawn(command, args, { stdio: ["ignore", 2, 2], ...options });
  if (status !== 0)
    throw new ScriptError(`Failed: ${[command, ...args].join(" ")}${error ? ` (${error.message})` : ""}`);
}

/**
 * What a command prints, or undefined if it fails.
 * @type {(command: string, args: string[], options?: Options) => string | undefined}
 */
export function output(command, args, options = {}) {
  const { status, stdout } = spawn(command, args, { encoding: "utf8", ...options });
  return status === 0 ? String(stdout).trim() : undefined;
}

/** @type {(...names: string[]) => string | undefined} */
export function findOnPath(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const files = names.flatMap((name) => [name, `${name}.exe`]);
  return files.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** @type {(message: string) => void} */
export function say(message) {
  console.error(`» ${message}`);
}

/** @type {(script: () => unknown) => Promise<void>} */
export async function main(script) {
  try {
    await script();
  } catch (error) {
    console.error(error instanceof ScriptError ? `\n${error.message}` : error);
    process.exit(1);
  }
}

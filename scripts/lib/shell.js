// Running other programs, and the folders that the scripts share.

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Tools that are slow to install and the same for every checkout. */
export const toolCache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "bethe-spectra");

/** A failure whose message tells the user all there is to know. */
export class ScriptError extends Error {}

/** @typedef {import("node:child_process").SpawnSyncOptions} Options */

/** @type {(command: string, args: string[], options: Options) => import("node:child_process").SpawnSyncReturns<string | Buffer>} */
const spawn = (command, args, options) =>
  spawnSync(command, args, {
    cwd: root,
    // On Windows npm is a batch file, which only a shell can start.
    shell: process.platform === "win32" && command === "npm",
    ...options,
    env: { ...process.env, ...options.env },
  });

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
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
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

// The operating system's own packages. Only Debian's are known to have what we need.

import { existsSync, readFileSync } from "node:fs";
import { findOnPath, output, run, ScriptError, say } from "./shell.js";

/** Ubuntu has apt-get too, but neither rustc-web nor firefox-esr, and its Chromium is a snap. */
export function isDebian() {
  if (!findOnPath("apt-get")) return false;
  const release = existsSync("/etc/os-release") ? readFileSync("/etc/os-release", "utf8") : "";
  const name = output("lsb_release", ["--id", "--short"]) ?? release.match(/^ID="?(\w+)/m)?.[1];
  return name?.toLowerCase() === "debian";
}

/** @type {() => boolean} */
export const isRoot = () => output("id", ["-u"]) === "0";

/** @type {(packages: string[], purpose: string) => void} */
export function installSystemPackages(packages, purpose) {
  if (!isDebian()) throw new ScriptError(`Please install ${purpose}, then run this again.`);
  const install = ["install", "--no-install-recommends", ...packages];
  if (!isRoot()) {
    throw new ScriptError(
      `Installing ${purpose} needs root. Run this, then start again:\n\n  sudo sh -c 'apt-get update && apt-get ${install.join(" ")}'`,
    );
  }
  say(`Installing ${purpose}: ${packages.join(", ")}`);
  run("apt-get", ["update", "-qq"]);
  // Debian's rustc-web conflicts with its rustc and rustup, which are not ours to remove.
  run("apt-get", [...install, "--yes", "-qq", "--no-remove"], { env: { DEBIAN_FRONTEND: "noninteractive" } });
}

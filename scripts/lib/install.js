// Installing what is missing, other than the Rust toolchain.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findOnPath, output, root, run, ScriptError, say, toolCache } from "./shell.js";

/** @type {(folder?: string) => void} */
export function installNodePackages(folder = root) {
  const lock = readFileSync(join(folder, "package-lock.json"), "utf8");
  const installed = join(folder, "node_modules", ".installed-lock.json");
  if (existsSync(installed) && readFileSync(installed, "utf8") === lock) return;
  say("Installing npm packages");
  // Without --ignore-scripts, npm would run `prepare`, which is the build that called this.
  // The other flags undo what `npm install -g` and `npm pack --dry-run` hand down.
  run("npm", ["ci", "--ignore-scripts", "--include=dev", "--global=false", "--dry-run=false"], {
    cwd: folder,
  });
  writeFileSync(installed, lock);
}

/** @type {(packages: string[], purpose: string) => void} */
export function installSystemPackages(packages, purpose) {
  if (!findOnPath("apt-get")) throw new ScriptError(`Please install ${purpose}, then run this again.`);
  const install = ["install", "--no-install-recommends", ...packages];
  if (process.getuid?.() !== 0) {
    throw new ScriptError(
      `Installing ${purpose} needs root. Run this, then start again:\n\n  sudo sh -c 'apt-get update && apt-get ${install.join(" ")}'`,
    );
  }
  say(`Installing ${purpose}: ${packages.join(", ")}`);
  run("apt-get", ["update", "-qq"]);
  // Debian's rustc-web conflicts with its rustc and rustup, which are not ours to remove.
  run("apt-get", [...install, "--yes", "-qq", "--no-remove"], { env: { DEBIAN_FRONTEND: "noninteractive" } });
}

const browsers = {
  chromium: {
    setting: "CHROMIUM",
    debian: "chromium",
    names: ["chromium", "chromium-browser", "google-chrome"],
    mac: "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  },
  firefox: {
    setting: "FIREFOX",
    debian: "firefox-esr",
    names: ["firefox-esr", "firefox"],
    mac: "/Applications/Firefox.app/Contents/MacOS/firefox",
  },
};

/**
 * The path of a browser, which is installed first if need be.
 * @type {(name: keyof typeof browsers) => string}
 */
export function browserPath(name) {
  const { setting, debian, names, mac } = browsers[name];
  const found = process.env[setting] || findOnPath(...names) || [mac].find(existsSync);
  if (found) return found;
  installSystemPackages([debian], `${name} for the page tests (or set ${setting} to its path)`);
  return join("/usr/bin", debian);
}

const JUDGES = ["mpmath", "networkx", "numpy", "openpyxl", "pandas", "scipy", "threadpoolctl"];

/**
 * The path of a Python that has those packages, in an environment of its own.
 * @type {() => string}
 */
export function scientificPython() {
  const folder = join(toolCache, "python");
  const python = join(folder, process.platform === "win32" ? "Scripts" : "bin", "python");
  if (output(python, ["-c", `import ${JUDGES.join(", ")}`]) !== undefined) return python;
  if (output("python3", ["-c", "import ensurepip"]) === undefined)
    installSystemPackages(["python3-venv"], "Python 3");
  say("Installing numpy, scipy and a few more, as independent judges of our results");
  run("python3", ["-m", "venv", "--clear", folder]);
  run(python, ["-m", "pip", "install", "--quiet", ...JUDGES]);
  return python;
}
